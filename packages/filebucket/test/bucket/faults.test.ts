import { statSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { BlockSize, SpillCache } from '../../src/index.js';
import { faults, heal } from '../support/faulty-fs.js';
import { CAN_MAP, expectBytes, failure, open, pattern } from '../support/fixtures.js';

vi.mock('node:fs', async (original) =>
  (await import('../support/faulty-fs.js')).withFaults(await original()),
);

afterEach(heal);

const LENGTH = 32_768;

test('small appends reach the system 64 KiB at a time', () => {
  const bucket = open({ blockSize: BlockSize.HalfK });
  faults.writeCalls = 0;
  for (let i = 0; i <= 1280; i++) bucket.put(`${i}`, 'small');
  expect([faults.writeCalls, statSync(bucket.path).size]).toEqual([10, 10 * 65_536]);
});

test.skipIf(!CAN_MAP)('mapped reads make next to no system calls, while writes still do', () => {
  const bucket = open({ mapped: true });
  for (let i = 0; i < 2000; i++) bucket.put(`${i}`, pattern(1000, i));
  Object.assign(faults, { readCalls: 0, writeCalls: 0 });
  for (let i = 0; i < 2000; i++) bucket.get(`${i}`);
  bucket.put('0', 'new');
  expect(faults.readCalls).toBeLessThan(100);
  expect(faults.writeCalls).toBe(1);
});

test.each([
  ['ENOSPC', 'full'],
  ['EDQUOT', 'full'],
  ['EIO', 'io'],
])('%s is reported as %s, and half a value does not stay in the file', (systemCode, code) => {
  const bucket = open();
  bucket.put('old', pattern(LENGTH));
  Object.assign(faults, { code: systemCode, writeBudget: 1000 });
  const cause = expect.objectContaining({ code: systemCode });
  expect(() => bucket.put('new', pattern(LENGTH))).toThrow(failure(code, { cause, position: LENGTH + 1000 }));
  expect([bucket.size, bucket.byteLength, statSync(bucket.path).size]).toEqual([1, LENGTH, LENGTH]);
});

test('a rewrite that fails before its first byte leaves the old value', () => {
  const bucket = open();
  bucket.put('key', pattern(LENGTH, 1));
  faults.writeBudget = 0;
  expect(() => bucket.put('key', pattern(LENGTH, 2))).toThrow(failure('full'));
  expectBytes(bucket.get('key'), pattern(LENGTH, 1));
});

test('a rewrite that fails halfway is held in memory, alone, until the disk takes it', () => {
  const bucket = open();
  bucket.put('a', pattern(LENGTH, 1));
  bucket.put('b', pattern(LENGTH, 2));
  faults.writeBudget = 100;
  bucket.put('a', pattern(LENGTH, 3));
  faults.writeBudget = 100;
  expect(() => bucket.put('b', pattern(LENGTH, 4))).toThrow(failure('full'));
  expectBytes(bucket.get('a'), pattern(LENGTH, 3));
  expectBytes(bucket.get('b'), pattern(LENGTH, 2));

  heal();
  bucket.put('c', '');
  faults.readCalls = 0;
  expectBytes(bucket.get('a'), pattern(LENGTH, 3));
  expect([faults.readCalls, bucket.byteLength]).toEqual([1, 2 * LENGTH]);
});

test('a compaction that fails halfway loses nothing', () => {
  const bucket = open();
  bucket.put('hole', pattern(1000));
  for (let i = 0; i < 5; i++) bucket.put(`${i}`, pattern(LENGTH, i));
  bucket.remove('hole');
  faults.writeBudget = 50_000;
  expect(() => bucket.compact()).toThrow(failure('full'));
  for (let i = 0; i < 5; i++) expectBytes(bucket.get(`${i}`), pattern(LENGTH, i));
  heal();
  bucket.compact();
  expect(bucket.byteLength).toBe(5 * LENGTH);
});

test('room from remove can be used while the disk refuses the write buffer', () => {
  Object.assign(faults, { pages: new Set(), maxPages: 8 });
  const bucket = open();
  bucket.put('buffered', pattern(16_384, 1));
  bucket.put('large', pattern(LENGTH));
  expect(() => bucket.put('small', 'x')).toThrow(failure('full'));
  bucket.remove('large');
  for (let i = 0; i < 4; i++) bucket.put(`${i}`, pattern(i === 0 ? 20_000 : 4000, i));
  expectBytes(bucket.get('buffered'), pattern(16_384, 1));
  for (let i = 0; i < 4; i++) expectBytes(bucket.get(`${i}`), pattern(i === 0 ? 20_000 : 4000, i));
});

test('compact does not spend the disk on the padding of large blocks', () => {
  faults.pages = new Set();
  const bucket = open({ blockSize: BlockSize.SixtyFourK });
  for (let i = 0; i < 40; i++) bucket.put(`${i}`, pattern(100, i));
  bucket.remove('0');
  faults.maxPages = faults.pages.size;
  bucket.compact();
  expect([bucket.byteLength, faults.pages.size]).toEqual([39 * 65_536, 39]);
  for (let i = 1; i < 40; i++) expectBytes(bucket.get(`${i}`), pattern(100, i));
});

test('on a full disk a cache refuses to set, still serves everything, and recovers', () => {
  const maxBytes = 2 * (LENGTH + 200);
  const cache = new SpillCache({ maxBytes, bucket: open() });
  for (let i = 0; i < 6; i++) cache.set(`${i}`, pattern(LENGTH, i));
  faults.writeBudget = 0;
  expect(() => cache.set('new', pattern(LENGTH))).toThrow(failure('full'));
  expect(() => cache.set('0', pattern(LENGTH, 9))).toThrow(failure('full'));
  expect(() => cache.set('5', pattern(9 * LENGTH))).toThrow(failure('full'));
  for (let i = 0; i < 6; i++) expectBytes(cache.get(`${i}`), pattern(LENGTH, i));
  expect([cache.size, cache.stats.memoryBytes]).toEqual([6, 3 * (LENGTH + 200)]);
  heal();
  cache.set('new', pattern(LENGTH));
  expect([cache.size, cache.stats.memoryBytes]).toEqual([7, maxBytes]);
});
