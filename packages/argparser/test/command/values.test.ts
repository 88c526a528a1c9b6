import fc from 'fast-check';
import * as valibot from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const parse = (options, line, env = {}) =>
  command({ name: 'tool', options }).parse(words(line), { env }).options;
const valueOf = (value, text) =>
  command({ name: 'tool', options: { value } }).parse(['--value', text]).options.value;

const levels = { type: 'choice', choices: ['debug', 'info', 'warn'] };
const callableSchema = Object.assign(() => 'called', {
  '~standard': { version: 1, validate: () => ({ value: 'validated' }) },
});

describe('types', () => {
  test.each([
    [{ type: 'string' }, '', ''],
    [{ type: 'number' }, '+1.5E3', 1500],
    [{ type: 'number', min: 0.5, max: 0.5 }, '.5', 0.5],
    [{ type: 'integer' }, '007', 7],
    [{ type: 'integer' }, '-0', 0],
    [levels, 'info', 'info'],
    [{ type: BigInt }, '12', 12n],
    [{ type: parseInt }, '12', 12],
    [{ type: z.coerce.number().int() }, '12', 12],
    [{ type: valibot.pipe(valibot.string(), valibot.toUpperCase()) }, 'a', 'A'],
    [{ type: callableSchema }, 'a', 'validated'],
    [{ type: 'integer', list: true, separator: ',' }, '1,2', [1, 2]],
    [{ type: 'string', list: true, separator: ',', default: ['a'] }, '', []],
    [{ type: 'string', list: true }, 'a,b', ['a,b']],
  ])('%j reads %j', (definition, text, expected) => {
    expect(valueOf(definition, text)).toEqual(expected);
  });

  test.each([
    [{ type: 'number' }, '1\n', 'expected a number'],
    [{ type: 'number' }, '1e999', 'expected at most 1.7976931348623157e+308'],
    [{ type: 'integer' }, '1.5', 'expected an integer'],
    [{ type: 'integer' }, '9007199254740993', 'expected at most 9007199254740991'],
    [{ type: 'integer', min: 1 }, '0', 'expected at least 1'],
    [levels, 'inof', "expected 'debug', 'info' or 'warn'; did you mean 'info'?"],
    [{ type: z.string().min(3, 'too short').regex(/x/, 'no x') }, 'a', 'too short; no x'],
  ])('%j refuses %j', (definition, text, reason) => {
    expect(usageError(() => valueOf(definition, text))).toMatchObject({
      code: 'invalid-value',
      message: `invalid value '${text.replace('\n', '\\x0a')}' for --value: ${reason}`,
      index: 0,
    });
  });

  test.each(['12abc', '', ' 1', '0x10', '1,5', '1_000', 'NaN', 'Infinity', '.'])(
    '%j is not a number',
    (text) => {
      expect(usageError(() => valueOf({ type: 'number' }, text)).message).toMatch(/: expected a number$/);
    },
  );

  test('every finite number survives being printed and parsed', () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      expect(valueOf({ type: 'number' }, String(number))).toBe(number + 0);
    });
    fc.assert(property, { seed: 10 });
  });

  test('what a parse function throws is the reason and the cause', () => {
    const cause = new Error('not a colour');
    const type = () => {
      throw cause;
    };
    const error = usageError(() => valueOf({ type }, 'x'));
    expect(error.message).toBe("invalid value 'x' for --value: not a colour");
    expect(error.cause).toBe(cause);
  });

  test('a value that a later one replaces is still checked', () => {
    expect(usageError(() => parse({ n: { type: 'number' } }, '-n x -n 1')).code).toBe('invalid-value');
  });

  test('parse refuses an asynchronous type, and leaves no rejection unhandled', () => {
    const type = () => Promise.reject(new Error('late'));
    expect(() => valueOf({ type }, 'x')).toThrow(/value is asynchronous; use run/);
  });
});

describe('where a value comes from', () => {
  const options = {
    name: { type: 'string' },
    jobs: { type: 'integer', default: 1, env: 'JOBS' },
    color: { type: 'boolean', default: true, env: 'COLOR' },
    pager: { type: 'boolean', default: null },
    force: { type: 'boolean' },
    verbose: { type: 'count', short: 'v', env: 'VERBOSE' },
    tags: { type: 'string', list: true, separator: ':', default: ['a'], env: 'TAGS' },
  };
  const defaults = {
    name: undefined,
    jobs: 1,
    color: true,
    pager: null,
    force: false,
    verbose: 0,
    tags: ['a'],
  };
  const env = { JOBS: '4', COLOR: 'Off', VERBOSE: '2', TAGS: 'b:c' };

  test('the default comes last, and an empty variable counts as unset', () => {
    expect(parse(options, '', { JOBS: '' })).toStrictEqual(defaults);
  });

  test('the environment comes before the default', () => {
    expect(parse(options, '', env)).toEqual({
      ...defaults,
      jobs: 4,
      color: false,
      verbose: 2,
      tags: ['b', 'c'],
    });
  });

  test('the command line comes first', () => {
    const values = parse(options, '--jobs 8 --color -vvv --tags d --tags e:f --no-pager', {
      ...env,
      JOBS: 'bad',
    });
    expect(values).toEqual({ ...defaults, jobs: 8, pager: false, verbose: 3, tags: ['d', 'e', 'f'] });
  });

  test('a bad variable is named', () => {
    const error = usageError(() => parse(options, '', { JOBS: 'x' }));
    expect(error.message).toBe('invalid value for $JOBS: expected an integer');
    expect(usageError(() => parse(options, '', { COLOR: 'maybe' })).code).toBe('invalid-value');
  });

  test('changing a result does not change the default', () => {
    parse(options, '').tags.push('z');
    expect(parse(options, '').tags).toEqual(['a']);
  });

  test('a required option may come from the environment', () => {
    const required = { token: { type: 'string', required: true, env: 'TOKEN' } };
    expect(parse(required, '', { TOKEN: 't' })).toEqual({ token: 't' });
    expect(usageError(() => parse(required, ''))).toMatchObject({
      code: 'missing-option',
      message: 'missing option --token (or set TOKEN)',
    });
  });
});

describe('relations', () => {
  const options = {
    json: { type: 'boolean', conflicts: ['xml', 'level'], implies: { quiet: true } },
    xml: { type: 'boolean', env: 'XML' },
    quiet: { type: 'boolean', implies: { color: false, json: true } },
    color: { type: 'boolean', default: true },
    level: { type: 'integer', default: 6 },
    fast: { type: 'boolean', implies: { level: 1 } },
    best: { type: 'boolean', implies: { level: 9 } },
    key: { type: 'string', requires: ['cert'] },
    cert: { type: 'string' },
  };

  test.each([
    ['--json', { quiet: true, color: false, level: 6 }],
    ['--json --no-xml --color', { quiet: true, color: true }],
    ['--json --no-quiet', { quiet: false, color: true }],
    ['--no-json --xml', { quiet: false }],
    ['--fast --best --level 5', { level: 5 }],
    ['--key k --cert c', { key: 'k' }],
  ])('%s gives %j', (line, expected) => {
    expect(parse(options, line)).toMatchObject(expected);
  });

  test.each([
    ['--xml --json', {}, 'conflict', '--json cannot be used with --xml'],
    ['--json --level 0', {}, 'conflict', '--json cannot be used with --level'],
    ['--quiet --xml', {}, 'conflict', '--json (implied by --quiet) cannot be used with --xml'],
    ['--fast --best', {}, 'conflict', '--best implies another value for --level (implied by --fast)'],
    ['--key k', {}, 'missing-option', '--key requires --cert'],
  ])('%s with %j is refused', (line, env, code, message) => {
    expect(usageError(() => parse(options, line, env))).toMatchObject({ code, message });
  });
});

describe('operands', () => {
  const operandsOf = (operands, line) => command({ name: 'tool', operands }).parse(words(line)).operands;
  const cp = { sources: { variadic: true }, target: {} };
  const seq = { first: { type: 'integer', default: 1 }, last: { type: 'integer' } };
  const grep = { pattern: {}, mode: { optional: true }, files: { variadic: true, default: ['-'] } };

  test.each([
    [cp, 'a b c', { sources: ['a', 'b'], target: 'c' }],
    [seq, '5', { first: 1, last: 5 }],
    [seq, '-2 5', { first: -2, last: 5 }],
    [grep, 'p', { pattern: 'p', mode: undefined, files: ['-'] }],
    [grep, 'p m a b', { pattern: 'p', mode: 'm', files: ['a', 'b'] }],
  ])('%j shares out %j', (operands, line, expected) => {
    expect(operandsOf(operands, line)).toStrictEqual(expected);
  });

  test.each([
    [cp, '', { code: 'missing-operand', message: 'missing operand <sources>' }],
    [cp, 'a', { code: 'missing-operand', message: 'missing operand <target>' }],
    [seq, '1 2 3', { code: 'unexpected-operand', message: "unexpected operand '3'", index: 2 }],
    [seq, '1 x', { message: "invalid value 'x' for <last>: expected an integer", index: 1 }],
    [{}, 'a', { code: 'unexpected-operand' }],
  ])('%j refuses %j', (operands, line, expected) => {
    expect(usageError(() => operandsOf(operands, line))).toMatchObject(expected);
  });
});

test('an infinite bound lets in no infinite number', () => {
  const cli = command({ name: 'tool', options: { n: { type: 'number', min: -Infinity, max: Infinity } } });
  for (const word of ['-n1e999', '-n-1e999'])
    expect(usageError(() => cli.parse([word])).code).toBe('invalid-value');
});

test('control characters are spelt out when a parse function repeats the text', () => {
  const refuse = (text) => {
    throw new Error(`no ${text}`);
  };
  const cli = command({ name: 'tool', options: { n: { type: refuse } } });
  expect(usageError(() => cli.parse(['-n\x1b[2J'])).message).toBe(
    String.raw`invalid value '\x1b[2J' for -n: no \x1b[2J`,
  );
});
