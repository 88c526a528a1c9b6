import { FIRST_NODE, FIRST_SPARE, NODE_COUNT, ROOT, type Words } from './words.js';

const NIL = 0;

// The words of a node. A spare node's LEFT links to the next spare one.
const START = 0;
const LENGTH = 1;
const LONGEST = 2;
const LEFT = 3;
const RIGHT = 4;
const PRIORITY = 5;
const NODE_WORDS = 6;

/**
 * Runs of free blocks, in a treap ordered by position. Each node knows the longest run below it, so the
 * lowest hole that is long enough is found in logarithmic time. A node is its offset in one typed array,
 * because a bucket can have millions of holes.
 */
export class HoleTree {
  readonly #words: Words;

  constructor(words: Words) {
    this.#words = words;
  }

  /** The length of the longest hole; 0 if there is none. */
  get longest(): number {
    return this.#nodes[this.#nodes[ROOT] + LONGEST];
  }

  /** Removes every hole. It reads nothing, so it also serves for a tree that a dead thread left half changed. */
  clear(): void {
    const nodes = this.#nodes;
    nodes[ROOT] = NIL;
    nodes[FIRST_SPARE] = NIL;
    nodes[NODE_COUNT] = 0;
  }

  /** Brings this thread's view up to the nodes that other threads have added. */
  catchUp(): void {
    const length = FIRST_NODE + this.#nodes[NODE_COUNT] * NODE_WORDS;
    if (length > this.#nodes.length) this.#words.growTo(length);
  }

  add(start: number, length: number): void {
    const node = this.#newNode();
    const nodes = this.#nodes;
    nodes[node + START] = start;
    nodes[node + LENGTH] = length;
    nodes[node + LONGEST] = length;
    nodes[node + LEFT] = NIL;
    nodes[node + RIGHT] = NIL;
    nodes[node + PRIORITY] = Math.random() * 2 ** 30;
    nodes[ROOT] = this.#insert(nodes[ROOT], node);
  }

  /** Takes blocks from the front of the lowest hole that has enough, and returns the first. One must. */
  take(length: number): number {
    const start = this.lowest(length);
    this.#nodes[ROOT] = this.#shorten(this.#nodes[ROOT], start, length);
    return start;
  }

  /** The first block of the lowest hole that has this many. One must. */
  lowest(length: number): number {
    const nodes = this.#nodes;
    let node = nodes[ROOT];
    for (;;) {
      const left = nodes[node + LEFT];
      if (nodes[left + LONGEST] >= length) node = left;
      else if (nodes[node + LENGTH] >= length) return nodes[node + START];
      else node = nodes[node + RIGHT];
    }
  }

  /** Removes the hole that starts at `block` and returns its length, or 0. */
  removeStartingAt(block: number): number {
    const node = this.#lastBefore(block + 1);
    return node !== NIL && this.#nodes[node + START] === block ? this.#remove(node) : 0;
  }

  /** Removes the hole that ends just before `block` and returns its length, or 0. */
  removeEndingAt(block: number): number {
    const node = this.#lastBefore(block);
    const end = this.#nodes[node + START] + this.#nodes[node + LENGTH];
    return node !== NIL && end === block ? this.#remove(node) : 0;
  }

  #lastBefore(block: number): number {
    const nodes = this.#nodes;
    let found = NIL;
    for (let node = nodes[ROOT]; node !== NIL;) {
      const isBefore = nodes[node + START] < block;
      if (isBefore) found = node;
      node = nodes[node + (isBefore ? RIGHT : LEFT)];
    }
    return found;
  }

  #remove(node: number): number {
    const length = this.#nodes[node + LENGTH];
    this.#nodes[ROOT] = this.#shorten(this.#nodes[ROOT], this.#nodes[node + START], length);
    return length;
  }

  // Each of the next three changes a subtree and returns its new root.

  #insert(tree: number, node: number): number {
    if (tree === NIL) return node;
    const nodes = this.#nodes;
    const side = nodes[node + START] < nodes[tree + START] ? LEFT : RIGHT;
    const child = this.#insert(nodes[tree + side], node);
    if (nodes[child + PRIORITY] <= nodes[tree + PRIORITY]) return this.#link(tree, side, child);
    const otherSide = side === LEFT ? RIGHT : LEFT;
    return this.#link(child, otherSide, this.#link(tree, side, nodes[child + otherSide]));
  }

  #shorten(tree: number, start: number, length: number): number {
    const nodes = this.#nodes;
    if (start !== nodes[tree + START]) {
      const side = start < nodes[tree + START] ? LEFT : RIGHT;
      return this.#link(tree, side, this.#shorten(nodes[tree + side], start, length));
    }
    if (length < nodes[tree + LENGTH]) {
      nodes[tree + START] += length;
      nodes[tree + LENGTH] -= length;
      return this.#refresh(tree);
    }
    const rest = this.#join(nodes[tree + LEFT], nodes[tree + RIGHT]);
    nodes[tree + LEFT] = nodes[FIRST_SPARE];
    nodes[FIRST_SPARE] = tree;
    return rest;
  }

  #join(low: number, high: number): number {
    if (low === NIL) return high;
    if (high === NIL) return low;
    const nodes = this.#nodes;
    return nodes[low + PRIORITY] > nodes[high + PRIORITY]
      ? this.#link(low, RIGHT, this.#join(nodes[low + RIGHT], high))
      : this.#link(high, LEFT, this.#join(low, nodes[high + LEFT]));
  }

  #link(parent: number, side: number, child: number): number {
    this.#nodes[parent + side] = child;
    return this.#refresh(parent);
  }

  #refresh(node: number): number {
    const nodes = this.#nodes;
    const below = Math.max(nodes[nodes[node + LEFT] + LONGEST], nodes[nodes[node + RIGHT] + LONGEST]);
    nodes[node + LONGEST] = Math.max(nodes[node + LENGTH], below);
    return node;
  }

  #newNode(): number {
    const nodes = this.#nodes;
    const spare = nodes[FIRST_SPARE];
    if (spare !== NIL) {
      nodes[FIRST_SPARE] = nodes[spare + LEFT];
      return spare;
    }
    const node = FIRST_NODE + nodes[NODE_COUNT] * NODE_WORDS;
    if (node + NODE_WORDS > nodes.length) this.#words.growTo(node + NODE_WORDS);
    this.#nodes[NODE_COUNT]++;
    return node;
  }

  get #nodes(): Uint32Array {
    return this.#words.array;
  }
}
