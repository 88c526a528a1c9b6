import { describe, expect, test, vi } from 'vitest';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const cli = command({
  name: 'draw',
  options: {
    size: {
      type: 'integer',
      arity: 2,
      short: 's',
      default: [1, 1],
      placeholder: 'width height',
      env: 'SIZE',
    },
    point: { type: 'number', arity: 2, list: true, env: 'POINTS' },
    define: { type: 'pairs', short: 'D', separator: ',', env: 'DEFINE', group: 'Variables' },
    recursive: { type: 'count', short: ['r', 'R'] },
    old: { type: 'count', deprecated: 'use --recursive', env: 'OLD' },
    'no-log': { type: 'boolean', env: 'QUIET', deprecated: true, group: 'Variables:' },
  },
  operands: { file: { optional: true } },
});
const parse = (line, env = {}) => cli.parse(words(line), { env });

test.each([
  ['', {}, { size: [1, 1], point: [], define: {} }],
  ['--size 3 -4 a.png', {}, { size: [3, -4] }],
  ['--size=3 4 -s5 6', {}, { size: [5, 6] }],
  [
    '--point 1 2 --point 3 4',
    {},
    {
      point: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  [
    '',
    { SIZE: ' 7  8', POINTS: '1 2 3 4' },
    {
      size: [7, 8],
      point: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  ['-Da=1 --define=b=x=y,c= -D a=2', {}, { define: { a: '2', b: 'x=y', c: '' } }],
  ['', { DEFINE: 'a=1,b=2' }, { define: { a: '1', b: '2' } }],
  ['-rR --recursive', {}, { recursive: 3 }],
])('%j with %j', (line, env, expected) => {
  const { options } = parse(line, env);
  for (const [key, value] of Object.entries(expected)) expect(options[key]).toEqual(value);
});

test.each([
  ['--size 3', 'option --size needs 2 values'],
  ['--size 3 -r', 'option --size needs 2 values'],
  ['--size 3 x', "invalid value 'x' for --size: expected an integer"],
  ['-D a', "invalid value 'a' for -D: expected key=value"],
  ['-D =a', "invalid value '=a' for -D: expected key=value"],
])('%s is refused', (line, message) => {
  expect(usageError(() => parse(line)).message).toBe(message);
});

test('any key of a pair is data', () => {
  expect(Object.entries(parse('-D __proto__=x').options.define)).toEqual([['__proto__', 'x']]);
});

test('changing a result leaves the next alone', () => {
  const { options } = parse('');
  options.size[0] = 9;
  options.define.a = 'b';
  expect(parse('').options.size).toEqual([1, 1]);
  expect(parse('').options.define).toEqual({});
});

test('help shows groups, arities, pairs, short names and deprecation, and no double negative', () => {
  expect(cli.help({ width: 120 }).replace(/ {2,}/g, '  ').split('\n').slice(2)).toEqual([
    'Options:',
    '  -s, --size <width> <height>  (default: 1, 1; env: SIZE)',
    '  --point <number> <number>  (repeatable; env: POINTS)',
    '  -r, -R, --recursive  (repeatable)',
    '  --old  (deprecated: use --recursive; repeatable; env: OLD)',
    '  -h, --help  Show this help',
    '',
    'Variables:',
    "  -D, --define <key=value>  (repeatable; separated by ','; env: DEFINE)",
    '  --no-log  (deprecated; env: QUIET)',
  ]);
});

describe('a deprecated option', () => {
  test('warns once, however often it is typed', async () => {
    const printError = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { options } = await cli.run(words('--old --old'), { env: {}, color: false });
    expect(options.old).toBe(2);
    expect(printError.mock.calls).toEqual([['draw: warning: --old is deprecated: use --recursive']]);
    printError.mockRestore();
  });

  test('tells onWarning, also of a variable, and only if it is used', () => {
    const onWarning = vi.fn();
    cli.parse([], { env: {}, onWarning });
    cli.parse([], { env: { QUIET: '1' }, onWarning });
    expect(onWarning.mock.calls).toEqual([['$QUIET is deprecated']]);
  });
});
