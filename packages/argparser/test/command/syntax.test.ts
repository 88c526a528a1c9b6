import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { command, getopt } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const definition = {
  name: 'tool',
  options: {
    out: { type: 'string', short: 'o' },
    force: { type: 'boolean', short: 'f' },
    verbose: { type: 'boolean', short: 'v' },
    number: { type: 'number', short: 'n' },
    dryRun: { type: 'boolean' },
    color: { type: 'string', short: 'c', aliases: ['colour'], preset: 'always' },
    format: { type: 'string' },
    secret: { type: 'boolean', hidden: true },
  },
  operands: { rest: { variadic: true, optional: true } },
};
const cli = command(definition);

/** The options that are on, and the operands if there are any. */
function given(line, parser = cli) {
  const { options, operands } = parser.parse(words(line));
  const entries = Object.entries({ ...options, ...operands });
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined && value !== false && value.length !== 0),
  );
}

test.each([
  ['-fv', { force: true, verbose: true }],
  ['-fofile', { force: true, out: 'file' }],
  ['-fo file', { force: true, out: 'file' }],
  ['-o=x', { out: '=x' }],
  ['--out=a=b', { out: 'a=b' }],
  ['--out a --out b', { out: 'b' }],
  ['a --dry-run b', { dryRun: true, rest: ['a', 'b'] }],
  ['-f -- -v -- --help', { force: true, rest: ['-v', '--', '--help'] }],
  ['- -o -', { out: '-', rest: ['-'] }],
  ['--force --no-force', {}],
  ['--no-force -f', { force: true }],
  ['--color never', { color: 'always', rest: ['never'] }],
  ['--colour=never', { color: 'never' }],
  ['-cnever', { color: 'never' }],
  ['--secret', { secret: true }],
  ['@file', { rest: ['@file'] }],
  ['-o 007 007', { out: '007', rest: ['007'] }],
  ['-v true', { verbose: true, rest: ['true'] }],
  ['-n -2 -3 -.5 -1e3', { number: -2, rest: ['-3', '-.5', '-1e3'] }],
  ['-o -hi', { out: '-hi' }],
  ['-o --unknown', { out: '--unknown' }],
  ['--out=--force', { out: '--force' }],
])('%s gives %j', (line, expected) => {
  expect(given(line)).toEqual(expected);
});

test.each([
  ['--verbose=1', 'unexpected-value', 'option --verbose takes no value'],
  ['--no-force=', 'unexpected-value', 'option --no-force takes no value'],
  ['-fv=1', 'unexpected-value', 'option -v takes no value'],
  ['-fo', 'missing-value', 'option -o needs a value'],
  ['-o --force', 'missing-value', "option -o needs a value; to give it '--force', write '--out=--force'"],
  ['-o -f', 'missing-value', "option -o needs a value; to give it '-f', write '--out=-f'"],
  [
    '-o --format=x',
    'missing-value',
    "option -o needs a value; to give it '--format=x', write '--out=--format=x'",
  ],
  ['-o -- a', 'missing-value', "option -o needs a value; to give it '--', write '--out=--'"],
  ['--__proto__', 'unknown', "unknown option '--__proto__'"],
  ['--__proto__.x=1', 'unknown', "unknown option '--__proto__.x'"],
  ['--constructor', 'unknown', "unknown option '--constructor'"],
  ['--no-out', 'unknown', "unknown option '--no-out'"],
  ['-fz', 'unknown', "unknown option '-z' in '-fz'"],
  ['-=', 'unknown', "unknown option '-='"],
  ['--=', 'unknown', "unknown option '--'"],
  ['--\x1b[2J', 'unknown', "unknown option '--\\x1b[2J'"],
  ['--vrebose', 'unknown', "unknown option '--vrebose'; did you mean '--verbose'?"],
  ['--verb', 'unknown', "unknown option '--verb'; did you mean '--verbose'?"],
  ['--dryRun', 'unknown', "unknown option '--dryRun'; did you mean '--dry-run'?"],
  ['-dry-run', 'unknown', "unknown option '-d' in '-dry-run'; did you mean '--dry-run'?"],
  ['-F', 'unknown', "unknown option '-F'; did you mean '-f'?"],
  ['--secrte', 'unknown', "unknown option '--secrte'"],
])('%j is refused as %s', (line, code, message) => {
  const error = usageError(() => cli.parse(['first', ...words(line)]));
  expect(error).toMatchObject({ code, message, index: 1, command: 'tool' });
});

test('a negative number is an option where one has that name', () => {
  const digits = command({ ...definition, options: { ...definition.options, 2: { type: 'boolean' } } });
  expect(given('-2 -3 -n -25', digits)).toEqual({ 2: true, number: -25, rest: ['-3'] });
  expect(usageError(() => given('-n -2', digits)).suggestions).toEqual(['--number=-2']);
});

test('keys become names', () => {
  const options = { x: { type: 'string' }, baseURL: { type: 'string' }, 'a-b': { type: 'boolean' } };
  const keyed = command({ name: 'tool', options });
  expect(given('-x1 --base-url=2 --a-b', keyed)).toEqual({ x: '1', baseURL: '2', 'a-b': true });
  expect(usageError(() => given('-x --a-b', keyed)).suggestions).toEqual(['-x--a-b']);
});

describe('abbreviations', () => {
  const lenient = command({ ...definition, abbreviations: true });

  test.each([
    ['--verb --o=x', { verbose: true, out: 'x' }],
    ['--col', { color: 'always' }],
    ['--n 1', { number: 1 }],
    ['-f --no-f', {}],
  ])('%s gives %j', (line, expected) => {
    expect(given(line, lenient)).toEqual(expected);
  });

  test.each([
    ['--for', { code: 'ambiguous', suggestions: ['--force', '--format'] }],
    ['--sec', { code: 'unknown' }],
    ['-o --verb', { code: 'missing-value' }],
  ])('%s is refused', (line, expected) => {
    expect(usageError(() => given(line, lenient))).toMatchObject(expected);
  });
});

test('stopAtOperand leaves the rest as it is', () => {
  const wrapper = command({ ...definition, stopAtOperand: true });
  expect(given('-f ls -v -- --help', wrapper)).toEqual({ force: true, rest: ['ls', '-v', '--', '--help'] });
});

test('any text comes through as an attached value, and as an operand after --', () => {
  const text = fc.string({ unit: 'binary' });
  const property = fc.property(text, fc.array(text), (out, rest) => {
    expect(cli.parse([`--out=${out}`, '--', ...rest])).toMatchObject({
      options: { out },
      operands: { rest },
    });
  });
  fc.assert(property, { seed: 10 });
});

test('well-formed lines mean what they mean to getopt', () => {
  const lists = command({
    name: 'tool',
    options: { out: { type: 'string', short: 'o', list: true }, verbose: { type: 'count', short: 'v' } },
    operands: definition.operands,
  });
  const phrase = fc.constantFrom(...'-v,-vv,-vo a,-ob,--out c,--out=,--verbose,-,--,file,-o -x'.split(','));
  const property = fc.property(fc.array(phrase), (phrases) => {
    const argv = words(phrases.join(' '));
    const { options, operands } = getopt(argv, 'vo:', ['verbose', 'out:']);
    const out = options.flatMap(([, value]) => value ?? []);
    const expected = { options: { out, verbose: options.length - out.length }, operands: { rest: operands } };
    expect(lists.parse(argv)).toEqual({ command: '', ...expected });
  });
  fc.assert(property, { seed: 10 });
});

test('300,000 words are no trouble', () => {
  const argv = Array.from({ length: 300_000 }, (_, index) => (index % 2 ? '-ox' : 'file'));
  expect(cli.parse(argv).operands.rest).toHaveLength(150_000);
});
