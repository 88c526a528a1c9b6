/** An axis from many nodes at once, without covering the same ground twice. */
import { NONE, PARENT } from '../../tree/columns.js';
import type { AxisWalker } from './axis-walker.js';
import type { Tree } from './tree.js';

/** What the walker finds from any of `origins`, which are in document order. The result may not be, and may repeat nodes. */
export function collectFromAll(walker: AxisWalker, origins: readonly number[]): number[] {
  const { axis } = walker;
  if (axis === 'ancestor' || axis === 'ancestor-or-self') return ancestorsOfAll(walker, origins);
  const found: number[] = [];
  for (const origin of sufficientOrigins(walker, origins)) walker.collect(origin, found, Infinity);
  return axis === 'preceding' || axis === 'preceding-sibling' ? found.reverse() : found;
}

/** On the child, attribute and descendant axes, how many different nodes `collectFromAll` would find. */
export function countFromAll(walker: AxisWalker, origins: readonly number[]): number {
  let count = 0;
  for (const origin of origins.length > 1 ? sufficientOrigins(walker, origins) : origins)
    count += walker.count(origin);
  return count;
}

function ancestorsOfAll(walker: AxisWalker, origins: readonly number[]): number[] {
  const tree = walker.tree;
  const found: number[] = [];
  const seen = new Set<number>();
  for (const origin of origins) {
    if (walker.axis === 'ancestor-or-self' && walker.acceptsSelf(origin)) found.push(origin);
    for (let row = tree.parent(origin); row !== NONE && !seen.has(row); row = tree.rows[row + PARENT]) {
      seen.add(row);
      if (walker.accepts(row)) found.push(row);
    }
  }
  return found;
}

/** Leaves out origins that can add nothing to what the others give. */
function sufficientOrigins({ axis, tree }: AxisWalker, origins: readonly number[]): readonly number[] {
  switch (axis) {
    case 'descendant':
    case 'descendant-or-self':
      return outermost(tree, origins);
    case 'parent':
      return firstOfEach(origins, (node) => tree.parent(node));
    case 'following-sibling':
    case 'preceding-sibling': {
      const children = origins.filter((node) => !tree.isAttached(node));
      return firstOfEach(axis === 'following-sibling' ? children : children.reverse(), (node) =>
        tree.parent(node),
      );
    }
    case 'following':
      return tree.hasSeveralRoots ? origins : [firstToEnd(tree, origins)];
    case 'preceding':
      return tree.hasSeveralRoots ? origins : origins.slice(-1);
    default:
      return origins;
  }
}

function firstOfEach(nodes: readonly number[], groupOf: (node: number) => number): number[] {
  const seen = new Set<number>();
  let lastGroup = NONE;
  return nodes.filter((node) => {
    const group = groupOf(node);
    if (group === lastGroup || seen.has(group)) return false;
    seen.add((lastGroup = group));
    return true;
  });
}

/** Of nodes in document order, those that are not descendants of another. */
function outermost(tree: Tree, nodes: readonly number[]): number[] {
  let top = NONE;
  // Whether each ancestor met so far lies in the subtree of a node that was kept.
  const isCovered = new Map<number, boolean>();
  return nodes.filter((node) => {
    if (tree.isAttached(node)) return true;
    const parent = tree.parent(node);
    let above = parent;
    while (above !== NONE && above !== top && !isCovered.has(above)) above = tree.parent(above);
    const isInside = above !== NONE && (above === top || isCovered.get(above) === true);
    for (let row = parent; row !== above; row = tree.parent(row)) isCovered.set(row, isInside);
    if (!isInside) top = node;
    return !isInside;
  });
}

/** Of nodes in document order, the one whose subtree ends first. */
function firstToEnd(tree: Tree, nodes: readonly number[]): number {
  let index = 0;
  while (index + 1 < nodes.length && isBelow(tree, nodes[index + 1], nodes[index])) index++;
  return nodes[index];
}

function isBelow(tree: Tree, node: number, top: number): boolean {
  let above = tree.parent(node);
  while (above !== NONE && above !== top) above = tree.rows[above + PARENT];
  return above !== NONE;
}
