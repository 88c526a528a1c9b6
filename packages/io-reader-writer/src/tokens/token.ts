import { getEncoding, type IOErrorCode } from '@x/buffer';
import { checkInteger, isBytes, outOfRange, wrongType } from '@x/internal';
import { MAX_ASCII } from '../ascii.js';
import type { DataError } from '../data-error.js';
import type { ValueWriter, Writable } from '../values.js';
import { parseBigInteger, parseDecimal, parseInteger } from './parse-number.js';
import { decodeAt, errorAt, type Origin } from './place.js';

const NO_ORIGIN: Origin = { name: undefined, path: undefined };
const EXCERPT_BYTES = 40;
const FNV_OFFSET_BASIS = 0x811c_9dc5;
const FNV_PRIME = 0x0100_0193;

function toBytes(name: string, content: Uint8Array | string): Uint8Array {
  if (typeof content === 'string') return getEncoding('utf-8').encode(content);
  if (isBytes(content)) return content;
  throw wrongType(name, 'a string or a Uint8Array', content);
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
  constructor(content: Uint8Array | string, type = 0) {
    this.source = toBytes('content', content);
    this.end = this.source.length;
    this.type = type;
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
    const copy = new Token(new Uint8Array(this.bytes), this.type);
    copy.line = this.line;
    copy.origin = this.origin;
    copy.offset = this.offset;
    copy.quoted = this.quoted;
    return copy;
  }

  /** Whether the content is the same. Types are not compared. */
  equals(other: Token | Uint8Array | string): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1, in the order of the bytes, which for text is that of the code points. */
  compare(other: Token | Uint8Array | string): number {
    if (typeof other === 'string') return this.#compareText(other);
    if (other instanceof Token) return this.#compareBytes(other.source, other.start, other.length);
    return this.#compareBytes(toBytes('other', other), 0, other.length);
  }

  /** The 32-bit FNV-1a hash of the content, unsigned. */
  hash(): number {
    const { source, end } = this;
    let hash = FNV_OFFSET_BASIS | 0;
    for (let at = this.start; at < end; at++) hash = Math.imul(hash ^ source[at], FNV_PRIME);
    return hash >>> 0;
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
    const text = getEncoding('utf-8').decode(this.bytes.subarray(0, EXCERPT_BYTES), { replace: true });
    const excerpt = JSON.stringify(this.length > EXCERPT_BYTES ? `${text}…` : text);
    return errorAt(this, code, `expected ${expected}, got ${excerpt}`);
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
      if (unit > MAX_ASCII) return this.compare(toBytes('other', text));
      if (source[start + i] !== unit) return source[start + i] < unit ? -1 : 1;
    }
    return Math.sign(this.length - text.length);
  }
}
