import type { Memory } from '../shared/memory.js';
import { type Heap, sizeOf } from './heap.js';
import { BLOCK_UNIT, CACHE, CACHE_CLASSES, CACHED_WORDS, NEXT } from './layout.js';

const LARGEST_CACHED = CACHE_CLASSES * BLOCK_UNIT;
const MAX_CACHED_WORDS = 2048;
const MAX_BATCH_WORDS = 256;

/**
 * A segment's spare small blocks, in a list for each size, so that most writes leave the heap's mutex
 * alone. Used under the segment's mutex. To the heap, a cached block is in use.
 */
export class BlockCache {
  readonly #memory: Memory;
  readonly #heap: Heap;
  readonly #segment: number;
  readonly #owner: number;

  /** @param owner A hash that belongs to the segment. */
  constructor(memory: Memory, heap: Heap, segment: number, owner: number) {
    this.#memory = memory;
    this.#heap = heap;
    this.#segment = segment;
    this.#owner = owner;
  }

  /**
   * A block of `size` words, or 0. May replace `memory.words`.
   * @param spares How many more of that size are worth fetching, if the heap has to be asked.
   */
  take(size: number, spares: number): number {
    const { words } = this.#memory;
    const block = size <= LARGEST_CACHED ? words[this.#listFor(size)] : 0;
    if (block === 0) return this.#fetch(size, spares);
    words[this.#listFor(size)] = words[block + NEXT];
    words[this.#segment + CACHED_WORDS] -= size;
    return block;
  }

  give(block: number): void {
    const { words } = this.#memory;
    const size = sizeOf(words, block);
    if (size > LARGEST_CACHED) return this.#heap.locked(() => this.#heap.free(block));
    if (words[this.#segment + CACHED_WORDS] + size > MAX_CACHED_WORDS) this.flush();
    this.#push(block, size);
  }

  /** Returns every cached block to the heap. */
  flush(): void {
    const { words } = this.#memory;
    if (words[this.#segment + CACHED_WORDS] === 0) return;
    this.#heap.locked(() => {
      for (let size = BLOCK_UNIT; size <= LARGEST_CACHED; size += BLOCK_UNIT) {
        for (let block = words[this.#listFor(size)]; block !== 0;) {
          const next = words[block + NEXT];
          this.#heap.free(block);
          block = next;
        }
      }
    });
    this.forget();
  }

  /** Empties the lists without freeing their blocks. */
  forget(): void {
    const { words } = this.#memory;
    words.fill(0, this.#segment + CACHE, this.#segment + CACHE + CACHE_CLASSES);
    words[this.#segment + CACHED_WORDS] = 0;
  }

  #fetch(size: number, spares: number): number {
    const room = Math.min(
      MAX_CACHED_WORDS - this.#memory.words[this.#segment + CACHED_WORDS],
      MAX_BATCH_WORDS,
    );
    const count = size > LARGEST_CACHED ? 0 : Math.min(spares, Math.floor(room / size));
    return this.#heap.locked(() => {
      const block = this.#heap.allocate(size, this.#owner);
      for (let i = 0; i < count && block !== 0; i++) {
        const spare = this.#heap.allocate(size, this.#owner);
        if (spare === 0) break;
        this.#push(spare, size);
      }
      return block;
    });
  }

  #push(block: number, size: number): void {
    const { words } = this.#memory;
    words[block + NEXT] = words[this.#listFor(size)];
    words[this.#listFor(size)] = block;
    words[this.#segment + CACHED_WORDS] += size;
  }

  #listFor(size: number): number {
    return this.#segment + CACHE + size / BLOCK_UNIT - 1;
  }
}
