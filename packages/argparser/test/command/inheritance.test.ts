import { expect, test } from 'vitest';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const pack = command({
  name: 'pack',
  options: {
    format: { type: 'choice', choices: ['zip', 'tar'] },
    quiet: { type: 'boolean' },
    all: { type: 'boolean', short: 'a' },
  },
  commands: [command({ name: 'deep' })],
  run() {},
});
const cli = command({
  name: 'notes',
  options: {
    format: { type: 'choice', choices: ['text', 'json'], default: 'text' },
    machine: { type: 'boolean', implies: { format: 'json' } },
    quiet: { type: 'boolean', short: 'q' },
    author: { type: 'string', short: 'a' },
    folder: { type: 'string', short: 'C', local: true, required: true },
  },
  commands: [pack, command({ name: 'list' })],
  run() {},
});

test.each([
  ['pack --format zip', { format: 'zip' }],
  ['pack deep --format tar', { format: 'tar' }],
  ['pack', { format: undefined }],
  ['list --format json', { format: 'json' }],
  ['--format json pack --format zip', { format: 'zip' }],
  ['pack --machine', { machine: true, format: undefined }],
  ['list --machine', { format: 'json' }],
  ['-q pack', { quiet: true }],
  ['-a me pack -a', { author: 'me', all: true }],
  ['pack --author me', { author: 'me', all: false }],
  ['-C here list', { folder: 'here' }],
  ['list', { folder: undefined }],
])('%s gives %j', (line, expected) => {
  expect(cli.parse(words(line)).options).toMatchObject(expected);
});

test.each([
  ['pack --format json', "invalid value 'json' for --format: expected 'zip' or 'tar'"],
  ['--format json pack', "pack has its own --format, which must follow the command's name"],
  ['pack deep -C here', "unknown option '-C'; as an option of notes, it must stand before 'pack'"],
  ['list --folder=here', "unknown option '--folder'; as an option of notes, it must stand before 'list'"],
  ['', 'missing option --folder'],
])('%j is refused', (line, message) => {
  expect(usageError(() => cli.parse(words(line))).message).toBe(message);
});

test('help lists as inherited only the options and names that still apply', () => {
  const [, inherited] = cli.help('pack').split('Inherited options:');
  expect(inherited.match(/-[\w-]+/g)).toEqual(['--machine', '--author']);
});
