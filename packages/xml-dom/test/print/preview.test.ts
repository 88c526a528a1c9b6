import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parse, print, XmlDocument } from '../../src/index.js';

const shown = (value) => inspect(value, { breakLength: Infinity, compact: true });

test('the console shows the content of a node, not the storage behind it', () => {
  const document = parse('<a k="1">x</a>');
  const { root } = document;
  expect(shown(root)).toBe("XmlNode { type: 'element', name: 'a', attributes: { k: '1' }, text: 'x' }");
  expect(shown(root.firstChild)).toBe("XmlNode { type: 'text', name: '', value: 'x' }");
  expect(shown(document)).toBe(`XmlDocument { root: ${shown(root)} }`);
  document.reset();
  expect(shown(root)).toBe("XmlNode { type: 'stale' }");
  expect(shown(new XmlDocument())).toBe('XmlDocument { root: null }');
});

test('children are shown in outline', () => {
  const { tree, root } = parse('<!DOCTYPE r><?p d?><r>t<a k="1"/> <b>x</b><!--c--><c><d/></c></r>');
  expect(shown(tree)).toContain("[ '<!DOCTYPE r>', '<?p d?>', '<r>…</r>' ]");
  expect(shown(root)).toContain(`[ 't', '<a k="1"/>', '<b>x</b>', '<!--c-->', '<c>…</c>' ]`);
});

test('what the console shows does not grow with the document', () => {
  const attributes = Array.from({ length: 500 }, (_, index) => ` a${index}="1"`).join('');
  const { root } = parse(`<r${attributes}>${`<i>${'x'.repeat(5000)}</i>\n`.repeat(500)}</r>`);
  expect(shown(root)).toContain('480 more');
  expect(shown(root).length).toBeLessThan(7000);
});

test('in JSON, a node or document is its XML', () => {
  const document = parse('<a><b>1</b></a>');
  expect(JSON.stringify([document, document.root.firstChild])).toBe('["<a><b>1</b></a>","<b>1</b>"]');
});

test.each([
  [(document) => print(document, { to: process.stdout }), 'stdout() from'],
  [(document) => print(document, '  '), 'options must be an object'],
  [(document) => document.toBytes('utf-16le'), 'options must be an object'],
  [(document) => document.header('latin1'), 'options must be an object'],
  [(document) => document.root.copy(parse('<b/>')), "a document's root"],
  [(document) => document.root.insert(parse('<b/>').root), 'use copy or move'],
  [(document) => document.root.insert('<b/>', { layout: false }), 'where must be "first" or'],
])('a misplaced argument is refused with advice: %s', (call, advice) => {
  expect(() => call(parse('<a/>'))).toThrow(advice);
});

test('print can be given to map', () => {
  expect([parse('<a><b/></a>'), parse('<c><d/></c>')].map(print)).toEqual(['<a><b/></a>', '<c><d/></c>']);
});
