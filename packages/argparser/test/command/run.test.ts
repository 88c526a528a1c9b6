import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const entry = new URL('../../dist/index.js', import.meta.url);
const program = `
import { setTimeout } from 'node:timers/promises';
import { command, UsageError } from ${JSON.stringify(entry)};
const greet = command({
  name: 'greet',
  options: { word: { type: 'string', env: 'WORD' } },
  operands: { who: {} },
  async run({ options, operands: { who } }) {
    await setTimeout(1);
    if (who === 'nobody') throw new UsageError('invalid-value', 'nobody is there');
    if (who === 'bug') throw new Error('a bug');
    console.log(options.word, who);
  },
});
console.log(await command({ name: 'tool', version: '1.2.3 %s', commands: [greet] }).run() ? 'ran' : 'stopped');
`;

function start(line) {
  const options = { input: program, encoding: 'utf8', env: { WORD: 'hello' } };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '-', ...words(line)],
    options,
  );
  return { status, stdout, stderr };
}

const pointer = "\nTry 'tool greet --help' for more information.\n";

test.each([
  ['greet you', 0, 'hello you\nran\n', ''],
  ['--version', 0, '1.2.3 %s\nstopped\n', ''],
  ['greet -h', 0, expect.stringMatching(/^Usage: tool greet .*\S\nstopped\n$/s), ''],
  ['greet', 2, 'stopped\n', `tool greet: missing operand <who>${pointer}`],
  ['greet nobody', 2, 'stopped\n', `tool greet: nobody is there${pointer}`],
  ['greet bug', 1, '', expect.stringContaining('Error: a bug')],
])('a process given %j exits with %i', (line, status, stdout, stderr) => {
  expect(start(line)).toEqual({ status, stdout, stderr });
});

test('parse prints nothing, calls no handler and leaves its input and the exit code alone', () => {
  const spies = [vi.spyOn(console, 'log'), vi.spyOn(console, 'error'), vi.fn()];
  const cli = command({ name: 'tool', options: { a: { type: 'count' } }, run: spies[2] });
  const argv = Object.freeze(['-a']);
  expect([cli.parse(argv).options, cli.parse(argv).options]).toEqual([{ a: 1 }, { a: 1 }]);
  usageError(() => cli.parse(['--help']));
  usageError(() => cli.parse(['--wrong']));
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  expect(process.exitCode).toBeUndefined();
});

test('run awaits asynchronous parse functions and schemas', async () => {
  const validate = async (text) =>
    text === 'bad' ? { issues: [{ message: 'no' }] } : { value: text + text };
  const cli = command({
    name: 'tool',
    options: { n: { type: async (text) => text.length } },
    operands: { all: { type: { '~standard': { version: 1, validate } }, variadic: true } },
  });
  expect(await cli.run(words('-n abc x y'))).toMatchObject({
    options: { n: 3 },
    operands: { all: ['xx', 'yy'] },
  });

  const printError = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(await cli.run(words('bad bad'))).toBeUndefined();
  expect(printError).toHaveBeenCalledWith(expect.stringContaining("invalid value 'bad' for <all>: no"));
  expect(process.exitCode).toBe(2);
  process.exitCode = undefined;
});

test('the built entry is one module that works without Node, and holds no completion code', async () => {
  const source = readFileSync(entry, 'utf8');
  expect(source).not.toMatch(/^import |import\(|COMPREPLY/m);
  const lines = [];
  const print = (text) => lines.push(text.split('\n')[0]);
  const use = `const cli = command({ name: 'web', options: { a: { type: 'string', env: 'A' } } });
    Promise.all([cli.run(), cli.run(['-h']), cli.run(['-z'])]).then(() => getopt(['-a'], 'a').options[0][0]);`;
  const context = { console: { log: print, error: print }, URL };
  expect(await runInNewContext(source.replace(/^export .*/m, use), context)).toBe('-a');
  expect(lines).toEqual(['Usage: web [options]', "web: unknown option '-z'"]);
});
