import { ConcurrentError } from '../concurrent-error.js';
import { Memory } from './memory.js';
import { thisThread } from './thread.js';

/** Words 2 to 7 are the synchronizer's own. */
const ROW_COUNT = 1;
const FIRST_ROW = 8;

/** A row is its owner's id, or zero when vacant, and three words that are zero when it is claimed. */
const ROW_WORDS = 4;
const INITIAL_ROWS = 16;
export const MAX_ROWS = 1 << 20;

/**
 * A growing table with a row for each holder or waiter of a synchronizer, so that those of a dead
 * thread can be found. It takes no lock: a thread that dies cannot leave it stuck.
 */
export class Roster {
  readonly #memory: Memory;
  /** Where the last claim ended. The next goes on from there, so that a crowd is seated in linear time. */
  #cursor = FIRST_ROW;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  static createMemory(kind: string): Memory {
    return Memory.create(kind, FIRST_ROW + INITIAL_ROWS * ROW_WORDS, FIRST_ROW + MAX_ROWS * ROW_WORDS);
  }

  /** Field 1, 2 or 3 of a row. */
  get(row: number, field: number): number {
    return Atomics.load(this.#memory.words, row + field);
  }

  set(row: number, field: number, value: number): void {
    Atomics.store(this.#memory.words, row + field, value);
  }

  /** Changes a field if it holds `expected`, and tells whether it did. */
  swap(row: number, field: number, expected: number, value: number): boolean {
    return Atomics.compareExchange(this.#memory.words, row + field, expected, value) === expected;
  }

  ownerOf(row: number): number {
    return Atomics.load(this.#memory.words, row);
  }

  /** The first row in use that passes the test. A row is named by the index of its first word. */
  find(test: (row: number) => boolean): number | undefined {
    const end = this.#end();
    for (let row = FIRST_ROW; row < end; row += ROW_WORDS) {
      if (this.ownerOf(row) !== 0 && test(row)) return row;
    }
    return undefined;
  }

  /** The rows in use, or only those of one thread. */
  rows(owner?: number): number[] {
    const rows: number[] = [];
    const end = this.#end();
    for (let row = FIRST_ROW; row < end; row += ROW_WORDS) {
      const actual = this.ownerOf(row);
      if (owner === undefined ? actual !== 0 : actual === owner) rows.push(row);
    }
    return rows;
  }

  /** Takes a vacant row for this thread. */
  claim(): number {
    for (;;) {
      const end = this.#end();
      const { words } = this.#memory;
      for (let seen = FIRST_ROW; seen < end; seen += ROW_WORDS) {
        const row = this.#cursor < end ? this.#cursor : FIRST_ROW;
        this.#cursor = row + ROW_WORDS;
        if (words[row] === 0 && Atomics.compareExchange(words, row, 0, thisThread()) === 0) return row;
      }
      this.#doubleRows(end);
    }
  }

  vacate(row: number): void {
    for (let field = ROW_WORDS - 1; field >= 0; field--) this.set(row, field, 0);
  }

  /** The index after the last row, with the view brought up to it. */
  #end(): number {
    const end = FIRST_ROW + Atomics.load(this.#memory.words, ROW_COUNT) * ROW_WORDS;
    if (end > this.#memory.words.length) this.#memory.refresh();
    return end;
  }

  #doubleRows(end: number): void {
    const memory = this.#memory;
    const count = (end - FIRST_ROW) / ROW_WORDS;
    if (count === MAX_ROWS) {
      throw new ConcurrentError('full', `a synchronizer has room for ${MAX_ROWS} holders and waiters`);
    }
    const doubled = Math.max(count * 2, 1);
    const wordCount = FIRST_ROW + doubled * ROW_WORDS;
    if (wordCount > memory.words.length) memory.growTo(wordCount);
    Atomics.compareExchange(memory.words, ROW_COUNT, count, doubled);
  }
}
