import { type KeyIndex, NONE } from '../keys/key-index.js';
import { NEWER, OLDER } from './columns.js';

/** Entries from the least to the most recently used, linked through the index. An entry is in one list at most. */
export class RecencyList {
  readonly #index: KeyIndex;
  #oldest = NONE;
  #newest = NONE;

  constructor(index: KeyIndex) {
    this.#index = index;
  }

  get oldest(): number {
    return this.#oldest;
  }

  push(entry: number): void {
    this.#index.set(entry, OLDER, this.#newest);
    this.#index.set(entry, NEWER, NONE);
    if (this.#newest === NONE) this.#oldest = entry;
    else this.#index.set(this.#newest, NEWER, entry);
    this.#newest = entry;
  }

  remove(entry: number): void {
    const older = this.#index.get(entry, OLDER);
    const newer = this.#index.get(entry, NEWER);
    if (older === NONE) this.#oldest = newer;
    else this.#index.set(older, NEWER, newer);
    if (newer === NONE) this.#newest = older;
    else this.#index.set(newer, OLDER, older);
  }

  clear(): void {
    this.#oldest = NONE;
    this.#newest = NONE;
  }
}
