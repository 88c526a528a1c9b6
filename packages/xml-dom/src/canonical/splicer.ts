/** Builds output from ranges of a source and from new text. Most of a canonical form is long runs of the source. */
import { encodeUtf8Into } from '@x/buffer';
import type { Source } from '../syntax/source.js';

/** Up to this length a loop beats making a subarray to call `set` with. */
const SHORT_COPY = 96;
const WORD = 4;
const LARGEST_SPARE = 4 * 2 ** 20;

/** Memory to build the next result in. Fresh memory takes longer to get than to fill. */
let spare: Uint8Array<ArrayBuffer> | null = null;

export class Splicer {
  readonly #source: Source;
  #bytes: Uint8Array<ArrayBuffer>;
  #view: DataView;
  #length = 0;
  /** A range of the source that belongs at the end of the output, and may yet grow. */
  #runStart = 0;
  #runEnd = 0;

  constructor(source: Source, expectedBytes: number) {
    this.#source = source;
    this.#bytes = spare && spare.length >= expectedBytes ? spare : new Uint8Array(expectedBytes);
    this.#view = new DataView(this.#bytes.buffer);
    spare = null;
  }

  copy(start: number, end: number): void {
    if (start !== this.#runEnd) {
      this.#endRun(0);
      this.#runStart = start;
    }
    this.#runEnd = end;
  }

  byte(byte: number): void {
    if (this.#source.bytes[this.#runEnd] === byte && this.#runEnd < this.#source.length) {
      this.#runEnd++;
    } else {
      this.#endRun(1);
      this.#bytes[this.#length++] = byte;
    }
  }

  text(text: string): void {
    this.#endRun(3 * text.length);
    this.#length += encodeUtf8Into(text, this.#bytes, this.#length);
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.#endRun(0);
    if (this.#bytes.length <= LARGEST_SPARE) spare = this.#bytes;
    return this.#bytes.slice(0, this.#length);
  }

  /** Writes the run out, and makes room for `byteCount` more. */
  #endRun(byteCount: number): void {
    const start = this.#runStart;
    const count = this.#runEnd - start;
    const length = this.#length;
    // The last word of a copy may overshoot.
    if (length + count + byteCount + WORD > this.#bytes.length) this.#grow(length + count + byteCount + WORD);
    if (count > SHORT_COPY) {
      this.#bytes.set(this.#source.bytes.subarray(start, start + count), length);
    } else {
      const from = this.#source.view;
      const to = this.#view;
      for (let done = 0; done < count; done += WORD)
        to.setInt32(length + done, from.getInt32(start + done, true), true);
    }
    this.#length = length + count;
    this.#runStart = this.#runEnd;
  }

  #grow(needed: number): void {
    const bytes = new Uint8Array(Math.max(needed, Math.floor(1.5 * this.#bytes.length)));
    bytes.set(this.#bytes.subarray(0, this.#length));
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}
