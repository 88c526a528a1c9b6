import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { inspect, stripVTControlCharacters } from 'node:util';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ArgParser, command, getopt } from '../../src/index.js';
import { usageError } from '../usage.js';

const entry = JSON.stringify(new URL('../../dist/index.js', import.meta.url));
const program = `import(${entry}).then(({ command }) => command({
  name: 'tool', operands: { all: { variadic: true } }, run: ({ operands }) => console.log(operands.all.join()),
}).run())`;
const cli = command({ name: 'tool', options: { all: { type: 'boolean', description: 'Everything' } } });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  process.exitCode = undefined;
});

test.each([[['-e', program]], [[`--eval=${program}`]], [['-p', program]]])(
  'inline program %# sees every argument',
  (flags) => {
    expect(spawnSync(process.execPath, [...flags, 'a', 'b'], { encoding: 'utf8' }).stdout).toMatch(/^a,b$/m);
  },
);

test.skipIf(!existsSync('/dev/full'))('help that cannot be written is a failure', () => {
  const full = openSync('/dev/full', 'w');
  const options = { stdio: ['ignore', full, 'pipe'], encoding: 'utf8', env: {} };
  const { status, stderr } = spawnSync(process.execPath, ['-e', program, '--', '--help'], options);
  closeSync(full);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^tool: cannot write the output: ENOSPC.*\n$/)]);
});

describe('colour', () => {
  test.each([
    [{ stdout: true, stderr: false }, {}, [true, false]],
    [{ stdout: false, stderr: true }, {}, [false, true]],
    [{ stdout: true, stderr: true }, { NO_COLOR: '1' }, [false, false]],
    [{ stdout: true, stderr: true }, { NO_COLOR: '' }, [true, true]],
    [{ stdout: true, stderr: true }, { TERM: 'dumb' }, [false, false]],
    [{ stdout: false, stderr: false }, { FORCE_COLOR: '1' }, [true, true]],
  ])('terminals %j with %j', async ({ stdout, stderr }, env, expected) => {
    const spies = ['log', 'error'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
    vi.stubGlobal('process', { env, stdout: { isTTY: stdout }, stderr: { isTTY: stderr } });
    const runs = [cli.run(['--help']), cli.run(['--wrong'])];
    vi.unstubAllGlobals();
    await Promise.all(runs);
    expect(spies.map((spy) => spy.mock.calls[0][0].includes('\x1b['))).toEqual(expected);
  });

  test.each([20, 80])('changes nothing else at width %d', (width) => {
    const colored = cli.help({ color: true, width });
    expect(colored).toContain('\x1b[36m--all\x1b[0m');
    expect(stripVTControlCharacters(colored)).toBe(cli.help({ width }));
  });
});

describe('values of another realm', () => {
  const refusing = runInNewContext(
    `({ '~standard': { version: 1, validate: async () => ({ issues: [{ message: 'no' }] }) } })`,
  );
  const define = (type, more) => command({ name: 'tool', options: { a: { type, ...more } } });

  test('a promise is awaited by run, and refused by parse', async () => {
    const type = runInNewContext('async (text) => text.length');
    expect((await define(type, { list: true }).run(['-axy', '-az'])).options.a).toEqual([2, 1]);
    expect(() => define(type).parse(['-ax'])).toThrow(TypeError);
  });

  test("a schema's verdict counts", async () => {
    const printError = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(await define(refusing).run(['-ax'])).toBeUndefined();
    expect(printError).toHaveBeenCalledWith(expect.stringContaining("invalid value 'x' for -a: no"));
  });

  test('an error gives its message, and a date its text', () => {
    const type = runInNewContext('() => { throw new TypeError("no"); }');
    expect(usageError(() => define(type).parse(['-ax'])).message).toBe("invalid value 'x' for -a: no");
    expect(define(type, { default: runInNewContext('new Date(0)') }).help()).toContain('1970-01-01');
  });
});

describe('response files', () => {
  const parse = (content) =>
    command({
      name: 'tool',
      responseFiles: { read: () => content },
      operands: { all: { variadic: true } },
    }).parse(['@a']).operands.all;
  const bytes = new TextEncoder().encode('a é');

  test('may be any bytes, also where TextDecoder is hidden', () => {
    vi.stubGlobal('TextDecoder', undefined);
    for (const content of [bytes, bytes.buffer, new DataView(bytes.buffer)])
      expect(parse(content)).toEqual(['a', 'é']);
  });

  test('may be joined, each with its byte-order mark', () => {
    const joined = '\ufeffa\r\n\ufeff# note\r\nb\ufeff\n\ufeffc "\ufeff"';
    expect(parse(Buffer.from(joined, 'utf16le'))).toEqual(['a', 'b', 'c', '\ufeff']);
    expect(usageError(() => parse('a\nb\ufeffc')).message).toMatch(/^a:2: byte-order mark/);
  });
});

test('something else in the place of options is honoured or refused', async () => {
  expect(() => cli.parse([], 'production')).toThrow(TypeError);
  await expect(cli.run([], AbortSignal.abort())).rejects.toThrow(TypeError);
  expect(() => cli.help(60)).toThrow(TypeError);
  expect(getopt(['x', '-a'], 'a', [], true).operands).toEqual(['x', '-a']);
  const ordinals = [];
  const parser = new ArgParser((_, ordinal) => ordinals.push(ordinal));
  for (const reset of [false, false, true]) parser.parse(['x'], reset);
  expect(ordinals).toEqual([0, 1, 0]);
});

test('console.log shows what a parser accepts', () => {
  expect(inspect(cli, { breakLength: 200 })).toBe(
    "Command { name: 'tool', options: [ '--all' ], operands: [], commands: [] }",
  );
  expect(inspect(new ArgParser().bind('/', 'x', () => {}))).toBe(
    "ArgParser { bindings: [ '/x' ], defaults: [] }",
  );
});
