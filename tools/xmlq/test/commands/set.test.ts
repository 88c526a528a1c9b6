import { chmodSync, chownSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, ok, piped } from '../support/program.js';

const odd = (attribute, text) =>
  `\ufeff<?xml version='1.0' ?>\r\n<!-- hi -->\r\n<a  k = '${attribute}'\r\n   z="&#65;"><b >${text}</b><c /></a >`;

test.each([
  ['//@k', `<'&`, odd('&lt;&apos;&amp;', 'old')],
  ['//b', '<i>&', odd('1', '&lt;i&gt;&amp;')],
  ['//b | //@k', '2', odd('2', '2')],
])('set %s %s changes nothing else', (xpath, value, expected) => {
  const { status, out } = piped(odd('1', 'old'), 'set', xpath, value);
  // Whether `>` is escaped is free.
  expect([status, out.replace('&lt;i>', '&lt;i&gt;')]).toEqual([0, expected]);
});

test('text next to CDATA is replaced as one', () => {
  expect(piped('<a>x<![CDATA[y]]>z<b/>w</a>', 'set', '/a/text()[1]', 'v')).toEqual(ok('<a>v<b/>w</a>'));
});

test('without a match the document passes through, and it says so', () => {
  expect(piped('<a/>', 'set', '//b', '1')).toEqual({
    status: 4,
    out: '<a/>',
    err: 'xmlq: nothing matched, so nothing was set\n',
  });
});

describe('--in-place', () => {
  test('replaces the file by another with the same mode, and leaves nothing behind', () => {
    const { xmlq, path, read } = folder({ f: '<a>1</a>' });
    chmodSync(path('f'), 0o2664);
    const before = statSync(path('f'));
    expect(xmlq(['set', '-i', '/a', '2', 'f'])).toEqual(ok(''));
    expect(read('f').toString()).toBe('<a>2</a>');
    expect(statSync(path('f')).mode).toBe(before.mode);
    expect(statSync(path('f')).ino).not.toBe(before.ino);
    expect(readdirSync(path('.'))).toEqual(['f']);
  });

  test.skipIf(process.getuid?.() !== 0)('keeps the owner', () => {
    const { xmlq, path } = folder({ f: '<a>1</a>' });
    chownSync(path('f'), 1234, 5678);
    expect(xmlq(['set', '-i', '/a', '2', 'f'])).toEqual(ok(''));
    expect(statSync(path('f'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('does not touch a file that has the value already', () => {
    const { xmlq, path } = folder({ f: '<a>&#49;</a>' });
    const { ino, mtimeMs } = statSync(path('f'));
    expect(xmlq(['set', '-i', '/a', '1', 'f'])).toEqual(ok(''));
    expect(statSync(path('f'))).toMatchObject({ ino, mtimeMs });
  });

  test('keeps gzip, and a symbolic link', () => {
    const { xmlq, path, read } = folder({ f: gzipSync('<a>1</a>') });
    mkdirSync(path('sub'));
    symlinkSync('../f', path('sub/link'));
    expect(xmlq(['set', '-i', '/a', '2', 'sub/link'])).toEqual(ok(''));
    expect(lstatSync(path('sub/link')).isSymbolicLink()).toBe(true);
    expect(gunzipSync(read('f')).toString()).toBe('<a>2</a>');
  });

  test.each([
    ['ISO-8859-1', '\xe9', 'é€', '\xe9&#8364;'],
    ['windows-1252', '\x80', '€', '\x80'],
    ['KOI8-R', '\xd1', 'я', '\xd1'],
    ['Shift_JIS', '\x93\xfa', '本é', '\x96\x7b&#233;'],
  ])('keeps %s', (name, other, value, encoded) => {
    const file = (text) =>
      Buffer.from(`<?xml version="1.0" encoding="${name}"?><a k="${other}">${text}</a>`, 'latin1');
    const { xmlq, read } = folder({ f: file('old') });
    expect(xmlq(['set', '-i', '/a', value, 'f'])).toEqual(ok(''));
    expect(read('f')).toEqual(file(encoded));
  });

  test.each([
    ['Shift_JIS', '\xed\x40 \xfa\x5c \xed\x40 \x87\x90 \xf0\x40'],
    ['EUC-JP', '\x8f\xb0\xa1'],
    ['Big5', '\x88\x40 \xa2\xcc'],
  ])('keeps the bytes that %s reads, but would write otherwise', (name, rare) => {
    const file = (text) =>
      Buffer.from(
        `<?xml version="1.0" encoding="${name}"?><a k="${rare}">${text}<!--${rare}--></a>`,
        'latin1',
      );
    const { xmlq, read } = folder({ f: file('old') });
    expect(xmlq(['set', '-i', '/a', 'new😀', 'f'])).toEqual(ok(''));
    expect(read('f')).toEqual(file('new&#128512;'));
  });

  test('keeps UTF-16 and its byte order', () => {
    const file = (text) => Buffer.from(`\ufeff<a>${text}</a>\r\n`, 'utf16le').swap16();
    const { xmlq, read } = folder({ f: file('1') });
    expect(xmlq(['set', '-i', '/a', '日', 'f'])).toEqual(ok(''));
    expect(read('f')).toEqual(file('日'));
  });

  test.each([
    ['<a><b>1</b><b><c/></b></a>', '//b', 'x', 'f:1:12: <b> has child elements'],
    ['<a/>', '/', 'x', 'f: the document itself has no value'],
    ['<a/>', '/a', '\x01', 'U+0001'],
    ['<a><!--c--></a>', '//comment()', '--', 'a comment cannot hold'],
    ['<?xml version="1.0" encoding="latin1"?><a><!--c--></a>', '//comment()', '日', 'iso-8859-1 lacks'],
    ['<a>1</a><', '/a', 'x', 'f:1:'],
  ])('leaves %s as it is when %s cannot be set', (xml, xpath, value, message) => {
    const { xmlq, read } = folder({ f: xml });
    const { status, err } = xmlq(['set', '-i', '--', xpath, value, 'f']);
    expect(err).toContain(message);
    expect([status, read('f').toString()]).toEqual([1, xml]);
  });

  test('leaves the file whole when the new one cannot be written', () => {
    const xml = `<a k="1">${'x'.repeat(100_000)}</a>`;
    const { bash, read, path } = folder({ f: xml });
    const { status, err } = bash('ulimit -f 8; "$NODE" "$XMLQ" set -i //@k 2 f');
    expect(err).toMatch(/^f: cannot replace the file, which is unchanged: .*\(EFBIG\)\n$/);
    expect([status, read('f').toString(), readdirSync(path('.'))]).toEqual([3, xml, ['f']]);
  });

  test('refuses a pipe', () => {
    expect(folder().bash(`"$NODE" "$XMLQ" set -i /a 2 <(echo '<a/>')`).err).toContain('only a regular file');
  });

  test('edits several files on threads', () => {
    const { xmlq, read } = folder({ f: '<a>1</a>', g: gzipSync('<a>1</a>') });
    expect(xmlq(['set', '-ij2', '/a', '2', 'f', 'g'])).toEqual(ok(''));
    expect([read('f'), gunzipSync(read('g'))].map(String)).toEqual(['<a>2</a>', '<a>2</a>']);
  });
});
