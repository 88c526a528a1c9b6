/** A line ends at LF, CRLF or CR, and at nothing else. */
import { CR, LF } from '../ascii.js';

/** CR + 1 in each byte of a word, and the top bit of each. */
const ABOVE_CR = 0x0e0e_0e0e;
const TOP_BITS = -0x7f7f_7f80;

export function isLineBreak(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** Sets the top bit of the first byte that is at most CR, and of none before it: subtracting borrows that bit. */
function markLowBytes(word: number): number {
  return (word - ABOVE_CR) & ~word & TOP_BITS;
}

/** Gathers the marks of two words into eight bits, one for each byte. */
function gather(first: number, second: number): number {
  return Math.imul((first >>> 7) | (second >>> 3), 0x0102_0408) >>> 24;
}

/** The index of the first CR or LF from `from` on; `end` if there is none. */
export function findLineBreak(bytes: Uint8Array, view: DataView, from: number, end: number): number {
  let at = from;
  // Sixteen bytes a step, and no branch to find the one among them: mispredictions are most of the cost.
  for (const last = end - 16; at <= last;) {
    const a = markLowBytes(view.getInt32(at, true));
    const b = markLowBytes(view.getInt32(at + 4, true));
    const c = markLowBytes(view.getInt32(at + 8, true));
    const d = markLowBytes(view.getInt32(at + 12, true));
    if ((a | b | c | d) === 0) {
      at += 16;
      continue;
    }
    const marks = gather(a, b) | (gather(c, d) << 8);
    at += 31 - Math.clz32(marks & -marks);
    if (isLineBreak(bytes[at])) return at;
    at++;
  }
  while (at < end && !isLineBreak(bytes[at])) at++;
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
