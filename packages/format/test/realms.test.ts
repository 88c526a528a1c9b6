import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { layout, sprintf } from '../src/index.js';
import { thrown } from './thrown.js';

test.each([
  ['({ a: [1], b: { c: 2 } })', '{a => [1], b => {c => 2}}'],
  ['new Map([[1, new Set([2])]])', '{1 => [2]}'],
  ['Uint8Array.of(1, 2)', '[1, 2]'],
  ['({ toString: () => "own" })', 'own'],
  ['new (class {})()', '[object Object]'],
  ['new RangeError("far")', 'RangeError: far'],
])('%s of another realm is laid out as %s', (source, expected) => {
  expect(layout('{}', runInNewContext(source))).toBe(expected);
});

test('what every object of another realm inherits is missing', () => {
  expect(thrown(() => sprintf('%(__proto__)s', runInNewContext('({})')))?.code).toBe('missing-argument');
});

test('an error of another realm gives its message', () => {
  const value = runInNewContext('({ toString() { throw new Error("no text"); } })');
  expect(() => sprintf('%s', value)).toThrow('no text');
});
