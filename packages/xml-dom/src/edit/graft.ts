/** Detaches, moves and copies subtrees, keeping what their names mean. */
import { ATTRIBUTE, DOCTYPE, ELEMENT } from '../syntax/kinds.js';
import { NEXT, NONE, PARENT } from '../tree/columns.js';
import { pageOf, slotOf, type Wrap } from '../tree/handles.js';
import { walk } from '../tree/links.js';
import { CARRIED, clearMarks, marksOf, SPARE } from '../tree/marks.js';
import {
  type Bindings,
  bindingsInside,
  borrowedBindings,
  carriedDeclaration,
  declarationName,
  forEachDeclaration,
  needsBinding,
} from '../tree/namespaces.js';
import { checkDeclaration, checkedName } from '../tree/spelling.js';
import type { Handle, Store } from '../tree/store.js';
import { attributeNamed } from './attribute-table.js';
import { applyDoctype, detachAttribute, setAttribute } from './attributes.js';
import { cloneSubtree } from './clone.js';
import { checkPlacement, type Place } from './placement.js';
import { removeDoctype } from './prolog.js';
import { rebind, uriInside } from './rebind.js';
import { linkAttribute, linkChild, unlink } from './splice.js';

export function detach(store: Store, node: number): void {
  const parent = store.rows[node + PARENT];
  if (parent === NONE) return;
  const kind = store.kind(node);
  if (kind === ATTRIBUTE) return detachAttribute(store, node);
  if (kind === DOCTYPE) return removeDoctype(store, node);
  const outer = kind === ELEMENT ? bindingsInside(store, parent) : null;
  const borrowed = outer?.size ? borrowedBindings(store, node, outer) : null;
  unlink(store, node);
  if (borrowed) carry(store, node, borrowed);
}

/** Puts a copy in place. Returns each original followed by its copy, `node` first. */
export function copyTo(place: Place, from: Store, node: number): number[] {
  const { store, parent, next, replaced } = place;
  if (isAttributeFor(place, from, node)) return [node, copyAttribute(store, parent, from, node)];
  checkPlacement(store, parent, from.kind(node), next, [replaced]);
  const borrowed = borrowedBy(from, node);
  const pairs = cloneSubtree(from, node, store);
  const top = pairs[1];
  attach(place, top, borrowed);
  if (from !== store && store.origin.doctype !== null) {
    walk(store, top, (inner) => store.kind(inner) === ELEMENT && applyDoctype(store, inner));
  }
  rebind(store, top);
  return pairs;
}

/**
 * Puts the node of a handle in place. In another document a subtree has other rows, so its handles are pointed at
 * those. The old rows keep them too, so that a NodeSet from before gives the nodes that moved.
 */
export function moveHandle<Node extends Handle>(place: Place, node: Node, wrap: Wrap<Node>): Node {
  const from = node.store;
  const pairs = moveTo(place, from, node.row);
  for (let index = 0; index < pairs.length; index += 2) {
    const handle = wrap(from, pairs[index]);
    handle.store = place.store;
    handle.row = pairs[index + 1];
    pageOf(handle.store, handle.row)[slotOf(handle.row)] = handle;
  }
  return node;
}

/** Puts a node in place. If its rows had to change, returns each old one followed by the new. */
function moveTo(place: Place, from: Store, node: number): number[] {
  const { store, parent, replaced } = place;
  clearMarks(from, node, SPARE);
  if (from !== store || isAttributeFor(place, from, node)) {
    if (from === store && store.rows[node + PARENT] === parent) return [];
    const pairs = copyTo(place, from, node);
    detach(from, node);
    return pairs;
  }
  if (node === replaced) return [];
  const next = place.next === node ? store.rows[node + NEXT] : place.next;
  checkPlacement(store, parent, store.kind(node), next, [node, replaced]);
  for (let ancestor = parent; ancestor !== NONE; ancestor = store.rows[ancestor + PARENT]) {
    if (ancestor === node)
      throw new RangeError(`<${store.name(node).text}> cannot be moved into itself or its descendant`);
  }
  const borrowed = store.rows[node + PARENT] === parent ? null : borrowedBy(store, node);
  unlink(store, node);
  attach({ ...place, next }, node, borrowed);
  // A prefix that meant nothing before may be declared here.
  if (borrowed && [...borrowed].some(([prefix, uri]) => prefix !== null && uri === '')) rebind(store, node);
  return [];
}

function isAttributeFor({ store, parent, takesAttribute }: Place, from: Store, node: number): boolean {
  return takesAttribute && from.kind(node) === ATTRIBUTE && store.kind(parent) === ELEMENT;
}

function borrowedBy(store: Store, node: number): Bindings | null {
  if (store.kind(node) !== ELEMENT || !store.names.namespaceAware) return null;
  return borrowedBindings(store, node, bindingsInside(store, store.rows[node + PARENT]));
}

function attach({ store, parent, next, replaced }: Place, node: number, borrowed: Bindings | null): void {
  linkChild(store, parent, node, next);
  if (replaced !== NONE) detach(store, replaced);
  if (borrowed) carry(store, node, borrowed);
}

/** Declares on `top` what it borrowed, unless its new ancestors say the same; and drops such declarations if they do. */
function carry(store: Store, top: number, borrowed: Bindings): void {
  const outer = bindingsInside(store, store.rows[top + PARENT]);
  const declared = store.origin.doctype?.attributes.get(store.name(top).text)?.types;
  const redundant: number[] = [];
  forEachDeclaration(store, top, (prefix, attribute) => {
    // Without it, a default of the DTD might apply.
    if (declared?.has(declarationName(prefix))) return;
    const isCarried = (marksOf(store, attribute) & CARRIED) !== 0;
    if (isCarried && store.value(attribute) === (outer.get(prefix) ?? '')) redundant.push(attribute);
  });
  for (const attribute of redundant) unlink(store, attribute);

  for (const [prefix, uri] of borrowed) {
    if (uri === (outer.get(prefix) ?? '') || (uri === '' && prefix !== null)) continue;
    linkAttribute(store, top, carriedDeclaration(store, prefix, uri));
  }
}

function copyAttribute(store: Store, element: number, from: Store, attribute: number): number {
  const name = from.name(attribute);
  const value = from.value(attribute);
  checkDeclaration(checkedName(store, ATTRIBUTE, name.text), value);
  const { uri } = name.namespace;
  const prefix = name.prefix.text;
  if (uri !== null && needsBinding(name, ATTRIBUTE)) {
    const here = uriInside(store, element, prefix);
    if (here !== undefined && here !== uri) {
      throw new RangeError(
        `${name.text} is in ${uri}, but on <${store.name(element).text}> its prefix means ${here}`,
      );
    }
    if (here === undefined) setAttribute(store, element, declarationName(prefix), uri);
  }
  const displaced = attributeNamed(store, element, name.text);
  if (displaced !== NONE && !(from === store && displaced === attribute)) unlink(store, displaced);
  const copy = setAttribute(store, element, name.text, value);
  // Names may have been using the declaration that has gone.
  if (displaced !== NONE && store.name(copy).declares !== null) rebind(store, element);
  return copy;
}
