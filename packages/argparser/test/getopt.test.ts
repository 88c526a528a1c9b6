import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { getopt, UsageError } from '../src/index.js';
import { usageError, words } from './usage.js';

afterEach(() => vi.unstubAllEnvs());

const ANSWERS = `${process.env.X_TEST_DATA}/getopt/gnu.jsonl`;

describe.skipIf(!existsSync(ANSWERS))('recorded answers of GNU getopt', () => {
  test('every result, error code and message is the same', () => {
    const lines = readFileSync(ANSWERS, 'utf8').trim().split('\n');
    for (const line of lines) {
      const { argv, shortopts, longopts, expected, error, message } = JSON.parse(line);
      const parse = () => getopt(argv, shortopts, longopts);
      if (expected) expect(parse(), line).toEqual(expected);
      else expect(usageError(parse), line).toMatchObject({ code: error, message });
    }
  });
});

const hasUtilLinux = spawnSync('getopt', ['--test']).status === 4;

describe.skipIf(!hasUtilLinux)('getopt(1) of util-linux', () => {
  const colons = fc.constantFrom('', ':', '::');
  const letter = fc.constantFrom('a', 'b', 'c', '1');
  const name = fc.constantFrom('open', 'opened', 'out', 'x', 'no-x');
  const specs = (names) =>
    fc.uniqueArray(fc.tuple(names, colons), { selector: ([text]) => text, minLength: 3, maxLength: 4 });
  const word = fc.oneof(
    fc.array(letter, { maxLength: 3 }).map((letters) => `-${letters.join('')}`),
    fc
      .tuple(name, fc.nat(6), fc.constantFrom('', '', '=v', '='))
      .map(([a, n, b]) => `--${a.slice(0, n)}${b}`),
    fc.constantFrom('', '--', 'file', 'a b', 'ünï'),
  );

  test('prints what we parse, for random command lines', () => {
    const cases = [
      fc.constantFrom('', '+', '-'),
      specs(letter),
      specs(name),
      fc.array(word, { maxLength: 5 }),
    ];
    const property = fc.property(...cases, (mode, shorts, longs, argv) => {
      const shortopts = mode + shorts.flat().join('');
      const longopts = longs.map((spec) => spec.join(''));
      const args = ['-n', 'p', '-o', shortopts, '-l', longopts.join(), '--', ...argv];
      const env = { PATH: process.env.PATH, LC_ALL: 'C' };
      const { stdout, stderr } = spawnSync('getopt', args, { encoding: 'utf8', env });

      const valued = [...shorts.map(([a, b]) => b && `-${a}`), ...longs.map(([a, b]) => b && `--${a}`)];
      const show = ([option, value]) => {
        if (option === '') return ` '${value}'`;
        return valued.includes(option) ? ` ${option} '${value ?? ''}'` : ` ${option}`;
      };
      try {
        const { options, operands } = getopt(argv, shortopts, longopts);
        const printed = `${options.map(show).join('')} --${operands.map((text) => ` '${text}'`).join('')}\n`;
        expect([printed, '']).toEqual([stdout, stderr]);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        expect(`p: ${error.message}`).toBe(stderr.split('\n')[0]);
      }
    });
    fc.assert(property, { seed: 10, numRuns: 200 });
  });
});

test.each([
  ['a:', 'x -a -- y -- -a', ['-a=--'], ['x', 'y', '-a']],
  ['a::', '-a x -ax', ['-a=null', '-a=x'], ['x']],
  ['+a', '-a x -- -a', ['-a=null'], ['x', '--', '-a']],
  ['-a', 'x -a y -- z', ['=x', '-a=null', '=y'], ['z']],
  [':a', '-a', ['-a=null'], []],
  ['W;', '-W open=1 -Wcol', ['--open=1', '--color=null'], []],
  ['', '--color --color= --open=a=b', ['--color=null', '--color=', '--open=a=b'], []],
  ['😀é:', '-😀éx', ['-😀=null', '-é=x'], []],
])('with %j, %j gives %j and %j', (shortopts, line, options, operands) => {
  const result = getopt(words(line), shortopts, ['open:', 'opened', 'color::']);
  expect(result.options.map(([name, value]) => `${name}=${value}`)).toEqual(options);
  expect(result.operands).toEqual(operands);
});

test.each([
  ['x -:', 'unknown', "invalid option -- ':'"],
  ['x -;', 'unknown', "invalid option -- ';'"],
  ['x -a', 'missing-value', "option requires an argument -- 'a'"],
  ['x -W', 'missing-value', "option requires an argument -- 'W'"],
  ['x -Wopen', 'missing-value', "option '-W open' requires an argument"],
  ['x --op=1', 'ambiguous', "option '--op=1' is ambiguous; possibilities: '--open' '--opened'"],
  ['x --opene=1', 'unexpected-value', "option '--opened' doesn't allow an argument"],
])('%j is refused as %s', (line, code, message) => {
  const error = usageError(() => getopt(words(line), 'a:W;', ['open:', 'opened']));
  expect(error).toMatchObject({ name: 'UsageError', code, message, index: 1 });
});

test('POSIXLY_CORRECT stops at the first operand, unless overridden', () => {
  vi.stubEnv('POSIXLY_CORRECT', '');
  expect(getopt(['x', '-a'], 'a').operands).toEqual(['x', '-a']);
  expect(getopt(['x', '-a'], 'a', [], { posixlyCorrect: false }).operands).toEqual(['x']);
});

test('arguments of the wrong type are misuse', () => {
  expect(() => getopt('-a', 'a')).toThrow(new TypeError('argv must be an array of strings, got "-a"'));
  expect(() => getopt([1], 'a')).toThrow(new TypeError('argv[0] must be a string, got 1'));
  expect(() => getopt([], ['a'])).toThrow(TypeError);
  expect(() => getopt([], '', [':'])).toThrow(TypeError);
});
