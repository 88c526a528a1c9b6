import { ByteBuffer, type Encoding, encodeUtf8Into, GrowBuffer, type SeekAnchor } from '@x/buffer';
import { checkString, outOfRange, toBytes } from '@x/internal';
import { MAX_ASCII } from '../ascii.js';
import { BaseWriter } from '../base-writer.js';
import type { BaseWriterOptions } from '../buffered-writer.js';
import type { Sink } from '../io/endpoints.js';
import { MAX_UTF8_PER_UNIT } from '../io/output.js';
import { badInteger, checkBigInteger, checkBool, checkChar, checkFloat, checkFits } from '../ranges.js';
import { checkArray, checkLength, type Elements, type ElementType } from '../typed-arrays.js';
import type { ValueWriter } from '../values.js';
import { F80_BYTES, setF80 } from './f80.js';
import { writeVarint, writeVarint64, writeZigzag, writeZigzag64 } from './varint.js';
import {
  type Endian,
  isLittle,
  needsSwap,
  PREFIX_BYTES,
  swapBytes,
  type WireEncodings,
  wireEncodings,
} from './wire.js';

/** The options of a Writer, and of a codec's `encode`. */
export interface WriterOptions extends BaseWriterOptions {
  /** Default: `little`. The encodings `utf-16` and `utf-32` follow it. */
  endian?: Endian | undefined;
  /** Whether a count comes before each array and string. Default: true. */
  arrayPrefix?: boolean | undefined;
}

const SHORT_STRING = 32;

/**
 * Writes typed values as raw bytes. A value outside its type is a RangeError, and one of another kind a
 * TypeError; a call that throws writes nothing.
 *
 * @example
 * ```ts
 * import { GrowBuffer } from '@x/buffer';
 * import { Writer } from '@x/io-reader-writer';
 *
 * const buffer = new GrowBuffer();
 * new Writer(buffer, { endian: 'big' }).u16(258).cstring('hi');
 * console.log(buffer.peek()?.join(' ')); // => 1 2 104 105 0
 * ```
 */
export class Writer extends BaseWriter implements ValueWriter {
  /**
   * The byte order, which a struct may change while it is written.
   * @internal
   */
  little = true;
  /**
   * The stream offset from which `align` counts: that of the innermost `sized` codec.
   * @internal
   */
  windowOffset = 0;
  /**
   * How many `align` fields have been written in that window.
   * @internal
   */
  alignCount = 0;
  /**
   * Where a length is encoded before it is filled in.
   * @internal
   */
  scratch: Writer | undefined;
  readonly #encodings: WireEncodings;
  #arrayPrefix = true;
  /**
   * While the buffer has this much room, a number is stored straight at its end. It is Infinity where bytes may
   * belong elsewhere: in a subclass of the buffer, such as a mapped file, and after a seek. Each method makes the
   * test itself, since with a shared one a chain of writes is too large for the engine to inline.
   */
  #margin = F80_BYTES;
  /** The same for a string, beyond its text; never, unless it is UTF-8 with a count. */
  #textMargin = F80_BYTES;

  constructor(sink: Sink, options: WriterOptions = {}) {
    super(sink, options);
    this.little = isLittle(options.endian);
    this.#encodings = wireEncodings(options.encoding);
    if (this.buffer.constructor !== GrowBuffer && this.buffer.constructor !== ByteBuffer)
      this.#margin = Infinity;
    this.arrayPrefix = options.arrayPrefix ?? true;
  }

  /** @internal */
  get encoding(): Encoding {
    return this.little ? this.#encodings.little : this.#encodings.big;
  }

  /** @internal */
  get arrayPrefix(): boolean {
    return this.#arrayPrefix;
  }

  /** @internal */
  set arrayPrefix(on: boolean) {
    this.#arrayPrefix = on;
    this.#textMargin = on && this.encoding.name === 'utf-8' ? this.#margin : Infinity;
  }

  /**
   * Moves to `offset` bytes from the anchor, so that the next values replace the bytes there. A pipe or socket
   * can be changed only where it has not been flushed.
   * @throws IOError `unsupported` for a move that the sink does not allow.
   */
  seek(offset: number, anchor: SeekAnchor = 'start'): this {
    this.output.seek(offset, anchor);
    this.#margin = this.#textMargin = Infinity;
    return this;
  }

  bool(value: boolean): this {
    return this.u8(checkBool(value) ? 1 : 0);
  }

  u8(value: number): this {
    if (typeof value !== 'number' || (value & 0xff) !== value) throw badInteger('u8', value);
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(1).limit - 1 : this.output.claim(1);
    buffer.bytes[at] = value;
    return this;
  }

  i8(value: number): this {
    if (typeof value !== 'number' || (value << 24) >> 24 !== value) throw badInteger('i8', value);
    return this.u8(value & 0xff);
  }

  u16(value: number): this {
    if (typeof value !== 'number' || (value & 0xffff) !== value) throw badInteger('u16', value);
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(2).limit - 2 : this.output.claim(2);
    buffer.view.setUint16(at, value, this.little);
    return this;
  }

  i16(value: number): this {
    if (typeof value !== 'number' || (value << 16) >> 16 !== value) throw badInteger('i16', value);
    return this.u16(value & 0xffff);
  }

  u32(value: number): this {
    if (typeof value !== 'number' || value >>> 0 !== value) throw badInteger('u32', value);
    return this.i32(value | 0);
  }

  i32(value: number): this {
    if (typeof value !== 'number' || (value | 0) !== value) throw badInteger('i32', value);
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(4).limit - 4 : this.output.claim(4);
    buffer.view.setInt32(at, value, this.little);
    return this;
  }

  u64(value: bigint): this {
    return this.#bits64(checkBigInteger('u64', value));
  }

  i64(value: bigint): this {
    return this.#bits64(checkBigInteger('i64', value));
  }

  /** Rounds to the nearest float. A finite number too large for one is a RangeError. */
  f32(value: number): this {
    checkFloat('f32', value);
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(4).limit - 4 : this.output.claim(4);
    buffer.view.setFloat32(at, value, this.little);
    return this;
  }

  f64(value: number): this {
    if (typeof value !== 'number') checkFloat('f64', value);
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(8).limit - 8 : this.output.claim(8);
    buffer.view.setFloat64(at, value, this.little);
    return this;
  }

  /** The ten bytes of the x87 extended format. */
  f80(value: number): this {
    checkFloat('f80', value);
    const { buffer } = this;
    const at =
      buffer.writable >= this.#margin
        ? buffer.commit(F80_BYTES).limit - F80_BYTES
        : this.output.claim(F80_BYTES);
    setF80(buffer.view, at, value, this.little);
    return this;
  }

  /** One byte: an ASCII character, or any that the encoding gives a single byte. */
  char8(value: string): this {
    return this.u8(checkChar('char8', value, this.encoding));
  }

  /** One UTF-16 code unit, whatever the encoding. */
  char16(value: string): this {
    return this.u16(checkChar('char16', value, this.encoding));
  }

  /** One code point in four bytes, whatever the encoding. */
  char32(value: string): this {
    return this.u32(checkChar('char32', value, this.encoding));
  }

  /** Unsigned LEB128, up to `Number.MAX_SAFE_INTEGER`. */
  varint(value: number): this {
    writeVarint(this.output, checkFits('varint', value));
    return this;
  }

  /** The same format as `varint`, up to 2^64 - 1. */
  varint64(value: bigint): this {
    writeVarint64(this.output, checkBigInteger('varint64', value));
    return this;
  }

  /** Any safe integer, as a varint that is short for small values of either sign. */
  zigzag(value: number): this {
    writeZigzag(this.output, checkFits('zigzag', value));
    return this;
  }

  /** The same format as `zigzag`, for any signed 64-bit integer. */
  zigzag64(value: bigint): this {
    writeZigzag64(this.output, checkBigInteger('zigzag64', value));
    return this;
  }

  /**
   * Writes the number of code units in the stream's encoding, and then the text. A `count` replaces the
   * prefix, and must be that number.
   * @throws IOError `encoding` for a lone surrogate, or a character that the encoding lacks.
   */
  string(value: string, count?: number): this {
    // This is one method on purpose. It is too long to be inlined, which leaves room to inline the numbers.
    const { buffer } = this;
    let { length } = typeof value === 'string' ? value : checkString('string', value);
    if (count !== undefined || buffer.writable < this.#textMargin + length * MAX_UTF8_PER_UNIT) {
      const { encoding } = this;
      const bytes = encoding.encode(value);
      const units = bytes.length / encoding.unitSize;
      checkLength(`code units of ${encoding.name}`, units, count);
      return this.#block(bytes, count === undefined ? units : undefined);
    }
    const { bytes, limit: at } = buffer;
    const start = at + PREFIX_BYTES;
    // Short ASCII is copied here, since even the call to the encoder shows beside so little work.
    let allBits = length > SHORT_STRING ? MAX_ASCII + 1 : 0;
    for (let i = 0, end = allBits === 0 ? length : 0; i < end; i++)
      allBits |= bytes[start + i] = value.charCodeAt(i);
    if (allBits > MAX_ASCII) length = encodeUtf8Into(value, bytes, start);
    buffer.view.setUint32(at, length, this.little);
    buffer.commit(PREFIX_BYTES + length);
    return this;
  }

  /** The text and then a NUL, with no count. The text must hold no NUL of its own. */
  cstring(value: string): this {
    if (checkString('cstring', value).includes('\0')) throw outOfRange('cstring', 'free of NUL', value);
    this.output.appendText(`${value}\0`, this.encoding);
    return this;
  }

  /** @internal */
  array(type: ElementType, values: Elements, count: number | undefined): this {
    const array = checkArray(type, values, count);
    const size = array.BYTES_PER_ELEMENT;
    let body = toBytes('values', array);
    if (type === 'f80') {
      body = new Uint8Array(array.length * F80_BYTES);
      const view = new DataView(body.buffer);
      for (let i = 0; i < array.length; i++) setF80(view, i * F80_BYTES, Number(array[i]), this.little);
    } else if (needsSwap(size, this.little)) {
      body = swapBytes(body.slice(), size);
    }
    return this.#block(body, count === undefined ? array.length : undefined);
  }

  /** @internal */
  protected endLine(): void {
    this.output.appendText(this.lineEnd, this.encoding);
  }

  #bits64(value: bigint): this {
    const { buffer } = this;
    const at = buffer.writable >= this.#margin ? buffer.commit(8).limit - 8 : this.output.claim(8);
    buffer.view.setBigUint64(at, value, this.little);
    return this;
  }

  #block(body: Uint8Array, prefix: number | undefined): this {
    if (prefix === undefined || !this.arrayPrefix) {
      this.output.append(body);
      return this;
    }
    const head = new Uint8Array(PREFIX_BYTES);
    checkFits('u32', prefix);
    for (let i = 0; i < PREFIX_BYTES; i++) head[this.little ? i : PREFIX_BYTES - 1 - i] = prefix >>> (8 * i);
    this.output.append(body, head);
    return this;
  }
}
