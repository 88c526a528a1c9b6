import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { thrown } from '../thrown.js';

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('%d specifiers each get their own text and argument', (count) => {
  const args = Array.from({ length: count }, (_, index) => 97 + index);
  const format = compile(`${args.map((_, index) => `${index}=%c`).join('')}.`);
  expect(format(...args)).toBe(`${'0=a1=b2=c3=d4=e5=f6=g7=h8=i9=j'.slice(0, 3 * count)}.`);
  expect(thrown(() => format(...args.slice(1)))).toMatchObject({
    code: 'missing-argument',
    index: 4 * count - 2,
    argument: count - 1,
  });
});

test('an explicit undefined is an argument', () => {
  expect(compile('%s')(undefined)).toBe('undefined');
});

test('the function suits Array.prototype.map', () => {
  expect([1, 2].map(compile('%02d'))).toEqual(['01', '02']);
});

test('a malformed format throws before any call', () => {
  expect(thrown(() => compile('%d %y'))).toMatchObject({ code: 'bad-specifier', index: 3 });
});

test('limits can be lowered and raised', () => {
  expect(() => compile('%6d', { maxWidth: 5 })).toThrow('exceeds maxWidth, which is 5');
  expect(() => compile('%.*f', { maxPrecision: 2 })(3, 1)).toThrow('exceeds maxPrecision, which is 2');
  expect(() => compile('%@d%@d', { maxDepth: 1 })).toThrow('exceeds maxDepth, which is 1');
  expect(compile('%2000000d', { maxWidth: 2e6 })(1)).toHaveLength(2e6);
});

test.each([-1, 1.5, NaN, '5'])('%o is refused as a limit', (maxWidth) => {
  expect(() => compile('%d', { maxWidth })).toThrow(RangeError);
});
