import type { ByteBuffer } from '@x/buffer';
import { CR, LF } from '../ascii.js';
import { findLineBreak } from './line-breaks.js';

/** Fewer bytes do not repay setting up a native search; in more, its offsets overflow. */
const MIN_BLOCK = 4096;
const MAX_INDEX = 0x7fff_ffff;

/**
 * Finds line after line in a buffer. Where a block has no CR and the platform has Node's Buffer, it searches
 * natively for LF, which is faster than the portable search.
 */
export class LineFinder {
  /** Whether the buffer changes only when `reset` is told of it. */
  readonly #exclusive: boolean;
  #examined = false;
  #block: { indexOf(byte: number, from: number): number } | undefined;

  constructor(exclusive: boolean) {
    this.#exclusive = exclusive;
  }

  /** Call it when the buffer may have been filled. */
  reset(): void {
    this.#examined = false;
    this.#block = undefined;
  }

  /** The index of the first line break among the readable bytes; the limit if there is none. */
  find(buffer: ByteBuffer): number {
    if (!this.#examined) this.#examine(buffer);
    if (this.#block === undefined)
      return findLineBreak(buffer.bytes, buffer.view, buffer.position, buffer.limit);
    const at = this.#block.indexOf(LF, buffer.position);
    return at < 0 ? buffer.limit : at;
  }

  #examine({ bytes, position, limit }: ByteBuffer): void {
    this.#examined = true;
    if (!this.#exclusive || limit - position < MIN_BLOCK || limit > MAX_INDEX) return;
    const block = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, limit);
    if (block?.indexOf(CR, position) === -1) this.#block = block;
  }
}
