/** Putting nodes in document order, by whichever way costs least. */
import { ROW_LENGTH } from '../../tree/columns.js';
import { inDocumentOrder } from '../../tree/order.js';
import type { Tree } from './tree.js';

/** With more than one row in this many, a pass over all rows beats comparing. */
const DENSE = 64;

/** These nodes in document order, each once. May reorder and return the array given. */
export function sorted(tree: Tree, nodes: number[]): number[] {
  if (nodes.length < 2) return nodes;
  if (tree.hasNamespaceNodes) return sortedWithNamespaces(tree, nodes);
  if (!tree.isInOrder && tree.store.ordering.ranks === null) return inDocumentOrder(tree.store, nodes);
  if (isAscending(tree, nodes)) return nodes;
  const isDense = tree.isInOrder && nodes.length * DENSE > tree.nodeCount;
  return isDense ? sortedByMarks(tree, nodes) : inDocumentOrder(tree.store, nodes);
}

function isAscending(tree: Tree, nodes: number[]): boolean {
  for (let index = 1; index < nodes.length; index++) {
    if (tree.rank(nodes[index - 1]) >= tree.rank(nodes[index])) return false;
  }
  return true;
}

function sortedByMarks(tree: Tree, nodes: number[]): number[] {
  const marks = new Uint8Array(tree.nodeCount);
  for (const node of nodes) marks[node / ROW_LENGTH] = 1;
  let count = 0;
  for (let number = 0; number < marks.length; number++) {
    if (marks[number] !== 0) nodes[count++] = number * ROW_LENGTH;
  }
  nodes.length = count;
  return nodes;
}

/** A namespace node comes after its element and before the attributes. */
function sortedWithNamespaces(tree: Tree, nodes: number[]): number[] {
  const rank = (node: number): number => tree.rank(node > 0 ? node : tree.parent(node));
  return [...new Set(nodes)].sort((a, b) => rank(a) - rank(b) || b - a);
}
