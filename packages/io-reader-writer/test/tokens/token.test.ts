import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Token, tokenizers, tokens } from '../../src/index.js';
import { hex, thrown, utf8, written } from '../chunks.js';

test('toFloat gives the value of Number()', () => {
  const spelt = fc.stringMatching(/^ ?[+-]?(\d{1,22}\.?\d{0,22}|\.\d{1,9})([eE][+-]?\d{1,2})? ?$/);
  const edges = fc.constantFrom(
    '9007199254740993',
    '1e23',
    '2e-324',
    '3e-324',
    '-0',
    '0e999999',
    '-Infinity',
  );
  const texts = fc.oneof(spelt, edges, fc.double({ noNaN: true }).map(String));
  fc.assert(
    fc.property(texts, (text) => Object.is(new Token(text).toFloat(), Number(text))),
    { numRuns: 5000 },
  );
});

test('integers are exact', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 2, max: 36 }), fc.bigInt(), (n, radix, big) => {
      expect(new Token(BigInt(n).toString(radix)).toInt(radix)).toBe(n);
      expect(new Token(` ${big}\t`).toBigInt()).toBe(big);
    }),
  );
});

test.each([
  ...['', ' ', '-', '.', '1e', '1e+', '1e 1', 'e1', '1.2.3', '1,5', '0x10', 'NaN', '1 2'].map((it) => [
    'toFloat',
    it,
    'corrupt',
  ]),
  ...['', '+', '1.0', '1e3', '12a', '- 1'].flatMap((it) => [
    ['toInt', it, 'corrupt'],
    ['toBigInt', it, 'corrupt'],
  ]),
  ['toFloat', '1e309', 'overflow'],
  ['toInt', '9007199254740992', 'overflow'],
])('%s of %j is %s', (method, text, code) => {
  expect(thrown(() => new Token(text)[method]()).code).toBe(code);
});

test('tokens are ordered by their bytes', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '\uffff', '😀'), maxLength: 3 });
  fc.assert(
    fc.property(text, text, (a, b) => {
      const order = Buffer.compare(utf8(a), utf8(b));
      for (const other of [b, utf8(b), new Token(b)]) expect(new Token(a).compare(other)).toBe(order);
      expect(new Token(a).equals(b)).toBe(a === b);
    }),
  );
});

test('the hash is FNV-1a, and a token writes itself as a string', () => {
  expect(['', 'a', 'foobar'].map((text) => new Token(text).hash())).toEqual([
    0x811c9dc5, 0xe40c292c, 0xbf9cf968,
  ]);
  expect(hex(written((writer) => writer.put(new Token('a'))))).toBe('0100000061');
});

test('one token is reused as a view of the input, and a clone is not', () => {
  const input = Buffer.from('ab,cd');
  const seen = Array.from(tokens(input, tokenizers.comma), (token) => [token, token.clone()]);
  input.fill('x');
  expect(seen[0][0]).toBe(seen[1][0]);
  expect(seen.flat().map(String)).toEqual(['xx', 'ab', 'xx', 'cd']);
});
