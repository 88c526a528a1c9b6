import { type Bytes, getEncoding, type IOErrorCode } from '@x/buffer';
import { checkInteger, fnv1a, INSPECT, outOfRange, shownAs, toBytes } from '@x/internal';
import { MAX_ASCII } from '../ascii.js';
import type { DataError } from '../data-error.js';
import type { ValueWriter, Writable } from '../values.js';
import { parseBigInteger, parseDecimal, parseInteger } from './parse-number.js';
import { decodeAt, errorAt, type Origin } from './place.js';

const NO_ORIGIN: Origin = { name: undefined, path: undefined };
const EXCERPT_BYTES = 40;
const SHOWN_BYTES = 200;

function contentBytes(name: string, content: Bytes | string): Uint8Array {
  if (typeof content === 'string') return getEncoding('utf-8').encode(content);
  return toBytes(name, content, 'a string or bytes');
}

/**
 * A piece of the input, in UTF-8, and not copied. One Token is reused for the whole input, so it is valid only
 * until the next is read: keep a `clone()` or its `toString()`.
 */
export class Token implements Writable {
  /** The category that the tokenizer gave it; 0 if none. */
  type: number;
  /** The line on which it begins, counted from 1; 0 if it came from a Reader, which counts no lines. */
  line = 1;
  /** @internal */
  source: Uint8Array;
  /** @internal */
  start = 0;
  /** @internal */
  end: number;
  /** @internal */
  origin = NO_ORIGIN;
  /** @internal */
  offset = 0;
  /** @internal */
  quoted = false;

  /** A token of your own. Bytes are not copied. */
  constructor(content: Bytes | string, type = 0) {
    this.source = contentBytes('content', content);
    this.end = this.source.length;
    this.type = type;
  }

  /** Gives the token other content, as if it were new, so that one token can serve many values. Bytes are not copied. */
  reset(content: Bytes | string = '', type = 0): this {
    this.lieIn(contentBytes('content', content), NO_ORIGIN);
    this.start = this.offset = 0;
    this.end = this.source.length;
    this.type = type;
    this.line = 1;
    this.quoted = false;
    return this;
  }

  /** A borrowed view of the content, valid as long as the token. */
  get bytes(): Uint8Array {
    return this.source.subarray(this.start, this.end);
  }

  /** In bytes. */
  get length(): number {
    return this.end - this.start;
  }

  /** @throws DataError `encoding` if the bytes are not UTF-8. */
  toString(): string {
    return decodeAt(this, this.source, this.start, this.end);
  }

  /**
   * Digits, with an optional sign, and white space around them.
   * @throws DataError `corrupt` for anything else, and `overflow` beyond the safe integers.
   */
  toInt(radix = 10): number {
    if (radix !== 10 && (checkInteger('radix', radix) < 2 || radix > 36))
      throw outOfRange('radix', '2 to 36', radix);
    const value = parseInteger(this.source, this.start, this.end, radix);
    if (value === undefined) throw this.error('corrupt', 'an integer');
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) throw this.error('overflow', 'a safe integer');
    return value;
  }

  /** As `toInt`, in decimal and of any size. */
  toBigInt(): bigint {
    const value = parseBigInteger(this.source, this.start, this.end);
    if (value === undefined) throw this.error('corrupt', 'an integer');
    return value;
  }

  /**
   * A decimal number, with an optional exponent, or `Infinity`: the same value as `Number()` gives.
   * @throws DataError `corrupt` for anything else, and `overflow` for digits too large for a number.
   */
  toFloat(): number {
    const value = parseDecimal(this.source, this.start, this.end);
    if (value === undefined) throw this.error('corrupt', 'a number');
    if (Number.isNaN(value)) throw this.error('overflow', 'a number within ±1.8e308');
    return value;
  }

  /** A token with a copy of the content, which stays valid. */
  clone(): Token {
    return this.copyInto(new Uint8Array(this.length), 0);
  }

  /**
   * A token with a copy of the content in `memory`, from index `at`.
   * @internal
   */
  copyInto(memory: Uint8Array, at: number): Token {
    if (this.length > 0) memory.set(this.bytes, at);
    const copy = new Token(memory, this.type);
    copy.start = at;
    copy.end = at + this.length;
    copy.line = this.line;
    copy.origin = this.origin;
    copy.offset = this.offset;
    copy.quoted = this.quoted;
    return copy;
  }

  /** Whether the content is the same. Types are not compared. */
  equals(other: Token | Bytes | string): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1, in the order of the bytes, which for text is that of the code points. */
  compare(other: Token | Bytes | string): number {
    if (typeof other === 'string') return this.#compareText(other);
    if (other instanceof Token) return this.#compareBytes(other.source, other.start, other.length);
    const bytes = contentBytes('other', other);
    return this.#compareBytes(bytes, 0, bytes.length);
  }

  /** The 32-bit FNV-1a hash of the content, unsigned. */
  hash(): number {
    return fnv1a(this.source, this.start, this.end);
  }

  /** Writes the content as a string, for `writer.put(token)`. */
  write(writer: ValueWriter): void {
    writer.string(this.toString());
  }

  /**
   * The error for content that is not what was `expected`.
   * @internal
   */
  error(code: IOErrorCode, expected: string): DataError {
    return errorAt(this, code, `expected ${expected}, got ${JSON.stringify(this.#excerpt(EXCERPT_BYTES))}`);
  }

  /**
   * Sets the array that `start` and `end` point into. Storing an object costs more than comparing it.
   * @internal
   */
  lieIn(source: Uint8Array, origin: Origin): void {
    if (this.source !== source) this.source = source;
    if (this.origin !== origin) this.origin = origin;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Token', { text: this.preview(), type: this.type, line: this.line });
  }

  /** @internal */
  preview(): string {
    return this.#excerpt(SHOWN_BYTES);
  }

  #excerpt(maxBytes: number): string {
    const text = getEncoding('utf-8').decode(this.bytes.subarray(0, maxBytes), { replace: true });
    return this.length > maxBytes ? `${text}…` : text;
  }

  #compareBytes(bytes: Uint8Array, from: number, length: number): number {
    const { source, start } = this;
    const shared = Math.min(this.length, length);
    for (let i = 0; i < shared; i++) {
      if (source[start + i] !== bytes[from + i]) return source[start + i] < bytes[from + i] ? -1 : 1;
    }
    return Math.sign(this.length - length);
  }

  /** Keywords are ASCII, and those need no encoding. */
  #compareText(text: string): number {
    const { source, start } = this;
    const shared = Math.min(this.length, text.length);
    for (let i = 0; i < shared; i++) {
      const unit = text.charCodeAt(i);
      if (unit > MAX_ASCII) return this.compare(contentBytes('other', text));
      if (source[start + i] !== unit) return source[start + i] < unit ? -1 : 1;
    }
    return Math.sign(this.length - text.length);
  }
}
