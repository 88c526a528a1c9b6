import { plainView } from '@x/internal';
import { concat } from '../bytes.js';
import { encodeUtf8 } from '../text/utf8.js';
import { checkChunk, type Source } from './transport.js';

/** Each chunk takes room on the heap, whatever its length, so this many short ones in a row are joined. */
const MOST_SHORT_CHUNKS = 256;
const SHORT_CHUNK = 4096;

/**
 * The chunks that have arrived and are not yet read. A chunk lands here whether or not anyone still waits
 * for it, which is why an interrupted read loses nothing.
 */
export class Inbox {
  readonly #source: Omit<Source, 'cancel'>;
  #chunks: Uint8Array[] = [];
  /** The first unread chunk, and how much of it is read. */
  #head = 0;
  #used = 0;
  /** How many short chunks wait at the end, behind the first. */
  #shortChunks = 0;
  #pulling: Promise<void> | undefined;
  /** The first half of a surrogate pair that a string chunk ended in. */
  #half = '';
  /** Unread bytes. */
  size = 0;
  ended = false;
  /** Whether a chunk has been a string. */
  isText = false;

  constructor(source: Omit<Source, 'cancel'>) {
    this.#source = source;
  }

  /** Resolves when one more chunk, or the end, has arrived. Once the source has failed, it always rejects. */
  pull(): Promise<void> {
    this.#pulling ??= this.#source.pull().then((chunk) => {
      this.#accept(chunk === null ? null : checkChunk(chunk));
      this.#pulling = undefined;
    });
    return this.#pulling;
  }

  /** Moves as many bytes as there are, and as fit, into `dst`. */
  read(dst: Uint8Array): number {
    const total = Math.min(dst.length, this.size);
    for (let done = 0; done < total;) {
      const chunk = this.#chunks[this.#head];
      const count = Math.min(total - done, chunk.length - this.#used);
      dst.set(chunk.subarray(this.#used, this.#used + count), done);
      this.#advance(count);
      done += count;
    }
    return total;
  }

  /** Removes the first chunk, of which there must be one. */
  shift(): Uint8Array {
    const chunk = this.#chunks[this.#head].subarray(this.#used);
    this.#advance(chunk.length);
    return chunk;
  }

  #accept(chunk: Uint8Array | string | null): void {
    if (typeof chunk === 'string') {
      const text = this.#half + chunk;
      const end = text.length - (/[\ud800-\udbff]/.test(text.slice(-1)) ? 1 : 0);
      this.isText = true;
      this.#half = text.slice(end);
      return this.#add(encodeUtf8(text.slice(0, end)));
    }
    // It stays a lone surrogate, so this throws.
    if (this.#half) encodeUtf8(this.#half);
    if (chunk === null) this.ended = true;
    else this.#add(this.#source.lends ? new Uint8Array(chunk) : chunk);
  }

  #add(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.#chunks.push(plainView(chunk));
    this.size += chunk.length;
    const waiting = this.#chunks.length - this.#head - 1;
    this.#shortChunks = chunk.length < SHORT_CHUNK ? Math.min(this.#shortChunks + 1, waiting) : 0;
    if (this.#shortChunks < MOST_SHORT_CHUNKS) return;
    const joined = concat(this.#chunks.splice(-MOST_SHORT_CHUNKS));
    this.#chunks.push(joined);
    this.#shortChunks = joined.length < SHORT_CHUNK ? 1 : 0;
  }

  #advance(count: number): void {
    this.size -= count;
    this.#used += count;
    if (this.#used < this.#chunks[this.#head].length) return;
    this.#used = 0;
    if (++this.#head * 2 < this.#chunks.length) return;
    this.#chunks = this.#chunks.slice(this.#head);
    this.#head = 0;
  }
}
