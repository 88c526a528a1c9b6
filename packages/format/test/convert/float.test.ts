import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sprintf } from '../../src/index.js';
import { thrown } from '../thrown.js';

// The answers for numbers are glibc's.
test.each([
  ['%.0f', 2.5, '2'],
  ['%.0f', 3.5, '4'],
  ['%.0f', 0.5, '0'],
  ['%.2f', 1.005, '1.00'],
  ['%.2f', 0.125, '0.12'],
  ['%.2f', 0.375, '0.38'],
  ['%.1f', 0.45, '0.5'],
  ['%.1f', 0.35, '0.3'],
  ['%.2f', 9.999, '10.00'],
  ['%.2f', -0.001, '-0.00'],
  ['%f', -0, '-0.000000'],
  ['%#.0f', 1, '1.'],
  ['%+09.2f', 3.14159, '+00003.14'],
  ['%.1f', 1e22, '10000000000000000000000.0'],
  ['%.20f', 0.1, '0.10000000000000000555'],
  ['%.16f', 2 ** -17, '0.0000076293945312'],
  ['%e', 0, '0.000000e+00'],
  ['%.0e', 25, '2e+01'],
  ['%.0e', 9.5, '1e+01'],
  ['%#.0E', 5e-324, '5.E-324'],
  ['%.2e', Number.MAX_VALUE, '1.80e+308'],
  ['%g', 0.00002, '2e-05'],
  ['%g', 0.0001, '0.0001'],
  ['%g', 0, '0'],
  ['%g', 100_000, '100000'],
  ['%g', 999_999.5, '1e+06'],
  ['%g', 0.000_099_999_99, '0.0001'],
  ['%.17g', 0.1, '0.10000000000000001'],
  ['%.0g', 15, '2e+01'],
  ['%#g', 1, '1.00000'],
  ['%#g', 1e6, '1.00000e+06'],
  ['%#g', 999_999.5, '1.e+06'],
  ['%#.3g', 999_999.5, '1.00e+06'],
  ['%G', 1e-10, '1E-10'],
  ['%a', 1, '0x1p+0'],
  ['%a', -0, '-0x0p+0'],
  ['%A', 0.1, '0X1.999999999999AP-4'],
  ['%a', 5e-324, '0x0.0000000000001p-1022'],
  ['%.0a', 1.5, '0x2p+0'],
  ['%.1a', 1.031_25, '0x1.0p+0'],
  ['%#a', 1, '0x1.p+0'],
  ['%.15a', 1.5, '0x1.800000000000000p+0'],
  ['%010a', 1, '0x00001p+0'],
  ['%05f', Infinity, '  inf'],
  ['%F', -Infinity, '-INF'],
  ['%+e', NaN, '+nan'],
  ['%Lf', 1.5, '1.500000'],
  ['%.1f', 2n ** 64n + 1n, '18446744073709551617.0'],
  ['%.19e', -(2n ** 64n) - 1n, '-1.8446744073709551617e+19'],
  ['%g', 10n ** 400n, '1e+400'],
  ['%.0e', 25n, '2e+01'],
  ['%e', 0n, '0.000000e+00'],
  ['%a', 2n ** 64n + 1n, '0x1.0000000000000001p+64'],
])('%s of %s is %j', (format, value, expected) => {
  expect(sprintf(format, value)).toBe(expected);
});

/** The exact value of a double as a fraction, found by doubling. */
function fractionOf(value) {
  let denominator = 1n;
  let scaled = value;
  for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
  return [BigInt(scaled), denominator];
}

/** Checks the definition: `text` is within half a last place of `value`, and even if exactly that far. */
function expectCorrectlyRounded(text, value) {
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(text);
  const digits = BigInt(whole + fraction);
  const power = Number(exponent) - fraction.length;
  const [numerator, denominator] = fractionOf(value);
  const unit = denominator * 10n ** BigInt(Math.max(power, 0));
  const error = digits * unit - numerator * 10n ** BigInt(Math.max(-power, 0));
  const twice = 2n * (error < 0n ? -error : error);
  expect(twice < unit || (twice === unit && digits % 2n === 0n), `${value} as ${text}`).toBe(true);
}

const small = (max) => fc.integer({ min: 0, max });
const magnitudes = fc.oneof(
  fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true }),
  // True ties, near ties, and the neighbours of powers of ten.
  fc.tuple(small(100_000), small(24)).map(([odd, shift]) => (2 * odd + 1) / 2 ** shift),
  fc.tuple(small(9999), small(16)).map(([digits, shift]) => Number(`${digits}5e${shift - 10}`)),
  fc.tuple(small(50), small(8)).map(([power, off]) => Number(`1e${power - 25}`) * (1 + (off - 4) * 2 ** -53)),
);
const precisions = fc.oneof(small(6), small(24), small(130));

test('%f is correctly rounded', () => {
  const property = fc.property(magnitudes, precisions, (value, precision) => {
    const text = sprintf('%#.*f', precision, value);
    expect(text).toMatch(new RegExp(`^(0|[1-9]\\d*)\\.\\d{${precision}}$`));
    expectCorrectlyRounded(sprintf('%.*f', precision, value), value);
  });
  fc.assert(property, { seed: 2, numRuns: 10_000 });
});

test('%e is correctly rounded', () => {
  const property = fc.property(magnitudes, precisions, (value, precision) => {
    const text = sprintf('%#.*e', precision, value);
    expect(text).toMatch(new RegExp(`^[1-9]\\.\\d{${precision}}e[-+]\\d{2,3}$`));
    expectCorrectlyRounded(sprintf('%.*e', precision, value), value);
  });
  fc.assert(property, { seed: 3, numRuns: 10_000 });
});

test('%.17g reads back as the same double', () => {
  const property = fc.property(magnitudes, (value) => Number(sprintf('%.17g', value)) === value);
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('a bigint prints as the equal number does', () => {
  const formats = fc.constantFrom('%.*f', '%.*e', '%.*g', '%#.*g', '%.*a');
  const property = fc.property(formats, precisions, fc.maxSafeInteger(), (format, precision, value) => {
    expect(sprintf(format, precision, BigInt(value))).toBe(sprintf(format, precision, value));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('the smallest double prints all of its 1,074 decimals, then zeros', () => {
  expect(sprintf('%.1100f', 5e-324)).toBe(`0.${`${5n ** 1074n}`.padStart(1074, '0')}${'0'.repeat(26)}`);
});

test('a numeric string is refused as a float', () => {
  expect(thrown(() => sprintf('%f', '1.5'))).toMatchObject({ code: 'bad-argument', index: 0 });
});
