import nodePunycode from 'node:punycode';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { punycode } from '../../src/idna.js';
import { Places } from '../../src/idna/places.js';
import { errorOf, outcome } from '../outcome.js';

test.each([
  ['', ''],
  ['-', '--'],
  ['bücher', 'bcher-kva'],
  // RFC 3492, section 7.1.
  ['3年B組金八先生', '3B-ww4c5e180e575a65lsy2b'],
  ['-> $1.00 <-', '-> $1.00 <--'],
])('%j is %j', (text, encoded) => {
  expect(punycode.encode(text)).toBe(encoded);
  expect(punycode.decode(encoded)).toBe(text);
});

test("short and long labels get the answers of Node's module, and come back", () => {
  const unit = fc.oneof(
    fc.constantFrom('a', 'B', '-', 'ü', '金', '😀'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 200, size: 'max' }), (text) => {
      const encoded = punycode.encode(text);
      expect(encoded).toBe(nodePunycode.encode(text));
      expect(punycode.decode(encoded)).toBe(text);
    }),
    { seed: 3492, numRuns: 300 },
  );
});

test('whatever is decoded is the one encoding of its result', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...Array.from('abkz09-')) }), (encoded) => {
      const text = outcome(punycode.decode, encoded);
      expect(text.error ? text.error : punycode.encode(text)).toBe(text.error ? 'punycode' : encoded);
    }),
    { seed: 3492, numRuns: 2000 },
  );
});

test.each([
  ['decode', 'ü-a', 'is ASCII', 0],
  ['decode', 'a-b_', 'needs a letter or a digit', 3],
  ['decode', 'a-9', 'ends inside', 2],
  ['decode', '99999999999a', 'overflows', 0],
  ['decode', '99999a', 'gives no character', 0],
  ['decode', nodePunycode.encode('\ud800'), 'gives no character', 0],
  ['encode', 'a\ud800', 'lone surrogate', 1],
  ['encode', `${'a'.repeat(2000)}\u{10fffd}`, 'overflows', 2000],
])('%s refuses case %#', (method, text, reason, index) => {
  expect(errorOf(punycode[method], text)).toMatchObject({
    code: 'punycode',
    index,
    message: expect.stringContaining(reason),
  });
});

test('a long label of different characters takes one search of the tree for each', () => {
  const length = 20_000;
  const text = Array.from({ length }, (_, at) => String.fromCodePoint(0x4e00 + ((at * 7919) % length))).join(
    '',
  );
  const searches = [vi.spyOn(Places.prototype, 'takenBefore'), vi.spyOn(Places.prototype, 'free')];
  expect(punycode.decode(punycode.encode(text))).toBe(text);
  expect(searches.map((spy) => spy.mock.calls.length)).toEqual([length, length]);
  vi.restoreAllMocks();
});
