import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { canonical } from '../support/canonical.js';

const childrenOf = (node) => Array.from(node.children, ({ type, name, value }) => [type, name, value]);

describe('inputs that other parsers get wrong', () => {
  test('digits stay a string', () => {
    expect(parse('<z>007</z>').root.value).toBe('007');
  });

  test('mixed content keeps its order and its spaces', () => {
    expect(childrenOf(parse('<p>a <b>b</b> c</p>').root)).toEqual([
      ['text', '', 'a '],
      ['element', 'b', 'b'],
      ['text', '', ' c'],
    ]);
  });

  test('value decodes references, and rawValue does not', () => {
    const { root } = parse('<a>it&#39;s &lt;</a>');
    for (const node of [root, root.firstChild])
      expect([node.value, node.rawValue]).toEqual(["it's <", 'it&#39;s &lt;']);
  });

  test('an entity may hold elements', () => {
    expect(childrenOf(parse('<!DOCTYPE a [<!ENTITY e "<b>x</b>">]><a>&e;</a>').root)).toEqual([
      ['element', 'b', 'x'],
    ]);
  });
});

describe('values', () => {
  test.each([
    ['line ends become LF', '<a>1\r\n2\r3\n\r</a>', '<a>1&#10;2&#10;3&#10;&#10;</a>'],
    ['a reference to CR stays a CR', '<a>&#13;\n</a>', '<a>&#13;&#10;</a>'],
    ['white space in attributes becomes spaces', '<a b="1\r\n2\t3&#9;4"/>', '<a b="1 2 3&#9;4"></a>'],
    ['a decoded ampersand is not read again', '<a>&amp;lt;&#38;#60;</a>', '<a>&amp;lt;&amp;#60;</a>'],
    ['CDATA holds no references', '<a><![CDATA[&lt;\r\n]]]></a>', '<a>&amp;lt;&#10;]</a>'],
    ['leading zeros are allowed', `<a>&#${'0'.repeat(400)}65;&#x00041;</a>`, '<a>AA</a>'],
    ['U+FEFF inside text is kept', '<a>\ufeffx</a>', '<a>\ufeffx</a>'],
    ['names take fifth-edition characters', '<𐀀·ʰ ୰="1"/>', '<𐀀·ʰ ୰="1"></𐀀·ʰ>'],
  ])('%s', (_, xml, expected) => {
    expect(canonical(parse(xml).tree)).toBe(expected);
  });

  test('every text of a long document is right, whatever the order of reading', () => {
    const texts = Array.from({ length: 5000 }, (_, index) => `${index % 97 === 0 ? 'é' : ''}text ${index}`);
    const nodes = [...parse(`<r>${texts.map((text) => `<i>${text}</i>`).join('')}</r>`).root.children];
    expect(nodes.map(({ text }) => text)).toEqual(texts);
    expect(nodes.toReversed().map(({ text }) => text)).toEqual(texts.toReversed());
  });
});

describe('the internal subset', () => {
  test.each([
    ['entities nest', '<!ENTITY a "1&b;3"><!ENTITY b "2">', '<r x="&a;">&a;</r>', '<r x="123">123</r>'],
    ['the first declaration wins', '<!ENTITY a "1"><!ENTITY a "2">', '<r>&a;</r>', '<r>1</r>'],
    [
      'character references are read twice',
      '<!ENTITY a "&#38;#60;&#60;b/>">',
      '<r>&a;</r>',
      '<r>&lt;<b></b></r>',
    ],
    ['a CR in an entity stays', '<!ENTITY a "&#13;&#10;">', '<r x="&a;">&a;</r>', '<r x="  ">&#13;&#10;</r>'],
    ['a parameter entity declares', `<!ENTITY % p "<!ENTITY a 'x'>">%p;`, '<r>&a;</r>', '<r>x</r>'],
    [
      'defaults are supplied',
      '<!ATTLIST r a CDATA "1" b CDATA #FIXED "2" c CDATA #IMPLIED>',
      '<r a="0"/>',
      '<r a="0" b="2"></r>',
    ],
    [
      'token lists are trimmed',
      '<!ATTLIST r a NMTOKENS #IMPLIED b (x) " x ">',
      '<r a=" 1 \n 2 " c=" 3 "/>',
      '<r a="1 2" b="x" c=" 3 "></r>',
    ],
    ['an external entity stays as written', '<!ENTITY a SYSTEM "a.xml">', '<r>1&a;2</r>', '<r>1&amp;a;2</r>'],
    [
      'declarations after an unread entity are ignored',
      '<!ENTITY % p SYSTEM "p.dtd">%p;<!ENTITY a "x"><!ATTLIST r b CDATA "1">',
      '<r>&a;</r>',
      '<r>&amp;a;</r>',
    ],
  ])('%s', (_, subset, body, expected) => {
    expect(canonical(parse(`<!DOCTYPE r [${subset}]>${body}`).tree)).toBe(expected);
  });

  test('a reference that only an external DTD could define stays as written', () => {
    const { root } = parse('<!DOCTYPE r SYSTEM "r.dtd"><r a="&x;">1&nbsp;2</r>');
    expect([root.attr('a'), root.text]).toEqual(['&x;', '1&nbsp;2']);
  });

  test('text joins across the edges of an entity', () => {
    const { root } = parse('<!DOCTYPE r [<!ENTITY e "x<b/>y">]><r>&lt;&e;&e;z</r>');
    expect(childrenOf(root).map(([, name, value]) => name || value)).toEqual(['<x', 'b', 'yx', 'b', 'yz']);
  });

  test('a default can declare a namespace', () => {
    expect(
      parse('<!DOCTYPE r [<!ATTLIST r xmlns CDATA "urn:r">]><r><a/></r>').root.firstChild.namespaceURI,
    ).toBe('urn:r');
  });

  test('the entities option supplies text, never markup, and yields to the document', () => {
    const entities = { nbsp: '\u00a0', tag: '<b>&amp;', own: 'option' };
    const { root } = parse('<!DOCTYPE r [<!ENTITY own "doc">]><r a="&nbsp;">&tag;&own;</r>', { entities });
    expect([root.attr('a'), root.text]).toEqual(['\u00a0', '<b>&amp;doc']);
    expect(() => parse('<r>&constructor;</r>', { entities })).toThrow('not declared');
  });
});

describe('namespaces', () => {
  const parts = ({ name, prefix, localName, namespaceURI }) => [name, prefix, localName, namespaceURI];

  test('names resolve in the scope of their element', () => {
    const document = parse(
      '<a xmlns="u" xmlns:p="v" x="" p:x="" xml:lang=""><p:b xmlns:p="w"/><p:b/><a xmlns=""/><a/></a>',
    );
    expect(Array.from(document.root.attributes, parts)).toEqual([
      ['xmlns', null, 'xmlns', 'http://www.w3.org/2000/xmlns/'],
      ['xmlns:p', 'xmlns', 'p', 'http://www.w3.org/2000/xmlns/'],
      ['x', null, 'x', null],
      ['p:x', 'p', 'x', 'v'],
      ['xml:lang', 'xml', 'lang', 'http://www.w3.org/XML/1998/namespace'],
    ]);
    expect(Array.from(document.root.children, (child) => child.namespaceURI)).toEqual(['w', 'v', null, 'u']);
  });

  test('with namespaces off, a colon is an ordinary character', () => {
    expect(parts(parse('<a:b:c xmlns="u"/>', { namespaces: false }).root)).toEqual([
      'a:b:c',
      null,
      'a:b:c',
      null,
    ]);
  });

  test('a failed parse leaves no declaration behind for the next', () => {
    expect(() => parse('<a xmlns="u" xmlns:p="v"><b>')).toThrow('ends inside');
    expect(parse('<a/>').root.namespaceURI).toBeNull();
    expect(() => parse('<p:a/>')).toThrow('not declared');
  });
});
