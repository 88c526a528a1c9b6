/** One way of reading, offered to both `for…of` and `for await…of`. */
import { INSPECT, shownAs } from '@x/internal';
import type { OpenText } from './open-text.js';
import type { Scanner } from './scanner.js';

/** Items that can be gone through once. A loop that is left early can be followed by another. */
export type Sequence<Item> = Iterable<Item> & AsyncIterable<Item>;

export abstract class Cursor<Item> implements Sequence<Item> {
  protected readonly scanner: Scanner;
  readonly #text: OpenText;

  constructor(text: OpenText) {
    this.#text = text;
    this.scanner = text.scanner;
  }

  /** The next item; null at the end, and undefined if it takes a wait. */
  abstract poll(): Item | null | undefined;

  [Symbol.iterator](): Iterator<Item> {
    return this;
  }

  next(): IteratorResult<Item, undefined> {
    const value = this.poll();
    if (value === undefined) throw new TypeError('the source is asynchronous: use for await');
    // One literal, so that the optimizer can do without the object. A result that is done has no value.
    return { done: value === null, value: value ?? undefined } as IteratorResult<Item, undefined>;
  }

  [Symbol.asyncIterator](): AsyncIterator<Item> {
    return { next: () => this.#text.next(this), return: () => this.#text.release() };
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Sequence', this.scanner.preview());
  }
}
