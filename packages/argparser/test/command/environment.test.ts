import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const parse = (options, line, env) => command({ name: 'tool', options }).parse(words(line), { env });

describe('a bad value from the environment is not shown', () => {
  const SECRET = 'kx9-Wq7:zv4';
  const repeat = (change) => (text) => {
    throw new Error(`cannot use ${change(text)}`);
  };

  test.each([
    ['a built-in type', { type: 'integer' }],
    ['a choice', { type: 'choice', choices: ['a'] }],
    ['pairs', { type: 'pairs' }],
    ['several words', { type: 'string', arity: 2 }],
    ['an item of a list', { type: 'number', list: true, separator: ':' }],
    ['an error that holds its input', { type: (text) => new URL(`//${text}`) }],
    ['a reason that repeats it', { type: repeat((text) => text) }],
    ['a reason that repeats a part in capitals', { type: repeat((text) => text.slice(4, 7).toUpperCase()) }],
    ['a schema', { type: z.string().refine(() => false, { error: ({ input }) => `not ${String(input)}` }) }],
  ])('%s', (_, definition) => {
    const error = usageError(() => parse({ key: { ...definition, env: 'KEY' } }, '', { KEY: SECRET }));
    expect(error.message).toMatch(/^invalid value for \$KEY: /);
    expect(inspect(error, { depth: 9 })).not.toMatch(/kx9|wq7|zv4/i);
  });

  test('a harmless reason is kept, and the cause can still be read', () => {
    const error = usageError(() =>
      parse({ key: { type: repeat(() => 'that'), env: 'KEY' } }, '', { KEY: SECRET }),
    );
    expect(error.message).toBe('invalid value for $KEY: cannot use that');
    expect(error.cause.message).toBe('cannot use that');
  });
});

describe('a variable yields to a typed option', () => {
  const options = {
    json: { type: 'boolean', env: 'JSON', conflicts: ['table'], implies: { indent: 0 } },
    table: { type: 'boolean', env: 'TABLE' },
    wide: { type: 'boolean', env: 'WIDE', implies: { table: true } },
    pretty: { type: 'boolean', implies: { indent: 2 } },
    indent: { type: 'integer' },
  };

  test.each([
    ['--table', { JSON: '1' }, { json: false, table: true, indent: undefined }],
    ['--json', { TABLE: '1' }, { json: true, table: false }],
    ['--wide', { JSON: '1' }, { json: false, table: true }],
    ['--json', { WIDE: '1', TABLE: '1' }, { json: true, table: false, wide: false }],
    ['--pretty', { JSON: '1' }, { json: false, indent: 2 }],
    ['--table', { JSON: 'nonsense' }, { json: false, table: true }],
    ['--no-table', { JSON: '1' }, { json: true, table: false }],
  ])('%s with %j', (line, env, expected) => {
    expect(parse(options, line, env).options).toMatchObject(expected);
  });

  test('but not to another variable', () => {
    const error = usageError(() => parse(options, '', { JSON: '1', TABLE: '1' }));
    expect(error.message).toBe('$JSON cannot be used with $TABLE');
  });

  test('and sources tells where each value came from', () => {
    const result = parse(options, '--pretty', { JSON: '1', WIDE: '1' });
    expect(result.sources).toEqual({
      json: 'default',
      table: 'implied',
      wide: 'environment',
      pretty: 'argument',
      indent: 'implied',
    });
    expect(Object.keys(result)).toEqual(['command', 'options', 'operands']);
  });
});

test('typing the default value counts as an argument', () => {
  const options = { a: { type: 'integer', default: 1 }, b: { type: 'string' } };
  expect(parse(options, '-a1', {}).sources).toEqual({ a: 'argument', b: 'default' });
});
