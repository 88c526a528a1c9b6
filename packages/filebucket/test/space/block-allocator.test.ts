import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockAllocator, MAX_BLOCKS } from '../../src/space/block-allocator.js';

test('picks the same blocks as a first-fit search of a bitmap', () => {
  const step = fc.oneof(
    fc.record({ blocks: fc.integer({ min: 1, max: 9 }) }),
    fc.record({ victim: fc.nat() }),
  );
  const property = fc.property(fc.array(step, { maxLength: 800, size: 'max' }), (steps) => {
    const allocator = new BlockAllocator();
    const bitmap = Buffer.alloc(12_000);
    const live = [];
    for (const { blocks, victim } of [...Array.from({ length: 100 }, () => ({ blocks: 2 })), ...steps]) {
      if (blocks !== undefined) {
        const start = bitmap.indexOf(Buffer.alloc(blocks));
        expect(allocator.allocate(blocks)).toBe(start);
        bitmap.fill(1, start, start + blocks);
        live.push([start, blocks]);
      } else if (live.length > 0) {
        const [[start, length]] = live.splice(victim % live.length, 1);
        allocator.free(start, length);
        bitmap.fill(0, start, start + length);
      }
      expect(allocator.end).toBe(bitmap.lastIndexOf(1) + 1);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('copes with many holes made in order, and merges them all', () => {
  const count = 400_000;
  const allocator = new BlockAllocator();
  allocator.allocate(count + 1);
  for (let block = 0; block < count; block += 2) allocator.free(block, 1);
  expect(allocator.fits(2, count + 1)).toBe(false);
  for (let block = 1; block < count; block += 2) allocator.free(block, 1);
  expect(allocator.allocate(count)).toBe(0);
});

test('works up to the last block number, and says what to do beyond it', () => {
  const allocator = new BlockAllocator();
  allocator.allocate(MAX_BLOCKS - 4);
  const start = allocator.allocate(2);
  allocator.allocate(2);
  expect(() => allocator.allocate(1)).toThrow(/larger blockSize/);
  allocator.free(start, 2);
  expect(allocator.allocate(2)).toBe(MAX_BLOCKS - 4);
});
