import { describe, expect, test } from 'vitest';
import { compile, Formatter, sprintf } from '../src/index.js';
import { thrown } from './thrown.js';

function laidOut(options, format, ...args) {
  let output = '';
  new Formatter({ append: (text) => (output += text) }, options).layout(format, ...args);
  return output;
}

describe('displayWidth', () => {
  const displayWidth = (text) =>
    text.replace(/<.*?>|\p{M}/gu, '').replace(/[\p{Script=Han}，😀]/gu, '..').length;

  test.each([
    ['%6s|', '東京', '  東京|'],
    ['%-6s|', '東京', '東京  |'],
    ['%3c|', '😀', ' 😀|'],
    ['%7j|', '東京', ' "東京"|'],
    ['%3s|', '<bold>a</bold>', '  <bold>a</bold>|'],
    ['%-5.5s|', '東京都庁', '東京 |'],
    ['%.4s|', '東京', '東京|'],
    ['%.1s|', '😀', '|'],
    ['%.2s|', 'ae\u0301i', 'ae\u0301|'],
    ["%'7d|", 1000, ' 1，000|'],
  ])('%s of %j is %j', (format, value, expected) => {
    expect(compile(format, { displayWidth, groupSeparator: '，' })(value)).toBe(expected);
  });

  test('applies to stars and to braces', () => {
    expect(compile('%*s', { displayWidth })(3, '東')).toBe(' 東');
    expect(laidOut({ displayWidth }, '{0,7}|{0.3}|{0.-4}', '東京都')).toBe(' 東京都|東...|...京都');
  });

  test('must give a count', () => {
    expect(() => compile('%3s', { displayWidth: () => NaN })('a')).toThrow('the result of displayWidth');
  });
});

describe('conversions', () => {
  const conversions = {
    f: (value, { precision }) => (typeof value === 'string' ? `${value}~${precision}` : undefined),
    t: (value) => (typeof value === 'boolean' ? String(value) : undefined),
    s: () => 'custom',
    D: (_, details) => JSON.stringify(details),
  };

  test.each([
    ['%f|%.1f|%F', ['1', 2, 3], '1~undefined|2.0|3.000000'],
    ['%6.2f|%-6.2f|', ['1', '1'], '   1~2|1~2   |'],
    ['%06.2f|%06.2f|%08.2f|%02.2f', ['-1', 'x', '0xf', '1'], '-001~2|   x~2|0x000f~2|1~2'],
    ['%td %lf %s', [true, 1, 'a'], 'trued 1.000000 custom'],
    ['%(list)@t,', [{ list: [true, false] }], 'true,false,'],
    ["%'*.*D", [-3, 2, 0], '{"letter":"D","flags":"\'-","width":3,"precision":2}'],
  ])('%s of %j is %j', (format, args, expected) => {
    expect(compile(format, { conversions })(...args)).toBe(expected);
  });

  test('apply to braces that name them, element by element', () => {
    expect(laidOut({ conversions }, '{:f} {,5:t} {} {:s}', ['1', 2], true, 'a', 'a')).toBe(
      '[1~2, 2.00]  true a custom',
    );
  });

  test('belong to one formatter', () => {
    expect(compile('%s', { conversions })('a') + sprintf('%s', 'a')).toBe('customa');
  });

  test('report a value that they refuse', () => {
    expect(thrown(() => compile('a %t', { conversions })(1))).toMatchObject({
      code: 'bad-argument',
      index: 2,
    });
    const cause = new RangeError('too big');
    const m = () => {
      throw cause;
    };
    expect(thrown(() => compile('%m', { conversions: { m } })(1))).toMatchObject({
      code: 'bad-argument',
      cause,
    });
    expect(() => compile('%m', { conversions: { m: () => 1 } })(1)).toThrow('the result of conversions.m');
  });
});

test.each([
  ['de-DE', 'options must be an object'],
  [{ groupSeparator: 1 }, 'groupSeparator must be a string'],
  [{ decimalSeparator: '' }, 'decimalSeparator must be one character or more'],
  [{ displayWidth: true }, 'displayWidth must be a function'],
  [{ conversions: { money: String } }, 'must be one ASCII letter'],
  [{ conversions: { m: 'money' } }, 'conversions.m must be a function'],
])('the options %j are refused', (options, message) => {
  expect(() => compile('%d', options)).toThrow(message);
});

test('compile can be given to map', () => {
  expect(['%d', '%x'].map(compile).map((format) => format(10))).toEqual(['10', 'a']);
});
