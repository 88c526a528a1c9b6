import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const seed = Number(process.env.SEED ?? 1);

/** The model: plain objects, each beside the node it stands for. */
function modelOf(node, parent = null) {
  const model = {
    node,
    parent,
    type: node.type,
    name: node.name,
    value: node.type === 'element' ? '' : node.value,
  };
  model.attributes = new Map(Array.from(node.attributes, ({ name, value }) => [name, value]));
  model.children = Array.from(node.children, (child) => modelOf(child, model));
  return model;
}

const flatten = (model) => [model, ...model.children.flatMap(flatten)];

function remove(model) {
  model.parent?.children.splice(model.parent.children.indexOf(model), 1);
  model.parent = null;
}

function insert(model, parent, index) {
  remove(model);
  parent.children.splice(index(), 0, model);
  model.parent = parent;
}

/** A model of the copy `node`, with the content that the model of its original has. */
function copied(model, node) {
  const copy = { ...model, node, parent: null, attributes: new Map(model.attributes) };
  const nodes = [...node.children];
  copy.children = model.children.map((child, index) =>
    Object.assign(copied(child, nodes[index]), { parent: copy }),
  );
  return copy;
}

const created = (node, type, name, value) => ({
  node,
  parent: null,
  type,
  name,
  value,
  attributes: new Map(),
  children: [],
});
const append = (model, parent) => insert(model, parent, () => parent.children.length);
const isWithin = (inner, outer) => inner !== null && (inner === outer || isWithin(inner.parent, outer));

/** Each takes an element, a node that is no root, a name and a text. */
const EDITS = {
  element: (target, _, name) => append(created(target.node.element(name), 'element', name, ''), target),
  comment: (target) => append(created(target.node.comment('new').lastChild, 'comment', '', 'new'), target),
  attribute(target, _, name, text) {
    target.node.attribute(name, text);
    target.attributes.set(name, text);
  },
  removeAttribute(target, _, name) {
    target.node.removeAttribute(name);
    target.attributes.delete(name);
  },
  rename: (target, _, name) => (target.name = target.node.name = name),
  setText(_, other, __, text) {
    if (other.type === 'text') other.value = other.node.value = text;
  },
  detach(_, other) {
    other.node.detach();
    remove(other);
  },
  copy: (target, other) => append(copied(other, target.node.copy(other.node)), target),
  move(target, other) {
    if (isWithin(target, other)) return expect(() => target.node.move(other.node)).toThrow(RangeError);
    target.node.move(other.node);
    append(other, target);
  },
  before(target, other) {
    if (!target.parent || isWithin(target, other)) return;
    target.node.before(other.node);
    insert(other, target.parent, () => target.parent.children.indexOf(target));
  },
  after(target, other) {
    if (!target.parent || isWithin(target, other)) return;
    target.node.after(other.node);
    insert(other, target.parent, () => target.parent.children.indexOf(target) + 1);
  },
};

function expectAgreement(model) {
  const { node, children } = model;
  expect([node.type, node.name]).toEqual([model.type, model.name]);
  if (model.type !== 'element') expect(node.value).toBe(model.value);
  // Declarations and defaults come and go as a subtree needs them; reading the print back checks those.
  const own = (entries) => new Map(entries.filter(([name]) => !/^(xmlns|d$|n$)/.test(name)));
  expect(own(Array.from(node.attributes, ({ name, value }) => [name, value]))).toEqual(
    own([...model.attributes]),
  );
  const backwards = [];
  for (let child = node.lastChild; child; child = child.previousSibling) backwards.unshift(child);
  for (const list of [[...node.children], backwards]) {
    expect(list.map((child, index) => child === children[index]?.node && child.parent === node)).toEqual(
      children.map(() => true),
    );
  }
  children.forEach(expectAgreement);
}

test('random edits within and between two documents agree with a model, and print what they hold', () => {
  const text = fc.string({ unit: fc.constantFrom(...Array.from('<&>"\'\r\n\t ]é')), maxLength: 4 });
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(),
    fc.nat(),
    fc.constantFrom('a', 'b', 'k', 'n'),
    text,
  );
  const property = fc.property(
    xmlDocuments,
    xmlDocuments,
    fc.array(edit, { maxLength: 25, size: 'max' }),
    (first, second, edits) => {
      const documents = [parse(first), parse(second)];
      const roots = documents.map(({ root }) => modelOf(root));
      const loose = new Set();
      for (const [kind, targetIndex, otherIndex, name, value] of edits) {
        const all = [...roots, ...[...loose].filter(({ parent }) => !parent)].flatMap(flatten);
        const elements = all.filter(({ type }) => type === 'element');
        const others = all.filter((model) => !roots.includes(model));
        if (others.length === 0) break;
        const other = others[otherIndex % others.length];
        const namespaces = flatten(other).map(({ node }) => node.namespaceURI);
        EDITS[kind](elements[targetIndex % elements.length], other, name, value);
        if (kind !== 'rename')
          expect(
            flatten(other)
              .slice(0, 1)
              .map(({ node }) => node.namespaceURI),
          ).toEqual(namespaces.slice(0, 1));
        loose.add(other);
      }
      roots.forEach(expectAgreement);
      for (const [index, document] of documents.entries()) {
        expect(treeEvents(parse(document.toBytes()).tree)).toEqual(treeEvents(document.tree));
        const inOrder = flatten(roots[index]).filter(({ type }) => type === 'element');
        expect([...document.query().descendant()].map((node, place) => node === inOrder[place].node)).toEqual(
          inOrder.map(() => true),
        );
      }
    },
  );
  fc.assert(property, { seed, numRuns: 400 });
});
