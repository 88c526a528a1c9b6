import type { Memory } from '../shared/memory.js';
import { Mutex } from '../shared/mutex.js';
import { BlockCache } from './block-cache.js';
import type { Census } from './census.js';
import { currentWords, type Heap } from './heap.js';
import type { Key } from './key.js';
import {
  BIRTH,
  blockSizeFor,
  BUCKETS,
  DATA,
  EPOCH,
  HASH,
  HASH_BITS,
  INITIAL_BUCKET_BITS,
  KEY_BYTES,
  NEXT,
  SEGMENT_BITS,
  SEGMENT_DIRTY,
  SEGMENT_EPOCH,
  SEGMENT_MUTEX,
  segmentAt,
  SHIFT,
  TABLE,
  VALUE_BYTES,
  valueAddress,
  VERSION,
} from './layout.js';
import type { Scratch } from '../values/scratch.js';
import { bucketCount, bucketFor, cutChains, forEachEntry, indexChains, isLinked } from './table.js';

/**
 * The writer's side of one segment. Take `mutex`, call `prepare`, `seek` a key, and then read or change
 * its entry. Every change takes effect in one atomic store, and leaves the segment readable at each step.
 */
export class Segment {
  readonly mutex: Mutex;
  readonly #memory: Memory;
  readonly #heap: Heap;
  readonly #census: Census;
  readonly #cache: BlockCache;
  readonly #loadFactor: number;
  readonly #base: number;
  /** The segment has the hashes from `#firstHash` to `#firstHash + #mask`. */
  readonly #firstHash: number;
  readonly #mask: number;

  /** Where `seek` stopped: the word that links, or would link, to the key's entry. */
  #link = 0;
  #entry = 0;

  constructor(memory: Memory, heap: Heap, census: Census, loadFactor: number, index: number) {
    const hashBits = HASH_BITS - memory.words[SEGMENT_BITS];
    this.#memory = memory;
    this.#heap = heap;
    this.#census = census;
    this.#loadFactor = loadFactor;
    this.#base = segmentAt(index);
    this.#firstHash = index << hashBits;
    this.#mask = (1 << hashBits) - 1;
    this.#cache = new BlockCache(memory, heap, this.#base, this.#firstHash);
    this.mutex = new Mutex(memory.words, this.#base + SEGMENT_MUTEX);
  }

  /** Catches up with what happened since the last writer: growth, its death, or `clear`. */
  prepare(): void {
    const words = currentWords(this.#memory);
    if (words[this.#base + SEGMENT_DIRTY]) this.#repair();
    const epoch = Atomics.load(words, EPOCH);
    if (words[this.#base + SEGMENT_EPOCH] !== epoch) this.#empty(epoch);
  }

  /** Whether the key sought has an entry. */
  get found(): boolean {
    return this.#entry !== 0;
  }

  seek(key: Key): void {
    const { words } = this.#memory;
    const table = words[this.#base + TABLE];
    this.#entry = 0;
    if (table === 0) return;
    let link = bucketFor(words, table, this.#mask, key.hash);
    for (let entry = words[link]; entry !== 0 && words[entry + HASH] <= key.hash; entry = words[link]) {
      if (words[entry + HASH] === key.hash && key.matches(words, entry)) {
        this.#entry = entry;
        break;
      }
      link = entry + NEXT;
    }
    this.#link = link;
  }

  copyValue(target: Scratch): void {
    const { words } = this.#memory;
    target.copyFrom(words, valueAddress(words, this.#entry), words[this.#entry + VALUE_BYTES] >>> 0);
  }

  valueEquals(value: Scratch): boolean {
    const { words } = this.#memory;
    return value.equals(words, valueAddress(words, this.#entry), words[this.#entry + VALUE_BYTES] >>> 0);
  }

  /** Adds or replaces the entry of the key sought. False if there is no room, and nothing has changed. */
  store(key: Key, value: Scratch): boolean {
    this.#setDirty(1);
    const stored = this.#ensureTable(key) && this.#store(key, value);
    this.#setDirty(0);
    return stored;
  }

  /** Removes the entry that was found. */
  remove(): void {
    const { words } = this.#memory;
    this.#setDirty(1);
    const count = this.#census.countOf(this.#base) - 1;
    this.#census.publish(this.#base, this.#link, words[this.#entry + NEXT], count);
    this.#raiseVersion();
    this.#cache.give(this.#entry);
    this.#setDirty(0);
  }

  /** Returns the cached blocks to the heap, where they can merge and serve other segments. */
  trim(): void {
    this.#setDirty(1);
    this.#cache.flush();
    this.#setDirty(0);
  }

  #store(key: Key, value: Scratch): boolean {
    const count = this.#census.countOf(this.#base);
    const valueOffset = DATA + key.data.wordCount;
    const entry = this.#cache.take(blockSizeFor(valueOffset + value.wordCount), count >>> 3);
    if (entry === 0) return false;

    const { words } = this.#memory;
    const old = this.#entry;
    words[entry + HASH] = key.hash;
    words[entry + NEXT] = words[old === 0 ? this.#link : old + NEXT];
    words[entry + BIRTH] = words[this.#base + VERSION];
    words[entry + KEY_BYTES] = key.data.byteLength;
    words[entry + VALUE_BYTES] = value.byteLength;
    key.data.copyTo(words, entry + DATA);
    value.copyTo(words, entry + valueOffset);

    if (old === 0) {
      this.#census.publish(this.#base, this.#link, entry, count + 1);
      const table = words[this.#base + TABLE];
      if (count + 1 > bucketCount(words, table, this.#mask) * this.#loadFactor) this.#doubleTable(table);
    } else {
      Atomics.store(words, this.#link, entry);
      this.#raiseVersion();
      this.#cache.give(old);
    }
    return true;
  }

  #ensureTable(key: Key): boolean {
    const { words } = this.#memory;
    if (words[this.#base + TABLE] !== 0) return true;
    const hashBits = HASH_BITS - words[SEGMENT_BITS];
    // Where the other segments have left no room for a table of the initial size, one bucket will do.
    const table = this.#newTable(hashBits - words[INITIAL_BUCKET_BITS]) || this.#newTable(hashBits);
    if (table === 0) return false;
    Atomics.store(words, this.#base + TABLE, table);
    this.seek(key);
    return true;
  }

  #newTable(shift: number): number {
    const size = blockSizeFor(BUCKETS + (this.#mask >>> shift) + 1);
    const table = this.#heap.locked(() => this.#heap.allocate(size, this.#firstHash));
    if (table === 0) return 0;
    this.#memory.words[table + SHIFT] = shift;
    this.#memory.words.fill(0, table + BUCKETS, table + size);
    return table;
  }

  /** Without room for a larger table, the chains just grow longer. */
  #doubleTable(old: number): void {
    const shift = this.#memory.words[old + SHIFT];
    const table = shift === 0 ? 0 : this.#newTable(shift - 1);
    if (table === 0) return;
    const { words } = this.#memory;
    indexChains(words, table, old, this.#mask);
    Atomics.store(words, this.#base + TABLE, table);
    this.#raiseVersion();
    cutChains(words, table, this.#mask);
    this.#heap.locked(() => this.#heap.free(old));
  }

  /** Drops what `clear` has left behind, and joins the new epoch. */
  #empty(epoch: number): void {
    const { words } = this.#memory;
    const table = words[this.#base + TABLE];
    this.#setDirty(1);
    Atomics.store(words, this.#base + TABLE, 0);
    this.#raiseVersion();
    this.#census.publish(this.#base, this.#base + SEGMENT_EPOCH, epoch, 0);
    this.#cache.flush();
    if (table !== 0) {
      this.#heap.locked(() => {
        forEachEntry(words, table, this.#mask, (entry) => this.#heap.free(entry));
        this.#heap.free(table);
      });
    }
    this.#setDirty(0);
  }

  /** Finishes after a writer that stopped at any point: keeps what is linked, and frees all else. */
  #repair(): void {
    const { words } = this.#memory;
    const table = words[this.#base + TABLE];
    this.#census.repair(this.#base);
    this.#raiseVersion();
    if (table !== 0) cutChains(words, table, this.#mask);
    this.#cache.forget();
    const isGarbage = (block: number): boolean => {
      const current = this.#memory.words;
      if ((current[block + HASH] & ~this.#mask) !== this.#firstHash || block === table) return false;
      return table === 0 || !isLinked(current, table, this.#mask, block);
    };
    this.#heap.locked(() => this.#heap.sweep(isGarbage));
    this.#setDirty(0);
  }

  #raiseVersion(): void {
    const { words } = this.#memory;
    Atomics.store(words, this.#base + VERSION, words[this.#base + VERSION] + 1);
    // On ARM, plain stores may overtake an atomic store, but not a store and a load.
    Atomics.load(words, this.#base + VERSION);
  }

  #setDirty(dirty: 0 | 1): void {
    this.#memory.words[this.#base + SEGMENT_DIRTY] = dirty;
  }
}
