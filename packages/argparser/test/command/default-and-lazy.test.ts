import { describe, expect, test, vi } from 'vitest';
import { completionScript, completionScriptAsync } from '../../src/completion.js';
import { command, lazyCommand } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const options = { verbose: { type: 'count', short: 'v' } };
const serve = command({
  name: 'serve',
  options: { port: { type: 'integer', short: 'p' } },
  operands: { root: { default: '.' } },
});
const build = command({ name: 'build' });
const withDefault = (first) =>
  command({ name: 'site', options, defaultCommand: 'serve', commands: [first, build] });

describe.each([
  ['a default command', () => serve],
  ['a lazy default command', () => lazyCommand({ name: 'serve', load: async () => serve })],
])('%s', (_, make) => {
  test.each([
    ['', 'serve', { verbose: 0 }, { root: '.' }],
    ['-v www', 'serve', { verbose: 1 }, { root: 'www' }],
    ['-vp80 -v', 'serve', { verbose: 2, port: 80 }, { root: '.' }],
    ['--port=80 www', 'serve', { port: 80 }, { root: 'www' }],
    ['-v serve serve', 'serve', { verbose: 1 }, { root: 'serve' }],
    ['-- build', 'serve', {}, { root: 'build' }],
    ['-v build', 'build', { verbose: 1 }, {}],
  ])('%j reaches %s', async (line, path, values, operands) => {
    expect(await withDefault(make()).run(words(line))).toMatchObject({
      command: path,
      options: values,
      operands,
    });
  });

  test.each(['--help', 'help'])('%s is about the parent', (line) => {
    const { message } = usageError(() => withDefault(make()).parse([line]));
    expect(message).toMatch(/^Usage: site \[options\] \[command\]\n.*serve +\(default\)/s);
  });
});

test('a misspelt command is reported as one if the default takes no operands', () => {
  const cli = command({ name: 'site', defaultCommand: 'build', commands: [serve, build] });
  expect(usageError(() => cli.parse(['sevre'])).message).toBe(
    "unknown command 'sevre'; did you mean 'serve'?",
  );
});

describe('a lazy command', () => {
  const define = (load, more) =>
    command({
      name: 'site',
      options,
      commands: [build, lazyCommand({ name: 'start', aliases: ['s'], description: 'Start it', load })],
      ...more,
    });

  test('is loaded once, and only when chosen', async () => {
    const load = vi.fn(async () => ({ default: serve }));
    const cli = define(load);
    await cli.run(['build']);
    expect(cli.help()).toMatch(/start, s +Start it/);
    expect(completionScript(cli, 'bash')).toContain('Start it');
    expect(load).not.toHaveBeenCalled();
    const results = await Promise.all([cli.run(words('-v s -v -p1')), cli.run(['start'])]);
    expect(results[0]).toMatchObject({ command: 'start', options: { verbose: 2, port: 1 } });
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('does not make a response file be read twice', async () => {
    const read = vi.fn(() => '-v start -p 2');
    const { options: values } = await define(async () => serve, { responseFiles: { read } }).run(['@a']);
    expect([values, read.mock.calls.length]).toEqual([{ verbose: 1, port: 2 }, 1]);
  });

  test('is loaded for its help and for a whole completion script', async () => {
    const print = vi.fn();
    await define(async () => serve).run(words('help start'), { print, color: false });
    expect(print).toHaveBeenCalledWith(expect.stringMatching(/^Usage: site start .*--port/s));
    expect(
      await completionScriptAsync(
        define(async () => serve),
        'fish',
      ),
    ).toContain('--port');
  });

  test('works with parse only if it loads synchronously', () => {
    expect(define(() => serve).parse(['start']).command).toBe('start');
    expect(() => define(() => Promise.reject(new Error('gone'))).parse(['start'])).toThrow(
      /asynchronously; use run/,
    );
  });

  test('rejects when loading fails, and tries again the next time', async () => {
    const cli = define(
      vi.fn().mockRejectedValueOnce(new Error('gone')).mockResolvedValueOnce({}).mockResolvedValue(serve),
    );
    await expect(cli.run(['start'])).rejects.toThrow('gone');
    await expect(cli.run(['start'])).rejects.toThrow('what start loads must be a command');
    expect((await cli.run(['start'])).command).toBe('start');
  });
});
