import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { nested } from '../support/documents.js';

const document = parse(
  '<r id="0" xmlns:p="u"><a id="1">x<a id="2"><b id="3"/></a><b id="4" p:k="v"/></a><p:a id="5"><![CDATA[y]]></p:a><b id="6">z</b></r>',
);
const all = document.query().descendant();
const ids = (set) => Array.from(set, (node) => node.attr('id') ?? node.value).join(' ');

test.each([
  ['child', document.query().child().child(), '1 5 6'],
  ['child of nested members', all.child(), '1 2 3 4 5 6'],
  ['a plain name matches the local name', all.filter('a'), '1 2 5'],
  ['a prefixed name matches as written', document.query().descendant('p:a'), '5'],
  ['an unknown name', document.query().descendant('nowhere'), ''],
  ['descendant of nested members', all.filter('a').descendant('b'), '3 4'],
  ['a predicate', document.query().descendant((node) => Number(node.attr('id')) % 2 === 1), '1 3 5'],
  ['parent', all.filter('b').parent(), '0 1 2'],
  ['parent by name', all.parent('a'), '1 2'],
  ['ancestor', all.filter('b').ancestor(), '0 1 2'],
  ['previous', all.filter('b').previous(), '1 2 5'],
  ['next', all.filter('a').next('b'), '4 6'],
  ['attribute', all.attribute('k'), 'v'],
  ['the element of an attribute', all.attribute('p:k').parent(), '4'],
  ['siblings of an attribute', all.attribute().next(), ''],
  ['data', all.data(), 'x z'],
  ['data by the name of its element', all.data('b'), 'z'],
  ['cdata', all.cdata((node) => node.value === 'y'), 'y'],
  ['a query inside a predicate', all.filter((node) => node.query().child('b').count > 0), '0 1 2'],
])('%s', (_, set, expected) => {
  expect(ids(set)).toBe(expected);
});

test('members are picked by place', () => {
  expect(
    [all.first(), all.last(), all.nth(2), all.nth(-2), all.nth(7)].map((node) => node?.attr('id')),
  ).toEqual(['0', '6', '2', '5', undefined]);
  expect(all.count).toBe(7);
  expect(all.first()).toBe(document.root);
  expect(() => all.nth(0.5)).toThrow(RangeError);
});

test('a set is stable under edits, and a new one is in the new order', () => {
  const { root } = parse('<r><a id="1"/><a id="2"><a id="3"/></a></r>');
  const before = root.query().descendant();
  root.move(root.firstChild);
  root.firstChild.before(root.element('a').attribute('id', '4'));
  expect(ids(before)).toBe('1 2 3');
  expect(ids(root.query().descendant())).toBe('4 2 3 1');
  expect(ids(root.query().descendant().previous())).toBe('4 2');
});

test('overlapping walks take linear time, however deep or wide', () => {
  const deep = parse(nested(200_000), { limits: { maxDepth: Infinity } })
    .query()
    .descendant();
  expect([deep.descendant().count, deep.ancestor().count]).toEqual([199_999, 199_999]);
  const wide = parse(`<r>${'<a/>'.repeat(200_000)}</r>`)
    .root.query()
    .child();
  expect([wide.next().count, wide.previous().count]).toEqual([199_999, 199_999]);
});
