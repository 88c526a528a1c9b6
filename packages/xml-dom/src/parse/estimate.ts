import { WINDOW_BYTES } from '../simd/contract.js';
import { countNodeStarts } from '../simd/counting.js';
import { loadKernel } from '../simd/instance.js';
import { sampleNodes } from './sample.js';
import type { Tape } from './tape.js';

const SPARE_NODES = 32;
/** Room for what stands before the root. */
const PROLOG_NODES = 4;

/**
 * How many rows to start with. A table that has to grow is copied, and for a moment held twice; rows that are
 * never written cost only address space.
 */
export function estimateNodes(tape: Tape): number {
  const kernel = loadKernel();
  if (kernel === null) return sampleNodes(tape) + SPARE_NODES;
  // The kernel reads a small document in one run, and the table then grows to just what that needs.
  return tape.end <= WINDOW_BYTES
    ? PROLOG_NODES
    : countNodeStarts(kernel, tape.bytes, tape.end) + SPARE_NODES;
}
