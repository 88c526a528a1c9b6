import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder, ok, piped, records } from '../support/program.js';

test('a fault is given as file:line:column with an excerpt, and the other files are still read', () => {
  const { xmlq } = folder({ 'bad.xml': '<a>\n  <b></c>\n</a>', 'good.xml': '<a>1</a>' });
  expect(xmlq(['select', '/a', 'bad.xml', 'good.xml'])).toEqual({
    status: 1,
    out: '1\n',
    err: 'bad.xml:2:6: end tag </c> does not match <b>, opened at 2:3\n    <b></c>\n       ^\n',
  });
});

test('a file that cannot be read outranks one that is not well-formed', () => {
  const { status, err } = folder({ bad: '<' }).xmlq(['check', 'absent', '.', 'bad']);
  expect(err).toMatch(/^absent: cannot open: no such file.*\n\.: cannot .*\nbad:1:/);
  expect(status).toBe(3);
});

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['--encoding', latin1('<a>\x80</a>'), [], ['--encoding=windows-1252'], '€'],
  ['--encoding', latin1('<?xml version="1.0" encoding="ascii"?><a>\xe9</a>'), [], ['--encoding=latin1'], 'é'],
  ['--encoding', '<?xml version="1.0" encoding="odd"?><a>x</a>', [], ['--encoding=utf-8'], 'x'],
  ['--entity', '<a>&nbsp;&co;</a>', [], ['--entity=nbsp=&#xa0;', '--entity=co=A&B=<c>'], '\xa0A&B=<c>'],
  ['--no-namespaces', '<p:a>x</p:a>', [], ['--no-namespaces'], 'x'],
  ['--no-namespaces', '<a:b:c>x</a:b:c>', [], ['--no-namespaces'], 'x'],
  ['--max-depth', '<a><b>x</b></a>', ['--max-depth=1'], ['--max-depth=2'], 'x'],
  [
    '--max-entity-expansion',
    '<!DOCTYPE a [<!ENTITY e "xyz">]><a>&e;</a>',
    ['--max-entity-expansion=2'],
    ['--max-entity-expansion=9'],
    'xyz',
  ],
  ['--max-document-bytes', '<a>xyz</a>', ['--max-document-bytes=5'], ['--max-document-bytes=10'], 'xyz'],
])('a message names %s, and that flag is the remedy (%#)', (flag, xml, before, remedy, text) => {
  for (const command of [['check'], ['select', '/*']]) {
    const { status, err } = piped(xml, ...command, ...before);
    expect(status).toBe(1);
    expect(err).toContain(flag);
    expect(err).not.toMatch(/`|limits\.|option/);
  }
  expect(piped(xml, 'select', '/*', ...remedy)).toEqual(ok(`${text}\n`));
});

test('an unknown prefix in an expression points to --ns', () => {
  expect(piped('<a/>', 'select', '//p:a')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--ns PREFIX=URI'),
  });
});

test('the size limit counts what gzip expands to, and streaming gets round it', () => {
  const input = gzipSync(records(50_000));
  const limit = '--max-document-bytes=400000';
  expect(input.length).toBeLessThan(400_000);
  expect(piped(input, 'select', limit, '//i')).toMatchObject({
    status: 1,
    err: expect.stringContaining('--each'),
  });
  expect(piped(input, 'select', limit, '--each=i', 'self::*[. = "n49999"]')).toEqual(ok('n49999\n'));
});

test.each([
  ['<a>\x1b]0;title\x07</a>', ['check']],
  ['<a \x9b31m\u202e/>', ['check']],
  ['<?xml version="\x1b[2J"?><a/>', ['check']],
  ['<a xmlns:p="\x9b2J&#13;" xmlns:q="\x9b2J&#13;" p:k="" q:k=""/>', ['check']],
  ['<a>\x9b2J&#13;\u202e</a>', ['select', '/a', '--printf=%d']],
])('neither %j nor the name of its file reaches the terminal raw', (xml, args) => {
  const name = 'x\x1b[2J\ny';
  const { status, err } = folder({ [name]: xml }).xmlq([...args, name]);
  expect(status).toBe(1);
  expect(err).toMatch(/^x\\u001b\[2J\\ny:1:/);
  expect(err.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test.each(['select //i f', 'format f', 'tally //i f', 'select -j2 -e i . f f f'])(
  '%s is quiet on a closed pipe',
  (args) => {
    const { status, out, err } = folder({ f: records(100_000) }).bash(
      `set -o pipefail; "$NODE" "$XMLQ" ${args} | head -1`,
    );
    expect([status, err, out.split('\n').length]).toEqual([0, '', 2]);
  },
);

test.skipIf(!existsSync('/dev/full')).each(['select /a f f', 'completion fish'])(
  '%s fails if its output cannot be written',
  (args) => {
    const { status, err } = folder({ f: '<a>1</a>' }).bash(`"$NODE" "$XMLQ" ${args} > /dev/full`);
    expect([status, err]).toEqual([3, 'standard output: cannot write: no space left on device (ENOSPC)\n']);
  },
);
