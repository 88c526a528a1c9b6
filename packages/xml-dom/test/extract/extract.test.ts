import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  bigint,
  boolean,
  extract,
  ExtractError,
  integer,
  lazy,
  list,
  number,
  record,
  string,
} from '../../src/extract.js';
import { parse, streamElements, XmlError, XPath, XPathError } from '../../src/index.js';
import { inChunks, nested, thrownBy } from '../support/documents.js';

const FEED = `<rss xmlns:atom="http://www.w3.org/2005/Atom">
  <channel>
    <atom:link href="self"/>
    <link>home</link>
    <item><title>A &amp; <![CDATA[B]]></title><category>x</category><category>y</category></item>
    <item><title/><enclosure length="12"/></item>
  </channel>
</rss>`;
const Item = record({
  title: string('title'),
  size: integer('enclosure/@length').default(0),
  link: string('link').optional(),
  tags: list('category', string('.')),
});
const ITEMS = [
  { title: 'A & B', size: 0, link: undefined, tags: ['x', 'y'] },
  { title: '', size: 12, link: undefined, tags: [] },
];

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

describe('what it reads from', () => {
  const Items = list('rss/channel/item', Item);

  test.each([
    ['a string', FEED],
    ['bytes', Buffer.from(FEED)],
    ['a document', parse(FEED)],
  ])('%s', (_, subject) => {
    expect(extract(subject, Items)).toStrictEqual(ITEMS);
  });

  test('a streamed record, one byte at a time', () => {
    const records = streamElements(inChunks(Buffer.from(FEED), 1), 'item');
    expect(Array.from(records, (item) => extract(item, Item))).toStrictEqual(ITEMS);
  });

  test('an edited document, which stays usable', () => {
    const doc = parse('<r><n>1</n></r>');
    doc.root.firstChild.before(doc.root.element('n', '2'));
    expect(extract(doc, list('r/n', integer('.')))).toEqual([2, 1]);
    expect(doc.root.name).toBe('r');
  });

  test('another input while it is reading one', () => {
    const Outer = list(
      'r/x',
      string('.').map((xml) => extract(xml, integer('n'))),
    );
    expect(extract('<r><x>&lt;n>1&lt;/n></x><x>&lt;n>2&lt;/n></x></r>', Outer)).toEqual([1, 2]);
  });

  test('input that is not well-formed is an XmlError', () => {
    expect(() => extract('<r>', string('r'))).toThrow(XmlError);
  });
});

describe('names', () => {
  test.each([
    ['rss/channel/link', 'home'],
    ['//link', 'home'],
    ['rss/channel/{}link', 'home'],
    ['rss/channel/atom:link/@href', 'self'],
    ['rss/channel/{http://www.w3.org/2005/Atom}link/@href', 'self'],
    ['rss/channel/dc:creator', undefined],
    ['//dc:creator', undefined],
  ])('%s', (path, expected) => {
    expect(extract(FEED, string(path).optional())).toBe(expected);
  });

  test('a name without a prefix finds the default namespace, unless told otherwise', () => {
    const xml = '<feed xmlns="urn:a"><link>x</link></feed>';
    expect(extract(xml, string('feed/link'))).toBe('x');
    expect(extract(xml, string('feed/link').optional(), { defaultNamespace: false })).toBeUndefined();
    expect(extract(xml, string('a:feed/a:link'), { namespaces: { a: 'urn:a' } })).toBe('x');
  });

  test('without namespaces, they match as written', () => {
    expect(extract('<p:r><p:n>1</p:n></p:r>', integer('p:r/p:n'), { namespaces: false })).toBe(1);
  });
});

describe('spellings', () => {
  const read = (type, text) => extract(`<v>${text}</v>`, type('v'));

  test.each([
    [number, ' -1.5\n', -1.5],
    [number, '+.5', 0.5],
    [number, '5.', 5],
    [number, '2E-3', 0.002],
    [number, '-0', -0],
    [number, '-INF', -Infinity],
    [number, 'NaN', NaN],
    [integer, '+007', 7],
    [integer, '-0', 0],
    [integer, '9007199254740991', 2 ** 53 - 1],
    [bigint, ' +9007199254740993 ', 2n ** 53n + 1n],
    [boolean, ' true ', true],
    [boolean, '1', true],
    [boolean, 'false', false],
    [boolean, '0', false],
    [string, ' a ', ' a '],
  ])('%o reads %j', (type, text, expected) => {
    expect(read(type, text)).toBe(expected);
  });

  test.each([
    ...['', ' ', '0x10', '1,5', '1 2', 'Infinity', 'inf', '1e', '.', '1e999', '\u00a01', '١'].map((it) => [
      number,
      it,
    ]),
    ...['', '1.0', '1e3', '12px', '9007199254740992'].map((it) => [integer, it]),
    ...['', '0b1', '1n'].map((it) => [bigint, it]),
    ...['', 'True', 'yes', '01'].map((it) => [boolean, it]),
  ])('%o refuses %j', (type, text) => {
    expect(thrownBy(() => read(type, text))).toMatchObject({ name: 'ExtractError', code: 'invalid' });
  });

  test('an expression may compute the value, but not from junk', () => {
    const xml = '<r><n>1</n><n>2</n><j>x</j></r>';
    const Sums = record({
      count: integer('count(//n)'),
      has: boolean('boolean(r/z)'),
      far: number('1 div 0'),
    });
    expect(extract(xml, Sums)).toEqual({ count: 2, has: false, far: Infinity });
    expect(() => extract(xml, number('r/j + 1'))).toThrow('gives NaN');
    expect(() => extract(xml, bigint('9007199254740993 + 0'))).toThrow('rounded');
  });
});

describe('errors', () => {
  test('name the field, what was found and the place', () => {
    const Feed = record({ items: list('rss/channel/item', Item) });
    const error = thrownBy(() => extract(FEED.replace('"12"', '"12 kB"'), Feed));
    expect(error).toBeInstanceOf(ExtractError);
    expect(error).toMatchObject({ code: 'invalid', field: 'items[1].size', line: 6, column: 30 });
    expect(error.message).toBe('6:30: items[1].size: expected an integer, found "12 kB"');
  });

  test('a missing field says where it was looked for', () => {
    expect(thrownBy(() => extract(FEED, record('rss/channel', { 'a b': string('title') })))).toMatchObject({
      code: 'missing',
      message: '2:3: ["a b"]: "title" finds nothing in <channel>',
    });
    expect(() => extract(FEED, string('feed/title'))).toThrow('whose root is <rss>');
    expect(() => extract(FEED, string('rss/dc:title'))).toThrow('the prefix dc is declared neither');
  });

  test('an optional record may be absent, but not incomplete', () => {
    const Image = record('r/image', { url: string('url') }).optional();
    expect(extract('<r/>', Image)).toBeUndefined();
    expect(thrownBy(() => extract('<r><image/></r>', Image))).toMatchObject({
      code: 'missing',
      field: 'url',
    });
  });

  test('what map throws is the cause', () => {
    const Link = string('r/a').map((text) => new URL(text));
    const error = thrownBy(() => extract('<r>\n<a>?</a></r>', Link));
    expect(error).toMatchObject({ code: 'rejected', line: 2, cause: { code: 'ERR_INVALID_URL' } });
  });

  test.each([
    ['a wrong path', () => string('a['), XPathError],
    ['a list of no nodes', () => list('count(a)', string('.')), XPathError],
    ['a path in place of a field', () => record({ a: 'a' }), TypeError],
    ['fields without a record', () => extract('<a/>', { a: string('a') }), TypeError],
    ['a string in place of options', () => extract('<a/>', string('a'), 'latin1'), TypeError],
    ['something that is no schema', () => string('a').check(() => true), TypeError],
  ])('%s is refused', (_, call, kind) => {
    expect(call).toThrow(kind);
  });

  test('map must not edit the document', () => {
    const doc = parse('<r/>');
    const Editing = string('r').map(() => doc.root.element('x'));
    expect(() => extract(doc, Editing)).toThrow('must not edit');
  });
});

describe('check', () => {
  test("gives the schema's output", () => {
    const upper = schemaOf((text) => ({ value: text.toUpperCase() }));
    expect(extract('<a>x</a>', string('a').check(upper))).toBe('X');
  });

  test("joins the issue's path to the field's", () => {
    const issues = [{ message: 'too short', path: ['tags', { key: 0 }] }];
    const Items = list('//item', Item.check(schemaOf(() => ({ issues }))));
    const error = thrownBy(() => extract(FEED, Items));
    expect(error).toMatchObject({
      code: 'rejected',
      field: '[0].tags[0]',
      reason: 'too short',
      cause: issues,
    });
  });

  test('refuses a promise, even of another realm', () => {
    const slow = schemaOf(() => runInNewContext('Promise.reject(new Error("late"))'));
    expect(() => extract('<a/>', string('a').check(slow))).toThrow('synchronous schema');
  });
});

describe('lazy', () => {
  const Tree = record({
    children: list(
      'a',
      lazy(() => Tree),
    ),
  });

  test('lets a record contain itself', () => {
    const leaf = { children: [] };
    expect(extract('<a><a/><a/></a>', Tree)).toEqual({ children: [{ children: [leaf, leaf] }] });
  });

  test('has a limit on depth, and never overflows the stack', () => {
    expect(() => extract(nested(1000), Tree)).not.toThrow();
    expect(thrownBy(() => extract(nested(1001), Tree))).toMatchObject({ code: 'limit' });
    const unbounded = { maxRecursion: Infinity, limits: { maxDepth: Infinity } };
    expect(thrownBy(() => extract(nested(50_000), Tree, unbounded))).toMatchObject({ code: 'limit' });
  });
});

test('paths take variables and functions, and may be compiled', () => {
  const options = { variables: { id: "b'" }, functions: { twice: (n) => 2 * n } };
  const Size = integer(new XPath('twice(number(r/i[@id = $id]))'));
  expect(extract('<r><i id="a">1</i><i id="b\'">2</i></r>', Size, options)).toBe(4);
});

test('__proto__ is a key like any other', () => {
  const value = extract('<a>x</a>', record({ ['__proto__']: record({ a: string('a') }) }));
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":"x"}}');
});

test('console.log says what a field reads', () => {
  expect(inspect(integer('@n').optional())).toContain('integer("@n").optional()');
});
