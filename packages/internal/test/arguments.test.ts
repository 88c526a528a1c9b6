import { expect, test } from 'vitest';
import * as x from '../src/index.js';

test.each([
  ['a'.repeat(41), `"${'a'.repeat(40)}…"`],
  [12n, '12n'],
  [-0, '-0'],
  [null, 'null'],
  [Symbol('s'), 'Symbol(s)'],
  [() => {}, 'a function'],
  [[1], 'an array'],
  [{ constructor: 1 }, 'an object'],
  [Object.create(null), 'an object'],
  [new Uint8Array(1), 'a Uint8Array'],
  [new ArrayBuffer(1), 'an ArrayBuffer'],
])('value %# is described', (value, expected) => expect(x.describe(value)).toBe(expected));

test.each([
  [() => x.checkInteger('n', '1'), new TypeError('n must be a number, got "1"')],
  [() => x.checkInteger('n', 1.5), new RangeError('n must be an integer of at least 0, got 1.5')],
  [() => x.checkInteger('n', 4, 1, 3), new RangeError('n must be an integer from 1 to 3, got 4')],
  [() => x.checkLimit('n', 0, 1), new RangeError('n must be an integer of at least 1, got 0')],
  [() => x.checkString('s', 1), new TypeError('s must be a string, got 1')],
  [() => x.checkBoolean('b', 1), new TypeError('b must be true or false, got 1')],
  [() => x.checkFunction('f', {}), new TypeError('f must be a function, got an object')],
  [() => x.checkObject('o', null), new TypeError('o must be an object, got null')],
  [() => x.checkChoice('c', 'z', ['a', 'b']), new RangeError('c must be "a" or "b", got "z"')],
  [() => x.checkBytes('b', []), new TypeError('b must be a Uint8Array, got an array')],
  [() => x.toBytes('b', 3, 'bytes or text'), new TypeError('b must be bytes or text, got 3')],
])('misuse %# names the expected and the actual value', (call, error) => expect(call).toThrow(error));

test('a check returns a good value', () => {
  expect([x.checkInteger('n', 3, 3, 3), x.checkLimit('n', Infinity), x.checkString('s', '')]).toEqual([
    3,
    Infinity,
    '',
  ]);
  expect([x.checkBoolean('b', false), x.checkChoice('c', 1, [1]), x.checkObject('o', [])]).toEqual([
    false,
    1,
    [],
  ]);
  expect(x.checkFunction('f', Number)).toBe(Number);
});

test.each([
  ['utf-8', 'got "utf-8"'],
  [true, 'got true'],
  [1.5, 'got 1.5'],
  [[], 'got an array'],
  [new Uint8Array(1), 'got a Uint8Array'],
  [new ArrayBuffer(1), 'got an ArrayBuffer'],
  [new AbortController().signal, 'pass it as { signal }'],
  [{ kind: 'Lock', buffer: new SharedArrayBuffer(4) }, 'pass it to Lock.from()'],
])('%o is refused as options', (value, message) => {
  expect(() => x.checkOptions(value)).toThrow(message);
  expect(() => x.optionsOrIndex(value)).toThrow(message);
});

test('options may have any keys', () => {
  const options = { aborted: false, buffer: new SharedArrayBuffer(1), slice: 1 };
  expect(x.checkOptions(options)).toBe(options);
  expect(x.optionsOrIndex(options)).toBe(options);
});

test('the index that map passes stands for no options, but only where that is allowed', () => {
  expect(['a', 'b'].map((_, index) => x.optionsOrIndex(index))).toEqual([{}, {}]);
  expect([undefined, null, false].map((none) => x.optionsOrIndex(none))).toEqual([{}, {}, {}]);
  expect(x.checkOptions(false)).toEqual({});
  expect(() => x.checkOptions(100)).toThrow('options must be an object, got 100');
});
