import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormatError, sprintf } from '../../src/index.js';
import { thrown } from '../thrown.js';

test.each([
  ['', [], ''],
  ['100%%', [], '100%'],
  ['%%%d%%s', [1], '%1%s'],
  ['%d', [1, 2], '1'],
  ['%2$s %1$s %2$s', ['a', 'b'], 'b a b'],
  ['%2$s %s %s', ['a', 'b'], 'b a b'],
  ['%*d|', [4, 1], '   1|'],
  ['%0*d|', [-4, 1], '1   |'],
  ['%*.*f', [6n, 2, 1], '  1.00'],
  ['%.*f', [-3, 1], '1.000000'],
  ['%3$*1$.*2$f', [6, 1, 1], '   1.0'],
  ['%2$0*1$.1f|', [-5, 1.5], '1.5  |'],
  ['%s %s', ['%d', '$& {0}'], '%d $& {0}'],
  ['__proto__', [], '__proto__'],
])('%j with %o gives %j', (format, args, expected) => {
  expect(sprintf(format, ...args)).toBe(expected);
});

test('a star takes a new value at each call', () => {
  expect([3, 3, -3, 2].map((width) => sprintf('%*d', width, 1))).toEqual(['  1', '  1', '1  ', ' 1']);
  expect([1, 2].map((precision) => sprintf('%.*f', precision, 1))).toEqual(['1.0', '1.00']);
});

test("an argument's toString may itself call sprintf", () => {
  const inner = { toString: () => sprintf('<%*s>', 2, 'a') };
  expect(sprintf('<%*s>', 6, inner)).toBe('<  < a>>');
});

describe('names', () => {
  test.each([
    ['%(a)s %(b)05.1f', { a: 'x', b: 2 }, 'x 002.0'],
    ['%(users[1].name)s', { users: [{}, { name: 'Ada' }] }, 'Ada'],
    ['%(größe)d', { größe: 1 }, '1'],
    ['%(a.length)d', { a: 'abc' }, '3'],
    ['%(a)s', { a: undefined }, 'undefined'],
    ['%(a)s', Object.assign(Object.create(null), { a: 1 }), '1'],
    ['%(list)@d;', { list: [1, 2] }, '1;2;'],
  ])('%s reads %o', (format, values, expected) => {
    expect(sprintf(format, values)).toBe(expected);
  });

  test.each([
    ['%(a)s', {}],
    ['%(a)s', null],
    ['%(a)s', Object.create({ a() {} })],
    ['%(a.b)s', { a: undefined }],
    ['%(constructor)s', {}],
    ['%(a.__proto__)s', { a: {} }],
  ])('%s finds no property in %o', (format, values) => {
    expect(thrown(() => sprintf(format, values))).toMatchObject({ code: 'missing-argument', index: 0 });
  });

  test('getters and inherited values are read, and methods are not', () => {
    class Square {
      side = 3;
      get area() {
        return this.side ** 2;
      }
      grow() {}
    }
    const values = { __proto__: { unit: 'm' }, square: new (class extends Square {})(), set: new Set([1]) };
    expect(sprintf('%(square.area)d%(unit)s %(set.size)d', values)).toBe('9m 1');
    for (const format of ['%(square.grow)s', '%(square.constructor)s', '%(square.__proto__)s'])
      expect(thrown(() => sprintf(format, values))?.code).toBe('missing-argument');
  });

  test('a function is printed, never called', () => {
    const action = () => expect.unreachable();
    expect(sprintf('%(action)s', { action })).toBe(String(action));
  });
});

describe('the @ flag', () => {
  test.each([
    [' %@x,', [[10, 11]], ' a,b,'],
    ['%@02X ', [Uint8Array.of(1, 255)], '01 FF '],
    ['%@d ', [BigInt64Array.of(-1n)], '-1 '],
    ['[%@s]', [new Set(['a', 'b'])], '[a]b]'],
    ['%@c.', ['a😀'], 'a.😀.'],
    ['none:%@d,', [[]], 'none:'],
    ['%s:%@d%s', ['n', [1, 2], '%% '], 'n:1%% 2%% '],
    ['%@*d|', [3, [1, 2]], '  1|  2|'],
    ['%@s:%@d,', [['a', 'b'], [1, 2].values()], 'a:1,2,b:1,2,'],
    ['%1$@d:%1$@d,', [[1, 2].values()], '1:1,2,2:1,2,'],
  ])('%j with %o gives %j', (format, args, expected) => {
    expect(sprintf(format, ...args)).toBe(expected);
  });

  test('takes half a million elements', () => {
    expect(sprintf('%@x,', new Uint8Array(500_000))).toBe('0,'.repeat(500_000));
  });
});

describe('errors', () => {
  test.each([
    ['ab %', [], 'bad-specifier', 3, undefined],
    ['%d %y', [1, 2], 'bad-specifier', 3, undefined],
    ['100% %d', [1], 'bad-specifier', 3, undefined],
    ['%n', [1], 'bad-specifier', 0, undefined],
    ['%5-d', [1], 'bad-specifier', 0, undefined],
    ['%llld', [1], 'bad-specifier', 0, undefined],
    ['%0$d', [1], 'bad-specifier', 0, undefined],
    ['%(a', [{}], 'bad-specifier', 0, undefined],
    ['%()s', [{}], 'bad-specifier', 0, undefined],
    ['%(a..b)s', [{}], 'bad-specifier', 0, undefined],
    ['%(a)s %s', [{}], 'bad-specifier', 6, undefined],
    ['%(a)*d', [{}], 'bad-specifier', 0, undefined],
    ['%s %s', ['a'], 'missing-argument', 3, 1],
    ['%3$s', ['a'], 'missing-argument', 0, 2],
    ['%1$*2$d', [1], 'missing-argument', 0, 1],
    ['%@d%s', [[]], 'missing-argument', 3, 1],
    ['%s %d', ['a', 'b'], 'bad-argument', 3, 1],
    ['%*d', [1.5, 1], 'bad-argument', 0, 0],
    ['%@d', [1], 'bad-argument', 0, 0],
    ['%@d', [[1, 'a']], 'bad-argument', 0, 0],
    ['%1000001d', [1], 'limit', 0, undefined],
    ['%.1000001f', [1], 'limit', 0, undefined],
    ['%*d', [-1_000_001, 1], 'limit', 0, 0],
    ['%*.*f', [1, 1e9, 1], 'limit', 0, 1],
  ])('%j with %o throws %s at %d', (format, args, code, index, argument) => {
    const error = thrown(() => sprintf(format, ...args));
    expect(error).toBeInstanceOf(FormatError);
    expect(error).toMatchObject({ name: 'FormatError', code, index, argument });
  });

  test('the message names the specifier, its place, and the expected and actual value', () => {
    expect(() => sprintf('id %5d', 'x')).toThrow(
      '"%5d" at index 3 needs a number or a bigint, but got the string "x"',
    );
  });

  test.each([[undefined], [1], [['%d']]])('%o as a format is a TypeError', (format) => {
    expect(() => sprintf(format)).toThrow(/format must be a string/);
  });

  test('the limits themselves are allowed', () => {
    expect(sprintf('%1000000d', 1)).toHaveLength(1_000_000);
    expect(sprintf('%.1000000f', 0.5)).toBe(`0.5${'0'.repeat(999_999)}`);
    expect(sprintf('%.1000000g', 0.5)).toBe('0.5');
  });

  test('any format either works or throws a FormatError that points at a percent sign', () => {
    const formats = fc.string({ unit: fc.constantFrom(...'%%%%*$.()[]@#-01hljdsfcxa'.split('')) });
    const property = fc.property(formats, fc.array(fc.oneof(fc.nat(9), fc.anything())), (format, args) => {
      const error = thrown(() => sprintf(format, ...args));
      return error === undefined || (error instanceof FormatError && format[error.index] === '%');
    });
    fc.assert(property, { seed: 7, numRuns: 3000 });
  });
});
