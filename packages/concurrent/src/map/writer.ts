import { throwIfAborted } from '@x/internal';
import { ConcurrentError } from '../concurrent-error.js';
import type { Memory } from '../shared/memory.js';
import type { Mutex } from '../shared/mutex.js';
import type { Census } from './census.js';
import { Heap } from './heap.js';
import { Key, type MapKey } from './key.js';
import { EPOCH, HASH_BITS, SEED, SEGMENT_BITS } from './layout.js';
import { loadFactorOf } from './options.js';
import type { Scratch } from '../values/scratch.js';
import { Segment } from './segment.js';

/** The writers that hold a segment on this thread: more than one when a callback writes to another map. */
const active: Writer[] = [];

/** Brings a write to its segment, under that segment's mutex. */
export class Writer {
  readonly #memory: Memory;
  readonly #heap: Heap;
  readonly #segments: Segment[];
  readonly #hashBits: number;
  readonly #key: Key;

  constructor(memory: Memory, census: Census) {
    const heap = new Heap(memory);
    const loadFactor = loadFactorOf(memory);
    const length = 1 << memory.words[SEGMENT_BITS];
    this.#memory = memory;
    this.#heap = heap;
    this.#segments = Array.from({ length }, (_, i) => new Segment(memory, heap, census, loadFactor, i));
    this.#hashBits = HASH_BITS - memory.words[SEGMENT_BITS];
    this.#key = new Key(memory.words);
  }

  /** Refuses a write from within a write to the same map, through this object or another. */
  assertIdle(): void {
    for (const writer of active) {
      if (!writer.#isSameMap(this)) continue;
      throw new ConcurrentError('reentrant', 'a callback or codec cannot write to the map that called it');
    }
  }

  /** Runs `change` with the key's segment locked, and the key sought in it. */
  update<Result>(key: MapKey, change: (segment: Segment) => Result): Result {
    const segment = this.#segmentFor(key);
    segment.mutex.acquire();
    return this.#runAndRelease(segment, change);
  }

  /** Like `update`, but takes every mutex that it may need first, and waits for them without blocking. */
  async updateAsync<Result>(
    key: MapKey,
    change: (segment: Segment) => Result,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    for (;;) {
      const segment = this.#segmentFor(key);
      let busy: Mutex = segment.mutex;
      if (segment.mutex.tryAcquire()) {
        if (this.#heap.tryReserve()) {
          try {
            return this.#runAndRelease(segment, change);
          } finally {
            this.#heap.unreserve();
          }
        }
        segment.mutex.release();
        busy = this.#heap.mutex;
      }
      await busy.queue.untilAsync(() => busy.isFree, Infinity, signal);
      throwIfAborted(signal);
    }
  }

  /** Within `update`, gives the key this value. @throws ConcurrentError `full`. */
  store(segment: Segment, value: Scratch): void {
    if (segment.store(this.#key, value)) return;
    segment.trim();
    this.#trimIdleSegments();
    if (segment.store(this.#key, value)) return;
    const entry = `a key of ${this.#key.data.byteLength} bytes and a value of ${value.byteLength}`;
    const limit = `maxBytes is ${this.#memory.maxWords * 4}`;
    throw new ConcurrentError('full', `the map is full: ${limit}, which leaves no room for ${entry}`);
  }

  clear(): void {
    this.assertIdle();
    Atomics.add(this.#memory.words, EPOCH, 1);
    this.#trimIdleSegments();
  }

  /** Frees a dead thread's mutexes. What it left half done, their next holders repair. */
  recover(thread: number): void {
    this.#heap.mutex.recover(thread);
    for (const segment of this.#segments) segment.mutex.recover(thread);
  }

  #segmentFor(key: MapKey): Segment {
    this.assertIdle();
    this.#key.set(key);
    return this.#segments[this.#key.hash >>> this.#hashBits];
  }

  #runAndRelease<Result>(segment: Segment, change: (segment: Segment) => Result): Result {
    active.push(this);
    try {
      segment.prepare();
      segment.seek(this.#key);
      return change(segment);
    } finally {
      active.pop();
      segment.mutex.release();
    }
  }

  /** Collects unused memory from the segments that nobody is writing to. */
  #trimIdleSegments(): void {
    for (const segment of this.#segments) {
      if (!segment.mutex.tryAcquire()) continue;
      try {
        segment.prepare();
        segment.trim();
      } finally {
        segment.mutex.release();
      }
    }
  }

  /** Buffers of the same memory need not be the same object, but the 64-bit seed tells maps apart. */
  #isSameMap(other: Writer): boolean {
    const mine = this.#memory.words;
    const theirs = other.#memory.words;
    return mine[SEED] === theirs[SEED] && mine[SEED + 1] === theirs[SEED + 1];
  }
}
