import { decodeUtf8, encodeUtf8Into } from '@x/buffer';
import { utf8Bytes } from '@x/internal';
import { CARRIAGE_RETURN, LINE_FEED } from '../syntax/ascii.js';
import { isContinuationByte } from '../syntax/locate.js';
import type { Source } from '../syntax/source.js';
import { normalizeLineEnds } from '../syntax/values.js';

/** Small, because one character outside ASCII slows the decoding of its whole piece. */
const BUFFER_BYTES = 16_384;
/** Up to this length a loop beats making a subarray to call `set` with. */
const SHORT_COPY = 96;
const WORD = 4;

/** A buffer that no print is using. A sink may itself print, so one is taken out while in use. */
let spare: Uint8Array | null = null;

/** Collects UTF-8, and hands it to `drain` in pieces that end between characters and are only borrowed. */
export class Output {
  readonly #source: Source;
  readonly #drain: (bytes: Uint8Array) => void;
  readonly #dropsCarriageReturns: boolean;
  readonly #bytes = spare ?? new Uint8Array(BUFFER_BYTES + WORD);
  readonly #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #lastDrained = 0;
  /** The longest start of a line so far, of which every other is a prefix. */
  #lineStart: DataView | null = null;

  constructor(source: Source, normalizesLineEnds: boolean, drain: (bytes: Uint8Array) => void) {
    spare = null;
    this.#source = source;
    this.#drain = drain;
    this.#dropsCarriageReturns = normalizesLineEnds && source.hasCarriageReturn;
  }

  get lastByte(): number {
    return this.#length > 0 ? this.#bytes[this.#length - 1] : this.#lastDrained;
  }

  byte(byte: number): void {
    if (this.#length === BUFFER_BYTES) this.#flush();
    this.#bytes[this.#length++] = byte;
  }

  text(written: string): void {
    const text = this.#dropsCarriageReturns ? normalizeLineEnds(written) : written;
    if (this.#length + 3 * text.length > BUFFER_BYTES) this.#flush();
    if (3 * text.length > BUFFER_BYTES) this.#emit(utf8Bytes(text));
    else this.#length += encodeUtf8Into(text, this.#bytes, this.#length);
  }

  /** A range of the source. */
  copy(start: number, end: number): void {
    if (this.#dropsCarriageReturns) this.#copyWithLineFeeds(start, end);
    else this.#copyExactly(start, end);
  }

  /** A line feed, and `indent` as many times as `depth` says. The indent is ASCII, and the same in every call. */
  startLine(indent: string, depth: number): void {
    const byteCount = 1 + indent.length * depth;
    if (byteCount > BUFFER_BYTES) return this.text(`\n${indent.repeat(depth)}`);
    if (this.#lineStart === null || byteCount + WORD > this.#lineStart.byteLength) {
      this.#lineStart = new DataView(utf8Bytes(`\n${indent.repeat(2 * depth + 16)}`).buffer);
    }
    if (this.#length + byteCount > BUFFER_BYTES) this.#flush();
    this.#copyWords(this.#lineStart, 0, byteCount);
    this.#length += byteCount;
  }

  finish(): void {
    this.#flush();
    spare = this.#bytes;
  }

  #copyExactly(start: number, end: number): void {
    const byteCount = end - start;
    if (this.#length + byteCount > BUFFER_BYTES) this.#flush();
    const length = this.#length;
    if (byteCount > BUFFER_BYTES) return this.#emitLong(start, end);
    if (byteCount > SHORT_COPY) {
      this.#bytes.set(this.#source.bytes.subarray(start, end), length);
    } else {
      this.#copyWords(this.#source.view, start, byteCount);
    }
    this.#length = length + byteCount;
  }

  /** Both sides have room for the last word to overshoot. */
  #copyWords(from: DataView, start: number, byteCount: number): void {
    const to = this.#view;
    const length = this.#length;
    for (let done = 0; done < byteCount; done += WORD)
      to.setInt32(length + done, from.getInt32(start + done, true), true);
  }

  #copyWithLineFeeds(start: number, end: number): void {
    const bytes = this.#source.bytes;
    let done = start;
    for (let index = start; index < end; index++) {
      if (bytes[index] !== CARRIAGE_RETURN) continue;
      this.#copyExactly(done, index);
      if (bytes[index + 1] !== LINE_FEED) this.byte(LINE_FEED);
      done = index + 1;
    }
    this.#copyExactly(done, end);
  }

  /** In pieces, because one range can be longer than a string may be. */
  #emitLong(start: number, end: number): void {
    const bytes = this.#source.bytes;
    for (let done = start; done < end;) {
      let stop = Math.min(done + 256 * BUFFER_BYTES, end);
      while (stop < end && isContinuationByte(bytes[stop])) stop--;
      this.#emit(bytes.subarray(done, stop));
      done = stop;
    }
  }

  #flush(): void {
    if (this.#length > 0) this.#emit(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
  }

  #emit(bytes: Uint8Array): void {
    this.#lastDrained = bytes[bytes.length - 1];
    this.#drain(bytes);
  }
}

/** All that `write` drains, as a string. */
export function collectText(write: (drain: (bytes: Uint8Array) => void) => void): string {
  let text = '';
  write((bytes) => (text += decodeUtf8(bytes)));
  return text;
}
