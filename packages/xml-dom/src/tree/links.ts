/** Moving about the tree. */
import { ATTRIBUTE, CDATA, DOCUMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import { DOCUMENT_NODE, FIRST_CHILD, INFO, KIND_MASK, NEXT, NONE, PARENT, ROW_LENGTH } from './columns.js';
import type { Store } from './store.js';

/** Whether a node of this kind can have children. */
export function isContainer(kind: number): boolean {
  return kind === ELEMENT || kind === DOCUMENT;
}

export function isCharacterData(kind: number): boolean {
  return kind === TEXT || kind === CDATA;
}

export function firstChild(rows: Int32Array, node: number): number {
  return isContainer(rows[node + INFO] & KIND_MASK) ? rows[node + FIRST_CHILD] : NONE;
}

/** It is in the row after its element's, unless an edit has said otherwise. That spares every node a column. */
export function firstAttribute(store: Store, node: number): number {
  const moved = store.edits.firstAttributes;
  if (moved !== null) {
    const number = node / ROW_LENGTH;
    // A negative entry says that there is none.
    if (number < moved.length && moved[number] !== NONE) return Math.max(moved[number], NONE);
  }
  const { rows } = store;
  const next = node + ROW_LENGTH;
  const isOwn =
    next < store.size && (rows[next + INFO] & KIND_MASK) === ATTRIBUTE && rows[next + PARENT] === node;
  return isOwn ? next : NONE;
}

export function attributesOf(store: Store, node: number): number[] {
  return listFrom(store.rows, firstAttribute(store, node));
}

export function childrenOf(rows: Int32Array, node: number): number[] {
  return listFrom(rows, firstChild(rows, node));
}

function listFrom(rows: Int32Array, first: number): number[] {
  const nodes: number[] = [];
  for (let node = first; node !== NONE; node = rows[node + NEXT]) nodes.push(node);
  return nodes;
}

/** Calls `enter` for `top` and each node below it in document order, and `leave` after each one's children. */
export function walk(
  store: Store,
  top: number,
  enter: (node: number) => void,
  leave?: (node: number) => void,
): void {
  for (let node = top; ; node = store.rows[node + NEXT]) {
    for (enter(node); firstChild(store.rows, node) !== NONE; enter(node)) node = firstChild(store.rows, node);
    for (leave?.(node); node !== top && store.rows[node + NEXT] === NONE; leave?.(node))
      node = store.rows[node + PARENT];
    if (node === top) return;
  }
}

/** The attribute with this name as written. */
export function findAttribute(store: Store, element: number, name: string): number {
  const rows = store.rows;
  let attribute = firstAttribute(store, element);
  while (attribute !== NONE && store.name(attribute).text !== name) attribute = rows[attribute + NEXT];
  return attribute;
}

export function firstChildOfKind(store: Store, parent: number, kind: number): number {
  let child = firstChild(store.rows, parent);
  while (child !== NONE && store.kind(child) !== kind) child = store.rows[child + NEXT];
  return child;
}

/** The node after `node` in document order, attributes aside, while that is below `top`. */
export function nextWithin(rows: Int32Array, node: number, top: number): number {
  const child = firstChild(rows, node);
  return child === NONE ? nextAfterSubtree(rows, node, top) : child;
}

/** As `nextWithin`, but passing over what is below `node`. */
export function nextAfterSubtree(rows: Int32Array, node: number, top: number): number {
  for (let current = node; current !== top; current = rows[current + PARENT]) {
    if (rows[current + NEXT] !== NONE) return rows[current + NEXT];
  }
  return NONE;
}

/**
 * By node number, each child's previous sibling; the first child has the last. Few programs walk
 * backwards, so parsing leaves this column out and the first one that does pays for it.
 */
export function previousColumn(store: Store): Int32Array {
  if (store.ordering.previous !== null) return store.ordering.previous;
  const rows = store.rows;
  const previous = new Int32Array(Math.ceil(store.size / ROW_LENGTH));
  for (let parent = DOCUMENT_NODE; parent < store.size; parent += ROW_LENGTH) {
    const first = firstChild(rows, parent);
    if (first === NONE) continue;
    let last = first;
    for (let next = rows[first + NEXT]; next !== NONE; next = rows[next + NEXT]) {
      previous[next / ROW_LENGTH] = last;
      last = next;
    }
    previous[first / ROW_LENGTH] = last;
  }
  store.ordering.previous = previous;
  return previous;
}

export function lastChild(store: Store, parent: number): number {
  const first = firstChild(store.rows, parent);
  return first === NONE ? NONE : previousColumn(store)[first / ROW_LENGTH];
}

/** Of any node but an attribute. */
export function previousSibling(store: Store, node: number): number {
  const parent = store.rows[node + PARENT];
  if (parent === NONE || firstChild(store.rows, parent) === node) return NONE;
  return previousColumn(store)[node / ROW_LENGTH];
}
