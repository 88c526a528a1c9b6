/** Changes one node's name or value, and nothing else. */
import { ATTRIBUTE } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import { DEFAULTED, END, INFO, NOT_IN_SOURCE, PARENT, START } from '../tree/columns.js';
import { noteKeys } from '../tree/keys.js';
import { touch } from '../tree/marks.js';
import { noteText } from '../tree/spacing.js';
import { quoteOf, spelled } from '../tree/spelling.js';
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
  noteText(store, node);
  touch(store, node);
}

/** Makes an attribute one that is written out, rather than implied by the DTD. */
export function specify(store: Store, attribute: number): void {
  if (!store.hasFlag(attribute, DEFAULTED)) return;
  store.rows[attribute + INFO] &= ~DEFAULTED;
  store.rows[attribute + START] = store.rows[attribute + END] = NOT_IN_SOURCE;
  respell(store, attribute);
}

/** Spells an attribute's value afresh, for when its old spelling depends on a DTD that no longer applies to it. */
export function respell(store: Store, attribute: number): void {
  writeValue(store, attribute, spelled(ATTRIBUTE, store.value(attribute), quoteOf(store, attribute)));
}
