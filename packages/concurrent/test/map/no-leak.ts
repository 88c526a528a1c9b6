import { expect } from 'vitest';
import { HEAP_START, HEAP_TOP } from '../../src/map/layout.js';

/** Clears the map. Its heap can then shrink to nothing only if no block was lost or freed twice. */
export function expectNoLeak(map) {
  map.clear();
  const words = new Int32Array(map.handle.buffer);
  expect(words[HEAP_TOP]).toBe(words[HEAP_START]);
}
