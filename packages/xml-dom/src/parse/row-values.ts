/** Values that a scan needs before there is a source to take them from, or that lie in an entity's text. */
import { ATTRIBUTE, CLOSER_LENGTHS, ELEMENT, TEXT } from '../syntax/kinds.js';
import { decodeValue } from '../syntax/values.js';
import {
  DEFAULTED,
  END,
  FIRST_CHILD,
  FROM_ENTITY,
  INFO,
  NEEDS_DECODING,
  NEXT,
  NONE,
  OWNED,
  ROW_LENGTH,
  START,
  VALUE,
} from '../tree/columns.js';
import type { OwnedValue } from '../tree/store.js';
import type { ScanState } from './scan-state.js';
import type { Tape } from './tape.js';

/** The value of a row whose range lies in `tape`. */
export function valueIn({ builder: { store }, entities }: ScanState, tape: Tape, node: number): OwnedValue {
  const { rows, owned } = store;
  if (store.hasFlag(node, OWNED)) return owned[rows[node + VALUE]];
  const kind = store.kind(node);
  const rawValue = tape.slice(rows[node + VALUE], rows[node + END] - CLOSER_LENGTHS[kind]);
  const isPlain = (kind === TEXT || kind === ATTRIBUTE) && !store.hasFlag(node, NEEDS_DECODING);
  return { value: isPlain ? rawValue : decodeValue(tape.normalized(rawValue), kind, entities), rawValue };
}

/** The rows from `first` on point into an entity's text. Gives them their values, and the reference's range. */
export function adoptFromEntity(state: ScanState, first: number, tape: Tape, referenceStart: number): void {
  const { store } = state.builder;
  for (let node = first; node < store.size; node += ROW_LENGTH) {
    if (store.kind(node) !== ELEMENT) store.own(node, valueIn(state, tape, node));
    store.rows[node + INFO] |= FROM_ENTITY;
    store.rows[node + START] = referenceStart;
    store.rows[node + END] = store.hasFlag(node, DEFAULTED) ? referenceStart : state.document.position;
  }
}

/** Joins the text just added, to which `link` points, to the node before it if that is text too. */
export function joinText(state: ScanState, link: number): void {
  const { builder } = state;
  const { store } = builder;
  const earlier = link - NEXT;
  if (link === builder.parent + FIRST_CHILD || store.kind(earlier) !== TEXT) return;
  const later = store.rows[link];
  const first = valueIn(state, state.document, earlier);
  const second = valueIn(state, state.document, later);
  if (store.hasFlag(later, OWNED)) store.owned.pop();
  store.own(earlier, { value: first.value + second.value, rawValue: first.rawValue + second.rawValue });
  store.rows[earlier + INFO] |= FROM_ENTITY;
  store.rows[earlier + END] = store.rows[later + END];
  store.rows[link] = NONE;
  store.size = later;
  builder.link = link;
}
