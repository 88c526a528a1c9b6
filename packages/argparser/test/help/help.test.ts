import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { columns, wrap } from '../../src/help/wrap.js';
import { command } from '../../src/index.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

const cli = command({
  name: 'pack',
  version: '1.0',
  description: 'Works on archives.',
  options: { verbose: { type: 'count', short: 'v', description: 'Say more' } },
  commands: [
    command({
      name: 'create',
      aliases: ['c'],
      description:
        'Makes an archive.\n\nFiles are stored in the order in which they are named on the command line.',
      options: {
        out: { type: 'string', short: 'o', placeholder: 'file', required: true, env: 'OUT' },
        level: { type: 'integer', min: 0, max: 9, default: 6, description: 'How hard to compress' },
        color: { type: 'choice', choices: ['auto', 'never'], preset: 'auto', placeholder: 'when' },
        follow: { type: 'boolean', default: true, description: 'Follow links' },
        excludeMatchingPattern: { type: 'string', list: true },
        debug: { type: 'boolean', hidden: true },
      },
      operands: { root: { description: 'Where to start' }, files: { variadic: true, optional: true } },
      examples: [{ command: 'pack create -o a.pack .', description: 'Everything' }],
      footer: 'Exits with 1 on failure.',
    }),
    command({ name: 'internal', hidden: true }),
  ],
});

test('the top command lists what is not hidden', () => {
  expect(cli.help({ width: 80 })).toBe(`Usage: pack [options] <command>

Works on archives.

Commands:
  create, c      Makes an archive.
  help           Show the help for a command

Options:
  -v, --verbose  Say more (repeatable)
  -h, --help     Show this help
  -V, --version  Show the version`);
});

test('a nested command shows its operands, notes, inherited options and examples', () => {
  expect(cli.help({ command: 'create', width: 64 }))
    .toBe(`Usage: pack create [options] --out <file> <root> [files...]

Makes an archive.

Files are stored in the order in which they are named on the
command line.

Operands:
  <root>                 Where to start

Options:
  -o, --out <file>       (required; env: OUT)
      --level <integer>  How hard to compress (at least 0; at
                         most 9; default: 6)
      --color[=<when>]   (one of: auto, never)
      --[no-]follow      Follow links (default: true)
      --exclude-matching-pattern <string>
                         (repeatable)
  -h, --help             Show this help
  -V, --version          Show the version

Inherited options:
  -v, --verbose          Say more (repeatable)

Examples:
  # Everything
  pack create -o a.pack .

Exits with 1 on failure.`);
});

test('every width gives the same words, within that width', () => {
  const help = (width) => cli.help({ command: 'create', width });
  for (let width = 1; width <= 120; width++) {
    expect(help(width).split(/\s+/)).toEqual(help(Infinity).split(/\s+/));
    expect(help(width)).not.toMatch(/ $/m);
    if (width >= 32)
      expect(
        help(width)
          .split('\n')
          .filter((line) => line.length > width),
      ).toEqual([]);
  }
});

test("the width is the terminal's, else COLUMNS, else 80", () => {
  const helpIn = (stdout, env) => {
    vi.stubGlobal('process', { stdout, env });
    const text = cli.help({ command: 'create' });
    vi.unstubAllGlobals();
    return text;
  };
  expect(helpIn({ columns: 40 }, { COLUMNS: '50' })).toBe(cli.help({ command: 'create', width: 40 }));
  expect(helpIn({}, { COLUMNS: '50' })).toBe(cli.help({ command: 'create', width: 50 }));
  expect(helpIn({ columns: 0 }, { COLUMNS: 'wide' })).toBe(cli.help({ command: 'create', width: 80 }));
});

test('an unknown command or a bad width is misuse', () => {
  expect(() => cli.help({ command: 'create more' })).toThrow(TypeError);
  expect(() => cli.help({ width: 0 })).toThrow(RangeError);
});

test.each([
  ['日本語', 6],
  ['e\u0301', 1],
  ['👩‍👩‍👧', 2],
  ['\x1b[1mbold\x1b[0m', 4],
])('%j takes %i columns', (text, expected) => {
  expect(columns(text)).toBe(expected);
});

test('text without spaces breaks between wide characters, and indentation is kept', () => {
  expect(wrap('日本語。日本', 6)).toEqual(['日本', '語。日', '本']);
  expect(wrap('a\n  b c d', 5)).toEqual(['a', '  b c', '  d']);
});

test('wrapping loses nothing but spaces', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), fc.nat(20), (text, width) => {
    expect(wrap(text, width).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  });
  fc.assert(property, { seed: 10 });
});

test('defining and parsing never look at the text of the help', () => {
  const read = vi.fn();
  const watched = (definition) =>
    Object.defineProperties(definition, { description: { get: read }, examples: { get: read } });
  const options = { all: watched({ type: 'boolean' }) };
  const lazy = command(watched({ name: 'tool', options, operands: { file: watched({}) } }));
  lazy.parse(['--all', 'file']);
  expect(read).not.toHaveBeenCalled();
  lazy.help();
  expect(read).toHaveBeenCalled();
});
