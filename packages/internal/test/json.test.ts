import { expect, test } from 'vitest';
import { toJsonText } from '../src/index.js';

test.each([
  [null, 'null'],
  [{ a: null, b: 'null', c: undefined }, '{"a":null,"b":"null"}'],
  [[new Date(0), { toJSON: () => null }], '["1970-01-01T00:00:00.000Z",null]'],
])('%j is written as JSON.stringify writes it', (value, text) => {
  expect(toJsonText(value)).toBe(text);
});

test.each([
  [undefined, 'value must be something that JSON can hold, got undefined'],
  [NaN, 'value must be something that JSON can hold, got NaN'],
  [new Date(NaN), 'got NaN'],
  [
    { totals: [{ mean: -Infinity }] },
    'the value at "mean" must be something that JSON can hold, got -Infinity',
  ],
])('%o is refused', (value, message) => {
  expect(() => toJsonText(value)).toThrow(message);
});
