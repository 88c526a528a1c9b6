/** Changes links, and nothing else. Callers have checked that the result is a legal tree. */
import { ATTRIBUTE } from '../syntax/kinds.js';
import { FIRST_CHILD, FROM_ENTITY, NEXT, NONE, PARENT, ROW_LENGTH } from '../tree/columns.js';
import { setFirstAttribute } from '../tree/first-attribute.js';
import { noteKeys } from '../tree/keys.js';
import { firstAttribute, previousColumn } from '../tree/links.js';
import { addMarks, ENTITIES_EXPANDED, touch } from '../tree/marks.js';
import { noteText } from '../tree/spacing.js';
import type { Store } from '../tree/store.js';
import { lastAttribute } from './attribute-table.js';

function restructured(store: Store, parent: number): void {
  store.ordering.forget();
  touch(store, parent);
}

/** The column of previous siblings, long enough for the nodes made since it was built. */
function previousLinks(store: Store): Int32Array {
  const previous = previousColumn(store);
  if (previous.length * ROW_LENGTH >= store.size) return previous;
  store.ordering.previous = new Int32Array((2 * store.size) / ROW_LENGTH);
  store.ordering.previous.set(previous);
  return store.ordering.previous;
}

/** Makes a parentless node a child, before `next` or, if that is NONE, last. */
export function linkChild(store: Store, parent: number, node: number, next: number): void {
  const previous = previousLinks(store);
  const rows = store.rows;
  const first = rows[parent + FIRST_CHILD];
  const holder = (next === NONE ? first : next) / ROW_LENGTH;
  const before = first === NONE ? node : previous[holder];
  previous[node / ROW_LENGTH] = before;
  if (first !== NONE) previous[holder] = node;
  rows[next === first ? parent + FIRST_CHILD : before + NEXT] = node;
  rows[node + NEXT] = next;
  rows[node + PARENT] = parent;

  noteKeys(store, node);
  noteText(store, node);
  const splitsEntity =
    next !== NONE && next !== first && store.hasFlag(before, FROM_ENTITY) && store.hasFlag(next, FROM_ENTITY);
  if (splitsEntity || store.hasFlag(node, FROM_ENTITY)) addMarks(store, parent, ENTITIES_EXPANDED);
  restructured(store, parent);
}

/** Makes a parentless attribute an element's last. */
export function linkAttribute(store: Store, element: number, attribute: number): void {
  const last = lastAttribute(store, element);
  store.rows[attribute + PARENT] = element;
  if (last === NONE) setFirstAttribute(store, element, attribute);
  else store.rows[last + NEXT] = attribute;
  const table = store.edits.attributeTables?.get(element);
  table?.byName.set(store.name(attribute).text, (table.last = attribute));
  noteKeys(store, attribute);
  restructured(store, element);
}

function unlinkAttribute(store: Store, element: number, attribute: number): void {
  const { rows } = store;
  let before = firstAttribute(store, element);
  rows[attribute + PARENT] = NONE;
  if (before === attribute) return setFirstAttribute(store, element, rows[attribute + NEXT]);
  while (rows[before + NEXT] !== attribute) before = rows[before + NEXT];
  rows[before + NEXT] = rows[attribute + NEXT];
}

/** Takes a child or an attribute from its parent, if it has one. */
export function unlink(store: Store, node: number): void {
  const rows = store.rows;
  const parent = rows[node + PARENT];
  if (parent === NONE) return;
  const next = rows[node + NEXT];
  noteKeys(store, node);
  store.edits.lastDeparture = store.edits.lastDeparture.later = { node, next, later: null };
  if (store.kind(node) === ATTRIBUTE) {
    store.edits.attributeTables?.delete(parent);
    unlinkAttribute(store, parent, node);
  } else {
    const previous = previousLinks(store);
    const first = rows[parent + FIRST_CHILD];
    const before = previous[node / ROW_LENGTH];
    rows[node === first ? parent + FIRST_CHILD : before + NEXT] = next;
    previous[(next === NONE ? first : next) / ROW_LENGTH] = before;
  }
  rows[node + PARENT] = rows[node + NEXT] = NONE;
  if (store.hasFlag(node, FROM_ENTITY)) addMarks(store, parent, ENTITIES_EXPANDED);
  restructured(store, parent);
}
