import { decodeUtf8 } from '@x/buffer';
import type { Memory } from './locate.js';

const BLOCK_BYTES = 4096;
const SHORTEST_BLOCK = 96;
/** A range that starts this close to the last is worth a block. A tiny one costs less to decode alone. */
const NEAR_BYTES = 384;
const NEAR_TINY_BYTES = 96;
const TINY_BYTES = 16;
/** After this many ranges in a row that no block of ASCII could serve, the text counts as mixed. */
const MOST_MISSES = 24;
const TOP_BITS = 0x80808080;

/** Text is ASCII if it has a character for each byte. */
function decodeIfAscii(bytes: Uint8Array, start: number, end: number): string | null {
  try {
    const text = decodeUtf8(bytes, start, end);
    return text.length === end - start ? text : null;
  } catch {
    // The block ends inside a character, or reaches bad bytes that the scanner has yet to report.
    return null;
  }
}

/** Decoded text that is not all ASCII. */
export interface MixedBlock {
  /** False once another block has taken its place. */
  readonly isCurrent: boolean;
  /** By offsets in the bytes; `null` for a range outside the block. */
  slice(start: number, end: number): string | null;
}

/** Decodes from `start`, as far towards `end` as it can; `null` if this platform has no fast way. */
export type MixedDecoder = (bytes: Uint8Array, start: number, end: number) => MixedBlock | null;

/**
 * Turns ranges of UTF-8 into strings. A call into the platform costs as much as decoding a thousand ASCII bytes.
 * So while ranges are asked for in order, a block is decoded at once and the strings are cut from it.
 */
export class Slicer implements Memory {
  readonly bytes: Uint8Array;
  /** The same memory, which reaches at least three bytes past `length`. */
  readonly view: DataView;
  readonly length: number;

  // The engine reads numbers faster from plain fields than from #private ones.
  /** A stretch of ASCII as a string, whose indices are therefore byte offsets. */
  private block = '';
  private blockStart = 0;
  private blockEnd = 0;
  /** Where the last range outside that block ended. */
  private lastEnd = 0;
  /** After two whole blocks of ASCII, the next is decoded without looking first. */
  private isAsciiSoFar = false;
  private misses = 0;
  private mixed: MixedBlock | null = null;
  private readonly decodeMixed: MixedDecoder | null;

  constructor(bytes: Uint8Array, view: DataView, length: number, decodeMixed: MixedDecoder | null) {
    this.bytes = bytes;
    this.view = view;
    this.length = length;
    this.decodeMixed = decodeMixed;
  }

  slice(start: number, end: number): string {
    if (end <= this.blockEnd && start >= this.blockStart) {
      return this.block.slice(start - this.blockStart, end - this.blockStart);
    }
    return this.mixed?.slice(start, end) ?? this.#sliceOutsideBlock(start, end);
  }

  #sliceOutsideBlock(start: number, end: number): string {
    const gap = Math.min(Math.abs(start - this.blockEnd), Math.abs(start - this.lastEnd));
    const isInOrder = end > this.blockEnd && gap < (end - start > TINY_BYTES ? NEAR_BYTES : NEAR_TINY_BYTES);
    this.lastEnd = end;
    return (isInOrder ? this.#sliceNewBlock(start, end) : null) ?? decodeUtf8(this.bytes, start, end);
  }

  #sliceNewBlock(start: number, end: number): string | null {
    const limit = Math.min(start + BLOCK_BYTES, this.length);
    if (this.isAsciiSoFar && end <= limit) {
      const block = decodeIfAscii(this.bytes, start, limit);
      if (block !== null) return this.#useBlock(block, start, end);
      this.isAsciiSoFar = false;
    }
    const asciiEnd = this.#findAsciiEnd(start, limit);
    this.isAsciiSoFar = asciiEnd === limit && this.blockEnd - this.blockStart === BLOCK_BYTES;
    if (asciiEnd >= start + BLOCK_BYTES / 8 || this.mixed?.isCurrent === false) {
      this.misses = 0;
      this.mixed = null;
    } else if (++this.misses > MOST_MISSES && end <= limit && this.decodeMixed !== null) {
      this.mixed = this.decodeMixed(this.bytes, start, limit);
      if (this.mixed !== null) {
        this.lastEnd = limit;
        return this.mixed.slice(start, end);
      }
    }
    if (asciiEnd <= end || asciiEnd - start < SHORTEST_BLOCK) return null;
    return this.#useBlock(decodeUtf8(this.bytes, start, asciiEnd), start, end);
  }

  #useBlock(block: string, start: number, end: number): string {
    this.block = block;
    this.blockStart = start;
    this.blockEnd = start + block.length;
    return block.slice(0, end - start);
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
