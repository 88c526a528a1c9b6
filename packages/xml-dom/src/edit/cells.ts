/** Changes one node's name or value, and nothing else. */
import { APOSTROPHE } from '../syntax/ascii.js';
import type { Name } from '../syntax/names.js';
import { DEFAULTED, END, FROM_ENTITY, INFO, NOT_IN_SOURCE, PARENT, START } from '../tree/columns.js';
import { noteKeys } from '../tree/keys.js';
import { touch } from '../tree/marks.js';
import type { OwnedValue, Store } from '../tree/store.js';

export function writeName(store: Store, node: number, name: Name): void {
  if (store.name(node) === name) return;
  if (store.name(node).text !== name.text) {
    store.edits.keyVersion++;
    store.edits.attributeTables?.delete(store.rows[node + PARENT]);
  }
  store.rename(node, name);
  touch(store, node);
}

export function writeValue(store: Store, node: number, value: OwnedValue): void {
  store.own(node, value);
  noteKeys(store, node);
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
