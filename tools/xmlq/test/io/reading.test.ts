import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder, ok, piped } from '../support/program.js';

test.each([
  ['Big5', '峯'],
  ['EUC-KR', '똠'],
])('%s is read with the table that it is written with', (label, character) => {
  const { xmlq, read } = folder({ f: `<?xml version="1.0" encoding="${label}"?><a/>` });
  expect(xmlq(['set', '-i', '/a', character, 'f'])).toEqual(ok(''));
  expect(piped(read('f'), 'select', '/a')).toEqual(ok(`${character}\n`));
});

test('a character that only the full Big5 table has is read, however the input comes', () => {
  // In the WHATWG index, 0x8740 is U+43F0.
  const body = Buffer.from('<a>\x87\x40</a>', 'latin1');
  const declared = Buffer.concat([Buffer.from('<?xml version="1.0" encoding="Big5"?>'), body]);
  expect(piped(gzipSync(declared), 'select', '-e', 'a', '.')).toEqual(ok('\u43f0\n'));
  expect(piped(body, 'select', '--encoding=big5', '/a')).toEqual(ok('\u43f0\n'));
  expect(piped(declared, 'check')).toEqual(ok(''));
});

test('--lenient warns of each repair on standard error, in the order of the files', () => {
  const { xmlq } = folder({ f: '<a>&</a>', g: '<a>\n&nbsp;</a>' });
  for (const args of [['-j1'], ['-j2', '--each=a']]) {
    const { status, out, err } = xmlq(['select', '--lenient', '.', 'f', 'g', ...args]);
    expect([status, out]).toEqual([0, '&\n\n&nbsp;\n']);
    expect(err).toMatch(
      /^f:1:4: warning: .* \[bare-ampersand\]\ng:2:1: warning: .* \[undeclared-entity\]\n$/,
    );
  }
  expect(xmlq(['check', '--lenient=bare-ampersand', 'f', 'g'])).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^f:1:4: warning.*\ng:2:1: .*--lenient=undeclared-entity lets it through/),
  });
  expect(xmlq(['check', '--lenient=everything', 'f'])).toMatchObject({
    status: 2,
    err: expect.stringContaining('bare-ampersand'),
  });
  expect(xmlq(['set', '--lenient', '/a', '&', 'f']).out).toBe('<a>&amp;</a>');
});

test("--html-entities defines HTML's entities, and --entity overrules it", () => {
  expect(piped('<a>&eacute;&nbsp;</a>', 'select', '--html-entities', '--entity=nbsp=_', '/a')).toEqual(
    ok('é_\n'),
  );
});

test('{uri}local names a namespace in an expression, in --each and in the lists of json', () => {
  const xml = '<r xmlns:p="http://u/"><p:i><p:v>1</p:v></p:i><i><v>2</v></i></r>';
  expect(piped(xml, 'select', '//{}v')).toEqual(ok('2\n'));
  expect(piped(xml, 'select', '-e', 'r/{http://u/}i', '{http://u/}v')).toEqual(ok('1\n'));
  expect(piped(xml, 'json', '--indent=0', '--compact', '--arrays={}v').out).toContain(
    '{"p:v":"1"},"i":{"v":["2"]}',
  );
});

test.skipIf(!existsSync('/dev/full'))('help that cannot be written is a failure of output', () => {
  const { out, err } = folder().bash(
    'for flag in --help --version; do $NODE $XMLQ $flag > /dev/full; echo $?; done',
  );
  expect([out, err]).toEqual(['3\n3\n', expect.stringMatching(/no space/i)]);
});
