import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { utf16 } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const EDITS = {
  value: (root) => (root.query().child('a').first().value = '1\n2'),
  element: (root) => root.element('b', '1\n2'),
  data: (root) => root.data('\n1\n').data('\n'),
  cdata: (root) => root.cdata('1\n2'),
  comment: (root) => root.comment('1\n2'),
  pi: (root) => root.pi('p', '1\n2'),
  copy: (root) => root.copy(parse('<c>\n<!--\n--></c>').root),
  doctype: (root) => root.parent.doctype('r [\n]'),
  'a comment after the root': (root) => root.parent.comment('\n'),
  'an edit among the nodes of an entity': (root) => root.query().child('i').first().detach(),
};

test.each(Object.keys(EDITS).flatMap((name) => ['\r\n', '\r'].map((lineEnd) => [name, lineEnd])))(
  '%s follows a file whose lines end in %j',
  (name, lineEnd) => {
    const source = '<!DOCTYPE r [<!ENTITY m "1\n2<i/>">]><r>\n<a/>&m;<a/>\n</r>\n';
    const [plain, other] = [source, source.replaceAll('\n', lineEnd)].map((text) => parse(text));
    for (const { root } of [plain, other]) EDITS[name](root);
    expect(String(other)).toBe(String(plain).replaceAll('\n', lineEnd));
    expect(treeEvents(parse(String(other)).tree)).toEqual(treeEvents(other.tree));
  },
);

test('toBytes with an indent keeps the encoding, the byte order mark and the line ends', () => {
  const document = parse(utf16('\ufeff<r>\r\n<a>é\r\n</a><b/></r>', 'be'));
  const expected = utf16('\ufeff<r>\r\n\t<a>é\r\n</a>\r\n\t<b/>\r\n</r>\r\n', 'be');
  expect(Buffer.from(document.toBytes({ indent: '\t' }))).toEqual(expected);
});

test('numbers, bigints and booleans are values', () => {
  const { root } = parse('<r/>');
  root.attribute('k', 2.5).element('n', 0).data(10n).cdata(true);
  root.element('m').text = false;
  expect(String(root)).toBe('<r k="2.5"><n>010<![CDATA[true]]></n><m>false</m></r>');
});

test('a declaration that is copied over another takes effect on the names below', () => {
  const { root } = parse('<r><a xmlns:p="new"/><b xmlns:p="old"><p:c/></b></r>');
  root.lastChild.copy([...root.firstChild.attributes][0]);
  expect(root.lastChild.firstChild.namespaceURI).toBe('new');
});

test('an attribute that is renamed keeps the value that its declared type gave it', () => {
  const document = parse('<!DOCTYPE r [<!ATTLIST r t NMTOKENS #IMPLIED>]><r t=" a  b "/>');
  document.select('//@t')[0].name = 'u';
  expect(parse(String(document)).root.attr('u')).toBe('a b');
});
