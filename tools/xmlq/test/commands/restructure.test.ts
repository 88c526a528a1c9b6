import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder, ok, piped } from '../support/program.js';

const LIST = "<r xmlns='urn:d'>\r\n\t<a k='1'/>\r\n</r>\r\n";

test.each([
  [['insert', '/r', '<n><v/></n>'], "<a k='1'/>\r\n\t<n>\r\n\t\t<v/>\r\n\t</n>"],
  [['insert', '--first', '/r', '<n/>'], "<n/>\r\n\t<a k='1'/>"],
  [['insert', '--after', '--no-layout', '//a', '<n/>'], "<a k='1'/><n/>"],
  [['insert', '--text', '//a', '<&'], "<a k='1'>&lt;&amp;</a>"],
  [['delete', '//@k'], '<a/>'],
  [['rename', '//a | //@k', 'b'], "<b b='1'/>"],
  [['set', '--create', '//a/@l', "'"], "<a k='1' l='&apos;'/>"],
  [
    ['set', '--create', 'r/a[@k = 1 or b | c]/b/c', '<'],
    "<a k='1'>\r\n\t\t<b>\r\n\t\t\t<c>&lt;</c>\r\n\t\t</b>\r\n\t</a>",
  ],
  [['set', '--create', '-N', 'd=urn:d', '//d:a/d:b', ''], "<a k='1'>\r\n\t\t<b/>\r\n\t</a>"],
  [['set', '--create', '-N', 'p=urn:p', '//a/@p:l', '2'], "<a k='1' xmlns:p='urn:p' p:l='2'/>"],
  [['set', '--create', '//a/{http://u/}b', '2'], '<a k=\'1\'>\r\n\t\t<b xmlns="http://u/">2</b>\r\n\t</a>'],
])('%j', (args, middle) => {
  expect(piped(LIST, ...args)).toEqual(ok(`<r xmlns='urn:d'>\r\n\t${middle}\r\n</r>\r\n`));
});

test('--create adds only what is missing', () => {
  expect(piped('<r><i><v>0</v></i><i/></r>', 'set', '--create', '/r/i/v', '1')).toEqual(
    ok('<r><i><v>1</v></i><i><v>1</v></i></r>'),
  );
});

test('delete takes all the pieces of a text node, and matches inside matches', () => {
  expect(piped('<r>a<![CDATA[b]]><i><i/></i></r>', 'delete', '//text() | //i')).toEqual(ok('<r></r>'));
});

test('in place, delete undoes insert in a gzip file in UTF-16', () => {
  const source = Buffer.from(`\ufeff${LIST}`, 'utf16le');
  const { xmlq, read } = folder({ f: gzipSync(source), g: LIST });
  expect(xmlq(['insert', '-i', '-j2', '--before', '//a', '<n><é/></n>', 'f', 'g'])).toEqual(ok(''));
  expect(gunzipSync(read('f')).toString('utf16le')).toContain('\t\t<é/>\r\n');
  expect(xmlq(['delete', '-i', '//n', 'f'])).toEqual(ok(''));
  expect(gunzipSync(read('f'))).toEqual(source);
});

test.each([
  [['insert', '/r', '<n>'], 2, 'xmlq: the fragment, at 1:4: '],
  [['insert', '--text', '/r', '\x01'], 2, 'U+0001'],
  [['insert', '/r', '<p:n/>'], 1, 'f:1:1: the fragment, at 1:2: the prefix'],
  [['insert', '--after', '/r', '<n/>'], 1, 'already has a root'],
  [['insert', '//none', '<n/>'], 4, 'nothing was inserted'],
  [['delete', '/r'], 1, 'must keep its root'],
  [['delete', 'count(/r)'], 2, 'must find nodes'],
  [['rename', '//a', 'a b'], 2, 'not an XML name'],
  [['rename', '//a', 'p:a'], 1, 'prefix is not declared'],
  [['rename', '/r/text()', 'a'], 1, 'cannot be renamed'],
  [['set', '--create', '//b', '1'], 2, 'ends in a plain name'],
  [['set', '--create', '/r/b | /r/c', '1'], 2, 'one path'],
  [['set', '--create', '/other/b', '1'], 4, 'nothing was set'],
])('%j exits with %i, and leaves the file', (args, status, message) => {
  const { xmlq, read } = folder({ f: LIST });
  expect(xmlq([...args, '-i', 'f'])).toEqual({ status, out: '', err: expect.stringContaining(message) });
  expect(String(read('f'))).toBe(LIST);
});

test('format -i keeps the encoding and line ends, and --check passes after it', () => {
  const head = '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n';
  const { xmlq, read } = folder({
    f: Buffer.from(`${head}<r><a>é</a></r>`, 'latin1'),
    good: '<r/>\n',
    minified: '<r><a/></r>\n',
  });
  expect(xmlq(['format', '--check', 'good', 'f'])).toEqual({
    status: 1,
    out: '',
    err: 'f: formatting would change this file\n',
  });
  expect(xmlq(['format', '-i', 'f'])).toEqual(ok(''));
  expect(read('f').toString('latin1')).toBe(`${head}<r>\r\n  <a>é</a>\r\n</r>\r\n`);
  expect(xmlq(['format', '--check', 'f'])).toEqual(ok(''));
  expect(xmlq(['format', '--check', '--indent=0', 'minified'])).toEqual(ok(''));
});

test('a document without a canonical form is refused', () => {
  expect(piped('<r xmlns="relative"/>', 'format', '--canonical')).toMatchObject({ status: 1, out: '' });
});
