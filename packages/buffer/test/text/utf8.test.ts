import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { decodeUtf8, encodeUtf8Into, utf8Length } from '../../src/index.js';
import { hex, ioError, joined, utf8 } from '../fixtures.js';

const anyText = fc.oneof(
  fc.string({ maxLength: 70, size: 'max' }),
  fc.string({ unit: 'binary', size: 'medium' }),
);

test('any text is written as TextEncoder writes it, touching nothing else, and reads back', () => {
  fc.assert(
    fc.property(anyText, fc.nat(5), fc.constantFrom(0, 1, 500), (text, offset, spare) => {
      const expected = utf8(text);
      const bytes = new Uint8Array(offset + expected.length + spare);
      expect(utf8Length(text)).toBe(expected.length);
      expect(encodeUtf8Into(text, bytes, offset)).toBe(expected.length);
      expect(bytes).toEqual(joined([new Uint8Array(offset), expected, new Uint8Array(spare)]));
      expect(decodeUtf8(bytes, offset, offset + expected.length)).toBe(text);
    }),
    { numRuns: 500 },
  );
});

test('ASCII of every short length is read from the middle of a subarray', () => {
  const letters = 'abcdefghijklmnopqrstuvwxyz';
  const bytes = utf8(`..${letters}`).subarray(1);
  for (let length = 0; length <= 26; length++)
    expect(decodeUtf8(bytes, 1, 1 + length)).toBe(letters.slice(0, length));
});

test.each(['\ufeffa', 'a\ufeff', '\ufffd', `\ufeff${'a'.repeat(5000)}`])(
  'U+FEFF and U+FFFD are kept (%#)',
  (text) => {
    expect(decodeUtf8(utf8(text))).toBe(text);
  },
);

test.each([
  '80',
  'c0 80',
  'c2',
  'c2 41',
  'e0 9f bf',
  'ed a0 80',
  'e2 82',
  'f0 8f bf bf',
  'f4 90 80 80',
  'f5',
  'ff',
])('the bytes %s are an error at their index', (bad) => {
  for (const length of [0, 20, 5000]) {
    const bytes = joined([hex('ff'), utf8('€'), new Uint8Array(length), hex(bad)]);
    expect(() => decodeUtf8(bytes, 1)).toThrow(ioError('encoding', { offset: 4 + length }));
  }
});

test.each(['\ud800', '\udc00', '\ud800a', '\udc00\ud800'])(
  'a lone surrogate is an error at its index (%#)',
  (bad) => {
    for (const start of ['', '😀', 'a'.repeat(100)]) {
      const encode = () => encodeUtf8Into(start + bad, new Uint8Array(400), 0);
      expect(encode).toThrow(ioError('encoding', { index: start.length }));
      expect(utf8Length(start + bad)).toBe(Buffer.byteLength(start + bad));
    }
  },
);

test.each(['€', 'abc', 'a'.repeat(100), '😀'.repeat(100)])('text is never cut to fit (%#)', (text) => {
  expect(() => encodeUtf8Into(text, new Uint8Array(utf8(text).length), 1)).toThrow(RangeError);
});

test('a bad range or type is refused', () => {
  for (const [start, end] of [
    [-1, 2],
    [2, 1],
    [0, 4],
    [0.5, 2],
    [0, NaN],
  ]) {
    expect(() => decodeUtf8(utf8('abc'), start, end)).toThrow(RangeError);
  }
  expect(() => decodeUtf8('abc')).toThrow(TypeError);
  expect(() => encodeUtf8Into(1, new Uint8Array(9), 0)).toThrow(TypeError);
  expect(() => encodeUtf8Into('a', [0, 0, 0], 0)).toThrow(TypeError);
  expect(() => encodeUtf8Into('a', new Uint8Array(9), -1)).toThrow(RangeError);
});

test('decoding works where Buffer is only an imitation', async () => {
  vi.resetModules();
  const slice = vi.spyOn(Buffer.prototype, 'utf8Slice').mockImplementation(function (this) {
    if (!Buffer.isBuffer(this)) throw new TypeError('not a Buffer');
    return new TextDecoder().decode(this.subarray(arguments[0], arguments[1]));
  });
  const fresh = await import('../../src/text/utf8-decoding.js');
  expect(fresh.decodeUtf8(utf8('\ufeffé€😀'))).toBe('\ufeffé€😀');
  slice.mockRestore();
});
