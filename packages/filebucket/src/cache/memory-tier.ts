import type { KeyIndex } from '../keys/key-index.js';
import { SHELF } from './columns.js';
import { RecencyList } from './recency-list.js';

/** About what V8 and the allocator spend on a Uint8Array beside its bytes. */
const OVERHEAD_BYTES = 200;

/** What a value of this length counts for in memory. */
export function memoryCost(byteLength: number): number {
  return byteLength + OVERHEAD_BYTES;
}

/** The values that are in memory, by recency. They sit in an array, since a Map would limit their number. */
export class MemoryTier {
  readonly #index: KeyIndex;
  readonly #order: RecencyList;
  #shelves: (Uint8Array | undefined)[] = [undefined];
  #emptyShelves: number[] = [];
  #byteLength = 0;

  constructor(index: KeyIndex) {
    this.#index = index;
    this.#order = new RecencyList(index);
  }

  get byteLength(): number {
    return this.#byteLength;
  }

  get oldest(): number {
    return this.#order.oldest;
  }

  /** The tier's own array, if the entry is in memory. */
  peek(entry: number): Uint8Array | undefined {
    return this.#shelves[this.#index.get(entry, SHELF)];
  }

  touch(entry: number): void {
    this.#order.remove(entry);
    this.#order.push(entry);
  }

  /** Keeps `bytes`, as the most recently used. */
  add(entry: number, bytes: Uint8Array): void {
    const shelf = this.#emptyShelves.pop() ?? this.#shelves.length;
    this.#shelves[shelf] = bytes;
    this.#index.set(entry, SHELF, shelf);
    this.#order.push(entry);
    this.#byteLength += memoryCost(bytes.length);
  }

  /** Returns whether the entry was in memory. */
  remove(entry: number): boolean {
    const shelf = this.#index.get(entry, SHELF);
    const bytes = this.#shelves[shelf];
    if (bytes === undefined) return false;
    this.#shelves[shelf] = undefined;
    this.#emptyShelves.push(shelf);
    this.#index.set(entry, SHELF, 0);
    this.#order.remove(entry);
    this.#byteLength -= memoryCost(bytes.length);
    return true;
  }

  clear(): void {
    this.#shelves = [undefined];
    this.#emptyShelves = [];
    this.#order.clear();
    this.#byteLength = 0;
  }
}
