import { NEXT, NONE } from './columns.js';
import type { Departure } from './edits.js';
import type { Wrap } from './handles.js';
import type { Store } from './store.js';

/** Nodes linked by NEXT. Written out, because a generator takes three times as long. */
export class Chain<Node> implements Iterable<Node> {
  readonly #store: Store;
  /** The index of the cell that points to the first. */
  readonly #link: number;
  readonly #wrap: Wrap<Node>;

  constructor(store: Store, link: number, wrap: Wrap<Node>) {
    this.#store = store;
    this.#link = link;
    this.#wrap = wrap;
  }

  [Symbol.iterator](): Iterator<Node, undefined> {
    return new ChainIterator(this.#store, this.#store.live().rows[this.#link], this.#wrap);
  }
}

/** It reads one node ahead, and moves on if that one leaves, so the loop may detach or move any node. */
class ChainIterator<Node> implements Iterator<Node, undefined> {
  readonly #store: Store;
  readonly #wrap: Wrap<Node>;
  #row: number;
  #seen: Departure;

  constructor(store: Store, first: number, wrap: Wrap<Node>) {
    this.#store = store;
    this.#wrap = wrap;
    this.#row = first;
    this.#seen = store.edits.lastDeparture;
  }

  next(): IteratorResult<Node, undefined> {
    if (this.#seen.later !== null) this.#catchUp();
    const row = this.#row;
    if (row === NONE) return { done: true, value: undefined };
    this.#row = this.#store.live().rows[row + NEXT];
    return { done: false, value: this.#wrap(this.#store, row) };
  }

  #catchUp(): void {
    while (this.#seen.later !== null) {
      this.#seen = this.#seen.later;
      if (this.#seen.node === this.#row) this.#row = this.#seen.next;
    }
  }
}
