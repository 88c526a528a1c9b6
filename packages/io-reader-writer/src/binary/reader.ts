import { decodeUtf8, type Encoding, type WaitOptions } from '@x/buffer';
import { checkInteger, checkLimit, checkOptions, wrongType } from '@x/internal';
import { MAX_ASCII } from '../ascii.js';
import { BaseReader } from '../base-reader.js';
import { isSync } from '../io/endpoints.js';
import { type Input, NO_MARK } from '../io/input.js';
import { checkSynchronous, retry } from '../io/retry.js';
import { byteEncoding, isScalarValue } from '../ranges.js';
import { openInput, type Source } from '../source.js';
import type { Tokenizer } from '../tokens/scan.js';
import { checkTokenizer, DEFAULT_MAX_TOKEN_LENGTH, Scanner } from '../tokens/scanner.js';
import type { Token } from '../tokens/token.js';
import type { ElementType, TypedArrays } from '../typed-arrays.js';
import { DEFAULT_MAX_DEPTH, type Readable, tooDeep, type ValueReader } from '../values.js';
import { type AllocatorChoice, checkAllocator } from './allocator.js';
import { F80_BYTES } from './f80.js';
import { arrayAt, f80At, wireSize } from './read-array.js';
import { decodeAhead, measureCString } from './read-text.js';
import { readVarint, readVarint64, readZigzag, readZigzag64 } from './varint.js';
import { type Endian, isLittle, PREFIX_BYTES, wireEncoding } from './wire.js';

export interface ReaderOptions {
  /** Default: `little`. The encodings `utf-16` and `utf-32` follow it. */
  endian?: Endian | undefined;
  /** A label or an Encoding of `@x/buffer`. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** Where arrays get their memory. Default: `copy`. */
  allocator?: AllocatorChoice | undefined;
  /** The most bytes in one array, string or list. Default: 1 GiB. */
  maxArrayBytes?: number | undefined;
  /** How deep objects and recursive codecs may nest. Default: 500. */
  maxDepth?: number | undefined;
  /** The most bytes in a `token`. Default: 64 MiB. */
  maxTokenLength?: number | undefined;
}

const DEFAULT_MAX_ARRAY_BYTES = 0x4000_0000;

/**
 * Reads what a Writer wrote, or any other binary format. Bad data is an IOError with the `offset`; a short
 * input has the code `eof` and the bytes `wanted`. A read that throws consumes nothing.
 */
export class Reader extends BaseReader implements ValueReader {
  /** @internal */
  readonly input: Input;
  /** @internal */
  readonly encoding: Encoding;
  readonly #little: boolean;
  readonly #isUtf8: boolean;
  readonly #allocator: AllocatorChoice;
  readonly #maxArrayBytes: number;
  readonly #maxDepth: number;
  readonly #maxTokenLength: number;
  #depth = 0;
  #scanner: Scanner | undefined;

  constructor(source: Source, options: ReaderOptions = {}) {
    const input = openInput(source);
    super(input.buffer);
    this.input = input;
    this.#little = isLittle(checkOptions(options).endian);
    this.encoding = wireEncoding(options.encoding, this.#little);
    this.#isUtf8 = this.encoding.name === 'utf-8';
    this.#allocator = checkAllocator(options.allocator ?? 'copy');
    this.#maxArrayBytes = checkLimit('maxArrayBytes', options.maxArrayBytes ?? DEFAULT_MAX_ARRAY_BYTES);
    this.#maxDepth = checkLimit('maxDepth', options.maxDepth ?? DEFAULT_MAX_DEPTH);
    this.#maxTokenLength = checkLimit('maxTokenLength', options.maxTokenLength ?? DEFAULT_MAX_TOKEN_LENGTH);
  }

  /** Where the next byte lies, counted from the start of the stream. */
  get offset(): number {
    return this.buffer.offset;
  }

  /** @throws IOError `corrupt` for a byte other than 0 and 1. */
  bool(): boolean {
    const at = this.#ahead(1);
    const byte = this.buffer.bytes[at];
    if (byte > 1) throw this.input.error('corrupt', `a bool must be 0 or 1, got ${byte}`);
    this.buffer.position = at + 1;
    return byte === 1;
  }

  u8(): number {
    const at = this.#take(1);
    return this.buffer.bytes[at];
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  u16(): number {
    const at = this.#take(2);
    return this.buffer.view.getUint16(at, this.#little);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  i32(): number {
    const at = this.#take(4);
    return this.buffer.view.getInt32(at, this.#little);
  }

  u64(): bigint {
    const at = this.#take(8);
    return this.buffer.view.getBigUint64(at, this.#little);
  }

  i64(): bigint {
    const at = this.#take(8);
    return this.buffer.view.getBigInt64(at, this.#little);
  }

  f32(): number {
    const at = this.#take(4);
    return this.buffer.view.getFloat32(at, this.#little);
  }

  f64(): number {
    const at = this.#take(8);
    return this.buffer.view.getFloat64(at, this.#little);
  }

  /**
   * An x87 extended real, rounded to the nearest number.
   * @throws IOError `overflow` if it is finite but beyond the range of a number.
   */
  f80(): number {
    const value = f80At(this.input, this.#ahead(F80_BYTES), this.#little);
    this.buffer.position += F80_BYTES;
    return value;
  }

  char8(): string {
    const at = this.#ahead(1);
    const byte = this.buffer.bytes[at];
    const char =
      byte <= MAX_ASCII
        ? String.fromCharCode(byte)
        : decodeAhead(this.input, byteEncoding(this.encoding), 0, 1);
    this.buffer.position = at + 1;
    return char;
  }

  char16(): string {
    return String.fromCharCode(this.u16());
  }

  char32(): string {
    const at = this.#ahead(4);
    const code = this.buffer.view.getUint32(at, this.#little);
    if (!isScalarValue(code)) throw this.input.error('encoding', `0x${code.toString(16)} is not a character`);
    this.buffer.position = at + 4;
    return String.fromCodePoint(code);
  }

  /** @throws IOError `overflow` beyond `Number.MAX_SAFE_INTEGER`; `varint64` can then read the same bytes. */
  varint(): number {
    return readVarint(this.input);
  }

  varint64(): bigint {
    return readVarint64(this.input);
  }

  /** @throws IOError `overflow` beyond the safe integers; `zigzag64` can then read the same bytes. */
  zigzag(): number {
    return readZigzag(this.input);
  }

  zigzag64(): bigint {
    return readZigzag64(this.input);
  }

  /** Reads the number of code units in the stream's encoding, unless the caller gives it, and then the text. */
  string(count?: number): string {
    const { buffer } = this;
    const { position, limit } = buffer;
    const start = position + PREFIX_BYTES;
    if (count === undefined && this.#isUtf8 && start <= limit) {
      const length = buffer.view.getUint32(position, this.#little);
      if (length <= limit - start && length <= this.#maxArrayBytes) {
        try {
          const text = decodeUtf8(buffer.bytes, start, start + length);
          buffer.position = start + length;
          return text;
        } catch {
          // The general way fails too, and says where.
        }
      }
    }
    return this.#anyString(count);
  }

  /** The text up to a NUL, which is consumed too. */
  cstring(): string {
    const { unitSize } = this.encoding;
    const length = measureCString(this.input, unitSize, this.#maxArrayBytes);
    const text = decodeAhead(this.input, this.encoding, 0, length);
    this.buffer.position += length + unitSize;
    return text;
  }

  /** All the remaining bytes, through the allocator. On a stream, call it inside `decode`. */
  rest(): Uint8Array {
    const { input, buffer } = this;
    if (input.has(this.#maxArrayBytes + 1)) {
      throw input.error('overflow', `the rest is longer than maxArrayBytes (${this.#maxArrayBytes})`);
    }
    if (input.pending) throw input.shortOf(buffer.readable + 1);
    return this.bytes(buffer.readable);
  }

  /** Passes over bytes. Outside `get` and `decode`, those beyond the buffer are not kept if the input is short. */
  skip(byteCount: number): this {
    const { buffer, input } = this;
    const { offset } = buffer;
    if (
      checkInteger('byteCount', byteCount) <= buffer.capacity ||
      input.mark !== NO_MARK ||
      !isSync(buffer)
    ) {
      this.#take(byteCount);
    } else if (!buffer.skip(byteCount)) {
      const problem = `wanted ${byteCount} bytes, but the input ends after ${buffer.offset - offset}`;
      throw input.error('eof', problem, { offset, wanted: byteCount });
    }
    return this;
  }

  /** The next token of UTF-8 text, or null at the end. It is borrowed: valid until the next read. */
  token(tokenizer: Tokenizer): Token | null {
    if (!this.#isUtf8)
      throw new TypeError(`token() reads UTF-8 only; use tokens() for ${this.encoding.name}`);
    this.#scanner ??= new Scanner(this.input, { maxTokenLength: this.#maxTokenLength, countLines: false });
    const token = this.#scanner.next(checkTokenizer(tokenizer));
    if (token === undefined) throw this.input.shortOf(this.buffer.readable + 1);
    return token;
  }

  /** Whether the input is used up. On a stream, use `atEndAsync`, or call this inside `decode`. */
  atEnd(): boolean {
    if (this.buffer.readable > 0 || this.input.has(1)) return false;
    if (this.input.pending) throw this.input.shortOf(1);
    return true;
  }

  /** Waits for one more byte, or for the end of the input. */
  async atEndAsync(options?: WaitOptions): Promise<boolean> {
    return !(await this.input.hasAsync(1, options));
  }

  /**
   * Waits until `byteCount` bytes can be read without waiting. It consumes nothing.
   * @throws IOError `eof` if the input ends first.
   */
  async need(byteCount: number, options?: WaitOptions): Promise<void> {
    checkInteger('byteCount', byteCount);
    if (!(await this.input.hasAsync(byteCount, options))) throw this.input.shortOf(byteCount);
  }

  /**
   * Reads one record of unknown size from a stream, with a codec or a synchronous function. The function is
   * run again from the same place whenever it finds too little, so it must do nothing but read. If it throws,
   * or the wait is called off, nothing is consumed.
   */
  async decode<Result>(
    read: ((reader: this) => Result) | Readable<Result, this>,
    options?: WaitOptions,
  ): Promise<Result> {
    if (typeof read !== 'function' && typeof read?.read !== 'function') {
      throw wrongType('decode()', 'given a function or a codec', read);
    }
    const attempt = (reader: this): Result =>
      checkSynchronous(typeof read === 'function' ? read(reader) : read.read(reader));
    return retry(this.input, () => this.atomically(attempt), options);
  }

  /** @internal */
  atomically<Result>(read: (reader: this) => Result): Result {
    const { input } = this;
    const { mark } = input;
    const { offset } = this.buffer;
    const fieldDueAt = this.#scanner?.fieldDueAt;
    if (this.#depth >= this.#maxDepth) throw input.error('overflow', tooDeep(this.#maxDepth));
    if (mark === NO_MARK) input.mark = offset;
    this.#depth++;
    try {
      return read(this);
    } catch (error) {
      input.moveTo(offset);
      this.#scanner?.rewind(fieldDueAt);
      throw error;
    } finally {
      this.#depth--;
      input.mark = mark;
    }
  }

  /** @internal */
  array<Type extends ElementType>(type: Type, count: number | undefined): TypedArrays[Type] {
    const skipped = count === undefined ? PREFIX_BYTES : 0;
    const elements = this.#count(count);
    const byteCount = elements * wireSize(type);
    const at = this.expect(byteCount, skipped) + skipped;
    const array = arrayAt(this.input, type, at, elements, this.#little, this.#allocator);
    this.buffer.position = at + byteCount;
    return array;
  }

  /**
   * Checks the size that a count announces, and then has that many bytes follow the `skipped` ones. The buffer
   * grows only as they arrive, so a false count costs no memory.
   * @internal
   */
  expect(byteCount: number, skipped = 0): number {
    if (byteCount > this.#maxArrayBytes) {
      const problem = `a count asks for ${byteCount} bytes, more than maxArrayBytes (${this.#maxArrayBytes})`;
      throw this.input.error('overflow', problem, { wanted: byteCount });
    }
    return this.#ahead(skipped + byteCount);
  }

  /** The index of the next `byteCount` bytes. This may replace the buffer's array and view. */
  #ahead(byteCount: number): number {
    if (this.buffer.readable < byteCount) this.#refill(byteCount);
    return this.buffer.position;
  }

  /** As `#ahead`, and consumes them. */
  #take(byteCount: number): number {
    const { buffer } = this;
    if (buffer.readable < byteCount) this.#refill(byteCount);
    const at = buffer.position;
    buffer.position = at + byteCount;
    return at;
  }

  #refill(byteCount: number): void {
    if (!this.input.has(byteCount)) throw this.input.shortOf(byteCount);
  }

  /** The given count, or else the prefix, which is not consumed. */
  #count(count: number | undefined): number {
    if (count !== undefined) return checkInteger('count', count);
    const at = this.#ahead(PREFIX_BYTES);
    return this.buffer.view.getUint32(at, this.#little);
  }

  #anyString(count: number | undefined): string {
    const skipped = count === undefined ? PREFIX_BYTES : 0;
    const byteCount = this.#count(count) * this.encoding.unitSize;
    const at = this.expect(byteCount, skipped);
    const text = decodeAhead(this.input, this.encoding, skipped, byteCount);
    this.buffer.position = at + skipped + byteCount;
    return text;
  }
}
