/** Counts over long ranges of bytes, a window at a time. */
import { WINDOW_BYTES } from './contract.js';
import type { Kernel } from './instance.js';

/** The counts look at pairs of bytes, so a window holds one more than it counts. */
export const STEP_BYTES = WINDOW_BYTES - 1;

/** How many places before `end` look like the start of a node. */
export function countNodeStarts(kernel: Kernel, bytes: Uint8Array, end: number): number {
  let count = 0;
  for (let first = 0; first < end; first += STEP_BYTES) {
    const last = Math.min(first + STEP_BYTES, end);
    kernel.fill(bytes, first, last + 1);
    count += kernel.exports.countNodeStarts(last - first);
  }
  return count;
}
