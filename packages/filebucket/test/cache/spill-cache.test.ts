import { statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { codecs, FileBucket, SpillCache } from '../../src/index.js';
import { expectBytes, failure, open, pattern } from '../support/fixtures.js';

/** Room in memory for this many values of 128 bytes, each counted with 200 more. */
const roomFor = (count) => count * 328;
const value = (seed) => pattern(128, seed);

afterEach(() => vi.useRealTimers());

test('the least recently used value spills, and comes back when it is asked for', () => {
  const bucket = open();
  const cache = new SpillCache({ maxBytes: roomFor(2), bucket });
  cache.set('a', value(1)).set('b', value(2)).get('a');
  cache.set('c', value(3));
  expect([...bucket.keys()]).toEqual(['b']);
  expectBytes(cache.get('b'), value(2));
  expect([...bucket.keys()]).toEqual(['a']);
  expect([cache.get('other'), cache.has('a'), cache.size]).toEqual([undefined, true, 3]);
  expect(cache.stats).toEqual({
    memoryHits: 1,
    diskHits: 1,
    misses: 1,
    spills: 2,
    evictions: 0,
    expirations: 0,
    memoryBytes: roomFor(2),
    diskBytes: 128,
  });
});

test('a value too large for memory goes to disk without pushing others out', () => {
  const bucket = open();
  const cache = new SpillCache({ maxBytes: roomFor(2), bucket });
  cache.set('small', value(1)).set('large', pattern(5000));
  expectBytes(cache.get('large'), pattern(5000));
  expect([...bucket.keys()]).toEqual(['large']);
});

test('the disk bound drops the least recently used, and refuses what can never fit', () => {
  const cache = new SpillCache({ maxBytes: roomFor(1), maxDiskBytes: 256, bucket: open() });
  for (const key of 'abc') cache.set(key, value(1));
  cache.get('a');
  cache.set('d', value(1));
  expect(() => cache.set('a', pattern(257))).toThrow(/257 bytes of "a".*maxDiskBytes \(256\)/);
  expect([[...cache.keys()].sort(), cache.stats.evictions]).toEqual([['a', 'c', 'd'], 1]);
});

test('a large value among scattered holes does not flush the disk', () => {
  const cache = new SpillCache({ maxBytes: 0, maxDiskBytes: 100 * 128, bucket: open() });
  for (let i = 0; i < 100; i++) cache.set(`${i}`, value(i));
  for (let i = 0; i < 100; i += 2) cache.delete(`${i}`);
  cache.set('large', pattern(30 * 128));
  expect([cache.size, cache.stats.evictions]).toEqual([51, 0]);
});

test.each([
  ['a value that goes to disk', 0, 55],
  ['a value that goes to memory', roomFor(1), 1],
])('the room of an old value is used before others are dropped for %s', (_, maxBytes, blocks) => {
  const cache = new SpillCache({ maxBytes, maxDiskBytes: 100 * 128, bucket: open() });
  for (let i = 0; i < 45; i++) cache.set(`${i}`, value(i));
  cache.set('key', pattern(55 * 128));
  if (maxBytes > 0) cache.set('filler', value(1));
  cache.set('key', pattern(blocks * 128, 2));
  expect([cache.has('0'), cache.stats.evictions]).toEqual([true, 0]);
  expectBytes(cache.get('key'), pattern(blocks * 128, 2));
});

test('agrees with a Map, but for evictions, and keeps both bounds', () => {
  const step = fc.record({
    type: fc.constantFrom('set', 'set', 'set', 'get', 'get', 'delete'),
    key: fc.nat(25).map(String),
    length: fc.oneof(fc.nat(200), fc.nat(4000)),
  });
  const bounds = fc.record({ maxBytes: fc.nat(6000), maxDiskBytes: fc.constantFrom(Infinity, 4096, 15_000) });
  const property = fc.property(bounds, fc.array(step, { maxLength: 300, size: 'max' }), (options, steps) => {
    const bucket = new FileBucket();
    const cache = new SpillCache({ ...options, bucket });
    const model = new Map();
    for (const [seed, { type, key, length }] of steps.entries()) {
      if (type === 'set') {
        cache.set(key, pattern(length, seed));
        model.set(key, pattern(length, seed));
        expect(cache.has(key)).toBe(true);
      } else if (type === 'get') {
        expectBytes(cache.get(key), model.get(key));
      } else {
        expect(cache.delete(key)).toBe(model.delete(key));
      }
      if (options.maxDiskBytes < Infinity)
        for (const old of model.keys()) if (!cache.has(old)) model.delete(old);
      expect(cache.size).toBe(model.size);
      expect(cache.stats.memoryBytes).toBeLessThanOrEqual(options.maxBytes);
      expect(bucket.byteLength).toBeLessThanOrEqual(options.maxDiskBytes);
    }
    for (const key of model.keys()) cache.delete(key);
    expect([cache.stats.memoryBytes, cache.stats.diskBytes, bucket.size]).toEqual([0, 0, 0]);
    cache.close();
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test('changing a value after set or get does not change the cache', () => {
  const cache = new SpillCache({ maxBytes: roomFor(1), bucket: open() });
  const source = Buffer.from(value(1));
  cache.set('a', source).set('b', source);
  source.fill(0);
  for (const key of 'baa') cache.get(key).fill(0);
  for (const key of 'ab') expectBytes(cache.get(key), value(1));
});

test.each([0, 10_000])('codecs round-trip with maxBytes %i, and refuse what they cannot hold', (maxBytes) => {
  const json = new SpillCache({ maxBytes, bucket: open(), values: codecs.json });
  for (const item of [null, 0, '', { a: ['\ud800'] }]) expect(json.set('key', item).get('key')).toEqual(item);
  expect(() => json.set('key', undefined)).toThrow(TypeError);
  const strings = new SpillCache({ maxBytes, bucket: open(), values: codecs.string });
  expect(strings.set('a', '\ufeff€').set('b', '').get('a')).toBe('\ufeff€');
  expect(() => strings.set('key', 5)).toThrow(TypeError);
  const bytes = new SpillCache({ maxBytes, bucket: open() });
  expect(() => bytes.set('key', 'would come back as bytes')).toThrow(/bytes.*codecs\.string/);
});

test('a damaged value is an error once, and then a miss', () => {
  const bucket = open();
  const cache = new SpillCache({ maxBytes: 0, bucket });
  cache.set('key', new Uint8Array(100_000));
  writeFileSync(bucket.path, 'x', { flag: 'r+' });
  expect(() => cache.get('key')).toThrow(failure('corrupt'));
  expect([cache.get('key'), cache.size]).toEqual([undefined, 0]);
});

test('clear empties both tiers, and close closes the bucket', () => {
  const bucket = open();
  const cache = new SpillCache({ maxBytes: roomFor(1), bucket });
  cache.set('a', pattern(100_000)).set('b', value(1)).clear();
  expect([cache.size, cache.stats.memoryBytes, statSync(bucket.path).size]).toEqual([0, 0, 0]);
  cache[Symbol.dispose]();
  cache.close();
  expect(() => cache.get('a')).toThrow(failure('closed'));
  expect(() => bucket.get('a')).toThrow(failure('closed'));
});

test.each([
  [undefined, /options/],
  [{}, /maxBytes must be a number/],
  [{ maxBytes: 1, maxDiskBytes: -1 }, /maxDiskBytes/],
  [{ maxBytes: 1, ttl: 0 }, /ttl must be more than 0/],
  [{ maxBytes: 1, ttl: NaN }, /ttl/],
  [{ maxBytes: 1, values: JSON }, /codec/],
  [{ maxBytes: 1, bucket: {} }, /FileBucket/],
])('the options %j are refused', (options, message) => {
  expect(() => new SpillCache(options)).toThrow(message);
});

test('a bucket that has values is refused', () => {
  const bucket = open();
  bucket.put('key', 'x');
  expect(() => new SpillCache({ maxBytes: 1, bucket })).toThrow(/must be empty/);
});

test('a bucket that another cache has is refused', () => {
  const options = { maxBytes: 0, bucket: open() };
  const first = new SpillCache(options);
  expect(() => new SpillCache(options)).toThrow(/another cache/);
  expectBytes(first.set('key', value(1)).get('key'), value(1));
});

describe('ttl', () => {
  test('a value expires on time in either tier, however it has moved', () => {
    vi.useFakeTimers();
    const cache = new SpillCache({ maxBytes: roomFor(1), ttl: 1000, bucket: open() });
    cache.set('a', value(1)).set('b', value(2)).set('lasting', value(3), { ttl: Infinity });
    cache.set('later', value(4), { ttl: 1001 });
    vi.advanceTimersByTime(999);
    expectBytes(cache.get('a'), value(1));
    vi.advanceTimersByTime(1);
    expect([cache.get('a'), cache.has('b'), [...cache.keys()].sort()]).toEqual([
      undefined,
      false,
      ['lasting', 'later'],
    ]);
    vi.advanceTimersByTime(1e12);
    expect([cache.prune(), cache.size, cache.stats.expirations]).toEqual([1, 1, 3]);
  });

  test('setting a key again replaces its time', () => {
    vi.useFakeTimers();
    const cache = new SpillCache({ maxBytes: 0, bucket: open() });
    cache.set('key', value(1), { ttl: 5 }).set('key', value(2));
    vi.advanceTimersByTime(10);
    expectBytes(cache.get('key'), value(2));
  });

  test('expired values that nobody asks for do not pile up', () => {
    vi.useFakeTimers();
    const bucket = open();
    const cache = new SpillCache({ maxBytes: roomFor(5), ttl: 100, bucket });
    for (let i = 0; i < 10_000; i++) {
      cache.set(`${i}`, value(i));
      vi.advanceTimersByTime(1);
    }
    expect(bucket.byteLength).toBeLessThan(200 * 128);
  });
});
