/** A text file as UTF-8 without a byte order mark, however it was saved. */
import {
  type ByteBuffer,
  type Decoder,
  detectBom,
  type Encoding,
  GrowBuffer,
  IOError,
  type WaitOptions,
} from '@x/buffer';
import type { Feed, Input } from '../io/input.js';
import { undecodable } from './place.js';

/** Every prefix of a mark that more bytes could turn into a mark, or into a longer one. */
const UNFINISHED_MARKS = ['', '239', '239,187', '254', '255', '255,254', '255,254,0', '0', '0,0', '0,0,254'];
const LONGEST_MARK = 4;

/** How much is transcoded at once, so that a whole file in memory is not doubled. */
const BLOCK_BYTES = 65_536;

/**
 * Drops a byte order mark, which overrules the stated encoding. UTF-8 is read in place.
 * @returns undefined if it takes a `wait` to tell.
 */
export function openFeed(input: Input, stated: Encoding): Feed | undefined {
  const { buffer } = input;
  const head = (): Uint8Array => buffer.peek(Math.min(buffer.readable, LONGEST_MARK)) ?? new Uint8Array(0);
  // Asking for four bytes outright would hold up a short first line that someone has typed.
  while (!input.ended && UNFINISHED_MARKS.includes(head().join())) {
    if (!input.fill()) return undefined;
  }
  const mark = detectBom(head());
  buffer.position += mark?.length ?? 0;
  return toUtf8(input, mark?.encoding ?? stated);
}

export function toUtf8(input: Input, encoding: Encoding): Feed {
  return encoding.name === 'utf-8' ? input : new Transcoder(input, encoding);
}

/** Thrown by a feed when all the text before an undecodable byte has been delivered. */
export class Undecodable extends Error {}

class Transcoder implements Feed {
  readonly buffer: ByteBuffer = new GrowBuffer();
  ended = false;
  readonly #input: Input;
  readonly #encoding: Encoding;
  readonly #decoder: Decoder;
  /** One block behind the decoder, which gives nothing back when it fails, and cannot be set back. */
  readonly #follower: Decoder;
  #failure: Undecodable | undefined;

  constructor(input: Input, encoding: Encoding) {
    this.#input = input;
    this.#encoding = encoding;
    this.#decoder = encoding.decoder();
    this.#follower = encoding.decoder();
  }

  fill(): boolean {
    if (this.#failure) throw this.#failure;
    const input = this.#input;
    const final = !input.has(1);
    if (final && input.pending) return false;
    const length = Math.min(input.buffer.readable, BLOCK_BYTES);
    if (this.buffer.position >= this.buffer.readable) this.buffer.compact();
    try {
      this.#transcode(input.buffer.take(length) ?? new Uint8Array(0), final);
      this.ended = final;
    } catch (cause) {
      if (!(cause instanceof IOError) || cause.code !== 'encoding') throw cause;
      this.#failure = new Undecodable(undecodable(this.#encoding.name), { cause });
    }
    return true;
  }

  wait(options?: WaitOptions): Promise<unknown> {
    return this.#input.wait(options);
  }

  /** Delivers all the text before an undecodable byte, so that the tokens do not depend on the chunking. */
  #transcode(bytes: Uint8Array, final: boolean): void {
    let text: string;
    try {
      text = this.#decoder.decode(bytes, final);
    } catch (error) {
      for (let at = 0; at < bytes.length; at++)
        this.buffer.append(this.#follower.decode(bytes.subarray(at, at + 1)));
      throw error;
    }
    this.#follower.decode(bytes, final);
    this.buffer.append(text);
  }
}
