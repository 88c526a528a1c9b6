import { NEXT, NONE } from './columns.js';
import type { Departure } from './edits.js';
import type { Wrap } from './handles.js';
import { firstAttribute, firstChild } from './links.js';
import type { Store } from './store.js';

type Links = 'children' | 'attributes';

/** A node's children or attributes. Written out, because a generator takes three times as long. */
export class Chain<Node> implements Iterable<Node> {
  readonly #store: Store;
  readonly #owner: number;
  readonly #links: Links;
  readonly #wrap: Wrap<Node>;

  constructor(store: Store, owner: number, links: Links, wrap: Wrap<Node>) {
    this.#store = store;
    this.#owner = owner;
    this.#links = links;
    this.#wrap = wrap;
  }

  [Symbol.iterator](): Iterator<Node, undefined> {
    const store = this.#store.live();
    const first =
      this.#links === 'children' ? firstChild(store.rows, this.#owner) : firstAttribute(store, this.#owner);
    return new ChainIterator(store, first, this.#wrap);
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
