/** Putting nodes in document order, by whichever way costs least. */
import { NEXT, NONE, PARENT, ROW_LENGTH } from '../../tree/columns.js';
import { firstAttribute, nextWithin } from '../../tree/links.js';
import { inDocumentOrder } from '../../tree/order.js';
import type { Tree } from './tree.js';

/** With more than one row in this many, a pass over all rows beats comparing. */
const DENSE = 64;
/** A look-up in a Set costs about as much as ranking this many nodes. */
const LOOK_UP_COST = 4;

/** These nodes in document order, each once. May reorder and return the array given. */
export function sorted(tree: Tree, nodes: number[]): number[] {
  if (nodes.length < 2) return nodes;
  if (tree.hasNamespaceNodes) return sortedWithNamespaces(tree, nodes);
  if (!tree.isInOrder && tree.store.ranks === null)
    return sortedLocally(tree, nodes) ?? inDocumentOrder(tree.store, nodes);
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

/**
 * Each edit drops the ranks, so a loop that edits a record and then queries it would rank the whole document
 * every time. This walks only the subtree that holds the nodes, and gives up once an evaluation has spent
 * as much on that as ranks would cost.
 */
function sortedLocally(tree: Tree, nodes: number[]): number[] | undefined {
  const rows = tree.rows;
  const canAfford = (visits: number): boolean => (tree.sortingWork += visits) * LOOK_UP_COST < tree.nodeCount;
  if (tree.hasSeveralRoots || !canAfford(nodes.length)) return undefined;

  const heights = new Map<number, number>();
  for (let above = nodes[0]; above !== NONE; above = rows[above + PARENT]) heights.set(above, heights.size);
  if (!canAfford(heights.size)) return undefined;
  let top = nodes[0];
  for (let above of nodes) {
    for (; !heights.has(above); above = rows[above + PARENT]) if (!canAfford(1)) return undefined;
    if ((heights.get(above) ?? 0) > (heights.get(top) ?? 0)) top = above;
  }

  const wanted = new Set(nodes);
  const found: number[] = [];
  for (let node = top; found.length < wanted.size; node = nextWithin(rows, node, top)) {
    if (!canAfford(1)) return undefined;
    if (wanted.has(node)) found.push(node);
    for (let attribute = firstAttribute(rows, node); attribute !== NONE; attribute = rows[attribute + NEXT]) {
      if (wanted.has(attribute)) found.push(attribute);
    }
  }
  return found;
}
