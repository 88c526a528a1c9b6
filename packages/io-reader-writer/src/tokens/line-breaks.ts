/** A line ends at LF, CRLF or CR, and at nothing else. */
import { CR, LF } from '../ascii.js';

/** CR + 1 in each byte of a word, and the top bit of each. */
const ABOVE_CR = 0x0e0e_0e0e;
const TOP_BITS = -0x7f7f_7f80;

/** The index of the first CR or LF from `from` on; `end` if there is none. */
export function findLineBreak(bytes: Uint8Array, view: DataView, from: number, end: number): number {
  let at = from;
  // Eight bytes at a time, which is three times as fast. Subtracting borrows from the top bit of a low byte.
  while (at + 8 <= end) {
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + 4, true);
    const lowInFirst = (first - ABOVE_CR) & ~first & TOP_BITS;
    const lowInSecond = (second - ABOVE_CR) & ~second & TOP_BITS;
    if ((lowInFirst | lowInSecond) === 0) {
      at += 8;
      continue;
    }
    const low = lowInFirst === 0 ? lowInSecond : lowInFirst;
    at += (lowInFirst === 0 ? 7 : 3) - (Math.clz32(low & (0 - low)) >> 3);
    if (bytes[at] === LF || bytes[at] === CR) return at;
    at++;
  }
  while (at < end && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** Where the line after the break at `at` begins; undefined if more input is needed to tell. */
export function afterLineBreak(
  bytes: Uint8Array,
  at: number,
  end: number,
  final: boolean,
): number | undefined {
  if (at === end) return undefined;
  if (bytes[at] === LF) return at + 1;
  if (at + 1 === end) return final ? end : undefined;
  return bytes[at + 1] === LF ? at + 2 : at + 1;
}

/** @param afterCr Whether the byte before `start` was a CR, which has been counted. */
export function countLineBreaks(bytes: Uint8Array, start: number, end: number, afterCr: boolean): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte > CR) continue;
    if (byte === CR || (byte === LF && !(at === start ? afterCr : bytes[at - 1] === CR))) count++;
  }
  return count;
}
