/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteBuffer, Encoding, WaitOptions } from '@x/buffer';
import { checkChoice, checkMaximum, checkObject, typeError } from './arguments.js';
import { isAsync, type Sink, toBuffer } from './io/endpoints.js';
import { NO_MARK } from './io/input.js';
import { Output } from './io/output.js';
import type { Elements, ElementType } from './typed-arrays.js';
import { DEFAULT_MAX_DEPTH, type Writable } from './values.js';

export interface BaseWriterOptions {
  /** A label or an Encoding of `@x/buffer`. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** What `newline()` writes. Default: LF. */
  newline?: '\n' | '\r\n' | '\r' | undefined;
  /** Flush after each `newline()`. Over an asynchronous conduit, that sets `needsFlush` instead. */
  flushOnNewline?: boolean | undefined;
  /** How deep objects and recursive codecs may nest. Default: 500. */
  maxDepth?: number | undefined;
}

/** What all writers share: arrays, objects, line ends, flushing and closing. A call that throws writes nothing. */
export abstract class BaseWriter {
  // Declared only: a field that starts as undefined loses its type, and the hot paths then check it each time.
  /** The buffer that was given, or the one made for the conduit. */
  declare readonly buffer: ByteBuffer;
  /** @internal */
  readonly output: Output;
  /** @internal */
  protected readonly lineEnd: string;
  readonly #flushOnNewline: boolean;
  /** The buffer's first capacity: it grows while it cannot drain. */
  readonly #highWater: number;
  readonly #maxDepth: number;
  #depth = 0;
  /** Whether a line has ended that `flushOnNewline` has yet to flush. */
  #flushDue = false;

  /** @internal */
  constructor(sink: Sink, options: BaseWriterOptions) {
    const {
      newline = '\n',
      flushOnNewline = false,
      maxDepth = DEFAULT_MAX_DEPTH,
    } = checkObject('options', options);
    this.lineEnd = checkChoice('newline', newline, ['\n', '\r\n', '\r']);
    this.#flushOnNewline = flushOnNewline;
    this.#maxDepth = checkMaximum('maxDepth', maxDepth);
    this.buffer = toBuffer('sink', sink);
    this.output = Output.of(this.buffer);
    this.#highWater = this.buffer.capacity;
  }

  /** Where the next byte goes, counted from the start of the stream. */
  get offset(): number {
    return this.output.offset;
  }

  /**
   * True when a buffer's worth waits for an asynchronous conduit. Writing never waits, so a long loop must
   * `await flushAsync()` at this sign, or memory grows.
   */
  get needsFlush(): boolean {
    return (this.#flushDue || this.buffer.readable >= this.#highWater) && isAsync(this.buffer);
  }

  /** Writes the element count, unless the caller gives it, and then the elements. So do the other arrays. */
  bytes(values: Uint8Array | readonly number[], count?: number): this {
    return this.array('u8', values, count);
  }

  i8Array(values: Int8Array | readonly number[], count?: number): this {
    return this.array('i8', values, count);
  }

  u16Array(values: Uint16Array | readonly number[], count?: number): this {
    return this.array('u16', values, count);
  }

  i16Array(values: Int16Array | readonly number[], count?: number): this {
    return this.array('i16', values, count);
  }

  u32Array(values: Uint32Array | readonly number[], count?: number): this {
    return this.array('u32', values, count);
  }

  i32Array(values: Int32Array | readonly number[], count?: number): this {
    return this.array('i32', values, count);
  }

  u64Array(values: BigUint64Array | readonly bigint[], count?: number): this {
    return this.array('u64', values, count);
  }

  i64Array(values: BigInt64Array | readonly bigint[], count?: number): this {
    return this.array('i64', values, count);
  }

  f32Array(values: Float32Array | readonly number[], count?: number): this {
    return this.array('f32', values, count);
  }

  f64Array(values: Float64Array | readonly number[], count?: number): this {
    return this.array('f64', values, count);
  }

  f80Array(values: Float64Array | readonly number[], count?: number): this {
    return this.array('f80', values, count);
  }

  /** Lets an object write itself. Its bytes stay in the buffer until it is done, and are dropped if it throws. */
  put(writable: Writable<this>): this {
    if (typeof writable?.write !== 'function') throw typeError('put()', 'given a Writable', writable);
    return this.atomically(writeObject, writable);
  }

  /** Ends the line. */
  newline(): this {
    this.endLine();
    return this.afterNewline();
  }

  /** Sends all that is written to a synchronous conduit, and flushes that. */
  flush(): this {
    this.buffer.flush();
    return this;
  }

  /** `flush` for any conduit. It resolves when the stream has taken the bytes, which is the backpressure. */
  async flushAsync(options?: WaitOptions): Promise<void> {
    this.#flushDue = false;
    await this.buffer.flushAsync(options);
  }

  /** Sends all that is written, and closes the conduit if there is one. */
  close(): void {
    this.buffer.close();
  }

  /** `close` for any conduit. */
  closeAsync(options?: WaitOptions): Promise<void> {
    return this.buffer.closeAsync(options);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.closeAsync();
  }

  /**
   * Writes all of `value` or, if `write` throws, nothing.
   * @internal
   */
  atomically<Value>(write: (writer: this, value: Value) => unknown, value: Value): this {
    const { output } = this;
    const { mark, offset } = output;
    const flushDue = this.#flushDue;
    if (this.#depth >= this.#maxDepth) {
      throw new RangeError(`the value nests deeper than maxDepth (${this.#maxDepth}), or contains itself`);
    }
    if (mark === NO_MARK) output.mark = offset;
    this.#depth++;
    try {
      write(this, value);
    } catch (error) {
      output.truncate(offset);
      this.#flushDue = flushDue;
      throw error;
    } finally {
      this.#depth--;
      output.mark = mark;
    }
    return this.#flushDue ? this.afterNewline() : this;
  }

  /** @internal */
  abstract array(type: ElementType, values: Elements, count: number | undefined): this;

  /** @internal */
  protected abstract endLine(): void;

  /**
   * Within a record the flush is put off, since what has been sent cannot be taken back.
   * @internal
   */
  protected afterNewline(): this {
    if (!this.#flushOnNewline) return this;
    this.#flushDue = this.output.mark !== NO_MARK || isAsync(this.buffer);
    return this.#flushDue ? this : this.flush();
  }
}

function writeObject<To>(writer: To, writable: Writable<To>): void {
  writable.write(writer);
}
