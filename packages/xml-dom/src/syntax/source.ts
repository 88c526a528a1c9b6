import { decodeUtf8 } from '@x/buffer';
import type { Position } from './xml-error.js';
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from './ascii.js';
import { advance, START_OF_DOCUMENT } from './locate.js';

/** Bytes that the memory of a source or a tape must have after its end: a NUL, then room to read a word across it. */
export const PADDING = 8;

const BLOCK_BYTES = 4096;
/** A range that starts this close to the last one counts as following it. */
const NEAR_BYTES = 512;
const CHECKPOINT_BYTES = 1024;
const TOP_BITS = 0x80808080;

/** Scanned UTF-8 that nodes and tokens point into. It turns their ranges into strings and positions. */
export class Source {
  readonly bytes: Uint8Array;
  /** The same memory, which reaches at least three bytes past `length`. */
  readonly view: DataView;
  readonly length: number;

  readonly #origin: Position;
  #checkpoints: Position[] | null = null;
  #hasCarriageReturn: boolean | undefined;

  /** A stretch of ASCII as a string, whose indices are therefore byte offsets. */
  #block = '';
  #blockStart = 0;
  #blockEnd = 0;
  /** Where the last range outside the block ended. */
  #lastEnd = 0;

  constructor(bytes: Uint8Array, view: DataView, length: number, origin: Position) {
    this.bytes = bytes;
    this.view = view;
    this.length = length;
    this.#origin = origin;
  }

  /**
   * A call into the platform costs as much as decoding a thousand ASCII bytes. So while ranges are asked
   * for in order, a block is decoded at once and the strings are cut from it.
   */
  slice(start: number, end: number): string {
    if (end <= this.#blockEnd && start >= this.#blockStart) {
      return this.#block.slice(start - this.#blockStart, end - this.#blockStart);
    }
    return this.#sliceOutsideBlock(start, end);
  }

  /** Whether a range is a CRLF and then only spaces and tabs, as most text of an indented Windows file is. */
  isWindowsIndent(start: number, end: number): boolean {
    const bytes = this.bytes;
    if (bytes[start] !== CARRIAGE_RETURN || bytes[start + 1] !== LINE_FEED) return false;
    let index = start + 2;
    while (bytes[index] === SPACE || bytes[index] === TAB) index++;
    return index === end;
  }

  get hasCarriageReturn(): boolean {
    return (this.#hasCarriageReturn ??= this.bytes.subarray(0, this.length).includes(CARRIAGE_RETURN));
  }

  /** In constant time, once the text before `index` has been counted. */
  locate(index: number): Position {
    const checkpoints = (this.#checkpoints ??= [this.#origin]);
    const wanted = Math.floor(index / CHECKPOINT_BYTES);
    for (let known = checkpoints.length - 1; known < wanted; known++) {
      const start = known * CHECKPOINT_BYTES;
      checkpoints.push(advance(checkpoints[known], this, start, start + CHECKPOINT_BYTES));
    }
    return advance(checkpoints[wanted], this, wanted * CHECKPOINT_BYTES, index);
  }

  #sliceOutsideBlock(start: number, end: number): string {
    const gap = Math.min(Math.abs(start - this.#blockEnd), Math.abs(start - this.#lastEnd));
    const isInOrder = end > this.#blockEnd && gap < NEAR_BYTES;
    this.#lastEnd = end;
    const blockEnd = isInOrder
      ? this.#findAsciiEnd(start, Math.min(start + BLOCK_BYTES, this.length))
      : start;
    if (blockEnd <= end) return decodeUtf8(this.bytes, start, end);
    this.#block = decodeUtf8(this.bytes, start, blockEnd);
    this.#blockStart = start;
    this.#blockEnd = blockEnd;
    return this.#block.slice(0, end - start);
  }

  #findAsciiEnd(start: number, limit: number): number {
    const view = this.view;
    let position = start;
    for (; position + 16 <= limit; position += 16) {
      const firstHalf = view.getInt32(position, true) | view.getInt32(position + 4, true);
      const secondHalf = view.getInt32(position + 8, true) | view.getInt32(position + 12, true);
      if (((firstHalf | secondHalf) & TOP_BITS) !== 0) break;
    }
    for (; position < limit; position += 4) {
      const topBits = view.getInt32(position) & TOP_BITS;
      if (topBits !== 0) return Math.min(position + (Math.clz32(topBits) >> 3), limit);
    }
    return limit;
  }
}

function emptySource(): Source {
  const bytes = new Uint8Array(PADDING);
  return new Source(bytes, new DataView(bytes.buffer), 0, START_OF_DOCUMENT);
}

/** The source of a tree that was not parsed. */
export const NO_SOURCE = /* @__PURE__ */ emptySource();
