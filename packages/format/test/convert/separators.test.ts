import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compile, layout, sprintf } from '../../src/index.js';

test.each([
  ["%'d", 999, '999'],
  ["%'d", -1234567, '-1,234,567'],
  ["%'u", 2n ** 64n, '18,446,744,073,709,551,616'],
  ["%'012d", 1234567, '0001,234,567'],
  ["%'.2f", 999.999, '1,000.00'],
  ["%'012.2f", -1234.5, '-0001,234.50'],
  ["%'g", 123456, '123,456'],
  ["%'g", 1234567, '1.23457e+06'],
  ["%'.6f", 0.1234567, '0.123457'],
  ["%'a", 1234.5, '0x1.34ap+10'],
  ["%'06f", Infinity, '   inf'],
])('%s of %s is %j', (format, value, expected) => {
  expect(sprintf(format, value)).toBe(expected);
});

test('layout groups with the same flag', () => {
  expect(layout("{:d'} {,10:f'} {:f'+4.}", [1000], 1234.5, 1234.5)).toBe('[1,000]   1,234.50 +1,234.5');
});

test('the separators are options, and the decimal one applies to every float', () => {
  const german = compile("%'.2f %.1e %#.0f %a %'d %s", { groupSeparator: '.', decimalSeparator: ',' });
  expect(german(1234567.5, 1500, 1, 1.5, 1000, 1.5)).toBe('1.234.567,50 1,5e+03 1, 0x1,8p+0 1.000 1.5');
  expect(compile("%'7.1f|", { groupSeparator: '😀', decimalSeparator: '$&' })(1000)).toBe('1😀000$&0|');
  expect(compile("%'7d", { groupSeparator: '😀' })(1000)).toBe('  1😀000');
});

test('a format that would print the same separator for both is refused', () => {
  expect(() => compile("%'f", { decimalSeparator: ',' })).toThrow('set groupSeparator');
  expect(compile("%.1f %'d", { groupSeparator: '.' })(1.5, 1000)).toBe('1.5 1.000');
});

test('the flag is refused for text', () => {
  expect(() => sprintf("%'#10s", 'a')).toThrow('does not set a padding character');
  expect(() => layout("{:c'}", 'a')).toThrow('can group only');
});

const hexadecimal = (value) => `${value < 0 ? '-' : ''}0x${Math.abs(value).toString(16)}p0`;

// Bash's printf hands each specifier to glibc. It reads a float as a long double, which holds a double exactly.
test.skipIf(!existsSync('/usr/share/i18n/locales/en_US'))(
  'glibc agrees under an English locale',
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'locale-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execFileSync('localedef', ['-i', 'en_US', '-f', 'ISO-8859-1', join(folder, 'en_US')]);

    const specifier = (letters) =>
      fc
        .tuple(
          fc.subarray(['-', '+', ' ', '#', '0']),
          fc.option(fc.integer({ min: 1, max: 24 }), { nil: '', freq: 3 }),
          fc.option(
            fc.nat(14).map((digits) => `.${digits}`),
            { nil: '', freq: 2 },
          ),
          fc.constantFrom(...letters),
        )
        .map(([flags, ...rest]) => `%'${flags.join('')}${rest.join('')}`);
    const size = fc.tuple(fc.nat(), fc.nat(31)).map(([value, shift]) => Math.floor(value / 2 ** shift));
    const signed = fc
      .tuple(size, fc.constantFrom(1, -1, 1_000_003))
      .map(([value, factor]) => value * factor + 0);
    const float = fc
      .tuple(signed, fc.constantFrom(1, 7, 1000, 1e-9))
      .map(([value, divisor]) => value / divisor);
    const cases = fc.sample(
      fc.oneof(
        fc.tuple(specifier(['d', 'i']), signed),
        fc.tuple(specifier(['u', 'x', 'X', 'o']), size),
        fc.tuple(specifier(['f', 'F', 'e', 'g', 'G']), float),
      ),
      { seed: 22, numRuns: 6000 },
    );

    const exact = (format, value) => (/[feg]$/i.test(format) ? hexadecimal(value) : value);
    const input = cases.map(([format, value]) => `printf "${format}\\n" ${exact(format, value)}\n`).join('');
    const env = { PATH: process.env.PATH, LOCPATH: folder, LC_ALL: 'en_US' };
    const answers = execFileSync('bash', { input, env, encoding: 'latin1' }).split('\n');
    const wrong = cases
      .map(([format, value], at) => ({ format, value, ours: sprintf(format, value), glibc: answers[at] }))
      .filter(({ ours, glibc }) => ours !== glibc);
    expect(wrong.slice(0, 10)).toEqual([]);
  },
  60_000,
);
