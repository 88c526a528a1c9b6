/** The text of elements. */
import { TEXT } from '../syntax/kinds.js';
import { FIRST_CHILD, NEXT, NONE } from './columns.js';
import { isCharacterData, isContainer, nextWithin, previousSibling } from './links.js';
import type { Store } from './store.js';

/** The text and CDATA at any depth below an element or the document; of another node, its value. */
export function textBelow(store: Store, top: number): string {
  if (!isContainer(store.kind(top))) return store.value(top);
  const rows = store.rows;
  const first = rows[top + FIRST_CHILD];
  if (first !== NONE && rows[first + NEXT] === NONE && store.kind(first) === TEXT) return store.value(first);
  let text = '';
  for (let node = first; node !== NONE; node = nextWithin(rows, node, top)) {
    if (isCharacterData(store.kind(node))) text += store.value(node);
  }
  return text;
}

/** The text and CDATA that are children of `parent`. */
export function ownText(store: Store, parent: number, form: 'value' | 'rawValue'): string {
  let text = '';
  for (let child = store.rows[parent + FIRST_CHILD]; child !== NONE; child = store.rows[child + NEXT]) {
    if (isCharacterData(store.kind(child)))
      text += form === 'value' ? store.value(child) : store.rawValue(child);
  }
  return text;
}

/** Text or CDATA and its neighbours of those kinds, in order; any other node alone. */
export function runAround(store: Store, node: number): number[] {
  const continues = (other: number): boolean => other !== NONE && isCharacterData(store.kind(other));
  if (!continues(node)) return [node];
  let first = node;
  while (continues(previousSibling(store, first))) first = previousSibling(store, first);
  const run: number[] = [];
  for (let piece = first; continues(piece); piece = store.rows[piece + NEXT]) run.push(piece);
  return run;
}
