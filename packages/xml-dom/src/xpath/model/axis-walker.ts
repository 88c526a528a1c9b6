/** The thirteen axes. https://www.w3.org/TR/xpath-10/#axes */
import { ELEMENT } from '../../syntax/kinds.js';
import { INFO, NEXT, NONE, PARENT, ROW_LENGTH } from '../../tree/columns.js';
import { firstAttribute, firstChild, nextWithin } from '../../tree/links.js';
import type { Axis } from '../syntax/ast.js';
import type { Matcher } from './matcher.js';
import { Trail } from './trail.js';
import type { Tree } from './tree.js';

/** Finds the nodes on an axis that pass a node test and a condition, for the length of one evaluation. */
export class AxisWalker {
  readonly tree: Tree;
  readonly axis: Axis;

  readonly #matcher: Matcher;
  readonly #condition: ((node: number) => boolean) | null;
  #trail: Trail | null = null;

  /** `condition` must always give the same answer for the same node. */
  constructor(tree: Tree, axis: Axis, matcher: Matcher, condition: ((node: number) => boolean) | null) {
    this.tree = tree;
    this.axis = axis;
    this.#matcher = matcher;
    this.#condition = condition;
  }

  accepts(row: number): boolean {
    return this.#matcher.matches(row) && (this.#condition === null || this.#condition(row));
  }

  acceptsSelf(node: number): boolean {
    return this.#matcher.matchesSelf(node) && (this.#condition === null || this.#condition(node));
  }

  /** Adds the nodes to `found` in the axis's direction, until its length is `limit`, which it is below. */
  collect(node: number, found: number[], limit: number): void {
    switch (this.axis) {
      case 'child':
      case 'attribute':
        for (let row = this.first(node); row !== NONE; row = this.#seek(this.tree.rows[row + NEXT])) {
          if (found.push(row) >= limit) return;
        }
        return;
      case 'self':
      case 'parent': {
        const only = this.first(node);
        if (only !== NONE) found.push(only);
        return;
      }
      case 'descendant':
        return this.#collectBelow(node, found, limit);
      case 'descendant-or-self':
        if (this.acceptsSelf(node) && found.push(node) >= limit) return;
        return this.#collectBelow(node, found, limit);
      case 'following':
        return this.#collectFollowing(node, found, limit);
      case 'namespace':
        return this.#collectNamespaces(node, found, limit);
      case 'ancestor-or-self':
        if (this.acceptsSelf(node) && found.push(node) >= limit) return;
        return this.#followTrail().collect(node, found, limit);
      default:
        return this.#followTrail().collect(node, found, limit);
    }
  }

  /** The first node in the axis's direction, or NONE. */
  first(node: number): number {
    const { axis, tree } = this;
    if (axis === 'attribute') return node > 0 ? this.#seek(firstAttribute(tree.store, node)) : NONE;
    if (axis === 'child') return node > 0 ? this.#seek(firstChild(tree.rows, node)) : NONE;
    if (axis === 'self') return this.acceptsSelf(node) ? node : NONE;
    if (axis === 'parent') {
      const parent = tree.parent(node);
      return parent !== NONE && this.accepts(parent) ? parent : NONE;
    }
    const found: number[] = [];
    this.collect(node, found, 1);
    return found.length === 0 ? NONE : found[0];
  }

  /** The last node in the axis's direction, or NONE. A walker that is asked for this is asked for nothing else. */
  last(node: number): number {
    const axis = this.axis;
    if (
      axis === 'ancestor' ||
      axis === 'following' ||
      axis === 'following-sibling' ||
      axis === 'preceding-sibling'
    ) {
      return this.#followTrail().last(node);
    }
    const found: number[] = [];
    this.collect(node, found, Infinity);
    return found.at(-1) ?? NONE;
  }

  /** On the child, attribute and descendant axes. Growing an array takes several times as long as the walk. */
  count(node: number): number {
    const rows = this.tree.rows;
    if (this.axis === 'descendant') return node > 0 ? this.#countBelow(node) : 0;
    let count = 0;
    for (let row = this.first(node); row !== NONE; row = this.#seek(rows[row + NEXT])) count++;
    return count;
  }

  #followTrail(): Trail {
    return (this.#trail ??= new Trail(this));
  }

  /** The first row accepted among `start` and those linked after it. */
  #seek(start: number): number {
    const rows = this.tree.rows;
    let row = start;
    while (row !== NONE && !this.accepts(row)) row = rows[row + NEXT];
    return row;
  }

  #collectBelow(top: number, found: number[], limit: number): void {
    if (top > 0) this.#scan(firstChild(this.tree.rows, top), top, found, limit);
  }

  #countBelow(top: number): number {
    const { rows, size, isInOrder } = this.tree;
    const { mask, bits, isMaskEnough } = this.#matcher;
    if (!isInOrder || !isMaskEnough || this.#condition !== null)
      return this.#scan(firstChild(rows, top), top, null, Infinity);
    let count = 0;
    for (
      let row = firstChild(rows, top) || size;
      row < size && rows[row + PARENT] >= top;
      row += ROW_LENGTH
    ) {
      // No branch: one on the kind of node is often mispredicted.
      count += Number((rows[row + INFO] & mask) === bits);
    }
    return count;
  }

  /** The first walk to the end has nothing to gain from a trail, and a scan is faster. */
  #collectFollowing(node: number, found: number[], limit: number): void {
    const isWorthScanning = this.#trail === null && limit === Infinity;
    const trail = this.#followTrail();
    if (isWorthScanning) this.#scan(trail.start(node), NONE, found, limit);
    else trail.collect(node, found, limit);
  }

  /** Counts the rows accepted from `start` to the end of `top`'s subtree, and adds them to any `found`. */
  #scan(start: number, top: number, found: number[] | null, limit: number): number {
    const { rows, size, isInOrder } = this.tree;
    const { mask, bits } = this.#matcher;
    const isMaskEnough = this.#matcher.isMaskEnough && this.#condition === null;
    let count = 0;
    for (let row = start; row !== NONE;) {
      if ((rows[row + INFO] & mask) === bits && (isMaskEnough || this.accepts(row))) {
        count++;
        if (found !== null && found.push(row) >= limit) break;
      }
      row = isInOrder ? row + ROW_LENGTH : nextWithin(rows, row, top);
      // In order, the first row past the subtree is the first whose parent comes before it.
      if (isInOrder && (row === size || rows[row + PARENT] < top)) break;
    }
    return count;
  }

  #collectNamespaces(element: number, found: number[], limit: number): void {
    const tree = this.tree;
    if (element < 0 || tree.store.kind(element) !== ELEMENT) return;
    for (const node of tree.namespaces.of(element)) {
      const isAccepted = this.#matcher.matchesNamespace(node) && (this.#condition?.(node) ?? true);
      if (isAccepted && found.push(node) >= limit) return;
    }
  }
}
