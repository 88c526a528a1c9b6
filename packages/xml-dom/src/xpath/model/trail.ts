import { NEXT, NONE, PARENT, ROW_LENGTH } from '../../tree/columns.js';
import { firstChild, lastChild, nextAfterSubtree, nextWithin, previousSibling } from '../../tree/links.js';
import { heightsFrom } from '../../tree/order.js';
import type { Axis } from '../syntax/ast.js';
import type { Tree } from './tree.js';

/** One step of a path: the axis to walk, and the test that a row on it must pass. */
interface Search {
  readonly tree: Tree;
  readonly axis: Axis;
  accepts(row: number): boolean;
}

/** In the table of answers, a row that no walk has passed yet. Answers are stored plus one, as NONE is 0 too. */
const UNKNOWN = 0;

/**
 * Walks the ancestor, sibling, following and preceding axes, without doing the same work twice.
 *
 * Take `//p/preceding-sibling::h1[1]` on a heading and a thousand paragraphs. Each paragraph walks back over all
 * the paragraphs before it, so the time is quadratic. But on these axes the row that comes next depends only on the
 * present row, not on where the walk began. A walk can therefore note its result on every row that it has passed,
 * and a later walk that reaches such a row takes that result and stops.
 *
 * The table of results has an entry for each node of the document. Most queries never need it, so it is made
 * only once the walks have taken more steps than the document has nodes.
 */
export class Trail {
  readonly #search: Search;
  readonly #tree: Tree;
  readonly #axis: Axis;
  /** How many rows the walks so far have passed over. */
  #stepCount = 0;
  /** By node number, the result of a walk that starts on that row: the first accepted row or, for `last`, the last. */
  #answers: Int32Array | null = null;
  /** Walks from neighbouring nodes tend to end on the same row. Remembering it saves running its predicates again. */
  #lastAccepted = NONE;

  constructor(search: Search) {
    this.#search = search;
    this.#tree = search.tree;
    this.#axis = search.axis;
  }

  /** Adds the accepted rows on the axis of `node` to `found`, nearest first, until that holds `limit` rows. */
  collect(node: number, found: number[], limit: number): void {
    const tree = this.#tree;
    // Walking backwards passes the node's ancestors, but XPath leaves them off the preceding axis. While row numbers
    // follow document order, `ancestor` climbs in step with the walk. After edits, they are looked up in a map.
    let ancestor = this.#axis === 'preceding' ? tree.parent(node) : NONE;
    const ancestors = ancestor === NONE || tree.isInOrder ? undefined : heightsFrom(tree.store, ancestor);
    if (ancestors) ancestor = NONE;
    for (let row = this.#seek(this.start(node)); row !== NONE; row = this.#seek(this.#after(row))) {
      while (ancestor !== NONE && tree.rank(ancestor) > tree.rank(row))
        ancestor = tree.rows[ancestor + PARENT];
      if (row !== ancestor && !ancestors?.has(row) && found.push(row) >= limit) return;
    }
  }

  /**
   * The farthest accepted row on the axis of `node`, or NONE. It does not skip ancestors, so it cannot serve the
   * preceding axis. It fills the table with other answers than `collect` does, so a trail must use only one of the two.
   */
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
    // The walk stopped at the end of the axis, or on a row whose answer is known. A match beyond that row wins.
    const beyond = end === NONE ? NONE : answers[end / ROW_LENGTH] - 1;
    let answer = beyond || last;
    for (let row = start; row !== end; row = this.#after(row)) {
      answers[row / ROW_LENGTH] = answer + 1;
      // A walk that starts after the last match finds nothing.
      if (row === answer) answer = NONE;
    }
    return beyond || last;
  }

  /** The first accepted row from `start` on, or NONE. That is also the answer for every row on the way there. */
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

  /** The first row to look at for `node`. An attribute or a namespace node has no siblings, and sets out from its element. */
  start(node: number): number {
    const tree = this.#tree;
    const axis = this.#axis;
    if (!tree.isAttached(node))
      return axis === 'following' ? nextAfterSubtree(tree.rows, node, NONE) : this.#after(node);
    const element = tree.parent(node);
    if (element === NONE || axis === 'following-sibling' || axis === 'preceding-sibling') return NONE;
    return axis === 'following' ? this.#after(element) : element;
  }

  /** The next row along the axis, or NONE at its end. */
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
    while (firstChild(rows, before) !== NONE) before = lastChild(store, before);
    return before;
  }
}
