import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fnv1a, jhash, walter } from '../src/index.js';
import { halfSipHash } from '../src/map/half-sip-hash.js';
import { hasData, readCases } from './outside-data.js';

describe.skipIf(!hasData('hashes'))('reference answers', () => {
  test('jhash is lookup2', () => {
    const cases = readCases('hashes/jhash-lookup2.jsonl');
    const actual = cases.map(({ hex, level }) => jhash(Buffer.from(hex, 'hex'), level));
    expect(actual).toEqual(cases.map((it) => it.expected));
  });

  test('fnv1a is FNV-1a', () => {
    const cases = readCases('hashes/fnv32.jsonl');
    expect(cases.map(({ hex }) => fnv1a(Buffer.from(hex, 'hex')))).toEqual(cases.map((it) => it.fnv1a));
  });
});

test('fnv1a gives the published values', () => {
  const hashes = ['', 'a', 'foobar'].map((text) => fnv1a(Buffer.from(text)));
  expect(hashes).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});

test('walter follows its formula, worked in bigint', () => {
  const u32 = (value) => BigInt.asUintN(32, value);
  const formula = (bytes) => {
    let h = bytes.reduce((sum, byte) => u32(sum * 11n + BigInt(byte)), 0n);
    h = u32(h + ~(h << 9n));
    h ^= h >> 14n;
    h = u32(h + (h << 4n));
    return Number(h ^ (h >> 10n));
  };
  const property = fc.property(fc.uint8Array({ maxLength: 64 }), (bytes) => walter(bytes) === formula(bytes));
  fc.assert(property, { seed: 1 });
});

test("the map's hash gives the HalfSipHash-1-3 vectors", () => {
  const vectors = [0x5814c896, 0xe7e864ca, 0xbc4b0e30, 0x01539939, 0x7e059ea6, 0x88e3d89b, 0xa0080b65];
  const actual = vectors.map((_, length) => {
    const bytes = Uint8Array.from({ length: 8 }, (_, i) => (i < length ? i : 0));
    return halfSipHash(new Int32Array(bytes.buffer), length, 0x03020100, 0x07060504) >>> 0;
  });
  expect(actual).toEqual(vectors);
});

test.each([jhash, fnv1a, walter])('%o reads only its view, and refuses a string', (hash) => {
  const bytes = Uint8Array.from({ length: 40 }, (_, i) => i + 1);
  expect(hash(bytes.subarray(3, 20))).toBe(hash(bytes.slice(3, 20)));
  expect(() => hash('text')).toThrow('or an ArrayBuffer, got "text"');
});

test('a level may be signed or unsigned, but not fractional', () => {
  expect(jhash(Uint8Array.of(1), -1)).toBe(jhash(Uint8Array.of(1), 0xffffffff));
  expect(() => jhash(Uint8Array.of(1), 0.5)).toThrow(RangeError);
});
