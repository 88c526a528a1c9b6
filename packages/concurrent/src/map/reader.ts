import { type Memory, wordsFor } from '../shared/memory.js';
import { decodeKey, Key, type MapKey } from './key.js';
import {
  BIRTH,
  BUCKETS,
  DATA,
  EPOCH,
  HASH,
  HASH_BITS,
  KEY_BYTES,
  NEXT,
  SEGMENT_BITS,
  SEGMENT_EPOCH,
  segmentAt,
  SHIFT,
  TABLE,
  VALUE_BYTES,
  valueAddress,
  VERSION,
} from './layout.js';
import { Scratch } from '../values/scratch.js';

/** Stands for an address when what was read makes no sense, or lies beyond this thread's view. */
const LOST = -1;

/** Reused memory may link in a circle, so a walk checks the version after this many steps. */
const STEPS_PER_CHECK = 16;
/** A length above this is checked before room is made for it. */
const TRUSTED_BYTES = 1 << 16;

/**
 * Reads a map without a lock, and without writing to it.
 *
 * Any word read here may have been freed and reused meanwhile. So nothing is trusted, decoded or returned
 * until the segment's version proves unchanged, or the entry proves to have been linked all along.
 */
export class Reader {
  /** The value that `lookUp` last copied. */
  readonly value = new Scratch();
  readonly #memory: Memory;
  readonly #key: Key;
  readonly #hashBits: number;
  readonly #mask: number;
  readonly #fence = new Int32Array(new SharedArrayBuffer(128), 64, 1);

  // The read in progress: its segment, the version when it began, and the end of the last bucket entered.
  #segment = 0;
  #version = 0;
  #bucketEnd = 0;

  constructor(memory: Memory) {
    this.#memory = memory;
    this.#key = new Key(memory.words);
    this.#hashBits = HASH_BITS - memory.words[SEGMENT_BITS];
    this.#mask = (1 << this.#hashBits) - 1;
  }

  /** Whether the key has an entry. */
  lookUp(mapKey: MapKey, copyValue: boolean): boolean {
    const key = this.#key;
    key.set(mapKey);
    const { hash } = key;
    for (; ; this.#memory.refresh()) {
      const { words } = this.#memory;
      let entry = this.#begin(hash);
      for (let step = 1; entry > 0 && words[entry + HASH] === hash && !key.matches(words, entry); step++) {
        entry = this.#follow(entry + NEXT, step);
      }
      if (entry === LOST) continue;
      if (entry === 0 || words[entry + HASH] !== hash) {
        if (this.#isUnchanged()) return false;
      } else if ((!copyValue || this.#copyValue(entry, hash)) && this.#wasLinked(entry, hash)) {
        return true;
      }
    }
  }

  /**
   * Visits the entries in order of hash. Its place is a hash and not an address, so it holds through
   * any change to the map. `decode` is given each key with `value` filled in, if `copyValues` is set.
   */
  *scan<Item>(copyValues: boolean, decode: (key: MapKey) => Item): Generator<Item, undefined, unknown> {
    for (let from = 0; from < 1 << HASH_BITS;) {
      const { words } = this.#memory;
      const first = this.#begin(from);
      const hash = first > 0 ? words[first + HASH] : from;
      // Entries with the same hash have no order among them, so they are read in one go.
      const group: number[] = [];
      let entry = first;
      while (entry > 0 && words[entry + HASH] === hash) entry = this.#follow(entry + NEXT, group.push(entry));
      if (entry === LOST || !this.#isUnchanged()) {
        this.#memory.refresh();
      } else if (first === 0) {
        from = this.#bucketEnd;
      } else {
        const items = this.#readGroup(group, hash, copyValues, decode);
        if (items === undefined) continue;
        from = entry === 0 && hash < this.#bucketEnd ? this.#bucketEnd : hash + 1;
        yield* items;
      }
    }
  }

  #readGroup<Item>(
    group: number[],
    hash: number,
    copyValues: boolean,
    decode: (key: MapKey) => Item,
  ): Item[] | undefined {
    const segment = this.#segment;
    const version = this.#version;
    const bucketEnd = this.#bucketEnd;
    const items: Item[] = [];
    for (const entry of group) {
      const keyBytes = this.#memory.words[entry + KEY_BYTES];
      const copied =
        this.#copy(entry, hash, entry + DATA, keyBytes, this.#key.data) &&
        (!copyValues || this.#copyValue(entry, hash));
      if (!copied || !this.#wasLinked(entry, hash)) {
        this.#memory.refresh();
        return undefined;
      }
      items.push(decode(decodeKey(this.#key.data, hash)));
      // A codec may have read the map too.
      this.#segment = segment;
      this.#version = version;
      this.#bucketEnd = bucketEnd;
    }
    return items;
  }

  /** Starts a read. Returns the first entry in the chain of `hash` whose hash is no less, 0 or LOST. */
  #begin(hash: number): number {
    const { words } = this.#memory;
    const segment = (this.#segment = segmentAt(hash >>> this.#hashBits));
    this.#version = Atomics.load(words, segment + VERSION);
    this.#bucketEnd = (hash | this.#mask) + 1;
    if (Atomics.load(words, EPOCH) !== words[segment + SEGMENT_EPOCH]) return 0;
    const table = Atomics.load(words, segment + TABLE);
    if (table === 0) return 0;
    if (table + BUCKETS >= words.length) return LOST;

    const shift = words[table + SHIFT];
    const bucket = table + BUCKETS + ((hash & this.#mask) >>> shift);
    if (bucket >= words.length) return LOST;
    this.#bucketEnd = ((hash >>> shift) + 1) << shift;
    let entry = this.#follow(bucket, 1);
    for (let step = 2; entry > 0 && words[entry + HASH] < hash; step++) {
      entry = this.#follow(entry + NEXT, step);
    }
    return entry;
  }

  /** The entry that a word links to, 0 or LOST. */
  #follow(link: number, step: number): number {
    const { words } = this.#memory;
    const entry = Atomics.load(words, link);
    if (entry < 0 || entry > words.length - DATA) return LOST;
    return step % STEPS_PER_CHECK !== 0 || this.#isUnchanged() ? entry : LOST;
  }

  #copyValue(entry: number, hash: number): boolean {
    const { words } = this.#memory;
    return this.#copy(entry, hash, valueAddress(words, entry), words[entry + VALUE_BYTES], this.value);
  }

  #copy(entry: number, hash: number, address: number, length: number, target: Scratch): boolean {
    const { words } = this.#memory;
    const byteLength = length >>> 0;
    if (address + wordsFor(byteLength) > words.length) return false;
    if (byteLength > TRUSTED_BYTES && !this.#wasLinked(entry, hash)) return false;
    target.copyFrom(words, address, byteLength);
    return true;
  }

  #isUnchanged(): boolean {
    // On ARM, plain loads may be overtaken by an atomic load, but not by a store and a load.
    Atomics.store(this.#fence, 0, 0);
    return Atomics.load(this.#memory.words, this.#segment + VERSION) === this.#version;
  }

  /** Whether all that this read has seen of an entry is true. */
  #wasLinked(entry: number, hash: number): boolean {
    return this.#isUnchanged() || this.#isStillLinked(entry, hash);
  }

  /**
   * An entry that is linked now, and is no younger than this read, has not been freed during it. So
   * writes to other keys cannot starve the reader of a large value.
   */
  #isStillLinked(suspect: number, hash: number): boolean {
    const start = this.#version;
    const bucketEnd = this.#bucketEnd;
    let entry: number;
    let birth: number;
    do {
      const words = this.#memory.refresh();
      entry = this.#begin(hash);
      for (let step = 1; entry > 0 && entry !== suspect && words[entry + HASH] === hash; step++) {
        entry = this.#follow(entry + NEXT, step);
      }
      if (entry > 0 && words[entry + HASH] !== hash) entry = 0;
      birth = words[suspect + BIRTH];
    } while (entry === LOST || !this.#isUnchanged());
    const bornSince = (birth - start - 1) >>> 0 < (this.#version - start) >>> 0;
    this.#version = start;
    this.#bucketEnd = bucketEnd;
    return entry === suspect && !bornSince;
  }
}
