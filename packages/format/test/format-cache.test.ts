import { expect, test, vi } from 'vitest';
import { FormatCache } from '../src/format-cache.js';
import { DEFAULT_SETTINGS } from '../src/settings.js';

/** How often `format` is parsed when it is asked for before and after `others`. */
function parsesOf(format, others) {
  const parse = vi.fn((text) => ({ text }));
  const cache = new FormatCache(parse, DEFAULT_SETTINGS);
  for (const text of [format, ...others, format]) expect(cache.get(text).text).toBe(text);
  return parse.mock.calls.filter(([text]) => text === format).length;
}

const distinct = (count, length) => Array.from({ length: count }, (_, index) => `${index}`.padEnd(length));

test('a format is parsed once', () => {
  expect(parsesOf('', [])).toBe(1);
  expect(parsesOf('%d', distinct(1999, 10))).toBe(1);
});

test('no more than 2,000 formats are kept', () => {
  expect(parsesOf('%d', distinct(2000, 10))).toBe(2);
});

test('no more than 200,000 characters are kept', () => {
  expect(parsesOf('%d', distinct(2, 100_000))).toBe(2);
});

test('a longer format is not kept, and evicts nothing', () => {
  expect(parsesOf('a'.repeat(200_001), [])).toBe(2);
  expect(parsesOf('%d', distinct(1, 200_001))).toBe(1);
});
