import { FIRST_CHILD, NEXT, NONE, PARENT, ROW_LENGTH } from '../../tree/columns.js';
import { lastChild, nextAfterSubtree, nextWithin, previousSibling } from '../../tree/links.js';
import { heightsFrom } from '../../tree/order.js';
import type { Axis } from '../syntax/ast.js';
import type { Tree } from './tree.js';

interface Search {
  readonly tree: Tree;
  readonly axis: Axis;
  accepts(row: number): boolean;
}

const UNKNOWN = 0;

/**
 * Walks the ancestor, sibling, following and preceding axes. On these, the way on from a row is the same
 * wherever the walk began. So once walks have taken more steps than there are rows, a trail starts noting
 * what each row leads to, and `preceding-sibling::h1[1]` from every paragraph takes linear time.
 */
export class Trail {
  readonly #search: Search;
  readonly #tree: Tree;
  readonly #axis: Axis;
  #stepCount = 0;
  /** By node number: UNKNOWN, or one more than the row that a search from there finds. */
  #answers: Int32Array | null = null;
  /** Neighbours mostly find the same row, and a condition may cost much. */
  #lastAccepted = NONE;

  constructor(search: Search) {
    this.#search = search;
    this.#tree = search.tree;
    this.#axis = search.axis;
  }

  collect(node: number, found: number[], limit: number): void {
    const tree = this.#tree;
    // Going backwards meets the ancestors, which do not count as preceding.
    let ancestor = this.#axis === 'preceding' ? tree.parent(node) : NONE;
    const known = ancestor === NONE || tree.isInOrder ? undefined : heightsFrom(tree.store, ancestor);
    if (known) ancestor = NONE;
    for (let row = this.#seek(this.start(node)); row !== NONE; row = this.#seek(this.#after(row))) {
      while (ancestor !== NONE && tree.rank(ancestor) > tree.rank(row))
        ancestor = tree.rows[ancestor + PARENT];
      if (row !== ancestor && !known?.has(row) && found.push(row) >= limit) return;
    }
  }

  /** Not for the preceding axis, nor on a trail that also collects. */
  last(node: number): number {
    const answers = this.#answersIfWorthwhile();
    const start = this.start(node);
    let last = NONE;
    let end = start;
    for (
      ;
      end !== NONE && (answers === null || answers[end / ROW_LENGTH] === UNKNOWN);
      end = this.#after(end)
    ) {
      if (this.#search.accepts(end)) last = end;
      this.#stepCount++;
    }
    if (answers === null) return last;
    const beyond = end === NONE ? NONE : answers[end / ROW_LENGTH] - 1;
    let answer = beyond || last;
    for (let row = start; row !== end; row = this.#after(row)) {
      answers[row / ROW_LENGTH] = answer + 1;
      if (row === answer) answer = NONE;
    }
    return beyond || last;
  }

  /** The first row accepted from `start` on. */
  #seek(start: number): number {
    const answers = this.#answersIfWorthwhile();
    let answer = NONE;
    let end = start;
    for (; end !== NONE; end = this.#after(end)) {
      if (answers !== null && answers[end / ROW_LENGTH] !== UNKNOWN) {
        answer = answers[end / ROW_LENGTH] - 1;
        break;
      }
      if (end === this.#lastAccepted || this.#search.accepts(end)) {
        answer = this.#lastAccepted = end;
        break;
      }
      this.#stepCount++;
    }
    if (answers !== null)
      for (let row = start; row !== end; row = this.#after(row)) answers[row / ROW_LENGTH] = answer + 1;
    return answer;
  }

  #answersIfWorthwhile(): Int32Array | null {
    if (this.#stepCount * ROW_LENGTH > this.#tree.size)
      this.#answers ??= new Int32Array(this.#tree.nodeCount);
    return this.#answers;
  }

  /** The first row on the way from `node`, accepted or not. */
  start(node: number): number {
    const tree = this.#tree;
    const axis = this.#axis;
    if (!tree.isAttached(node))
      return axis === 'following' ? nextAfterSubtree(tree.rows, node, NONE) : this.#after(node);
    const element = tree.parent(node);
    if (element === NONE || axis === 'following-sibling' || axis === 'preceding-sibling') return NONE;
    return axis === 'following' ? this.#after(element) : element;
  }

  #after(row: number): number {
    const { rows, store } = this.#tree;
    switch (this.#axis) {
      case 'following-sibling':
        return rows[row + NEXT];
      case 'preceding-sibling':
        return previousSibling(store, row);
      case 'following':
        return nextWithin(rows, row, NONE);
      case 'preceding':
        return this.#tree.isInOrder ? row - ROW_LENGTH : this.#before(row);
      default:
        return rows[row + PARENT];
    }
  }

  /** The row before this one in document order, attributes aside. */
  #before(row: number): number {
    const { rows, store } = this.#tree;
    let before = previousSibling(store, row);
    if (before === NONE) return rows[row + PARENT];
    while (rows[before + FIRST_CHILD] !== NONE) before = lastChild(store, before);
    return before;
  }
}
