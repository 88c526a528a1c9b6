import { statSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { BlockAllocator } from '../../src/space/block-allocator.js';
import { expectBytes, MODES, open, pattern } from '../support/fixtures.js';

const FOUR_GIB = 2 ** 32;

// The first 4 GiB are claimed but never written, so the file is sparse and the test is quick.
test.skipIf(process.platform === 'win32').each(MODES)(
  'records across and past 4 GiB are read, rewritten and compacted (mapped: $mapped)',
  async (mode) => {
    const bucket = open(mode);
    bucket.put('first', pattern(128));
    vi.spyOn(BlockAllocator.prototype, 'allocate').mockImplementationOnce(function (blocks) {
      this.allocate((FOUR_GIB - 50_048) / 128);
      return this.allocate(blocks);
    });
    const lengths = [100_000, 300, 20_000, 1, 70_000, 300];
    lengths.forEach((length, i) => bucket.put(`${i}`, pattern(length)));
    lengths.forEach((length, i) => bucket.put(`${i}`, pattern(length, i)));
    await bucket.putAsync('last', pattern(999));
    expect(statSync(bucket.path).size).toBeGreaterThan(FOUR_GIB);
    expect(bucket.byteLength).toBeGreaterThan(FOUR_GIB);

    const check = () => lengths.forEach((length, i) => expectBytes(bucket.get(`${i}`), pattern(length, i)));
    for (let round = 0; round < 30; round++) check();
    expectBytes(await bucket.getAsync('last'), pattern(999));
    expectBytes(bucket.get('first'), pattern(128));
    bucket.compact();
    expect(statSync(bucket.path).size).toBeLessThan(200_000);
    check();
  },
);
