/**
 * The words through which the threads of a bucket signal to each other. docs/concurrent-memory.md says how
 * they fit together. Words that are written often have a cache line, of 16 words, to themselves.
 */
import { WINDOW_BYTES } from '../file/write-window.js';

/** 1 once the bucket is closed. */
export const CLOSED = 0;
/** Odd while the file is being shortened, and raised before and after. */
export const CUTS = 1;
/** Raised after a record has left the index, and before its blocks are used again. */
export const RETIRED = 16;
/** The number of the last record. */
export const SERIAL = 32;
/** The write window: its first block, its length in blocks, and a count of its moves. */
export const WINDOW_START = 48;
export const WINDOW_BLOCKS = 49;
export const WINDOW_MOVES = 50;
/** Each slot holds the id, plus one, of a thread that is reading through a mapping, or zero. */
export const FIRST_SLOT = 64;
export const SLOT_WORDS = 16;
export const SLOT_COUNT = 128;

const WORD_COUNT = FIRST_SLOT + SLOT_COUNT * SLOT_WORDS;

/** One thread's view of the words, and of the write window's bytes, which follow them. */
export class Control {
  readonly buffer: SharedArrayBuffer;
  readonly words: Uint32Array;
  readonly windowBytes: Uint8Array;
  readonly #fence = new Int32Array(new SharedArrayBuffer(128), 64, 1);

  constructor(buffer = new SharedArrayBuffer(4 * WORD_COUNT + WINDOW_BYTES)) {
    this.buffer = buffer;
    this.words = new Uint32Array(buffer, 0, WORD_COUNT);
    this.windowBytes = new Uint8Array(buffer, 4 * WORD_COUNT);
  }

  get isClosed(): boolean {
    return this.load(CLOSED) !== 0;
  }

  load(word: number): number {
    return Atomics.load(this.words, word);
  }

  store(word: number, value: number): void {
    Atomics.store(this.words, word, value);
  }

  /** Returns the new count. */
  raise(word: number): number {
    return (Atomics.add(this.words, word, 1) + 1) >>> 0;
  }

  /** Keeps earlier plain loads before later atomic ones, which on ARM may otherwise overtake them. */
  fence(): void {
    Atomics.store(this.#fence, 0, 0);
  }
}
