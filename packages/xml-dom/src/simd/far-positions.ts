import { advance, BOM_LENGTH, lastLineLength, type Memory } from '../syntax/locate.js';
import type { Position } from '../syntax/xml-error.js';
import { STEP_BYTES } from './counting.js';
import { loadKernel } from './instance.js';

/** Below this, filling the window costs more than counting without it. */
const FEWEST_BYTES = 256;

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
