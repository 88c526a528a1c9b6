/** Changes one node's name or value, and nothing else. */
import { APOSTROPHE } from '../syntax/ascii.js';
import type { Name } from '../syntax/names.js';
import {
  DEFAULTED,
  END,
  FROM_ENTITY,
  INFO,
  NAME_SHIFT,
  NOT_IN_SOURCE,
  OWNED,
  START,
  VALUE,
} from '../tree/columns.js';
import { touch } from '../tree/marks.js';
import type { OwnedValue, Store } from '../tree/store.js';

export function writeName(store: Store, node: number, name: Name): void {
  if (store.name(node) === name) return;
  const kindAndFlags = store.rows[node + INFO] & ((1 << NAME_SHIFT) - 1);
  store.rows[node + INFO] = kindAndFlags | (name.id << NAME_SHIFT);
  touch(store, node);
}

/** A node has one slot in `owned` however often it is set. */
export function writeValue(store: Store, node: number, value: OwnedValue): void {
  const { rows, owned } = store;
  if (!store.hasFlag(node, OWNED)) rows[node + VALUE] = owned.length;
  owned[rows[node + VALUE]] = value;
  rows[node + INFO] |= OWNED;
  touch(store, node);
}

/** Makes an attribute one that is written out, rather than implied by the DTD. */
export function specify(store: Store, attribute: number): void {
  if (!store.hasFlag(attribute, DEFAULTED)) return;
  store.rows[attribute + INFO] &= ~DEFAULTED;
  store.rows[attribute + START] = store.rows[attribute + END] = NOT_IN_SOURCE;
  touch(store, attribute);
}

/** The quote that an attribute is written with. */
export function quoteOf(store: Store, attribute: number): '"' | "'" {
  const end = store.rows[attribute + END];
  const isWritten = end !== NOT_IN_SOURCE && !store.hasFlag(attribute, DEFAULTED | FROM_ENTITY);
  return isWritten && store.source.bytes[end - 1] === APOSTROPHE ? "'" : '"';
}
