/** Attributes are a linked list. Edits index the long ones, so that adding many takes linear time. */
import { NEXT, NONE } from '../tree/columns.js';
import type { AttributeTable } from '../tree/edits.js';
import { attributesOf, findAttribute, firstAttribute } from '../tree/links.js';
import type { Store } from '../tree/store.js';

const MOST_SEARCHED = 64;

/** Linking an attribute keeps the table up to date; removing or renaming one drops it. */
function tableOf(store: Store, element: number): AttributeTable | undefined {
  const known = store.edits.attributeTables?.get(element);
  if (known) return known;
  let attribute = firstAttribute(store, element);
  for (let count = 0; attribute !== NONE && count < MOST_SEARCHED; count++)
    attribute = store.rows[attribute + NEXT];
  if (attribute === NONE) return undefined;

  const table = { byName: new Map<string, number>(), last: NONE };
  for (table.last of attributesOf(store, element)) table.byName.set(store.name(table.last).text, table.last);
  (store.edits.attributeTables ??= new Map()).set(element, table);
  return table;
}

/** As `findAttribute`. */
export function attributeNamed(store: Store, element: number, name: string): number {
  const table = tableOf(store, element);
  return table ? (table.byName.get(name) ?? NONE) : findAttribute(store, element, name);
}

export function lastAttribute(store: Store, element: number): number {
  const { rows } = store;
  let last = tableOf(store, element)?.last ?? firstAttribute(store, element);
  while (last !== NONE && rows[last + NEXT] !== NONE) last = rows[last + NEXT];
  return last;
}
