import { decodeUtf8, type SeekAnchor, type WaitOptions } from '@x/buffer';
import { checkChoice, checkInteger, INSPECT, previewBytes, shownAs } from '@x/internal';
import { MAX_ASCII } from '../ascii.js';
import { STRING_UNIT_BYTES } from '../heap-budget.js';
import { isSync } from '../io/endpoints.js';
import { moveTo } from '../io/move.js';
import { checkSynchronous, retry } from '../io/retry.js';
import { byteEncoding, isScalarValue } from '../ranges.js';
import { checkSettings } from '../settings.js';
import type { Source } from '../tokens/source.js';
import type { Tokenizer } from '../tokens/scan.js';
import { checkTokenizer } from '../tokens/scanner.js';
import type { Token } from '../tokens/token.js';
import type { Readable, ValueReader } from '../values.js';
import { F80_BYTES } from './f80.js';
import { f80At } from './read-array.js';
import { decodeAhead, measureCString } from './read-text.js';
import type { ReaderOptions } from './reader-options.js';
import { RecordReader, toReadFunction } from './record-reader.js';
import { readVarint, readVarint64, readZigzag, readZigzag64 } from './varint.js';
import { PREFIX_BYTES } from './wire.js';

/**
 * Reads what a Writer wrote, or any other binary format. Bad data is an IOError with the `offset`; a short
 * input has the code `eof` and the bytes `wanted`. A read that throws consumes nothing.
 *
 * @example
 * ```ts
 * import { Reader } from '@x/io-reader-writer';
 *
 * const reader = new Reader(Uint8Array.of(1, 2, 0x68, 0x69), { endian: 'big' });
 * console.log(reader.u16(), reader.string(2), reader.atEnd()); // => 258 hi true
 * ```
 */
export class Reader extends RecordReader implements ValueReader {
  constructor(source: Source, options: ReaderOptions = {}) {
    super(source, checkSettings(options));
  }

  /** Where the next byte lies, counted from the start of the stream. */
  get offset(): number {
    return this.buffer.offset;
  }

  /** @throws IOError `corrupt` for a byte other than 0 and 1. */
  bool(): boolean {
    const at = this.ahead(1);
    const byte = this.buffer.bytes[at];
    if (byte > 1) throw this.input.error('corrupt', `a bool must be 0 or 1, got ${byte}`);
    this.buffer.position = at + 1;
    return byte === 1;
  }

  u8(): number {
    const at = this.take(1);
    return this.buffer.bytes[at];
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  u16(): number {
    const at = this.take(2);
    return this.buffer.view.getUint16(at, this.little);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  i32(): number {
    const at = this.take(4);
    return this.buffer.view.getInt32(at, this.little);
  }

  u64(): bigint {
    const at = this.take(8);
    return this.buffer.view.getBigUint64(at, this.little);
  }

  i64(): bigint {
    const at = this.take(8);
    return this.buffer.view.getBigInt64(at, this.little);
  }

  f32(): number {
    const at = this.take(4);
    return this.buffer.view.getFloat32(at, this.little);
  }

  f64(): number {
    const at = this.take(8);
    return this.buffer.view.getFloat64(at, this.little);
  }

  /**
   * An x87 extended real, rounded to the nearest number.
   * @throws IOError `overflow` if it is finite but beyond the range of a number.
   */
  f80(): number {
    const value = f80At(this.input, this.ahead(F80_BYTES), this.little);
    this.buffer.position += F80_BYTES;
    return value;
  }

  char8(): string {
    const at = this.ahead(1);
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
    const at = this.ahead(4);
    const code = this.buffer.view.getUint32(at, this.little);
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
    const { position } = buffer;
    const start = position + PREFIX_BYTES;
    const room = this.input.limit - start;
    if (count === undefined && this.isUtf8 && room >= 0) {
      const length = buffer.view.getUint32(position, this.little);
      if (
        length <= room &&
        length <= this.limits.maxArrayBytes &&
        this.heap.spendSafely(length * STRING_UNIT_BYTES)
      ) {
        try {
          const text = decodeUtf8(buffer.bytes, start, start + length);
          buffer.position = start + length;
          return text;
        } catch {
          // The code below fails on the same bytes, with an error that gives their offset in the stream.
        }
      }
    }
    const byteCount = this.countOf(count) * this.encoding.unitSize;
    return this.takeText(this.encoding, count === undefined ? PREFIX_BYTES : 0, byteCount, 0);
  }

  /** The text up to a NUL, which is consumed too. */
  cstring(): string {
    const { encoding } = this;
    const length = measureCString(this.input, encoding.unitSize, this.limits.maxArrayBytes);
    return this.takeText(encoding, 0, length, encoding.unitSize);
  }

  /** All the remaining bytes, through the allocator. On a stream, call it inside `decode`. */
  rest(): Uint8Array {
    return this.bytes(this.measureRest());
  }

  /**
   * Passes over bytes. If the input is too short for a skip that is longer than the buffer, the input is used
   * up, except inside `get` and `decode`.
   */
  skip(byteCount: number): this {
    const { buffer, input } = this;
    const { offset } = buffer;
    if (checkInteger('byteCount', byteCount) <= buffer.capacity || input.openRecords > 0 || !isSync(buffer)) {
      this.take(byteCount);
    } else if (!buffer.skip(byteCount)) {
      const problem = `wanted ${byteCount} bytes, but the input ends after ${buffer.offset - offset}`;
      throw input.error('eof', problem, { offset, wanted: byteCount });
    }
    return this;
  }

  /**
   * Moves to `offset` bytes from the anchor. Bytes and files allow any move. A pipe or socket can go forward, and
   * back as far as the buffer still reaches.
   * @throws IOError `unsupported` for a move that the source does not allow.
   */
  seek(offset: number, anchor: SeekAnchor = 'start'): this {
    const { buffer } = this;
    if (checkChoice('anchor', anchor, ['start', 'current', 'end']) === 'end') {
      buffer.seek(offset, anchor);
      return this;
    }
    const from = anchor === 'start' ? 0 : buffer.offset;
    moveTo(this.input, from + checkInteger('offset', offset, 0 - from), this.limits.maxArrayBytes);
    // This tells the buffer's other readers to drop what they have read ahead.
    buffer.seek(0, 'current');
    return this;
  }

  /** Reads a value with a codec or a function, and stays where it was. On a stream, call it inside `decode`. */
  peek<Result>(read: ((reader: this) => Result) | Readable<Result, this>): Result {
    return this.lookAhead(toReadFunction('peek()', read));
  }

  /** The next token of UTF-8 text, or null at the end. It is borrowed: valid until the next read. */
  token(tokenizer: Tokenizer): Token | null {
    if (!this.isUtf8) throw new TypeError(`token() reads UTF-8 only; use tokens() for ${this.encoding.name}`);
    const token = this.scanner.next(checkTokenizer(tokenizer));
    if (token === undefined) throw this.input.shortOf(this.buffer.readable + 1);
    return token;
  }

  /** Whether the input is used up. On a stream, use `atEndAsync`, or call this inside `decode`. */
  atEnd(): boolean {
    if (this.input.has(1)) return false;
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
    const readOnce = toReadFunction('decode()', read);
    return retry(this.input, () => this.atomically((reader) => checkSynchronous(readOnce(reader))), options);
  }

  /** @internal */
  [INSPECT](): object {
    const { bytes, position, limit, offset } = this.buffer;
    const ahead = previewBytes(bytes.subarray(position, limit));
    return shownAs('Reader', { offset, endian: this.little ? 'little' : 'big', ahead });
  }
}
