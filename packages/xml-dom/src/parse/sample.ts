import { APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH } from '../syntax/ascii.js';
import type { Tape } from './tape.js';

/** Below this size, growing the table costs less than looking. */
const SMALL_BYTES = 16_384;
const SMALL_BYTES_PER_NODE = 16;
const SAMPLE_BYTES = 64;
const MOST_SAMPLES = 1024;
/** Spare rows stop here, where table and tape come to four times the tape. */
const FEWEST_BYTES_PER_ROW = 8.2;

/** How many nodes a tape is likely to have, from samples spread over it. */
export function sampleNodes({ bytes, end }: Tape): number {
  if (end < SMALL_BYTES) return Math.floor(end / SMALL_BYTES_PER_NODE);
  const sampleCount = Math.min(Math.floor(end / (64 * SAMPLE_BYTES)), MOST_SAMPLES);
  let starts = 0;
  for (let sample = 0; sample < sampleCount; sample++) {
    // Multiples of the golden ratio fall evenly, and out of step with any record length.
    const first = Math.floor(((sample * 0.618_033_988_75) % 1) * (end - SAMPLE_BYTES));
    for (let index = first; index < first + SAMPLE_BYTES; index++) {
      if (startsNode(bytes[index], bytes[index + 1])) starts++;
    }
  }
  const likely = (starts * end) / (sampleCount * SAMPLE_BYTES);
  return Math.floor(Math.max(Math.min(1.25 * likely, end / FEWEST_BYTES_PER_ROW), 1.02 * likely));
}

function startsNode(byte: number, next: number): boolean {
  if (byte === LESS_THAN) return next !== SLASH;
  if (byte === GREATER_THAN) return next !== LESS_THAN;
  return byte === EQUALS && (next === QUOTE || next === APOSTROPHE);
}
