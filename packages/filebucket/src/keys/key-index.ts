import { FileBucketError } from '../error.js';
import { byteLengthOfShape, KeyArena, MAX_KEY_BYTES, shapeOf } from './key-arena.js';

/** No entry. Entries are numbered from 1, so zeroed memory means "empty". */
export const NONE = 0;
export const MAX_KEYS = 2 ** 28;

// A row starts with these two words; the owner's columns follow. A vacant row's first word links to the next.
const KEY_OFFSET = 0;
const KEY_SHAPE = 1;
const KEY_WORDS = 2;
const VACANT = 0xffff_ffff;

const GROWTH = 1.5;
const MAX_LOAD = 0.75;
const MIN_ROWS = 16;
const MIN_ARENA_BYTES = 256;

/**
 * A hash table from string keys to rows of unsigned 32-bit numbers, all in typed arrays: nothing for the
 * garbage collector to trace, and none of Map's size limits. An entry keeps its number until it is deleted.
 */
export class KeyIndex {
  readonly #stride: number;
  /** Random, so that nobody can prepare keys that collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** Pairs of hash and entry, probed linearly. Deletion closes the gap, so churn leaves no tombstones. */
  #slots: Int32Array;
  #rows: Uint32Array;
  #arena = new KeyArena(0);
  #liveKeyBytes = 0;
  #lastEntry = NONE;
  #firstVacant = NONE;
  #size = 0;

  constructor(columns: number, capacity = 0) {
    const rows = Math.max(capacity, MIN_ROWS);
    this.#stride = KEY_WORDS + columns;
    this.#rows = new Uint32Array((rows + 1) * this.#stride);
    this.#slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(rows / MAX_LOAD)));
  }

  get size(): number {
    return this.#size;
  }

  /** No entry has a higher number. */
  get lastEntry(): number {
    return this.#lastEntry;
  }

  get(entry: number, column: number): number {
    return this.#rows[entry * this.#stride + KEY_WORDS + column];
  }

  set(entry: number, column: number, value: number): void {
    this.#rows[entry * this.#stride + KEY_WORDS + column] = value;
  }

  keyOf(entry: number): string {
    const row = entry * this.#stride;
    return this.#arena.read(this.#rows[row + KEY_OFFSET], this.#rows[row + KEY_SHAPE]);
  }

  /** The first entry numbered above `entry`, or NONE. Start from NONE to visit them all. */
  after(entry: number): number {
    for (let next = entry + 1; next <= this.#lastEntry; next++) if (this.isLive(next)) return next;
    return NONE;
  }

  isLive(entry: number): boolean {
    return this.#rows[entry * this.#stride + KEY_SHAPE] !== VACANT;
  }

  find(key: string): number {
    return this.#slots[this.#probe(key, this.#hash(key)) + 1];
  }

  /** The key's entry; a new one has 0 in every column. */
  findOrAdd(key: string): number {
    const hash = this.#hash(key);
    let slot = this.#probe(key, hash);
    const found = this.#slots[slot + 1];
    if (found !== NONE) return found;

    // Whatever can fail comes before the first change.
    const shape = shapeOf(key);
    const keyBytes = byteLengthOfShape(shape);
    if (keyBytes > this.#arena.available) this.#repackKeys(keyBytes);
    if (this.#size * 2 >= this.#slots.length * MAX_LOAD) {
      this.#growSlots();
      slot = this.#probe(key, hash);
    }
    const entry = this.#takeRow();

    this.#rows[entry * this.#stride + KEY_OFFSET] = this.#arena.append(key, shape);
    this.#rows[entry * this.#stride + KEY_SHAPE] = shape;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = entry;
    this.#liveKeyBytes += keyBytes;
    this.#size++;
    return entry;
  }

  delete(key: string): void {
    const slot = this.#probe(key, this.#hash(key));
    const entry = this.#slots[slot + 1];
    if (entry === NONE) return;
    this.#closeGap(slot);

    const rows = this.#rows;
    const row = entry * this.#stride;
    this.#liveKeyBytes -= byteLengthOfShape(rows[row + KEY_SHAPE]);
    rows[row + KEY_OFFSET] = this.#firstVacant;
    rows[row + KEY_SHAPE] = VACANT;
    for (let word = KEY_WORDS; word < this.#stride; word++) rows[row + word] = 0;
    this.#firstVacant = entry;
    this.#size--;
  }

  /** Deletes every entry and gives the memory back. */
  clear(): void {
    this.#rows = new Uint32Array((MIN_ROWS + 1) * this.#stride);
    this.#slots = new Int32Array(4 * MIN_ROWS);
    this.#arena = new KeyArena(0);
    this.#liveKeyBytes = 0;
    this.#lastEntry = NONE;
    this.#firstVacant = NONE;
    this.#size = 0;
  }

  #hash(key: string): number {
    let hash = this.#seed;
    for (let i = 0; i < key.length; i++) {
      hash = Math.imul(hash ^ key.charCodeAt(i), 0x2c1b_3c6d);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash ^ key.length, 0x297a_2d39);
    return hash ^ (hash >>> 15);
  }

  /** Where in `#slots` the key's pair is, or else the empty pair that it would take. */
  #probe(key: string, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === NONE) return slot;
      if (slots[slot] !== hash) continue;
      const row = entry * this.#stride;
      if (this.#arena.matches(this.#rows[row + KEY_OFFSET], this.#rows[row + KEY_SHAPE], key)) return slot;
    }
  }

  /** Empties a slot, pulling back each later pair that a probe would no longer reach. */
  #closeGap(gap: number): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = (gap + 2) & mask; slots[slot + 1] !== NONE; slot = (slot + 2) & mask) {
      const home = (slots[slot] << 1) & mask;
      if (((slot - home) & mask) < ((slot - gap) & mask)) continue;
      slots[gap] = slots[slot];
      slots[gap + 1] = slots[slot + 1];
      gap = slot;
    }
    slots[gap + 1] = NONE;
  }

  #growSlots(): void {
    const old = this.#slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === NONE) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== NONE) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }

  #takeRow(): number {
    const vacant = this.#firstVacant;
    if (vacant !== NONE) {
      this.#firstVacant = this.#rows[vacant * this.#stride + KEY_OFFSET];
      return vacant;
    }
    const last = this.#lastEntry;
    if ((last + 1) * this.#stride === this.#rows.length) {
      if (last === MAX_KEYS) throw new FileBucketError('full', `A bucket holds at most ${MAX_KEYS} keys`);
      const rows = new Uint32Array((Math.min(Math.ceil(last * GROWTH), MAX_KEYS) + 1) * this.#stride);
      rows.set(this.#rows);
      this.#rows = rows;
    }
    return ++this.#lastEntry;
  }

  /** Moves the live keys to a new arena with room for `extra` bytes and more. */
  #repackKeys(extra: number): void {
    const needed = this.#liveKeyBytes + extra;
    if (needed > MAX_KEY_BYTES) {
      throw new FileBucketError('full', `The keys of a bucket take at most ${MAX_KEY_BYTES} bytes in all`);
    }
    // A repack visits every row, even a vacant one, so at least as many bytes must pass before the next.
    const wanted = Math.max(Math.ceil(needed * GROWTH), needed + this.#lastEntry, MIN_ARENA_BYTES);
    const old = this.#arena;
    const arena = new KeyArena(Math.min(wanted, MAX_KEY_BYTES));

    // Keys that lie side by side are copied as one run.
    let runStart = 0;
    let runEnd = 0;
    for (let entry = this.after(NONE); entry !== NONE; entry = this.after(entry)) {
      const row = entry * this.#stride;
      const offset = this.#rows[row + KEY_OFFSET];
      if (offset !== runEnd) {
        arena.appendFrom(old, runStart, runEnd);
        runStart = offset;
      }
      runEnd = offset + byteLengthOfShape(this.#rows[row + KEY_SHAPE]);
      this.#rows[row + KEY_OFFSET] = arena.used + offset - runStart;
    }
    arena.appendFrom(old, runStart, runEnd);
    this.#arena = arena;
  }
}
