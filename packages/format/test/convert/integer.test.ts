import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sprintf } from '../../src/index.js';
import { thrown } from '../thrown.js';

test.each([
  ['%d', 5e-7, '0'],
  ['%d', 12n, '12'],
  ['%d', 1e21, '1000000000000000000000'],
  ['%d', 1e23, '99999999999999991611392'],
  ['%d', 2 ** 60, '1152921504606846976'],
  ['%d', -2.9, '-2'],
  ['%d', -0.5, '0'],
  ['%+d', -0, '+0'],
  ['%i', -(2 ** 31), '-2147483648'],
  ['%12d', -(2 ** 31), ' -2147483648'],
  ['%d', 2 ** 31, '2147483648'],
  ['%05d', -42, '-0042'],
  ['%-05d|', 42, '42   |'],
  ['% d', 42, ' 42'],
  ['% +d', 42, '+42'],
  ['%08.3d', 42, '     042'],
  ['%.0d', 0, ''],
  ['%+.d', 0n, '+'],
  ['%+u', 1, '1'],
  ['%#u', 1, '1'],
  ['%u', -0.5, '0'],
  ['%#x', 0, '0'],
  ['%#x', 0n, '0'],
  ['%#010X', 255, '0X000000FF'],
  ['%X', 2 ** 40 + 10, '1000000000A'],
  ['%#o', 8, '010'],
  ['%#.3o', 8, '010'],
  ['%#.0o', 0, '0'],
  ['%#b', 5, '0b101'],
  ['%x', 1n << 80n, '100000000000000000000'],
  ['%50d', 1, `${' '.repeat(49)}1`],
  ['%050d', 1, `${'0'.repeat(49)}1`],
])('%s of %s is %j', (format, value, expected) => {
  expect(sprintf(format, value)).toBe(expected);
});

test.each([
  ['%x', -1, 'ffffffff'],
  ['%u', -1, '4294967295'],
  ['%o', -1, '37777777777'],
  ['%x', -(2 ** 31), '80000000'],
  ['%x', -(2 ** 31) - 1, 'ffffffff7fffffff'],
  ['%x', -1n, 'ffffffffffffffff'],
  ...['l', 'll', 'L', 'q', 'j', 'z', 't'].map((length) => [`%${length}x`, -1, 'ffffffffffffffff']),
  ['%hx', -1, 'ffff'],
  ['%hhb', -1n, '11111111'],
  ['%hhx', 0x1234, '34'],
  ['%hhd', 200, '-56'],
  ['%hd', 65_535, '-1'],
  ['%#hhx', 256, '0'],
])('%s of %s wraps as in C, to %s', (format, value, expected) => {
  expect(sprintf(format, value)).toBe(expected);
});

test('every base reads back as the same integer', () => {
  const integers = fc.oneof(
    fc.nat(),
    fc.maxSafeNat(),
    fc.bigInt({ min: 0n, max: 1n << 200n }),
    fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }).map(Math.floor),
  );
  const property = fc.property(integers, (value) => {
    for (const format of ['%d', '%u', '0x%x', '%#X', '0o%o', '%#b']) {
      expect(BigInt(sprintf(format, value))).toBe(BigInt(value));
    }
    expect(sprintf('%x', value)).toBe(BigInt(value).toString(16));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([['12'], [null], [undefined], [true], [[1]], [{}], [Symbol('s')], [NaN], [Infinity]])(
  '%o is refused as an integer',
  (value) => {
    for (const format of ['n=%d', 'n=%x']) {
      expect(thrown(() => sprintf(format, value))).toMatchObject({
        code: 'bad-argument',
        index: 2,
        argument: 0,
      });
    }
  },
);
