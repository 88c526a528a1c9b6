import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormatError, layout, sprintf } from '../../src/index.js';
import { thrown } from '../thrown.js';

test.each([
  ['{} {0} {}', [1, 3], '1 1 3'],
  ['{1} {} {0}', ['a', 'b', 'c'], 'b c a'],
  ['{{0}', [], '{0}'],
  ['{{{0}}', ['a'], '{a}'],
  ['{} {}', ['{1}', '%d'], '{1} %d'],
  ['{} has {1,5:x4}', ['a', 255], 'a has  00ff'],
  ['{0:d7}', [-123], '-0000123'],
  ['{:d0}', [0], '0'],
  ['{:d+}', [1], '+1'],
  ['{0:X4}', [0xafe], '0AFE'],
  ['{:x#4}', [255], '0x00ff'],
  ['{:b}', [5n], '101'],
  ['{:x}', [-1], 'ffffffff'],
  ['{0:e4}', [0.0001], '1.0000e-04'],
  ['{:f} {:e}', [1.5, 1.5], '1.50 1.50e+00'],
  ['{:f0}', [2.5], '2'],
  ['{:f4.} {:f.} {:e4.}', [1.25, 200.001, 1500], '1.25 200 1.5e+03'],
  ['{:c}{:s2}', [65, 'bcd'], 'Abc'],
  ['{:j}', [{ a: [1] }], '{"a":[1]}'],
  ['{,4}|{,-4}|{,1}', ['ab', '😀', 'long'], '  ab|😀   |long'],
  ['{0 , -3 :d}|', [1], '1  |'],
  ['{.4} {0.-3} {0.5}', ['hello'], 'hell... ...llo hello'],
  ['{.3:f4}', [1], '1.0...'],
  ['{} {} {} {}', [null, undefined, true, 1n], 'null undefined true 1'],
  ['{:x}', [[51, 52]], '[33, 34]'],
  ['{,3}', [Uint8Array.of(1, 2)], '[  1,   2]'],
  ['{}', [Buffer.from('AB')], '[65, 66]'],
  ['{}', [[[1], [], ['a', null]]], '[[1], [], [a, null]]'],
  ['{}', [new Set([1, 2])], '[1, 2]'],
  ['{:x}', [new Map([[10, [11]]])], '{10 => [b]}'],
  ['{:f1}', [{ a: 1, b: 2 }], '{a => 1.0, b => 2.0}'],
  ['{}', [{ toString: () => 'mine' }], 'mine'],
  ['{}', [new URLSearchParams('a=1')], 'a=1'],
  ['{}', [new RangeError('bad')], 'RangeError: bad'],
])('%j with %o gives %j', (format, args, expected) => {
  expect(layout(format, ...args)).toBe(expected);
});

test('a bare {} prints a number as String() does', () => {
  fc.assert(
    fc.property(fc.double(), (value) => layout('{}', value) === String(value)),
    { seed: 8, numRuns: 1000 },
  );
});

test('braces and printf convert alike', () => {
  const letters = fc.constantFrom(...'diuxXobeEfFgGaA'.split(''));
  const values = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer(), fc.bigInt());
  const property = fc.property(letters, fc.integer({ min: 1, max: 30 }), values, (letter, size, value) => {
    expect(layout(`{,25:${letter}${size}}`, value)).toBe(sprintf(`%25.${size}${letter}`, value));
  });
  fc.assert(property, { seed: 9, numRuns: 1000 });
});

test.each([
  ['ab {', [], 'bad-specifier', 3],
  ['{} {name}', [1, 2], 'bad-specifier', 3],
  ['{0,}', [1], 'bad-specifier', 0],
  ['{,5.2}', [1], 'bad-specifier', 0],
  ['{:y}', [1], 'bad-specifier', 0],
  ['{:d2.}', [1], 'bad-specifier', 0],
  ['{} {0} {} {}', [1, 3], 'missing-argument', 10],
  ['a{:d}', ['1'], 'bad-argument', 1],
  ['{:x}', [[1, 'a']], 'bad-argument', 0],
  ['{,1000001}', [1], 'limit', 0],
  ['{:f1000001}', [1], 'limit', 0],
])('%j with %o throws %s at %d', (format, args, code, index) => {
  const error = thrown(() => layout(format, ...args));
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject({ code, index });
});

test('collections nest 100 deep, and a cycle is an error', () => {
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
  expect(layout('{}', JSON.parse(nested(100)))).toBe(nested(100));
  expect(thrown(() => layout('{}', JSON.parse(nested(101))))).toMatchObject({ code: 'limit' });
  const cycle = {};
  cycle.self = cycle;
  expect(thrown(() => layout('{}', cycle))).toMatchObject({ code: 'limit', argument: 0 });
});
