import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Reader } from '../../src/index.js';
import { hex, thrown, unhex, written } from '../chunks.js';

// Users store these bytes. A failure here is a broken promise, not an outdated test.
describe('golden bytes', () => {
  test.each([
    ['bool', true, '01', '01'],
    ['u8', 254, 'fe', 'fe'],
    ['i8', -2, 'fe', 'fe'],
    ['u16', 0xf102, '02f1', 'f102'],
    ['i16', -2, 'feff', 'fffe'],
    ['u32', 0xf1020304, '040302f1', 'f1020304'],
    ['i32', -2, 'feffffff', 'fffffffe'],
    ['u64', 0xf102030405060708n, '08070605040302f1', 'f102030405060708'],
    ['i64', -2n, 'feffffffffffffff', 'fffffffffffffffe'],
    ['f32', 1.5, '0000c03f', '3fc00000'],
    ['f64', -1.5, '000000000000f8bf', 'bff8000000000000'],
    ['f80', 44100, '00000000000044ac0e40', '400eac44000000000000'],
    ['f80', -0, '00000000000000000080', '80000000000000000000'],
    ['f80', -Infinity, '0000000000000080ffff', 'ffff8000000000000000'],
    ['f80', NaN, '00000000000000c0ff7f', '7fffc000000000000000'],
    ['f80', Number.MIN_VALUE, '0000000000000080cd3b', '3bcd8000000000000000'],
    ['f80', Number.MAX_VALUE, '00f8fffffffffffffe43', '43fefffffffffffff800'],
    ['char8', 'A', '41', '41'],
    ['char16', '€', 'ac20', '20ac'],
    ['char32', '😀', '00f60100', '0001f600'],
    ['varint', 624485, 'e58e26', 'e58e26'],
    ['varint', 2 ** 53 - 1, 'ffffffffffffff0f', 'ffffffffffffff0f'],
    ['varint64', 2n ** 64n - 1n, 'ffffffffffffffffff01', 'ffffffffffffffffff01'],
    ['zigzag', -1, '01', '01'],
    ['zigzag', 2147483647, 'feffffff0f', 'feffffff0f'],
    ['zigzag64', -(2n ** 63n), 'ffffffffffffffffff01', 'ffffffffffffffffff01'],
    ['string', 'a€', '0400000061e282ac', '0000000461e282ac'],
    ['cstring', 'ab', '616200', '616200'],
    ['bytes', Uint8Array.of(7, 8), '020000000708', '000000020708'],
    ['i16Array', Int16Array.of(1, -2), '020000000100feff', '000000020001fffe'],
    ['f32Array', Float32Array.of(1.5), '010000000000c03f', '000000013fc00000'],
    [
      'u64Array',
      BigUint64Array.of(0x0102030405060708n),
      '010000000807060504030201',
      '000000010102030405060708',
    ],
    ['f80Array', Float64Array.of(1), '010000000000000000000080ff3f', '000000013fff8000000000000000'],
  ])('%s of %s', (type, value, little, big) => {
    for (const [endian, bytes] of [
      [undefined, little],
      ['big', big],
    ]) {
      expect(hex(written((writer) => writer[type](value), { endian }))).toBe(bytes);
      expect(new Reader(unhex(bytes), { endian })[type]()).toEqual(value);
    }
  });

  test.each([
    ['string', { encoding: 'utf-16' }, 'a😀', '03000000 6100 3dd8 00de'],
    ['string', { encoding: 'utf-16', endian: 'big' }, 'a', '00000001 0061'],
    ['string', { encoding: 'utf-16le', endian: 'big' }, 'a', '00000001 6100'],
    ['string', { encoding: 'utf-32' }, 'a😀', '02000000 61000000 00f60100'],
    ['string', { encoding: 'windows-1252' }, '€', '01000000 80'],
    ['string', {}, '\ufeff', '03000000 efbbbf'],
    ['cstring', { encoding: 'utf-16' }, 'aĀ', '6100 0001 0000'],
    ['char8', { encoding: 'latin1' }, 'é', 'e9'],
  ])('%s with %j', (type, options, text, bytes) => {
    expect(written((writer) => writer[type](text), options)).toEqual(unhex(bytes));
    expect(new Reader(unhex(bytes), options)[type]()).toBe(text);
  });

  test('a given count, or arrayPrefix off, leaves out the prefix', () => {
    expect(hex(written((w) => w.string('hi', 2).u16Array([1], 1).newline()))).toBe('686901000a');
    expect(hex(written((w) => w.string('hi').u16Array([1]), { arrayPrefix: false }))).toBe('68690100');
    const reader = new Reader(unhex('6869 0100 0a0b'));
    expect([reader.string(2), reader.u16Array(1), reader.rest()]).toEqual([
      'hi',
      Uint16Array.of(1),
      unhex('0a0b'),
    ]);
  });
});

test('an f80 rounds to the number that its exact decimal expansion parses to', () => {
  const exponents = fc.oneof(fc.integer({ min: -1090, max: -1015 }), fc.integer({ min: -1015, max: 1022 }));
  const ties = fc.tuple(fc.bigInt(0n, 2n ** 63n - 1n), fc.bigInt(0n, 62n));
  const fractions = ties.map(([bits, zeros]) => (bits >> zeros) << zeros);
  const check = (fraction, exponent) => {
    const significand = fraction | (1n << 63n);
    const power = BigInt(exponent - 63);
    const decimal = power < 0n ? `${significand * 5n ** -power}e${power}` : `${significand << power}`;
    const bytes = unhex((exponent + 16383).toString(16).padStart(4, '0') + significand.toString(16));
    expect(new Reader(bytes, { endian: 'big' }).f80()).toBe(Number(decimal));
  };
  fc.assert(fc.property(fractions, exponents, check), { numRuns: 3000 });
});

test('an f80 beyond a number is an error, and one below is zero', () => {
  expect(thrown(() => new Reader(unhex('00000000000000800050')).f80()).code).toBe('overflow');
  expect(new Reader(unhex('00000000000000800100')).f80()).toBe(0);
});

test('the number and bigint forms of a varint are the same bytes', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (n) => {
      const wide = written((w) => w.zigzag64(BigInt(n)).varint64(BigInt(Math.abs(n))));
      expect(written((w) => w.zigzag(n).varint(Math.abs(n)))).toEqual(wide);
    }),
  );
});
