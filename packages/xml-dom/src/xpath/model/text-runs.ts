/**
 * To XPath, adjacent text and CDATA are one text node, and no text node is empty. The first piece of such a
 * run that has any text stands for the run.
 */
import { AMPERSAND } from '../../syntax/ascii.js';
import { CLOSER_LENGTHS } from '../../syntax/kinds.js';
import {
  END,
  INFO,
  KIND_MASK,
  NEEDS_DECODING,
  NEXT,
  NONE,
  OWNED,
  ROW_LENGTH,
  VALUE,
} from '../../tree/columns.js';
import { isCharacterData, previousSibling } from '../../tree/links.js';
import type { Store } from '../../tree/store.js';

function isEmpty(store: Store, piece: number): boolean {
  const rows = store.rows;
  const info = rows[piece + INFO];
  const start = rows[piece + VALUE];
  // An entity's text may be empty.
  const mustRead =
    (info & OWNED) !== 0 || ((info & NEEDS_DECODING) !== 0 && store.source.bytes[start] === AMPERSAND);
  return mustRead
    ? store.value(piece) === ''
    : start === rows[piece + END] - CLOSER_LENGTHS[info & KIND_MASK];
}

function pieceBefore(store: Store, piece: number): number {
  const before = store.ordering.isByRow ? piece - ROW_LENGTH : previousSibling(store, piece);
  return before !== NONE && store.rows[before + NEXT] === piece && isCharacterData(store.kind(before))
    ? before
    : NONE;
}

export function pieceAfter(store: Store, piece: number): number {
  const after = store.rows[piece + NEXT];
  return after !== NONE && isCharacterData(store.kind(after)) ? after : NONE;
}

export function standsForRun(store: Store, piece: number): boolean {
  if (isEmpty(store, piece)) return false;
  let before = pieceBefore(store, piece);
  while (before !== NONE && isEmpty(store, before)) before = pieceBefore(store, before);
  return before === NONE;
}

/** The piece that stands for the run that `piece` is in; NONE if the run has no text. */
export function runOf(store: Store, piece: number): number {
  let first = piece;
  for (let before = piece; before !== NONE; before = pieceBefore(store, before)) first = before;
  while (first !== NONE && isEmpty(store, first)) first = pieceAfter(store, first);
  return first;
}

export function textOfRun(store: Store, first: number): string {
  let text = '';
  for (let piece = first; piece !== NONE; piece = pieceAfter(store, piece)) text += store.value(piece);
  return text;
}
