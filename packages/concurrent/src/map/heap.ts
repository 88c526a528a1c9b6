import type { Memory } from '../shared/memory.js';
import { Mutex } from '../shared/mutex.js';
import {
  BIN_BITMAP,
  BIN_COUNT,
  BINS,
  BLOCK_UNIT,
  CAPACITY,
  HASH,
  HEADER,
  HEAP_DIRTY,
  HEAP_MUTEX,
  HEAP_START,
  HEAP_TOP,
} from './layout.js';

// The flags in a header.
const FREE = 1;
const FOLLOWS_FREE = 2;

// A free block is in the list of its bin, and repeats its size in its last word.
const NEXT_FREE = 1;
const PREVIOUS_FREE = 2;

/** The buffer grows by a quarter, in multiples of this. */
const GROWTH_WORDS = 4096;

export function sizeOf(words: Int32Array, block: number): number {
  return words[block + HEADER] & ~(FREE | FOLLOWS_FREE);
}

/** A bin for each of the smallest sizes, then eight for each power of two. */
function binFor(size: number): number {
  const units = size / BLOCK_UNIT;
  const shift = Math.max(28 - Math.clz32(units), 0);
  return shift * 8 + (units >>> shift);
}

/**
 * The allocator that all segments share: good fit from bins by size, with free neighbours merged at once.
 *
 * A block's size and FREE flag change in a single store, so the blocks can be walked wherever a thread
 * dies. All else (bins, links, footers, FOLLOWS_FREE) is derived, and `sweep` derives it afresh.
 */
export class Heap {
  readonly mutex: Mutex;
  readonly #memory: Memory;
  #reserved = false;

  constructor(memory: Memory) {
    this.mutex = new Mutex(memory.words, HEAP_MUTEX);
    this.#memory = memory;
  }

  /** Runs `work` under the heap's mutex, which the methods below need. */
  locked<Result>(work: () => Result): Result {
    if (!this.#reserved) this.mutex.acquire();
    try {
      const words = currentWords(this.#memory);
      if (words[HEAP_DIRTY]) this.sweep(() => false);
      words[HEAP_DIRTY] = 1;
      const result = work();
      words[HEAP_DIRTY] = 0;
      return result;
    } finally {
      if (!this.#reserved) this.mutex.release();
    }
  }

  /** Takes the mutex ahead of time if it is free, so that `locked` cannot block until `unreserve`. */
  tryReserve(): boolean {
    return (this.#reserved = this.mutex.tryAcquire());
  }

  unreserve(): void {
    this.#reserved = false;
    this.mutex.release();
  }

  /** A block of exactly `size` words with `owner` as its HASH, or 0. May replace `memory.words`. */
  allocate(size: number, owner: number): number {
    if (size > this.#memory.maxWords) return 0;
    const block = this.#goodFit(size);
    if (block !== 0) return this.#carve(block, size, owner);
    const fresh = this.#extend(size, owner);
    if (fresh !== 0) return fresh;
    const lastResort = this.#searchBin(size);
    return lastResort === 0 ? 0 : this.#carve(lastResort, size, owner);
  }

  free(block: number): void {
    const { words } = this.#memory;
    let start = block;
    let end = block + sizeOf(words, block);
    if (words[block + HEADER] & FOLLOWS_FREE) {
      start -= words[block - 1];
      this.#unlist(start);
    }
    if (end < words[HEAP_TOP] && words[end + HEADER] & FREE) {
      this.#unlist(end);
      end += sizeOf(words, end);
    }
    this.#makeFree(start, end);
  }

  /** Frees each block in use that `isGarbage` picks, and rebuilds the bins from the headers. */
  sweep(isGarbage: (block: number) => boolean): void {
    const { words } = this.#memory;
    const top = words[HEAP_TOP];
    words.fill(0, BIN_BITMAP, BINS + BIN_COUNT);
    let gap = words[HEAP_START];
    for (let block = gap; block < top; block += sizeOf(words, block)) {
      if (words[block + HEADER] & FREE || isGarbage(block)) continue;
      words[block + HEADER] &= ~FOLLOWS_FREE;
      if (gap < block) this.#makeFree(gap, block);
      gap = block + sizeOf(words, block);
    }
    words[HEAP_TOP] = gap;
  }

  #makeFree(start: number, end: number): void {
    const { words } = this.#memory;
    if (end === words[HEAP_TOP]) {
      words[HEAP_TOP] = start;
      return;
    }
    const size = end - start;
    words[start + HEADER] = size | FREE;
    words[end - 1] = size;
    words[end + HEADER] |= FOLLOWS_FREE;

    const bin = binFor(size);
    const next = words[BINS + bin];
    words[start + NEXT_FREE] = next;
    words[start + PREVIOUS_FREE] = 0;
    if (next !== 0) words[next + PREVIOUS_FREE] = start;
    words[BINS + bin] = start;
    words[BIN_BITMAP + (bin >>> 5)] |= 1 << (bin & 31);
  }

  #unlist(block: number): void {
    const { words } = this.#memory;
    const next = words[block + NEXT_FREE];
    const previous = words[block + PREVIOUS_FREE];
    if (next !== 0) words[next + PREVIOUS_FREE] = previous;
    if (previous !== 0) {
      words[previous + NEXT_FREE] = next;
      return;
    }
    const bin = binFor(sizeOf(words, block));
    words[BINS + bin] = next;
    if (next === 0) words[BIN_BITMAP + (bin >>> 5)] &= ~(1 << (bin & 31));
  }

  /** The first block of this size's bin if it fits, else the first of the next bin that has one. */
  #goodFit(size: number): number {
    const { words } = this.#memory;
    const ownBin = binFor(size);
    const first = words[BINS + ownBin];
    if (first !== 0 && sizeOf(words, first) >= size) return first;
    for (let bin = ownBin + 1; bin < BIN_COUNT; bin = (bin | 31) + 1) {
      const filled = words[BIN_BITMAP + (bin >>> 5)] >>> (bin & 31);
      if (filled !== 0) return words[BINS + bin + 31 - Math.clz32(filled & -filled)];
    }
    return 0;
  }

  #searchBin(size: number): number {
    const { words } = this.#memory;
    let block = words[BINS + binFor(size)];
    while (block !== 0 && sizeOf(words, block) < size) block = words[block + NEXT_FREE];
    return block;
  }

  #carve(block: number, size: number, owner: number): number {
    const { words } = this.#memory;
    const end = block + sizeOf(words, block);
    this.#unlist(block);
    if (block + size < end) this.#makeFree(block + size, end);
    else words[end + HEADER] &= ~FOLLOWS_FREE;
    words[block + HASH] = owner;
    words[block + HEADER] = size;
    return block;
  }

  #extend(size: number, owner: number): number {
    const memory = this.#memory;
    const block = memory.words[HEAP_TOP];
    const end = block + size;
    if (end > memory.maxWords) return 0;
    if (end > memory.words[CAPACITY]) {
      const wanted = Math.max(end, memory.words[CAPACITY] * 1.25);
      const grown = memory.growTo(Math.min(Math.ceil(wanted / GROWTH_WORDS) * GROWTH_WORDS, memory.maxWords));
      Atomics.store(grown, CAPACITY, grown.length);
    }
    const { words } = memory;
    words[block + HASH] = owner;
    words[block + HEADER] = size;
    words[HEAP_TOP] = end;
    return block;
  }
}

/** A view that covers every block made before the mutex now held was taken. */
export function currentWords(memory: Memory): Int32Array {
  return memory.words[CAPACITY] > memory.words.length ? memory.refresh() : memory.words;
}
