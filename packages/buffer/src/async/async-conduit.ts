/// <reference lib="esnext.disposable" preserve="true" />
import { checkLimit, checkOptions, INSPECT, plainView, shownAs, toBytes } from '@x/internal';
import type { Bytes } from '../bytes.js';
import {
  type ByteSource,
  checkSource,
  endedEarly,
  readSome,
  tooLong,
  usedAfterClose,
} from '../conduit/channel.js';
import {
  checkFilter,
  type CopyOptions,
  DEFAULT_BUFFER_SIZE,
  type Filter,
  type TextOptions,
} from '../conduit/conduit.js';
import { decodeText } from '../conduit/decode-text.js';
import { type LoadOptions, maxBytesOf } from '../conduit/load.js';
import { IOError } from '../io-error.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8 } from '../text/utf8.js';
import { FilterChain } from './filter-chain.js';
import { Inbox } from './inbox.js';
import { type AsyncEndpoint, openTransport } from './open-transport.js';
import { Outbox } from './outbox.js';
import { ignore, type Transport } from './transport.js';
import { checkTimeout, checkWait, type WaitOptions, Waits } from './waits.js';

/** Options of `AsyncConduit.from`. */
export interface AsyncConduitOptions {
  /** The longest wait for the other side to make progress, in milliseconds. Default: Infinity. */
  timeout?: number | undefined;
  /** What error messages call it. */
  name?: string | undefined;
}

/**
 * A stream, socket or async iterable behind the methods of a conduit. A read or write that times out or is
 * aborted has moved no bytes, and can be repeated. The stream's own errors are passed on as they are.
 * @example
 * ```ts
 * import { AsyncConduit } from '@x/buffer';
 *
 * const conduit = AsyncConduit.from(new Blob(['hello']), { timeout: 5000 });
 * console.log(await conduit.text()); // => hello
 * ```
 */
export class AsyncConduit implements AsyncIterable<Uint8Array> {
  /** What error messages call this conduit. */
  readonly name: string;
  readonly #transport: Transport;
  #inbox: Inbox | undefined;
  readonly #outbox: Outbox | undefined;
  readonly #reads = new Waits();
  readonly #writes = new Waits();
  #filters: FilterChain | undefined;
  #timeout: number;
  /** The writes that wait for room, and a promise that the latest of them has had its turn. */
  #blocked = 0;
  #lastTurn: Promise<void> = Promise.resolve();
  #closing: Promise<void> | undefined;

  private constructor(endpoint: AsyncEndpoint, { timeout = Infinity, name = 'stream' }: AsyncConduitOptions) {
    this.name = name;
    this.#timeout = checkTimeout(timeout);
    this.#transport = openTransport(endpoint);
    this.#inbox = this.#transport.source && new Inbox(this.#transport.source);
    this.#outbox = this.#transport.sink && new Outbox(this.#transport.sink);
  }

  /** Takes over `source` until `close`. Nothing is read before it is asked for. A conduit is returned as it is. */
  static from(source: AsyncEndpoint, options: AsyncConduitOptions = {}): AsyncConduit {
    const { timeout } = checkOptions(options);
    if (!(source instanceof AsyncConduit)) return new AsyncConduit(source, options);
    if (timeout !== undefined) source.timeout = timeout;
    return source;
  }

  /** The longest wait for the other side to make progress, in milliseconds, unless a call gives its own. */
  get timeout(): number {
    return this.#timeout;
  }

  set timeout(milliseconds: number) {
    this.#timeout = checkTimeout(milliseconds);
  }

  /** The best size for a buffer in front of this conduit, and how far writes may run ahead of the stream. */
  get bufferSize(): number {
    return DEFAULT_BUFFER_SIZE;
  }

  /** False once `close` or `abort` has been called. */
  get isAlive(): boolean {
    return this.#closing === undefined;
  }

  /** Whether the source has given strings. They are read as UTF-8, whatever encoding they were stored in. */
  get isText(): boolean {
    return this.#inbox?.isText ?? false;
  }

  /** Whether there is an input side. */
  get canRead(): boolean {
    return this.#inbox !== undefined;
  }

  /** Whether there is an output side. */
  get canWrite(): boolean {
    return this.#outbox !== undefined;
  }

  /** Reads at least one byte and at most as many as fit, and returns how many; null at the end of the input. */
  async read(target: Bytes, options: WaitOptions = {}): Promise<number | null> {
    const dst = toBytes('dst', target);
    return this.receive(Math.min(1, dst.length), options, (inbox) =>
      inbox.size === 0 && dst.length > 0 ? null : inbox.read(dst),
    );
  }

  /** The next piece of input, uncopied and the caller's own; null at the end. */
  readChunk(options: WaitOptions = {}): Promise<Uint8Array | null> {
    return this.receive(1, options, (inbox) => (inbox.size === 0 ? null : inbox.shift()));
  }

  /**
   * Fills `target`, or reads nothing.
   * @throws IOError `eof` if the input ends first.
   */
  async readExact(target: Bytes, options: WaitOptions = {}): Promise<void> {
    const dst = toBytes('dst', target);
    await this.receive(dst.length, options, (inbox) => {
      if (inbox.size < dst.length) throw endedEarly(this, inbox.size, dst.length);
      inbox.read(dst);
    });
  }

  /** Reads the rest of the input, or nothing. */
  load(options: LoadOptions & WaitOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    return this.#load(options, (size) => new Uint8Array(size));
  }

  /** As `load`, but into `target`: returns a view of the part filled, or a new array if the input is longer. */
  async loadInto(target: Bytes, options: LoadOptions & WaitOptions = {}): Promise<Uint8Array> {
    const dst = plainView(toBytes('target', target));
    return this.#load(options, (size) => (size > dst.length ? new Uint8Array(size) : dst.subarray(0, size)));
  }

  /** Reads the rest of the input as text. */
  async text(options: TextOptions & WaitOptions = {}): Promise<string> {
    const encoding = getEncoding(checkOptions(options).encoding ?? 'utf-8');
    const bytes = await this.load(options);
    return decodeText(this, bytes, this.isText ? getEncoding('utf-8') : encoding, options);
  }

  /** Yields the input in chunks. Leaving the loop early closes the conduit, and so does the end of a read-only one. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void, undefined> {
    for (let chunk = await this.readChunk(); chunk; chunk = await this.readChunk()) {
      let resumed = false;
      try {
        yield chunk;
        resumed = true;
      } finally {
        if (!resumed) await this.close();
      }
    }
    if (!this.canWrite) await this.close();
  }

  /**
   * Waits until the stream has room, then gives it a copy of all of `src` (a string as UTF-8), and returns its
   * length in bytes. If the stream then fails, the next `write`, `flush`, `end` or `close` throws.
   */
  async write(src: Bytes | string, options: WaitOptions = {}): Promise<number> {
    const chunk = typeof src === 'string' ? encodeUtf8(src) : new Uint8Array(toBytes('src', src));
    const { length } = chunk;
    await this.send(options, () => chunk);
    return length;
  }

  /** Writes here what `source` gives, and returns the number of bytes. Neither side is flushed or closed. */
  async copyFrom(
    source: AsyncConduit | ByteSource,
    options: CopyOptions & WaitOptions = {},
  ): Promise<number> {
    const { length = Infinity, onProgress } = checkOptions(options);
    checkLimit('length', length);
    if (!(source instanceof AsyncConduit)) checkSource(source);
    const block = new Uint8Array(Math.min(length, this.bufferSize));
    let copied = 0;
    while (copied < length) {
      // Room first, so that an interrupted copy is left holding no bytes.
      await this.send(options, () => undefined);
      const room = block.subarray(0, Math.min(block.length, length - copied));
      const count =
        source instanceof AsyncConduit ? await source.read(room, options) : readSome(source, room);
      if (count === null) break;
      await this.send({ timeout: Infinity }, () => block.slice(0, count));
      copied += count;
      onProgress?.(copied);
    }
    return copied;
  }

  /**
   * Puts `filter` in front of the conduit and of its earlier filters. It sees all the input that is not yet read,
   * and all that is written from now on. `end` or `close` unbinds it.
   * @throws TypeError while a read or a write is waiting.
   */
  attach(filter: Filter): this {
    checkFilter(filter);
    this.#assertReady({});
    if (this.#reads.isWaiting || this.#writes.isWaiting) {
      throw new TypeError(`${this.name}: cannot attach a filter while a read or a write is waiting`);
    }
    this.#filters ??= new FilterChain(this.name, this.canWrite);
    this.#inbox = this.#filters.add(filter, this.#inbox);
    return this;
  }

  /** Waits until the stream has dealt with everything written. */
  async flush(options: WaitOptions = {}): Promise<void> {
    this.#assertReady(options);
    if (this.#outbox) await this.#drain(this.#outbox, options, false);
  }

  /** Flushes and ends the output. The input stays open. */
  async end(options: WaitOptions = {}): Promise<void> {
    this.#assertReady(options);
    if (this.#outbox) await this.#drain(this.#outbox, options, true);
  }

  /**
   * Gives up the input, flushes and ends the output, and releases the stream; at once, if the wait fails.
   * Closing again does nothing.
   */
  async close(options: WaitOptions = {}): Promise<void> {
    if (this.#closing) return this.#closing;
    checkWait({ timeout: checkOptions(options).timeout });
    const closing = this.#close(options);
    this.#closing = closing.catch(ignore);
    return closing;
  }

  /** Releases the stream at once, and drops unwritten output. Calls that are waiting throw `reason`. */
  abort(reason: unknown = usedAfterClose(this)): void {
    const { source, sink } = this.#transport;
    this.#reads.failAll(reason);
    this.#writes.failAll(reason);
    sink?.abort(reason);
    this.#filters?.unbindAll();
    void this.#transport.release?.();
    this.#closing ??= source?.cancel(reason).catch(ignore) ?? Promise.resolve();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  [INSPECT](): object {
    const { name, isAlive, timeout } = this;
    return shownAs('AsyncConduit', {
      name,
      isAlive,
      timeout,
      unread: this.#inbox?.size,
      unsent: this.#outbox?.size,
    });
  }

  /**
   * Waits for `byteCount` bytes or the end of the input, then calls `take` before any other read can run.
   * @internal
   */
  async receive<Result>(
    byteCount: number,
    options: WaitOptions,
    take: (inbox: Inbox) => Result,
  ): Promise<Result> {
    this.#assertReady(options);
    const inbox = this.#inbox;
    if (!inbox) throw new IOError('unsupported', `${this.name}: cannot be read`);
    const { timeout = this.#timeout, signal } = options;
    while (inbox.size < byteCount && !inbox.ended) {
      await this.#reads.for(inbox.pull(), `${this.name}: no input`, timeout, signal);
      this.#assertReady(options);
    }
    return take(inbox);
  }

  /**
   * Waits for room and for earlier writes, then gives the stream the array that `give` returns, if any.
   * The buffer of an XmlWriter calls this from another copy of the package, so its signature must stay.
   * @internal
   */
  async send(options: WaitOptions, give: () => Uint8Array | undefined): Promise<void> {
    this.#assertReady(options);
    const outbox = this.#outbox;
    if (!outbox) throw new IOError('unsupported', `${this.name}: cannot be written`);
    const hand = (): void => {
      outbox.assertSound();
      if (outbox.ended) throw new IOError('closed', `${this.name}: written after end()`);
      const chunk = give();
      if (chunk) outbox.send(this.#filters ? this.#filters.write(chunk) : chunk);
    };
    if (this.#blocked === 0 && outbox.size < this.bufferSize) return hand();

    const earlier = this.#lastTurn;
    const room = earlier.then(() => (outbox.size < this.bufferSize ? undefined : outbox.settled));
    const turn = this.#waitForSink(room, outbox, options).then(hand);
    this.#blocked++;
    const done = turn.catch(ignore).then(() => {
      this.#blocked--;
    });
    this.#lastTurn = earlier.then(() => done);
    return turn;
  }

  async #load<Result extends Uint8Array>(
    options: LoadOptions & WaitOptions,
    arrayOf: (size: number) => Result,
  ): Promise<Result> {
    const maxBytes = maxBytesOf(options);
    return this.receive(maxBytes + 1, options, (inbox) => {
      if (inbox.size > maxBytes) throw tooLong(this, maxBytes);
      const bytes = arrayOf(inbox.size);
      inbox.read(bytes);
      return bytes;
    });
  }

  /** Waits for `work`. The time allowed starts again whenever the sink has confirmed more bytes. */
  async #waitForSink(work: Promise<void>, outbox: Outbox, options: WaitOptions): Promise<void> {
    const { timeout = this.#timeout, signal } = options;
    for (;;) {
      const { confirmed } = outbox;
      try {
        return await this.#writes.for(work, `${this.name}: no output taken`, timeout, signal);
      } catch (error) {
        if (!(error instanceof IOError && error.code === 'timeout') || outbox.confirmed === confirmed)
          throw error;
      }
    }
  }

  async #drain(outbox: Outbox, options: WaitOptions, end: boolean): Promise<void> {
    const drained = this.#lastTurn.then(async () => {
      if (this.#filters && !outbox.ended) {
        while (outbox.size >= this.bufferSize) await outbox.settled;
        outbox.send(end ? this.#filters.finish() : this.#filters.flush());
      }
      return end ? outbox.end() : outbox.settled;
    });
    await this.#waitForSink(drained, outbox, options);
    outbox.assertSound();
  }

  async #close(options: WaitOptions): Promise<void> {
    const reason = usedAfterClose(this);
    const outbox = this.#outbox;
    this.#reads.failAll(reason);
    const cancelled = this.#transport.source?.cancel(reason) ?? Promise.resolve();
    cancelled.catch(ignore);
    try {
      if (outbox?.failureReported) this.#transport.sink?.abort(reason);
      else if (outbox) await this.#drain(outbox, options, true);
    } catch (error) {
      this.#transport.sink?.abort(error);
      // Cancelling one side of a TransformStream fails the other with the same reason.
      if (error !== reason) throw error;
    } finally {
      this.#filters?.unbindAll();
      await this.#transport.release?.();
    }
    await this.#reads.for(
      cancelled,
      `${this.name}: not released`,
      options.timeout ?? this.#timeout,
      options.signal,
    );
  }

  #assertReady(options: WaitOptions): void {
    checkWait(options);
    if (this.#closing) throw usedAfterClose(this);
  }
}
