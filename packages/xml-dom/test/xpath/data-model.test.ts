import { describe, expect, test } from 'vitest';
import { parse, streamElements, XPath } from '../../src/index.js';

const names = (nodes) => nodes.map((node) => node.name || node.type).join(' ');
const values = (nodes) => nodes.map((node) => node.value);

describe('text', () => {
  test('adjacent text and CDATA are one node, given as its first piece', () => {
    const { root } = parse('<r><![CDATA[]]>a<![CDATA[b]]>c<i/>d</r>');
    expect(values(root.select('text()'))).toEqual(['a', 'd']);
    expect(root.evaluate('string(text())')).toBe('abc');
    expect(root.evaluate('text() = "abc" and not(text() = "a")')).toBe(true);
    expect(root.evaluate('count(i/preceding-sibling::node())')).toBe(1);
    for (const piece of [...root.children].slice(0, 4)) expect(piece.evaluate('string()')).toBe('abc');
  });

  test('no text node is empty', () => {
    const doc = parse('<!DOCTYPE r [<!ENTITY e "">]><r><a><![CDATA[]]></a><b>&e;</b><c>x</c></r>');
    const [text] = doc.select('//text()');
    expect(text.value).toBe('x');
    text.value = '';
    expect(doc.select('//text() | /r/*/node()')).toEqual([]);
  });

  test('pieces that an edit brings together are one node', () => {
    const { root } = parse('<r>a<i/>b</r>');
    root.select('i')[0].detach();
    expect(root.evaluate('concat(count(node()), text())')).toBe('1ab');
  });
});

test('the declaration, the DOCTYPE and xmlns attributes are not nodes', () => {
  const doc = parse('<?xml version="1.0"?>\n<!DOCTYPE r>\n<!--c-->\n<r xmlns="u" xmlns:p="v" k=""/>\n');
  expect(names(doc.select('//node() | //@* | //@node() | //@xmlns | /*/preceding::node()'))).toBe(
    'comment r k',
  );
  expect(doc.select('//@x:*', { namespaces: { x: 'http://www.w3.org/2000/xmlns/' } })).toEqual([]);
  expect(() => doc.tree.firstChild.select('.')).toThrow('cannot start from');
});

test("an element's children follow its attributes and namespace nodes", () => {
  const doc = parse('<r><z/><a k=""><b/></a><c/></r>');
  for (const from of ['//@k', '//a/namespace::xml']) {
    expect(names(doc.select(`${from}/following::*`))).toBe('b c');
    expect(names(doc.select(`${from}/preceding::*`))).toBe('z');
    expect(names(doc.select(`${from}/ancestor::*`))).toBe('r a');
    expect(doc.select(`${from}/following-sibling::node() | ${from}/node() | ${from}/self::*`)).toEqual([]);
  }
  expect(names(doc.select('(//a | //@k)/following::*'))).toBe('b c');
});

describe('the namespace axis', () => {
  const xml = '<r xmlns="d" xmlns:p="1" k=""><a xmlns="" xmlns:p="2"/><b/></r>';

  test('gives each element its own nodes, after it and before its attributes', () => {
    const doc = parse(xml);
    expect(doc.evaluate('count(//namespace::*)')).toBe(8);
    expect(names(doc.select('//namespace::p/..'))).toBe('r a b');
    expect(names(doc.select('/*/@k | /*/namespace::* | /*'))).toBe('r xmlns:xml xmlns xmlns:p k');
    expect(values(doc.select('//a/namespace::*'))).toEqual(['http://www.w3.org/XML/1998/namespace', '2']);
  });

  test('names a node by its prefix', () => {
    const { root } = parse(xml);
    expect(
      root.evaluate('concat(name(namespace::p), namespace-uri(namespace::p), namespace::*[name() = ""])'),
    ).toBe('pd');
  });

  test('takes back the attributes that it gave out', () => {
    const { root } = parse(xml);
    const given = root.select('namespace::*');
    expect(given.map((node) => node.evaluate('name()'))).toEqual(['xml', '', 'p']);
    expect(root.evaluate('count(same(namespace::*))', { functions: { same: (nodes) => nodes } })).toBe(3);
  });
});

describe('names', () => {
  const xml =
    '<r xmlns="d" xmlns:p="1" xmlns:e="d"><a k="">0</a><p:a>1</p:a><q:a xmlns:q="1">2</q:a><e:a>3</e:a><s xmlns="o"><a>4</a><p:a xmlns:p="2">5</p:a></s></r>';

  test.each([
    ['//a', {}, ''],
    ['//a', { defaultNamespace: 'd' }, '03'],
    ['//a[@k]', { defaultNamespace: 'd' }, '0'],
    ['//a', { defaultNamespace: true }, '034'],
    ['//a', { defaultNamespace: 'unheard of' }, ''],
    ['//p:a', {}, '12'],
    ['//q:*', {}, '12'],
    ['//p:a', { namespaces: { p: '2' } }, '5'],
  ])('%s with %o finds "%s"', (text, options, expected) => {
    expect(values(parse(xml).select(text, options)).join('')).toBe(expected);
  });

  test('a prefix means first what it means at the context node', () => {
    expect(values(parse(xml).select('(//*)[last()]')[0].select('//p:a'))).toEqual(['5']);
  });

  test('without namespaces, a name matches as it is written', () => {
    const doc = parse('<r xmlns="d"><p:a/><pa/><a/></r>', { namespaces: false });
    expect(names(doc.select('/r/p:a | /r/@xmlns'))).toBe('xmlns p:a');
    expect(names(doc.select('//p:*'))).toBe('p:a');
  });

  test('a compiled expression follows each document, and names that come later', () => {
    const xpath = new XPath('count(//n:latecomer)');
    const doc = parse('<r xmlns:n="1"/>');
    expect(doc.evaluate(xpath)).toBe(0);
    doc.root.element('n:latecomer');
    expect(doc.evaluate(xpath)).toBe(1);
    expect(parse('<latecomer xmlns="2" xmlns:n="2"/>').evaluate(xpath)).toBe(1);
  });

  test('a streamed record keeps the prefixes that it inherits', async () => {
    const found = [];
    const bytes = new TextEncoder().encode('<r xmlns:p="u"><i><p:v>1</p:v></i><i><p:v>2</p:v></i></r>');
    for await (const record of streamElements([bytes], 'i')) found.push(record.evaluate('number(p:v)'));
    expect(found).toEqual([1, 2]);
  });
});

describe('after edits', () => {
  test('results are in the new order, in a small corner of a large document too', () => {
    const { root } = parse(`<r>${'<i><a/><b k=""/><c/></i>'.repeat(200)}</r>`);
    for (const item of root.select('i').slice(0, 3)) {
      item.move(item.firstChild);
      expect(names(item.select('a | c | b/@k | b | .'))).toBe('i b k c a');
    }
  });

  test("a detached tree's top stands in for the root", () => {
    const doc = parse('<r><z/><a><b/><c/></a><y/></r>');
    const top = doc.select('//a')[0].detach();
    expect(names(top.firstChild.select('/ | //c | following::* | preceding::* | ancestor::*'))).toBe('a c');
    const variables = { both: [top.firstChild, doc.root.firstChild] };
    expect(names(doc.select('$both/following::*', { variables }))).toBe('y c');
    expect(names(doc.select('$both[/c]', { variables }))).toBe('b');
  });
});
