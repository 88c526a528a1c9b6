import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { INSPECT, previewBytes, previewItems, previewText, shownAs } from '../src/index.js';

test('an object is shown under its name, with the fields that it chose', () => {
  const token = { [INSPECT]: () => shownAs('Token', { bytes: previewBytes(Uint8Array.of(1, 255)) }) };
  expect(inspect(token)).toBe("Token { bytes: '01 ff' }");
});

test('a preview is bounded, and says how much it leaves out', () => {
  function* endless() {
    for (;;) yield 0;
  }
  expect(previewText('a'.repeat(1000))).toBe(`${'a'.repeat(200)}… 800 more`);
  expect(previewBytes(new Uint8Array(100))).toBe(`${'00 '.repeat(32)}… 68 more`);
  expect(previewItems(endless(), 50)).toEqual([...Array(20).fill(0), '… 30 more']);
  expect([previewText('a'), previewItems([1], 1)]).toEqual(['a', [1]]);
});
