/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteBuffer, Encoding, WaitOptions } from '@x/buffer';
import { checkChoice, checkLimit, INSPECT, previewBytes, shownAs } from '@x/internal';
import { isAsync, type Sink, toBuffer } from './io/endpoints.js';
import { Output } from './io/output.js';
import { checkSettings } from './settings.js';
import { DEFAULT_MAX_DEPTH } from './values.js';

/** The options that all writers take. */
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

/** What all writers share: the buffer, flushing and closing. A call that throws writes nothing. */
export abstract class BufferedWriter {
  // `declare` keeps the field from starting as undefined, which would make the engine check its type at each use.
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
    const { newline = '\n', flushOnNewline = false, maxDepth = DEFAULT_MAX_DEPTH } = checkSettings(options);
    this.lineEnd = checkChoice('newline', newline, ['\n', '\r\n', '\r']);
    this.#flushOnNewline = flushOnNewline;
    this.#maxDepth = checkLimit('maxDepth', maxDepth);
    this.buffer = toBuffer('sink', sink);
    this.output = new Output(this.buffer);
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

  /** @internal */
  [INSPECT](): object {
    const { bytes, position, limit } = this.buffer;
    const buffered = previewBytes(bytes.subarray(position, limit));
    return shownAs(this.constructor.name, { offset: this.offset, buffered });
  }

  /**
   * Writes all of `value` or, if `write` throws, nothing.
   * @internal
   */
  atomically<Value>(write: (writer: this, value: Value) => unknown, value: Value): this {
    const { buffer, output } = this;
    const { offset } = output;
    const flushDue = this.#flushDue;
    if (this.#depth >= this.#maxDepth) {
      throw new RangeError(`the value nests deeper than maxDepth (${this.#maxDepth}), or contains itself`);
    }
    const end = buffer.markWrite();
    this.#depth++;
    try {
      write(this, value);
    } catch (error) {
      output.takeBack(offset, end);
      this.#flushDue = flushDue;
      throw error;
    } finally {
      this.#depth--;
      buffer.unmarkWrite();
    }
    return this.#flushDue ? this.afterNewline() : this;
  }

  /**
   * Within a record the flush is put off, since what has been sent cannot be taken back.
   * @internal
   */
  protected afterNewline(): this {
    if (!this.#flushOnNewline) return this;
    this.#flushDue = this.buffer.isWriteMarked || isAsync(this.buffer);
    return this.#flushDue ? this : this.flush();
  }
}
