import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { completionScript } from '../../src/completion.js';
import { command, lazyCommand } from '../../src/index.js';
import { fishOffers, isInstalled, pressTab, zshListing } from './drivers.js';

const AWKWARD = `it's "$(touch ran)" \`touch ran\` (touch ran) $HOME a:b [x] * !my %s \\n \\`;
const cli = command({
  name: 'my-tool',
  responseFiles: true,
  options: {
    verbose: { type: 'count', short: 'v', description: AWKWARD },
    level: {
      type: 'choice',
      short: 'l',
      choices: ['debug', 'info', 'ns:tag', 'me@home', 'été', 'two words', `x ${AWKWARD}`],
    },
    color: { type: 'choice', choices: ['never'], preset: 'never' },
    cache: { type: 'boolean', default: true, description: 'First\ntouch ran' },
    out: { type: 'string', short: 'o' },
    into: { type: 'string', complete: 'directory' },
    jobs: { type: 'integer' },
    tags: { type: 'choice', choices: ['red', 'green'], list: true, separator: ',', aliases: ['marks'] },
    inputs: { type: 'string', list: true, separator: ',' },
    size: { type: 'choice', choices: ['small'], arity: 2, short: ['s', 'S'] },
    branch: { type: 'string', short: 'b', complete: () => [] },
    zone: { type: 'string', local: true },
    secret: { type: 'string', hidden: true },
  },
  commands: [
    command({
      name: 'build',
      description: AWKWARD,
      options: { watch: { type: 'boolean' } },
      operands: { target: { type: 'choice', choices: ['web'] }, files: { variadic: true } },
    }),
    command({ name: 'remote', aliases: ['rt'], commands: [command({ name: 'add' })] }),
    command({ name: 'exec', stopAtOperand: true, operands: { line: { variadic: true } } }),
    command({
      name: 'copy',
      aliases: ['duplicate'],
      operands: {
        sources: { variadic: true, type: 'choice', choices: ['left'] },
        target: { type: 'choice', choices: ['right'] },
      },
    }),
    command({
      name: 'site',
      defaultCommand: 'serve',
      commands: [
        command({
          name: 'serve',
          options: { mode: { type: 'choice', choices: ['live'] } },
          operands: { page: { complete: () => [] } },
        }),
        command({ name: 'publish' }),
      ],
    }),
    command({ name: 'private', hidden: true }),
  ],
});

/** What is typed after the program's name, and the last word once Tab has been pressed. */
const CASES = [
  ['bu', 'build'],
  ['--verb', '--verbose'],
  ['--no-c', '--no-cache'],
  ['--he', '--help'],
  ['--wat', '--wat'],
  ['build --wat', '--watch'],
  ['build --verb', '--verbose'],
  ['rt a', 'add'],
  ['help rem', 'remote'],
  ['--sec', '--sec'],
  ['priv', 'priv'],
  ['--level d', 'debug'],
  ['--level=d', '--level=debug'],
  ['-vl i', 'info'],
  ['-vlinfo bu', 'build'],
  ['--level=info bu', 'build'],
  ['--level ns:t', 'ns:tag'],
  ['--level me@h', 'me@home'],
  ['--level é', 'été'],
  ['--level tw', 'two words'],
  ['--level two\\ w', 'two words'],
  ['--level "tw', 'two words'],
  ['--level x', `x ${AWKWARD}`],
  ["--level 'x", `x ${AWKWARD}`],
  ['--level "x', `x ${AWKWARD}`],
  ['--color=n', '--color=never'],
  ['--color bu', 'build'],
  ['-o build rem', 'remote'],
  ['--secret build rem', 'remote'],
  ['-o "a b" rem', 'remote'],
  ['--out not', 'notes file.txt'],
  ['--out=not', '--out=notes file.txt'],
  ['--into n', expect.stringMatching(/^nest\/?$/)],
  ['--jobs not', 'not'],
  ['not', 'not'],
  ['build ', 'web'],
  ['build web a not', 'notes file.txt'],
  ['build -- --wat', '--wat'],
  ['exec ls --verb', '--verb'],
  ['-ld', '-ldebug'],
  ['-vld', '-vldebug'],
  ['-onot', '-onotes file.txt'],
  ['--tags red,g', 'red,green'],
  ['--marks=red,g', '--marks=red,green'],
  ['--inputs a,not', 'a,notes file.txt'],
  ['@not', '@notes file.txt'],
  ['@flags bu', 'build'],
  ['hel', 'help'],
  ['dup', 'duplicate'],
  ['--mar', '--marks'],
  ['copy r', 'r'],
  ['copy left r', 'right'],
  ['copy left left l', 'left'],
  ['-S small s', 'small'],
  ['--size=small small bu', 'build'],
  ['--zo', '--zone'],
  ['build --zo', '--zo'],
  ['site --mo', '--mode'],
  ['site --mode l', 'live'],
  ['site --no-cache --mode=live in', 'in[site serve -- 0] $(touch ran)'],
  ['--branch ma', 'ma[ -- --branch] $(touch ran)'],
  ['-bma', '-bma[ -- --branch] $(touch ran)'],
  ['site in', 'in[site serve -- 0] $(touch ran)'],
];

let folder;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'argparser-'));
  for (const name of ['nest', 'functions', '.home']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'notes file.txt'), '');
  writeFileSync(join(folder, 'functions/_my-tool'), completionScript(cli, 'zsh'));
  for (const shell of Object.keys(pressTab))
    writeFileSync(join(folder, `script.${shell}`), completionScript(cli, shell));
});
afterEach(() => expect(existsSync(join(folder, 'ran')), 'text was run as a command').toBe(false));
afterAll(() => rmSync(folder, { recursive: true }));

for (const shell of Object.keys(pressTab)) {
  test.skipIf(!isInstalled(shell))(`${shell} completes commands, options, choices and paths`, () => {
    const completed = pressTab[shell](
      folder,
      CASES.map(([typed]) => `my-tool ${typed}`),
    );
    expect(CASES.map(([typed], index) => [typed, completed[index]])).toEqual(CASES);
  });
}

describe.skipIf(!isInstalled('zsh'))('zsh', () => {
  test('shows descriptions as they were written', () => {
    expect(zshListing(folder, 'my-tool ')).toContain(`-- ${AWKWARD}`);
  });

  test('loads the script from fpath, and completes at the first Tab', () => {
    const setup = 'fpath=($PWD/functions $fpath); compinit -u -D';
    expect(pressTab.zsh(folder, ['my-tool bu', 'my-tool rem'], setup)).toEqual(['build', 'remote']);
  });
});

describe.skipIf(!isInstalled('fish'))('fish', () => {
  test('shows the first line of descriptions as it was written', () => {
    expect(fishOffers(folder, ['my-tool bui', 'my-tool --verb', 'my-tool --cach'])).toEqual([
      [`build\t${AWKWARD}`],
      [`--verbose\t${AWKWARD}`],
      ['--cache\tFirst'],
    ]);
  });
});

test('the program answers a request with what the functions return', async () => {
  const complete = async (partial) => [`${partial}1`, 'two\nlines', '', 'b'];
  const nested = command({
    name: 'go',
    options: { to: { type: 'string', complete } },
    operands: { a: { complete: () => ['c'] } },
  });
  const program = command({
    name: 'tool',
    commands: [lazyCommand({ name: 'go', load: async () => nested })],
  });
  const answers = [];
  for (const request of ['go -- --to 0', 'gone -- --to'])
    await program.run(['--__complete', request, 'a'], { print: (text) => answers.push(text) });
  expect(answers).toEqual(['a1\nb\nc', '']);
  expect(() => program.parse(['--__complete', 'go -- 0', ''])).toThrow(
    expect.objectContaining({ code: 'help', message: 'c' }),
  );
});

test('an unknown shell, or a name that no shell could call, is misuse', () => {
  expect(() => completionScript(cli, 'csh')).toThrow(TypeError);
  expect(() => completionScript(command({ name: 'a; b' }), 'bash')).toThrow(TypeError);
});
