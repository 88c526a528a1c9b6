/** Moving about the tree. */
import { CDATA, DOCUMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import {
  DOCUMENT_NODE,
  FIRST_ATTRIBUTE,
  FIRST_CHILD,
  INFO,
  KIND_MASK,
  NEXT,
  NONE,
  PARENT,
  ROW_LENGTH,
} from './columns.js';
import type { Store } from './store.js';

/** Whether a node of this kind can have children. */
export function isContainer(kind: number): boolean {
  return kind === ELEMENT || kind === DOCUMENT;
}

export function isCharacterData(kind: number): boolean {
  return kind === TEXT || kind === CDATA;
}

export function firstAttribute(rows: Int32Array, node: number): number {
  return (rows[node + INFO] & KIND_MASK) === ELEMENT ? rows[node + FIRST_ATTRIBUTE] : NONE;
}

export function attributesOf(rows: Int32Array, node: number): number[] {
  return listFrom(rows, firstAttribute(rows, node));
}

export function childrenOf(rows: Int32Array, node: number): number[] {
  return listFrom(rows, rows[node + FIRST_CHILD]);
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
    for (enter(node); store.rows[node + FIRST_CHILD] !== NONE; enter(node))
      node = store.rows[node + FIRST_CHILD];
    for (leave?.(node); node !== top && store.rows[node + NEXT] === NONE; leave?.(node))
      node = store.rows[node + PARENT];
    if (node === top) return;
  }
}

/** The attribute with this name as written. */
export function findAttribute(store: Store, element: number, name: string): number {
  const rows = store.rows;
  let attribute = firstAttribute(rows, element);
  while (attribute !== NONE && store.name(attribute).text !== name) attribute = rows[attribute + NEXT];
  return attribute;
}

export function firstChildOfKind(store: Store, parent: number, kind: number): number {
  let child = store.rows[parent + FIRST_CHILD];
  while (child !== NONE && store.kind(child) !== kind) child = store.rows[child + NEXT];
  return child;
}

/** The node after `node` in document order, attributes aside, while that is below `top`. */
export function nextWithin(rows: Int32Array, node: number, top: number): number {
  const child = rows[node + FIRST_CHILD];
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
    const first = rows[parent + FIRST_CHILD];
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
  const first = store.rows[parent + FIRST_CHILD];
  return first === NONE ? NONE : previousColumn(store)[first / ROW_LENGTH];
}

/** Of any node but an attribute. */
export function previousSibling(store: Store, node: number): number {
  const parent = store.rows[node + PARENT];
  if (parent === NONE || store.rows[parent + FIRST_CHILD] === node) return NONE;
  return previousColumn(store)[node / ROW_LENGTH];
}
