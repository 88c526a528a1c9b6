import type { XmlNode } from '../node.js';
import { NEXT, NONE } from './columns.js';
import type { Departure, Store } from './store.js';

/** Gives the XmlNode of a row. Passed in, so that the layers below the public class need not import it. */
export type Wrap = (store: Store, row: number) => XmlNode;

/** Nodes linked by NEXT. Written out, because a generator takes three times as long. */
export class Chain implements Iterable<XmlNode> {
  readonly #store: Store;
  /** The index of the cell that points to the first. */
  readonly #link: number;
  readonly #wrap: Wrap;

  constructor(store: Store, link: number, wrap: Wrap) {
    this.#store = store;
    this.#link = link;
    this.#wrap = wrap;
  }

  [Symbol.iterator](): Iterator<XmlNode, undefined> {
    return new ChainIterator(this.#store, this.#store.live().rows[this.#link], this.#wrap);
  }
}

/** It reads one node ahead, and moves on if that one leaves, so the loop may detach or move any node. */
class ChainIterator implements Iterator<XmlNode, undefined> {
  readonly #store: Store;
  readonly #wrap: Wrap;
  #row: number;
  #seen: Departure;

  constructor(store: Store, first: number, wrap: Wrap) {
    this.#store = store;
    this.#wrap = wrap;
    this.#row = first;
    this.#seen = store.lastDeparture;
  }

  next(): IteratorResult<XmlNode, undefined> {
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
