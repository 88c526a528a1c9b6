import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parse, XmlDocument } from '../../src/index.js';

test('builders chain', () => {
  const document = new XmlDocument();
  const root = document.tree.comment(' top ').element('r').attribute('a', '1').attribute('a', '<"&\n');
  root.element('b', 'x < y').attribute('c', '');
  root.data('1').data('2').cdata('<&>').pi('go', 'far').pi('stop').element('e');
  document.header().tree.doctype('r SYSTEM "r.dtd"');
  expect(document.toString()).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<!-- top -->\n<!DOCTYPE r SYSTEM "r.dtd">\n' +
      '<r a="&lt;&quot;&amp;&#10;"><b c="">x &lt; y</b>12<![CDATA[<&>]]><?go far?><?stop?><e/></r>',
  );
  expect([root.position, root.query().data().count]).toEqual([undefined, 1]);
});

test('CDATA may hold anything that text may', () => {
  const { root } = parse('<r/>');
  expect(parse(root.cdata('a]]>b\r\n]]').toString()).root.text).toBe('a]]>b\r\n]]');
});

test.each([
  ['a name with a space', (r) => r.element('a b'), RangeError],
  ['an empty name', (r) => r.element(''), RangeError],
  ['markup in a name', (r) => r.attribute('a="1" b', ''), RangeError],
  ['two colons', (r) => (r.name = 'a:b:c'), RangeError],
  ['a control character', (r) => r.element('a', '\x01'), RangeError],
  ['a lone surrogate', (r) => r.attribute('k', '\ud800'), RangeError],
  ['an object for text', (r) => (r.value = {}), TypeError],
  ['null for an attribute', (r) => r.attribute('k', null), TypeError],
  ['NaN for text', (r) => r.element('n', NaN), RangeError],
  ['-- in a comment', (r) => r.comment('a--b'), RangeError],
  ['a comment that ends in -', (r) => r.comment('a-'), RangeError],
  ['?> in an instruction', (r) => r.pi('a', '?>'), RangeError],
  ['the target xml', (r) => r.pi('XML'), RangeError],
  ['an empty namespace for a prefix', (r) => r.attribute('xmlns:p', ''), RangeError],
  ['a name another attribute has', (r) => (r.query().attribute('k').first().name = 'l'), RangeError],
  ['a second root', (r) => r.parent.element('b'), TypeError],
  ['text outside the root', (r) => r.parent.data('x'), TypeError],
  ['a child of text', (r) => r.firstChild.element('b'), TypeError],
  ['a node before the declaration', (r) => r.parent.firstChild.before(r), TypeError],
  ['a DOCTYPE in an element', (r) => r.doctype('r'), TypeError],
  ['a DOCTYPE that breaks out', (r) => r.parent.doctype('r><evil/><!-- '), /end the DOCTYPE early/],
  ['an encoding that breaks out', (_, document) => document.header({ encoding: '"?>' }), RangeError],
  ['a move into a descendant', (r) => r.lastChild.move(r), /into itself or its descendant/],
  ['a move into itself', (r) => r.lastChild.move(r.lastChild), /into itself or its descendant/],
])('%s is refused, and changes nothing', (_, edit, error) => {
  const xml = '<?xml version="1.0"?><r k="1" l="2">t<c/></r>';
  const document = parse(xml);
  expect(() => edit(document.root, document)).toThrow(error);
  expect(document.toString()).toBe(xml);
});

describe('values', () => {
  test.each([
    ['value', '<r>a<!--c--><b>k</b>z</r>', '<r>new<!--c--><b>k</b></r>'],
    ['value', '<r>\n<![CDATA[a]]>\n</r>', '<r><![CDATA[new]]></r>'],
    ['value', '<r />', '<r >new</r>'],
    ['text', '<r><!--c--><b>k</b>z</r>', '<r>new</r>'],
  ])('setting %s of %j', (property, xml, expected) => {
    const { root } = parse(xml);
    root[property] = 'new';
    expect(String(root)).toBe(expected);
  });

  test('wholeText reads and replaces a run of text and CDATA', () => {
    const { root } = parse('<r>0<b/>1<![CDATA[2]]>3<!--c-->4</r>');
    const section = root.query().cdata().first();
    expect([section.wholeText, root.firstChild.wholeText, root.wholeText]).toEqual(['123', '0', '01234']);
    section.wholeText = 'x';
    expect(String(root)).toBe('<r>0<b/><![CDATA[x]]><!--c-->4</r>');
  });

  test('setting the value that is there keeps its spelling', () => {
    const { root } = parse('<r a="&#65;">&#66;</r>');
    root.attribute('a', 'A').value = 'B';
    expect(String(root)).toBe('<r a="&#65;">&#66;</r>');
  });

  test('a million edits of one value hold no more memory', () => {
    const script = `
      import { parse } from './dist/index.js';
      const { root } = parse('<r a="">x</r>');
      const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
      const before = used();
      for (let n = 0; n < 1e6; n++) root.attribute('a', 'v' + n).value = n % 3 === 1 ? '' : 'text ' + n;
      console.log(JSON.stringify([used() - before, String(root)]));`;
    const [growth, xml] = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script]).toString(),
    );
    expect(xml).toBe('<r a="v999999">text 999999</r>');
    expect(growth).toBeLessThan(2_000_000);
  });
});

describe('namespaces', () => {
  test('a prefix may be declared after it is used', () => {
    const envelope = new XmlDocument().tree.element('s:Envelope');
    const body = envelope.element('s:Body');
    expect(() => String(envelope)).toThrow('add an xmlns:s attribute');
    envelope.attribute('xmlns:s', 'urn:s');
    expect([body.namespaceURI, String(envelope)]).toEqual([
      'urn:s',
      '<s:Envelope xmlns:s="urn:s"><s:Body/></s:Envelope>',
    ]);
  });

  test('a new prefix brings its namespace', () => {
    const { root } = parse('<a xmlns="u" xmlns:p="v" >x</a >');
    root.prefix = 'p';
    expect([root.namespaceURI, String(root)]).toEqual(['v', '<p:a xmlns="u" xmlns:p="v" >x</p:a >']);
    root.prefix = null;
    expect(root.namespaceURI).toBe('u');
  });

  test('two names that came to mean the same are not printed', () => {
    const { root } = parse('<a xmlns:p="u" xmlns:q="v"><b p:k="" q:k=""/></a>');
    expect(() => String(root.attribute('xmlns:q', 'u'))).toThrow('cannot print both');
  });
});

describe('the DTD', () => {
  const prolog = '<!DOCTYPE r [<!ENTITY t "x"><!ATTLIST a d CDATA "1" n NMTOKENS #IMPLIED>]>';

  test('applies to edits as it would to the printed text', () => {
    const { root } = parse(`${prolog}<r><a d="2"/></r>`);
    expect(root.firstChild.removeAttribute('d').attr('d')).toBe('1');
    const added = root.element('a').attribute('n', ' x  y ');
    expect([added.attr('d'), added.attr('n')]).toEqual(['1', 'x y']);
    added.name = 'b';
    expect(String(root.parent)).toBe(`${prolog}<r><a/><b d="1" n="x y"/></r>`);
  });

  test('leaves its entities and defaults behind when it goes', () => {
    const { tree } = parse(`${prolog}\n<r><a>&t;</a></r>`);
    tree.firstChild.detach();
    expect(String(tree)).toBe('<r><a d="1">x</a></r>');
  });
});
