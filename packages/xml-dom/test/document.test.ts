import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, XmlDocument } from '../src/index.js';
import { xmlDocuments } from './support/documents.js';
import { treeEvents } from './support/events.js';

describe('nodes', () => {
  const xml =
    '<?xml version="1.0" standalone=\'no\'?>\n<!DOCTYPE r SYSTEM "r.dtd">\n<?go  far ?><r a="1">x<![CDATA[y]]><!--z--><é>😀<e/></é></r>';

  test('every type of node has a name and a value', () => {
    const { tree, root } = parse(xml);
    const all = [tree, ...tree.children, ...root.attributes, ...root.children];
    expect(all.map(({ type, name, value }) => [type, name, value])).toEqual([
      ['document', '', ''],
      ['declaration', 'xml', 'version="1.0" standalone=\'no\''],
      ['doctype', 'r', 'SYSTEM "r.dtd"'],
      ['pi', 'go', 'far '],
      ['element', 'r', 'xy'],
      ['attribute', 'a', '1'],
      ['text', '', 'x'],
      ['cdata', '', 'y'],
      ['comment', '', 'z'],
      ['element', 'é', '😀'],
    ]);
    expect([tree.text, root.attr('a'), root.attr('b'), tree.firstChild.attr('standalone')]).toEqual([
      'xy😀',
      '1',
      undefined,
      'no',
    ]);
  });

  test('links lead to the same objects from every side', () => {
    const { tree, root } = parse(xml);
    const children = [...root.children];
    expect(children.map((child) => child.previousSibling)).toEqual([null, ...children.slice(0, -1)]);
    expect(root.lastChild).toBe(children[3]);
    expect(children[3].nextSibling).toBeNull();
    expect(children[2].nextSibling.parent).toBe(root);
    const [attribute] = root.attributes;
    expect([
      attribute.parent === root,
      attribute.nextSibling,
      attribute.previousSibling,
      attribute.firstChild,
    ]).toEqual([true, null, null, null]);
    expect([tree.parent, [...children[0].attributes]]).toEqual([null, []]);
  });

  test('a position counts lines, and columns in code points', () => {
    expect(parse(xml).root.lastChild.lastChild.position).toEqual({ line: 3, column: 48, offset: 117 });
    const lines = parse(`\ufeff<r>${'<a/>\r\n'.repeat(3000)}</r>`)
      .query()
      .descendant('a');
    expect(Array.from(lines, ({ position }) => position.line)).toEqual(
      Array.from({ length: 3000 }, (_, index) => index + 1),
    );
    expect([lines.first().position.column, lines.last().position.column]).toEqual([4, 1]);
  });
});

describe('storage', () => {
  test('a reused document reads as a new one', () => {
    const reused = new XmlDocument({ nodes: 2 });
    const property = fc.property(xmlDocuments, (xml) => {
      expect(treeEvents(reused.parse(xml).tree)).toEqual(treeEvents(parse(xml).tree));
      reused.root.element('scribble', 'x');
    });
    fc.assert(property, { seed: 1 });
  });

  test('small documents that share a slab keep their own content', () => {
    const documents = Array.from({ length: 500 }, (_, index) =>
      parse(`<a>${'<b/>'.repeat(index)}${index}</a>`),
    );
    expect(documents.map(({ root }) => [root.query().child().count, root.text])).toEqual(
      documents.map((_, index) => [index, String(index)]),
    );
  });

  test.each([
    ['parse', (document) => document.parse('<other>2</other>')],
    ['reset', (document) => document.reset()],
  ])('a node kept across %s throws', (_, reuse) => {
    const document = parse('<a b="c">1</a>');
    const { root, tree } = document;
    const [set, children] = [document.query().child(), root.children];
    reuse(document);
    const uses = [
      () => root.name,
      () => root.text,
      () => tree.firstChild,
      () => root.attr('b'),
      () => [...children],
      () => set.first(),
      () => set.child(),
      () => root.data('x'),
      () => String(root),
    ];
    for (const use of uses) expect(use).toThrow(/stale/);
  });

  test('a failed parse leaves the document empty and usable', () => {
    const document = parse('<a/>');
    expect(() => document.parse('<b><c>')).toThrow('ends inside');
    expect([document.root, document.tree.firstChild, document.toString()]).toEqual([null, null, '']);
    expect(document.parse('<d/>').root.name).toBe('d');
  });
});
