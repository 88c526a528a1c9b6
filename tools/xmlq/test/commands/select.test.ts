import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { BOOKS, folder, hasProgram, ok, piped } from '../support/program.js';

test.each([
  [['//title'], 'Tea & Toast\nÉté\n007\n'],
  [['//book[price < 10]/@id'], 'b1\nb3\n'],
  [['sum(//price)'], '19.75\n'],
  [['1000000 * 1000000 * 1000000 * 1000'], '1000000000000000000000\n'],
  [['boolean(//magazine)'], 'false\n'],
  [['-z', '//@lang'], 'en\0fr\0en\0'],
  [['--var', 'lang=fr', '//book[@lang = $lang]/title'], 'Été\n'],
  [['--xml', '//book[1]/title | //book[2]/@id'], '<title>Tea &amp; Toast</title>\nid="b2"\n'],
  [['--json', '//book[3]/title | //book[3]/@id'], '"b3"\n{"title":{"#text":"007"}}\n'],
  [['--json', 'count(//book)'], '3\n'],
  [['--xml', 'string(//title)'], 'Tea &amp; Toast\n'],
  [['--each', 'book', 'title'], 'Tea & Toast\nÉté\n007\n'],
  [['--each', '/shelf/book', 'price * 2'], '15\n24\n0.5\n'],
  [['--printf', '%(@id)s\\t%(price)6.2f\\n', '//book'], 'b1\t  7.50\nb2\t 12.00\nb3\t  0.25\n'],
  [['--printf', '%j=%d%% ', '//price'], '"7.5"=7% "12"=12% "0.25"=0% '],
  [['--printf', '%(concat(")", @id))s%(none)s', '//book'], ')b1)b2)b3'],
  [['--printf', '%(@id)s:%03d ', '--each', 'book', 'count(*)'], 'b1:002 b2:002 b3:002 '],
])('select %j', (args, out) => {
  expect(piped(BOOKS, 'select', ...args)).toEqual(ok(out));
});

test('finding nothing prints nothing, and has its own exit code', () => {
  expect(piped(BOOKS, 'select', '//magazine')).toEqual({ status: 4, out: '', err: '' });
});

test('a match in any file is success, and -H says which', () => {
  const { xmlq } = folder({ 'a.xml': '<a>1</a>', 'b.xml': '<b>2</b>' });
  expect(xmlq(['select', '-H', '/a', 'a.xml', '-', 'b.xml'], { input: '<a>3</a>' })).toEqual(
    ok('a.xml:1\nstandard input:3\n'),
  );
});

test('text next to CDATA is one match', () => {
  const xml = '<a>x &amp; <![CDATA[<y>]]>z</a>';
  expect(piped(xml, 'select', '//text()')).toEqual(ok('x & <y>z\n'));
  expect(piped(xml, 'select', '--xml', '//text()')).toEqual(ok('x &amp; <![CDATA[<y>]]>z\n'));
});

test('--printf keeps a long integer exact, and takes a % in a value as text', () => {
  const xml = '<a n=" 12345678901234567891 ">%d\\n</a>';
  expect(piped(xml, 'select', '/a', '--printf', '%(@n)d %s')).toEqual(ok('12345678901234567891 %d\\n'));
});

test('--printf gives text and numbers the same integer', () => {
  const xml = '<a n="-1" long="12345678901234567891.5" e="1e3" half="-.5"/>';
  expect(piped(xml, 'select', '/a', '--printf', '%(@n)x %(number(@n))x %(@long)d %(@e)d %(@half)d')).toEqual(
    ok('ffffffffffffffff ffffffffffffffff 12345678901234567891 1000 0'),
  );
});

test('--printf names the place of a value that is not a number', () => {
  expect(piped('<a>\n <n>1</n>\n <n>1,5</n></a>', 'select', '-e', 'n', '.', '--printf', '%.1f\\n')).toEqual({
    status: 1,
    out: '1.0\n',
    err: 'standard input:3:2: %.1f needs a number, but got "1,5"\n',
  });
});

describe('namespaces', () => {
  const xml = '<f xmlns="urn:f" xmlns:m="urn:m"><e><t>own</t><m:t>media</m:t><t xmlns="">bare</t></e></f>';
  test.each([
    [['/f/e/t[1]'], 'own\n'],
    [['//m:t'], 'media\n'],
    [['--each', 'e', 't[1] | m:t'], 'own\nmedia\n'],
    [['--ns', 'x=urn:m', '//x:t'], 'media\n'],
    [['--ns', 'x=urn:m', '--each', 'x:t', '.'], 'media\n'],
    [['--ns', 'x=urn:f', '--each', '/x:f/x:e/x:t', '.'], 'own\n'],
    [['--default-ns', 'urn:m', '//t'], 'media\n'],
    [['--default-ns', '', '//t'], 'bare\n'],
    [['--xml', '//m:t'], '<m:t xmlns:m="urn:m">media</m:t>\n'],
  ])('%j', (args, out) => {
    expect(piped(xml, 'select', ...args)).toEqual(ok(out));
  });
});

test('--each finds a record inside its namesake from another namespace, and makes it a root', () => {
  const xml = '<r xmlns:p="u"><i><p:i>1<p:i>2</p:i></p:i><p:i>3</p:i></i><p:i>4</p:i></r>';
  expect(piped(xml, 'select', '-N', 'q=u', '-e', 'q:i', '/q:i')).toEqual(ok('12\n3\n4\n'));
});

describe('a prefix that only some records declare', () => {
  const xml =
    '<r><i><t>0</t></i><i xmlns:m="u" m:k="k"><m:t>1</m:t></i><i/><i xmlns:m="v"><m:t>2</m:t></i></r>';
  test.each([
    [['select', 't | m:t | @m:k | child::m:*/none'], '0\nk\n1\n2\n'],
    [['select', '.', '--printf', '%(m:t)s,'], ',1,,2,'],
    [['tally', 'm:t'], '1  1\n1  2\n'],
  ])('matches nothing in the others: %j', (args, out) => {
    expect(piped(xml, ...args, '--each', 'i')).toEqual(ok(out));
  });

  test('is no fault when nothing matches, unlike one that none declares', () => {
    expect(piped(xml, 'select', '-e', 'i', 'm:none')).toEqual({ status: 4, out: '', err: '' });
    expect(piped(xml, 'select', '-e', 'i', 'typo:t')).toMatchObject({
      status: 1,
      err: expect.stringContaining('the prefix typo is declared neither'),
    });
  });
});

test
  .skipIf(!hasProgram('xmllint'))
  .each(['//price/text()', 'string(//book[last()]/@id)', 'count(//*[@lang="en"]/*)'])(
  '%s gives what xmllint gives',
  (xpath) => {
    const expected = spawnSync('xmllint', ['--xpath', xpath, '-'], { input: BOOKS, encoding: 'utf8' }).stdout;
    expect(piped(BOOKS, 'select', xpath).out.trimEnd()).toBe(expected.trimEnd());
  },
);
