import { decodeUtf8, encodeUtf8Into, utf8Length } from '@x/buffer';
import { wordsFor } from '../shared/memory.js';

const SMALL_BYTES = 256;
/** Room beyond this is given up as soon as it is not needed. */
const KEPT_BYTES = 1 << 20;
/** Up to this many words, a loop is quicker than making a subarray for `set`. */
const SHORT_COPY = 48;

/** Starts a string that has a lone surrogate, and is therefore kept as UTF-16LE. No UTF-8 has this byte. */
const UTF16_MARK = 0xff;
const UNITS_PER_CALL = 4096;

export function copyWords(
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  count: number,
): void {
  if (count > SHORT_COPY) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/**
 * A key or value in this thread's own memory, on its way into or out of shared memory. Shared memory is only
 * ever copied, a word at a time, so no decoder sees bytes that may change (or, in a browser, refuses them).
 */
export class Scratch {
  #buffer = new ArrayBuffer(SMALL_BYTES);
  bytes = new Uint8Array(this.#buffer);
  words = new Int32Array(this.#buffer);
  #view = new DataView(this.#buffer);
  #content = this.bytes;
  #lastLength = 0;
  byteLength = 0;

  get wordCount(): number {
    return wordsFor(this.byteLength);
  }

  setBytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.bytes.set(bytes);
    this.#end(bytes.length);
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    // This takes half the time of `slice` while the length stays the same, and more when it changes.
    const isSame = this.byteLength === this.#lastLength;
    this.#lastLength = this.byteLength;
    return isSame ? new Uint8Array(this.borrowBytes()) : this.bytes.slice(0, this.byteLength);
  }

  /** A view that is valid until the next change. */
  borrowBytes(): Uint8Array {
    if (this.#content.length !== this.byteLength)
      this.#content = new Uint8Array(this.#buffer, 0, this.byteLength);
    return this.#content;
  }

  setNumber(value: number): void {
    this.#reserve(8);
    // NaN has many bit patterns, and values are compared by their bytes.
    this.#view.setFloat64(0, Number.isNaN(value) ? NaN : value, true);
    this.byteLength = 8;
  }

  toNumber(): number {
    return this.#view.getFloat64(0, true);
  }

  setText(text: string): void {
    // Counting the bytes costs a pass, which only saving much memory is worth.
    this.#reserve(text.length < 16 * KEPT_BYTES ? text.length * 3 : utf8Length(text));
    try {
      this.#end(encodeUtf8Into(text, this.bytes));
    } catch (error) {
      // Asking `isWellFormed` first would slow every other string.
      if (text.isWellFormed()) throw error;
      this.#setUnits(text);
    }
  }

  toText(): string {
    if (this.bytes[0] === UTF16_MARK && this.byteLength > 0) return this.#unitsToText();
    return decodeUtf8(this.bytes, 0, this.byteLength);
  }

  /** Makes room for this many bytes, which the caller then writes to `words`. */
  resize(byteLength: number): void {
    this.#reserve(byteLength);
    this.byteLength = byteLength;
  }

  copyFrom(source: Int32Array, address: number, byteLength: number): void {
    this.resize(byteLength);
    copyWords(source, address, this.words, 0, this.wordCount);
  }

  copyTo(target: Int32Array, address: number): void {
    copyWords(this.words, 0, target, address, this.wordCount);
  }

  equals(other: Int32Array, address: number, byteLength: number): boolean {
    if (byteLength !== this.byteLength) return false;
    const { words, wordCount } = this;
    for (let i = 0; i < wordCount; i++) if (words[i] !== other[address + i]) return false;
    return true;
  }

  /** Makes room for the bytes and their padding. The contents are lost. */
  #reserve(byteCount: number): void {
    const room = this.bytes.length;
    if (byteCount <= room && (room <= KEPT_BYTES || byteCount >= room / 4)) return;
    const wanted = byteCount < KEPT_BYTES / 2 ? Math.max(byteCount * 2, SMALL_BYTES) : byteCount;
    this.#buffer = new ArrayBuffer(4 * Math.ceil(wanted / 4));
    this.words = new Int32Array(this.#buffer);
    this.#content = this.bytes = new Uint8Array(this.#buffer);
    this.#view = new DataView(this.#buffer);
  }

  #end(byteLength: number): void {
    this.byteLength = byteLength;
    for (let at = byteLength; at & 3; at++) this.bytes[at] = 0;
  }

  #setUnits(text: string): void {
    const byteLength = 1 + text.length * 2;
    this.#reserve(byteLength);
    this.bytes[0] = UTF16_MARK;
    for (let i = 0; i < text.length; i++) this.#view.setUint16(1 + i * 2, text.charCodeAt(i), true);
    this.#end(byteLength);
  }

  #unitsToText(): string {
    let text = '';
    const units: number[] = [];
    for (let at = 1; at < this.byteLength; at += 2) {
      units.push(this.#view.getUint16(at, true));
      if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
    }
    return text + String.fromCharCode(...units);
  }
}
