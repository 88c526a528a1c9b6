/** Counts over long ranges of bytes, a window at a time. */
import { advance, BOM_LENGTH, lastLineLength, type Memory } from '../syntax/locate.js';
import type { Position } from '../syntax/xml-error.js';
import { WINDOW_BYTES } from './contract.js';
import { type Kernel, loadKernel } from './instance.js';

/** Below this, filling the window costs more than counting without it. */
const FEWEST_BYTES = 256;
/** The counts look at pairs of bytes, so a window holds one more than it counts. */
const STEP_BYTES = WINDOW_BYTES - 1;

/** As `advance`. A stream does this over every byte that it drops. */
export function advanceFar(from: Position, memory: Memory, start: number, end: number): Position {
  const kernel = end - start < FEWEST_BYTES ? null : loadKernel();
  if (kernel === null) return advance(from, memory, start, end);
  let { line, column } = advance(from, memory, start, start + BOM_LENGTH);
  for (let first = start + BOM_LENGTH; first < end; first += STEP_BYTES) {
    const last = Math.min(first + STEP_BYTES, end);
    kernel.fill(memory.bytes, first, last + 1);
    const lineEnds = kernel.exports.countLineEnds(last - first);
    line += lineEnds;
    if (lineEnds === 0) column += kernel.exports.countCodePoints(last - first);
    else column = 1 + lastLineLength(memory.bytes, first, last);
  }
  return { line, column, offset: from.offset + end - start };
}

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
