import { GrowBuffer, MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { escapeAttribute, escapeText, parse, print, unescapeText } from '../../src/index.js';
import { nested, utf16, xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

describe('indenting', () => {
  test.each([
    [
      'elements',
      '<d><k/><v>1</v><k><x></x></k></d>',
      '<d>\n  <k/>\n  <v>1</v>\n  <k>\n    <x></x>\n  </k>\n</d>',
    ],
    [
      'old layout',
      '<d>\r\n\t\t<k   a = \'1\'\n b="2" /> <!--c\r\n--></d >',
      '<d>\n  <k a=\'1\' b="2"/>\n  <!--c\n-->\n</d>',
    ],
    ['a space between elements', '<r><p><b>a</b> <b>b</b></p></r>', '<r>\n  <p><b>a</b> <b>b</b></p>\n</r>'],
    ['mixed content', '<p>a<b>\n<i/><i/></b></p>', '<p>a<b>\n<i/><i/></b></p>'],
    ['CDATA', '<p><b/><![CDATA[ ]]></p>', '<p><b/><![CDATA[ ]]></p>'],
    ['a value of white space', '<r><a>\n</a></r>', '<r>\n  <a>\n</a>\n</r>'],
    ['a space written as a reference', '<r>&#10;<a/></r>', '<r>&#10;<a/></r>'],
    [
      'xml:space',
      '<r><s xml:space="preserve">\n<a><b/></a></s></r>',
      '<r>\n  <s xml:space="preserve">\n<a><b/></a></s>\n</r>',
    ],
  ])('%s', (_, xml, expected) => {
    expect(print(parse(xml).root, { indent: 2 })).toBe(expected);
  });

  test('a document is indented or minified whole', () => {
    const document = parse('<?xml version="1.0"?>  <!DOCTYPE r>\n\n<r>\n <a> 1 </a>\n</r><!--end-->');
    expect(print(document, { indent: '\t' })).toBe(
      '<?xml version="1.0"?>\n<!DOCTYPE r>\n<r>\n\t<a> 1 </a>\n</r>\n<!--end-->\n',
    );
    expect(print(document, { indent: 0 })).toBe(
      '<?xml version="1.0"?><!DOCTYPE r><r><a> 1 </a></r><!--end-->',
    );
  });

  test('an ancestor that preserves space counts for a subtree', () => {
    expect(print(parse('<r xml:space="preserve"><a><b/></a></r>').root.firstChild, { indent: 2 })).toBe(
      '<a><b/></a>',
    );
  });

  test('it changes only white space, and is settled after one pass', () => {
    const solid = (node) =>
      treeEvents(node).filter(([type, , value]) => type !== 'text' || value.trim() !== '');
    const property = fc.property(xmlDocuments, fc.constantFrom(0, 2), (xml, indent) => {
      const printed = print(parse(xml), { indent });
      expect(solid(parse(printed).tree)).toEqual(solid(parse(xml).tree));
      expect(print(parse(printed), { indent })).toBe(printed);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([[-1], [1.5], ['x']])('%j is no indent', (indent) => {
    expect(() => print(parse('<a/>'), { indent })).toThrow(RangeError);
  });

  test('it works at the depth limit', () => {
    const document = parse(nested(10_000, 'x'));
    expect(print(document, { indent: 0 })).toBe(nested(10_000, 'x'));
    document.query().descendant().last().value = 'y';
    expect(document.toString()).toBe(nested(10_000, 'y'));
  });
});

describe('a subtree stands alone', () => {
  test('with the namespaces it uses, in names or in values', () => {
    const { root } = parse(
      '<r xmlns="u" xmlns:p="v" xmlns:xs="w" xmlns:idle="x"><a p:type="xs:int"><b/></a></r>',
    );
    expect(String(root.firstChild)).toBe('<a xmlns="u" xmlns:p="v" xmlns:xs="w" p:type="xs:int"><b/></a>');
  });

  test('with entities expanded and defaults written', () => {
    const { root } = parse(
      '<!DOCTYPE r [<!ENTITY t "&#38;lt;"><!ENTITY m "<b/>"><!ATTLIST b d CDATA "1">]><r a="&t;">&t;&m;&#65;</r>',
    );
    expect(print(root)).toBe('<r a="&lt;">&lt;<b d="1"/>&#65;</r>');
  });

  test('whatever the document', () => {
    const plain = (node) =>
      treeEvents(node).map((event) =>
        event[0] === 'start'
          ? event.with(
              3,
              event[3].filter((it) => !it.startsWith('xmlns')),
            )
          : event,
      );
    const property = fc.property(xmlDocuments, (xml) => {
      for (const element of parse(xml).query().descendant())
        expect(plain(parse(print(element)).root)).toEqual(plain(element));
    });
    fc.assert(property, { seed: 1 });
  });
});

test('a conduit or a buffer gets UTF-8 that says so', () => {
  const body = `<a>${'<b>é😀</b>'.repeat(30_000)}</a>`;
  const document = parse(utf16(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${body}`, 'le'));
  const [conduit, buffer] = [new MemoryConduit(16, { grow: true }), new GrowBuffer()];
  print(document, { to: conduit });
  print(document, { to: buffer, indent: 0 });
  const expected = `<?xml version="1.0" encoding="UTF-8"?>${body}`;
  expect([conduit.rewind().text(), buffer.toString()]).toEqual([expected, expected]);
});

describe('escaping', () => {
  test('escaped text reads back as itself', () => {
    const texts = fc.string({ unit: fc.constantFrom(...Array.from('<>&"\'\t\n\r ]a;#é😀')) });
    const property = fc.property(texts, (text) => {
      const { root } = parse(
        `<a b="${escapeAttribute(text)}" c='${escapeAttribute(text, "'")}'>${escapeText(text)}</a>`,
      );
      expect([root.attr('b'), root.attr('c'), root.text, unescapeText(escapeAttribute(text))]).toEqual([
        text,
        text,
        text,
        text,
      ]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('unescapeText knows references, and refuses the rest', () => {
    expect(unescapeText('&#x41;&#066;&apos;&nbsp;', { nbsp: '_' })).toBe("AB'_");
    for (const text of ['a & b', '&nbsp;', '&#0;', '&#xD800;', '&toString;'])
      expect(() => unescapeText(text)).toThrow(RangeError);
  });

  test.each(['\0', '\x1b', '\ud800', 'a\udc00', '\ufffe'])('%j cannot be escaped', (text) => {
    expect(() => escapeText(text)).toThrow(/XML does not allow/);
  });
});
