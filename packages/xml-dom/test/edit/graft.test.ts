import { expect, test } from 'vitest';
import { parse, XmlDocument } from '../../src/index.js';
import { nested } from '../support/documents.js';

test('nodes go before, after and in place of others', () => {
  const { root } = parse('<r><a/><b/><c/></r>');
  const [a, b, c] = root.children;
  expect(a.before(c)).toBe(c);
  c.after(root.element('d'));
  a.replaceWith(b);
  expect([String(root), a.parent]).toEqual(['<r><c/><d/><b/></r>', null]);
  root.replaceWith(b).move(a);
  expect(String(b.parent)).toBe('<b><a/></b>');
});

test('children can be detached while they are iterated', () => {
  const { root } = parse('<r><a/>x<b/></r>');
  for (const child of root.children) child.detach();
  expect(String(root)).toBe('<r></r>');
});

test('a copy in the same document keeps its spelling, and is its own', () => {
  const { root } = parse("<r><a  k='&#65;'>x</a ></r>");
  const copy = root.copy(root.firstChild);
  copy.value = 'y';
  expect(String(root)).toBe("<r><a  k='&#65;'>x</a ><a  k='&#65;'>y</a ></r>");
  expect(root.copy(root).query().descendant().count).toBe(2);
});

test('a copy in another document carries namespaces, entity values and defaults', () => {
  const from = parse(
    '<!DOCTYPE r [<!ENTITY e "1<i/>"><!ATTLIST a d CDATA "2">]><r xmlns:p="u" xmlns:q="v" xmlns:idle="w"><a p:k="q:name">&e;</a></r>',
  );
  const to = parse('<t xmlns="other" xmlns:q="v"/>');
  const copy = to.root.copy(from.root.firstChild);
  from.reset();
  expect(to.toString()).toBe(
    '<t xmlns="other" xmlns:q="v"><a p:k="q:name" d="2" xmlns="" xmlns:p="u">1<i/></a></t>',
  );
  expect(copy.lastChild.namespaceURI).toBeNull();
});

test('nodes moved to another document stay the same objects', () => {
  const [from, to] = [parse('<r><a k="1"><b/></a></r>'), new XmlDocument()];
  const a = from.root.firstChild;
  const [b, [k]] = [a.firstChild, a.attributes];
  expect(to.tree.move(a)).toBe(a);
  expect(from.toString()).toBe('<r></r>');
  from.reset();
  expect([to.root === a, a.firstChild === b, k.parent === a]).toEqual([true, true, true]);
});

test('a detached subtree keeps its namespaces, and sheds the declarations when it comes back', () => {
  const xml = '<r xmlns="u" xmlns:p="v"><a p:k="1"/></r>';
  const { root } = parse(xml);
  const a = root.firstChild.detach();
  expect(String(a)).toBe('<a p:k="1" xmlns="u" xmlns:p="v"/>');
  root.move(a);
  expect(String(root)).toBe(xml);
});

test('an attribute is copied or moved with its namespace', () => {
  const { root } = parse('<r><a xmlns:p="u" p:k="1"/><b/><c xmlns:p="v"/></r>');
  const [, b, c] = root.children;
  const attribute = root.query().child().attribute('k').first();
  expect(() => c.copy(attribute)).toThrow('its prefix means v');
  expect(b.move(attribute).parent).toBe(b);
  expect(String(root)).toBe('<r><a xmlns:p="u"/><b xmlns:p="u" p:k="1"/><c xmlns:p="v"/></r>');
});

test('copying works at the depth limit', () => {
  const copy = new XmlDocument();
  copy.tree.copy(parse(nested(10_000, 'x')).root);
  expect(copy.toString()).toBe(nested(10_000, 'x'));
});

test.each([
  ['detached', (node) => node.detach()],
  ['moved to another parent', (node) => node.parent.query().child('b').first().move(node)],
  ['moved to another document', (node) => parse('<o/>').root.move(node)],
])('a loop over children goes on when the next ones are %s', (_, remove) => {
  const { root } = parse('<r><b/><a/>1<!--2--><c/><a/>3<!--4--><d/></r>');
  const seen = [];
  for (const child of root.children) {
    seen.push(child.name);
    if (child.name === 'a') [child.nextSibling, child.nextSibling.nextSibling, child].forEach(remove);
  }
  expect(seen).toEqual(['b', 'a', 'c', 'a', 'd']);
});

test('a loop over attributes goes on when the next is removed', () => {
  const { root } = parse('<r a="" b="" c=""/>');
  expect(Array.from(root.attributes, ({ name }) => root.removeAttribute('b') && name)).toEqual(['a', 'c']);
});

test('a set from before a move to another document gives the nodes that moved', () => {
  const [from, to] = [parse('<r><a><a/></a></r>'), parse('<o/>')];
  const found = from.query().descendant('a');
  for (const node of found) to.root.move(node);
  expect(to.toString()).toBe('<o><a/><a/></o>');
  expect(found.last()).toBe(to.root.lastChild);
});

test.each(['before', 'after', 'replaceWith'])('%s refuses an attribute, even at the last child', (method) => {
  const { root } = parse('<r><a k="1"/></r>');
  expect(() => root.lastChild[method](root.select('a/@k')[0])).toThrow(TypeError);
  expect(String(root)).toBe('<r><a k="1"/></r>');
});

test('text that was taken from an element is not used for its next value', () => {
  const [a, b] = parse('<r><a>old</a><b/></r>').root.children;
  const text = a.firstChild;
  a.value = '';
  b.move(text).detach();
  a.value = 'new';
  expect([text.value, text.parent, a.value]).toEqual(['old', null, 'new']);
});
