import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { parse, streamElements, xml, XmlDocument, XmlError } from '../../src/index.js';
import { corpusFiles, hasData } from '../support/data.js';
import { thrownBy, utf16, xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const seed = Number(process.env.SEED ?? 1);
const NESTED = '<n><v>1</v></n>';
const find = (document, xpath) => document.select(xpath, { defaultNamespace: true })[0];

// prettier-ignore
const CASES = [
  ['last', '<r>\n  <a/>\n</r>', '/r', 'last', NESTED, '<r>\n  <a/>\n  <n>\n    <v>1</v>\n  </n>\n</r>'],
  ['first', '<r>\n  <a/>\n</r>', '/r', 'first', '<n/>', '<r>\n  <n/>\n  <a/>\n</r>'],
  ['before, past a blank line', '<r>\n <a/>\n\n <b/>\n</r>', '//b', 'before', '<n/>', '<r>\n <a/>\n\n <n/>\n <b/>\n</r>'],
  ['after, short of a blank line', '<r>\n <a/>\n\n <b/>\n</r>', '//a', 'after', '<n/>', '<r>\n <a/>\n <n/>\n\n <b/>\n</r>'],
  ['with tabs and CRLF', '<r>\r\n\t<a/>\r\n</r>', '/r', 'last', NESTED, '<r>\r\n\t<a/>\r\n\t<n>\r\n\t\t<v>1</v>\r\n\t</n>\r\n</r>'],
  ['with CR', '<r>\r <a/>\r</r>', '/r', 'last', '<n>1\n2</n>', '<r>\r <a/>\r <n>1\r2</n>\r</r>'],
  ['without indentation', '<r>\n<a/>\n</r>', '/r', 'last', NESTED, '<r>\n<a/>\n<n>\n<v>1</v>\n</n>\n</r>'],
  ['after a trailing comment', '<r>\n <a/> <!--a--> \n</r>', '//a', 'after', '<n/>', '<r>\n <a/> <!--a--> \n <n/>\n</r>'],
  ['after a comment on the line of the tag', '<r> <!--r-->\n <a/>\n</r>', '/r', 'first', '<n/>', '<r> <!--r-->\n <n/>\n <a/>\n</r>'],
  ['like elements, not comments', '<r>\n  <a/>\n<!--a-->\n</r>', '/r', 'last', '<n/>', '<r>\n  <a/>\n<!--a-->\n  <n/>\n</r>'],
  ['a line for each node', '<r>\n <a/>\n</r>', '/r', 'last', '\n\t<!--c--><n/> <m/>\n', '<r>\n <a/>\n <!--c-->\n <n/>\n <m/>\n</r>'],
  ['into an empty tag', '<r>\n   <l />\n</r>', '//l', 'last', '<n/>', '<r>\n   <l>\n      <n/>\n   </l>\n</r>'],
  ['between two tags', '<r>\n\t<l></l>\n</r>', '//l', 'first', '<n/>', '<r>\n\t<l>\n\t\t<n/>\n\t</l>\n</r>'],
  ['into white space', '<r>\n <l>\n </l>\n</r>', '//l', 'last', '<n/>', '<r>\n <l>\n  <n/>\n </l>\n</r>'],
  ['into an empty root', '<r/>\n', '/r', 'last', '<n/>', '<r>\n  <n/>\n</r>\n'],
  ['minified', '<r><l/></r>', '//l', 'last', '\n<n>\n <v/>\n</n>', '<r><l><n><v/></n></l></r>'],
  ['minified, under a declaration', '<?xml version="1.0"?>\n<r><a/></r>\n', '/r', 'last', NESTED, `<?xml version="1.0"?>\n<r><a/>${NESTED}</r>\n`],
  ['mixed content', '<p>\n a\n <b/>\n</p>', '//b', 'after', NESTED, `<p>\n a\n <b/>${NESTED}\n</p>`],
  ['an empty element in mixed content', '<p>\n a\n <b/>\n</p>', '//b', 'last', '<n/>', '<p>\n a\n <b><n/></b>\n</p>'],
  ['a space on one line', '<p><b/></p>', '/p', 'last', ' <i/>', '<p><b/> <i/></p>'],
  ['preserved space', '<r xml:space="preserve">\n <l>\n </l></r>', '//l', 'last', NESTED, `<r xml:space="preserve">\n <l>\n ${NESTED}</l></r>`],
  ['a fragment with text', '<r>\n <a/>\n</r>', '//a', 'last', 'x <b/>', '<r>\n <a>x <b/></a>\n</r>'],
  ['a fragment with mixed content', '<r>\n <a/>\n</r>', '/r', 'last', '<p>x <b><i/></b></p>', '<r>\n <a/>\n <p>x <b><i/></b></p>\n</r>'],
  ['the spelling of a fragment', '<r/>', '/r', 'last', `<a k='"&#65;' /><b></b>&#66;<![CDATA[<]]><?p d?>`, `<r><a k='"&#65;' /><b></b>&#66;<![CDATA[<]]><?p d?></r>`],
  ['attributes on lines', '<r>\n\t<a/>\n</r>', '/r', 'last', '<n k="1"\n  l="2"/>', '<r>\n\t<a/>\n\t<n k="1"\n\t\tl="2"/>\n</r>'],
  ['before the root', '<?xml version="1.0"?>\r\n<r/>', '/', 'first', '<!--c-->', '<?xml version="1.0"?>\r\n<!--c-->\r\n<r/>'],
  ['before a minified root', '<r/>', '/r', 'before', '<!--c-->', '<!--c--><r/>'],
  ['a whole file', '<r/>', '/r', 'last', '\ufeff<?xml version="1.0"?>\n<n/>\n', '<r><n/></r>'],
  ['an entity', '<!DOCTYPE r [<!ENTITY e "1">]><r/>', '/r', 'last', '<n k="&e;">&e;</n>', '<!DOCTYPE r [<!ENTITY e "1">]><r><n k="&e;">&e;</n></r>'],
  ['an entity with markup', '<!DOCTYPE r [<!ENTITY e "<i/>">]><r/>', '/r', 'last', '&e;', '<!DOCTYPE r [<!ENTITY e "<i/>">]><r><i/></r>'],
];

test.each(CASES)('insert, then remove: %s', (_, source, xpath, where, fragment, expected) => {
  const document = parse(source);
  const nodes = find(document, xpath).insert(fragment, where);
  expect(String(document)).toBe(expected);
  expect(treeEvents(document.tree)).toEqual(treeEvents(parse(expected).tree));
  for (const node of nodes) node.remove();
  expect(String(document)).toBe(source);
});

test('without layout, a fragment goes in as it is written', () => {
  const { root } = parse('<r>\r\n <a/>\r\n</r>');
  expect(root.insert(' <n>\n<v/></n>', 'last', { layout: false }).map(({ type }) => type)).toEqual([
    'text',
    'element',
  ]);
  expect(String(root)).toBe('<r>\r\n <a/>\r\n <n>\r\n<v/></n></r>');
});

test('names take the namespaces of their place, and attributes the defaults and types of the DTD', () => {
  const document = parse(
    '<!DOCTYPE r [<!ATTLIST n d CDATA "1" t NMTOKENS #IMPLIED>]><r xmlns="urn:d" xmlns:p="urn:p"/>',
  );
  const [node] = document.root.insert('<n t=" a  b "><p:v/></n>');
  expect([node.namespaceURI, node.firstChild.namespaceURI, node.attr('d'), node.attr('t')]).toEqual([
    'urn:d',
    'urn:p',
    '1',
    'a b',
  ]);
  expect(String(document)).toContain('"urn:p"><n t=" a  b "><p:v/></n></r>');
});

test('a fragment can be the root of a new document, or go into a streamed record', () => {
  const document = new XmlDocument();
  document.tree.insert('<r>\n <a/>\n</r>')[0].insert('<b/>');
  expect(String(document)).toBe('<r>\n <a/>\n <b/>\n</r>');
  const records = streamElements('<!DOCTYPE r [<!ENTITY e "1">]><r xmlns:p="u"><i/><p:i/></r>', 'i');
  const edited = Array.from(records, (record) => String(record.insert('<p:n>&e;</p:n>')[0].parent));
  expect(edited).toEqual(['<i xmlns:p="u"><p:n>1</p:n></i>', '<p:i xmlns:p="u"><p:n>1</p:n></p:i>']);
});

test.each([
  ['<a>', 'truncated', 4],
  ['<a/></r>', 'mismatched-tag', 5],
  ['<a/></fragment><fragment>', 'mismatched-tag', 5],
  ['&m;</fragment>', 'mismatched-tag', 14],
  ['<a/><q:b/>', 'namespace', 6],
  ['a & b', 'entity', 3],
  ['&none;', 'entity', 1],
  ['&bad;', 'entity', 1],
  ['<a/>\ud800', 'encoding', 5],
  ['<!DOCTYPE a>', 'syntax', 1],
])('the fragment %j is refused with its place, and changes nothing', (fragment, code, column) => {
  const source = '<!DOCTYPE r [<!ENTITY m "<i/>"><!ENTITY bad "<i>">]><r>\n <a/>\n</r>';
  const document = parse(source);
  const error = thrownBy(() => document.root.insert(fragment));
  expect(error).toBeInstanceOf(XmlError);
  expect(error).toMatchObject({ code, line: 1, column });
  expect(thrownBy(() => document.root.insert(fragment)).message).toBe(error.message);
  expect(String(document)).toBe(source);
});

test.each([
  ['/r', 'after', '<!--c--><second/>'],
  ['/r', 'before', '<!--c-->text'],
  ['//@k', 'after', '<a/>'],
  ['//text()', 'last', '<a/>'],
])('at %s, %s cannot hold %s', (xpath, where, fragment) => {
  const document = parse('<r k="1">t</r>');
  expect(() => find(document, xpath).insert(fragment, where)).toThrow(TypeError);
  expect(String(document)).toBe('<r k="1">t</r>');
});

test.each([
  ['<r>\n <a/>  \n\n <b/>\n</r>', '<r>\n\n <b/>\n</r>'],
  ['<r>\n <l>\n  <a/>\n </l>\n</r>', '<r>\n <l>\n </l>\n</r>'],
  ['<r>\n <a/><b/>\n</r>', '<r>\n <b/>\n</r>'],
  ['<r>x\n <a/>\n</r>', '<r>x\n \n</r>'],
])('remove takes a line only if it is layout, and the node has it alone: %j', (source, expected) => {
  const document = parse(source);
  find(document, '//a').remove();
  expect(String(document)).toBe(expected);
});

test('a loop over children can remove each, and layout stops once there is text', () => {
  const { root } = parse('<r>\n <a/>\n <b/>\n <c/>\n</r>');
  for (const child of root.children) if (child.type === 'element') child.remove();
  expect(String(root)).toBe('<r>\n</r>');
  root.data('x').insert('<n/>', 'first');
  expect(String(root)).toBe('<r><n/>\nx</r>');
});

test.each([
  [`<a k='1'/>`, `<a k='1' n='&apos;"'/>`],
  [`<a k="1"\r\n   l="2">t</a>`, `<a k="1"\r\n   l="2"\r\n   n="'&quot;">t</a>`],
  [`<a\n  k='1'\n/>`, `<a\n  k='1'\n  n='&apos;"'\n/>`],
  [`<r><b k='1'/> <a/></r>`, `<r><b k='1'/> <a n='&apos;"'/></r>`],
])('a new attribute follows its neighbours in %j', (source, expected) => {
  const document = parse(source);
  const element = find(document, '//a').attribute('n', `'"`);
  expect(String(document)).toBe(expected);
  element.removeAttribute('n');
  expect(String(document)).toBe(source);
});

describe('the xml template', () => {
  test('any text comes back as itself, from text and from both kinds of attribute', () => {
    const text = fc.string({ unit: fc.constantFrom(...Array.from('<>&"\']-\r\n\t a😀;#')) });
    const property = fc.property(text, (value) => {
      const document = parse('<r>\r\n <a/>\r\n</r>');
      document.root.insert(xml`<n a="'>${value}" b='${value}'><!-- " ' --><?p "?>.${value}</n>`);
      const node = find(parse(String(document)), '//n');
      expect([node.attr('a'), node.attr('b'), node.value]).toEqual([`'>${value}`, value, `.${value}`]);
    });
    fc.assert(property, { seed });
  });

  test('fragments and arrays nest, and a name can be given', () => {
    const items = [1, '<'].map((item) => xml`<i>${item}</i>`);
    expect(String(xml`<${'l'} ${'k'}="${true}">${items}</${'l'}>`)).toBe(
      '<l k="true"><i>1</i><i>&lt;</i></l>',
    );
  });

  test.each([
    [() => xml`<a k=${'"1" l="2"'}/>`, RangeError],
    [() => xml`<!-- ${'x'} -->`, TypeError],
    [() => xml`<![CDATA[> ${'x'}]]>`, TypeError],
    [() => xml`<a k="${xml`"`}"/>`, TypeError],
    [() => xml`${undefined}`, TypeError],
    [() => xml('<a/>'), TypeError],
  ])('%s is refused', (call, error) => expect(call).toThrow(error));
});

const positions = fc.constantFrom('first', 'last', 'before', 'after');

test('in any document, inserts parse back to the tree, and removing them restores the source', () => {
  const fragments = fc.constantFrom(NESTED, '<p:c k="1\n"/>\n<!--c-->', 'x]]', '>\n', '<b n=" a  b "/>');
  const property = fc.property(
    xmlDocuments,
    fc.array(fc.tuple(fc.nat(), positions, fragments)),
    (source, inserts) => {
      fc.pre(!source.includes('&m;'));
      const document = parse(source);
      const elements = document.select('//*');
      const added = inserts.flatMap(([index, where, fragment]) => {
        const target = elements[index % elements.length];
        return target.insert(fragment, target === document.root ? 'last' : where);
      });
      expect(treeEvents(parse(String(document)).tree)).toEqual(treeEvents(document.tree));
      for (const node of added.toReversed()) node.remove();
      expect(String(document)).toBe(source);
    },
  );
  fc.assert(property, { seed, numRuns: 200 });
});

describe.skipIf(!hasData)('in the corpus', () => {
  const variants = {
    LF: (text) => Buffer.from(text),
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    tabs: (text) => Buffer.from(text.replace(/^ +/gm, (spaces) => '\t'.repeat(Math.ceil(spaces.length / 2)))),
    'UTF-16': (text) => utf16(`\ufeff${text}`, 'le'),
  };
  const isBreak = (node) => node?.type === 'text' && /^\s*\n\s*$/.test(node.rawValue);
  const hasOwnLine = (node) =>
    isBreak(node.previousSibling) && isBreak(node.nextSibling) && node.parent.value.trim() === '';

  test.each(corpusFiles('large', 'small', 'encodings'))(
    '$name gains whole lines, and loses them again',
    ({ bytes }) => {
      const text = String(parse(bytes))
        .replace(/^<\?xml .*?\?>/, '')
        .replace(/\r\n?/g, '\n');
      for (const [name, encode] of Object.entries(variants)) {
        const source = encode(text);
        const document = parse(source);
        const before = String(document).split(/(?<=\n)/);
        const elements = document.select('/*//*');
        const picks =
          elements.length > 0
            ? fc.sample(fc.tuple(fc.nat(elements.length - 1), positions), { seed, numRuns: 12 })
            : [];
        const insertAt = ([index, where]) => elements[index].insert('<added><added/></added>', where);
        const isOnLines = ([index, where]) => {
          const element = elements[index];
          if (where === 'before' || where === 'after') return hasOwnLine(element);
          return (
            element.value.trim() === '' && isBreak(where === 'first' ? element.firstChild : element.lastChild)
          );
        };
        const added = picks.filter(isOnLines).flatMap(insertAt);
        const lines = String(document).split(/(?<=\n)/);
        const isNew = name === 'CRLF' ? /^\s*<\/?added\/?>\r\n$/ : /^\s*<\/?added\/?>\n$/;
        expect(lines).toHaveLength(before.length + 3 * added.length);
        expect(lines.filter((line) => !isNew.test(line)).join('') === before.join('')).toBe(true);
        for (const node of [...added, ...picks.flatMap(insertAt)]) node.remove();
        expect(Buffer.compare(document.toBytes(), source)).toBe(0);
      }
    },
    60_000,
  );
});

test('adding to a long list, and removing from it, looks at a bounded number of its nodes', () => {
  const looksAt = (count) => {
    const { root } = parse(`<r>${'\n <a/>'.repeat(count)}\n</r>`);
    root.insert('<first/>');
    const kind = vi.spyOn(root.store, 'kind');
    root.insert('<n/>')[0].attribute('k', 1).remove();
    return kind.mock.calls.length;
  };
  expect(looksAt(100)).toBeGreaterThan(0);
  expect(looksAt(10_000)).toBe(looksAt(100));
});
