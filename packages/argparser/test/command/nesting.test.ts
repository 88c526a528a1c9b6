import { expect, test } from 'vitest';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const shared = { verbose: { type: 'count', short: 'v' } };
const log = command({ name: 'log', options: { ...shared, host: { type: 'string', short: 'h' } } });
const git = command({
  name: 'git',
  version: '2.0',
  abbreviations: true,
  options: shared,
  commands: [
    log,
    command({ name: 'secret', hidden: true }),
    command({ name: 'exec', stopAtOperand: true, operands: { line: { variadic: true } } }),
    command({
      name: 'remote',
      options: { dry: { type: 'boolean' } },
      commands: [command({ name: 'remove', aliases: ['rm'], operands: { name: {} } })],
    }),
    command({ name: 'stash', operands: { path: { optional: true } }, commands: [command({ name: 'pop' })] }),
  ],
});

test.each([
  ['-v log -v --verb -h x', 'log', { verbose: 3, host: 'x' }, {}],
  ['remote rm -v origin --dry', 'remote remove', { verbose: 1, dry: true }, { name: 'origin' }],
  ['remote remove remove', 'remote remove', { verbose: 0, dry: false }, { name: 'remove' }],
  ['secret', 'secret', { verbose: 0 }, {}],
  ['exec -v ls -v', 'exec', { verbose: 1 }, { line: ['ls', '-v'] }],
  ['stash pop', 'stash pop', { verbose: 0 }, {}],
  ['stash file', 'stash', { verbose: 0 }, { path: 'file' }],
  ['stash -- pop', 'stash', { verbose: 0 }, { path: 'pop' }],
])('%s reaches %j', (line, path, options, operands) => {
  expect(git.parse(words(line))).toEqual({ command: path, options, operands });
});

test.each([
  ['', 'git', 'missing-command', "missing command; expected 'log', 'exec', 'remote' or 'stash'"],
  ['remote', 'git remote', 'missing-command', "missing command; expected 'remove'"],
  ['remtoe', 'git', 'unknown-command', "unknown command 'remtoe'; did you mean 'remote'?"],
  ['secrte', 'git', 'unknown-command', "unknown command 'secrte'"],
  ['toString', 'git', 'unknown-command', "unknown command 'toString'"],
  ['log --dry', 'git log', 'unknown', "unknown option '--dry'"],
  ['remote rm', 'git remote remove', 'missing-operand', 'missing operand <name>'],
  ['log -V', 'git log', 'version', '2.0'],
  ['remote rm --help', 'git remote remove', 'help', git.help({ command: 'remote remove' })],
  ['help remote rm', 'git remote remove', 'help', git.help({ command: 'remote remove' })],
  ['help', 'git', 'help', git.help()],
  ['-h', 'git', 'help', git.help()],
])('%j stops at %j with %s', (line, path, code, message) => {
  expect(usageError(() => git.parse(words(line)))).toMatchObject({ command: path, code, message });
});

test('a nested command also works by itself', () => {
  expect(log.parse(['-v'])).toEqual({ command: '', options: { verbose: 1 }, operands: {} });
  expect(usageError(() => log.parse(['--version'])).code).toBe('unknown');
});

test('a parent with a handler needs no command', () => {
  expect(command({ name: 'top', commands: [log], run() {} }).parse([]).command).toBe('');
});

test('a definition may take over --help and --version', () => {
  const options = { help: { type: 'boolean' }, version: { type: 'string' } };
  const own = command({ name: 'own', version: '1', options });
  expect(own.parse(words('--help --version 2')).options).toEqual({ help: true, version: '2' });
});
