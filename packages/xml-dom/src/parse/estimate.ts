import { APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH } from '../syntax/ascii.js';
import type { Tape } from './tape.js';

/** Below this size, growing the table costs less than looking. */
const SMALL_BYTES = 16_384;
const SMALL_BYTES_PER_NODE = 16;
const SPARE_NODES = 32;
const WINDOW_BYTES = 64;
const MOST_WINDOWS = 1024;
/** Spare rows stop here, where table and tape come to four times the tape. */
const FEWEST_BYTES_PER_ROW = 9.6;

/**
 * How many rows a document is likely to need, from samples spread over it. A table that has to grow is
 * copied, and for a moment held twice; rows that are never written cost only address space.
 */
export function estimateNodes({ bytes, end }: Tape): number {
  if (end < SMALL_BYTES) return Math.floor(end / SMALL_BYTES_PER_NODE) + SPARE_NODES;
  const windowCount = Math.min(Math.floor(end / (64 * WINDOW_BYTES)), MOST_WINDOWS);
  let starts = 0;
  for (let window = 0; window < windowCount; window++) {
    // Multiples of the golden ratio fall evenly, and out of step with any record length.
    const first = Math.floor(((window * 0.618_033_988_75) % 1) * (end - WINDOW_BYTES));
    for (let index = first; index < first + WINDOW_BYTES; index++) {
      if (startsNode(bytes[index], bytes[index + 1])) starts++;
    }
  }
  const likely = (starts * end) / (windowCount * WINDOW_BYTES);
  return (
    Math.floor(Math.max(Math.min(1.25 * likely, end / FEWEST_BYTES_PER_ROW), 1.02 * likely)) + SPARE_NODES
  );
}

function startsNode(byte: number, next: number): boolean {
  if (byte === LESS_THAN) return next !== SLASH;
  if (byte === GREATER_THAN) return next !== LESS_THAN;
  return byte === EQUALS && (next === QUOTE || next === APOSTROPHE);
}
