/// <reference lib="esnext.disposable" preserve="true" />
import {
  checkBytes,
  checkInteger,
  checkOptions,
  DEFAULT_MAX_BYTES,
  isBytes,
  wrongType,
} from '../arguments.js';
import type { AsyncConduit } from '../async/async-conduit.js';
import { checkWait, type WaitOptions } from '../async/waits.js';
import {
  type ByteSink,
  type ByteSource,
  type Named,
  readSome,
  sinkFull,
  writeSome,
} from '../conduit/channel.js';
import { Conduit } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';
import { ByteWindow } from './byte-window.js';

export interface ByteBufferOptions {
  /** In bytes. Default: the conduit's `bufferSize`. */
  capacity?: number | undefined;
}

/**
 * Looks for a token at the start of `window`, a borrowed view of the unread bytes. Returns how many bytes to
 * consume, or null to be called again with more. `final` says that no more will come; the first `scanned`
 * bytes were in the window last time too.
 */
export type Scanner = (window: Uint8Array, final: boolean, scanned: number) => number | null;

function checkConduit(conduit: Conduit | AsyncConduit): Conduit | AsyncConduit {
  // By a method, not by class, so that a program without AsyncConduit does not bundle it.
  if (conduit instanceof Conduit || typeof conduit?.readChunk === 'function') return conduit;
  throw wrongType('conduit', 'a Conduit or an AsyncConduit', conduit);
}

function initialCapacity(source: number | Conduit | AsyncConduit, options: ByteBufferOptions): number {
  if (typeof source === 'number') return checkInteger('capacity', source);
  if (isBytes(source)) throw new TypeError('use ByteBuffer.wrap(bytes) for a buffer over an array');
  const { bufferSize } = checkConduit(source);
  return checkInteger('capacity', checkOptions(options).capacity ?? bufferSize, 1);
}

function mustWait(method: string): TypeError {
  return new TypeError(`the conduit is asynchronous: use ${method}Async()`);
}

/**
 * Bytes are written at `limit` and read at `position`: 0 ≤ position ≤ limit ≤ capacity.
 *
 * With a conduit, the buffer refills as it is read or drains as it is written; use one buffer for each
 * direction. Only the `…Async` methods touch an AsyncConduit: the others see what the buffer already holds.
 *
 * A view that the buffer hands out is borrowed. It is valid until the buffer next fills, drains, grows, or is
 * compacted, cleared or closed.
 */
export class ByteBuffer extends ByteWindow {
  /** The stream offset up to which the content is input from the conduit, which must not be written back. */
  #inputEnd = 0;
  #conduit: Conduit | AsyncConduit | undefined;
  #ended = false;

  /** An empty buffer of `capacity` bytes, or one that fills from and drains to a conduit. */
  constructor(source: number | Conduit | AsyncConduit, options: ByteBufferOptions = {}) {
    super(initialCapacity(source, options));
    if (typeof source !== 'number') this.#conduit = source;
  }

  /** A buffer over `bytes`, which are not copied. The first `readable` of them are its content. */
  static wrap(bytes: Uint8Array, readable?: number): ByteBuffer {
    return new ByteBuffer(0).assign(bytes, readable);
  }

  /** Whether the buffer holds all the input there is: it has no conduit, or the last fill met the end. */
  get ended(): boolean {
    return this.#ended || this.#conduit === undefined;
  }

  /** What the buffer fills from and drains to. Setting it keeps the content. */
  get conduit(): Conduit | AsyncConduit | undefined {
    return this.#conduit;
  }

  set conduit(conduit: Conduit | AsyncConduit | undefined) {
    this.assertOpen();
    this.#conduit = conduit === undefined ? undefined : checkConduit(conduit);
    this.#inputEnd = 0;
    this.#ended = false;
  }

  /**
   * Moves `position`; back, if `byteCount` is negative, over bytes still in the buffer. Returns false and stays
   * put if there are too few; but a failed skip longer than the buffer has consumed the conduit's input.
   */
  skip(byteCount: number): boolean {
    let left = checkInteger('byteCount', byteCount, -Number.MAX_SAFE_INTEGER);
    this.assertOpen();
    if (left > this.capacity && this.#conduit instanceof Conduit) {
      while (left > this.readable) {
        left -= this.readable;
        this.position = this.limit;
        if (this.fill() === null) return false;
      }
    }
    if (left < 0 ? -left > this.position : !this.ensure(left)) return false;
    this.position += left;
    return true;
  }

  /**
   * Fills until `scan` finds a token, and consumes it; false if the input ends without one.
   * @throws IOError `overflow` if the buffer is full first.
   */
  next(scan: Scanner): boolean {
    for (let scanned = 0; ;) {
      if (this.#scan(scan, scanned)) return true;
      if (!(this.#conduit instanceof Conduit)) return false;
      const wasFinal = this.#ended;
      scanned = this.readable;
      if (this.fill() === null) return !wasFinal && this.#scan(scan, scanned);
    }
  }

  /** Appends as much of `src` as can be, and returns how much; null when the buffer is full and cannot drain. */
  write(src: Uint8Array): number | null {
    checkBytes('src', src);
    this.assertOpen();
    const freed = this.#conduit ? this.position : 0;
    const room =
      this.#conduit instanceof Conduit ? Infinity : this.writable + freed + this.maxCapacity - this.capacity;
    const count = Math.min(src.length, room);
    this.append(count < src.length ? src.subarray(0, count) : src);
    return count === 0 && src.length > 0 ? null : count;
  }

  /**
   * Makes `byteCount` bytes writable, if they are not, by moving to an array at least twice as large. Nothing
   * is drained or dropped. It is the only way in which a plain ByteBuffer grows.
   * @throws IOError `overflow` beyond a GrowBuffer's `maxCapacity`, or else 2 GiB less a byte.
   */
  grow(byteCount: number): this {
    this.check('byteCount', byteCount);
    if (byteCount > this.writable) this.#grow(byteCount, this.growthLimit);
    return this;
  }

  override assign(bytes: Uint8Array, readable?: number): this {
    super.assign(bytes, readable);
    this.#inputEnd = 0;
    this.#ended = false;
    return this;
  }

  override clear(): this {
    this.#ended = false;
    return super.clear();
  }

  /**
   * Reads once from `source` (default: the conduit), compacting or growing first if need be. Returns the
   * number of bytes added; null at the end of the input.
   * @throws IOError `overflow` if the buffer is full of unread bytes.
   */
  fill(source: ByteSource = this.#syncConduit('fill')): number | null {
    this.assertOpen();
    if (this.position >= this.writable) this.compact();
    if (this.writable === 0) this.#grow(1);
    const count = this.produce((window) => readSome(source, window));
    if (source === this.#conduit) this.#noteInput(count);
    return count;
  }

  /**
   * Writes once to `sink` (default: the conduit), and returns the number of bytes that it took.
   * @throws IOError `overflow` if the sink is full; TypeError if unread input would go back to its conduit.
   */
  drain(sink: ByteSink = this.#syncConduit('flush')): number {
    if (sink === this.#conduit) this.#assertOutputOnly();
    const count = this.consume((window) => (window.length === 0 ? 0 : writeSome(sink, window)));
    if (count === null) throw sinkFull(sink instanceof Conduit ? sink : { name: 'sink' }, this.readable);
    if (this.position >= this.readable) this.compact();
    return count;
  }

  /**
   * Writes all the content to the conduit, and flushes that. Without a conduit it does nothing.
   * @throws TypeError if the buffer holds unread input from that conduit.
   */
  flush(): this {
    this.assertOpen();
    if (this.#conduit === undefined) return this;
    const conduit = this.#syncConduit('flush');
    this.#drainAll(conduit);
    conduit.flush();
    return this;
  }

  /** `fill`, for either kind of conduit. */
  async fillAsync(options: WaitOptions = {}): Promise<number | null> {
    checkWait(options);
    const conduit = this.#conduit;
    if (conduit === undefined || conduit instanceof Conduit) return this.fill();
    return conduit.receive(1, options, (inbox) =>
      this.#noteInput(inbox.size === 0 ? null : this.fill(inbox)),
    );
  }

  /** `ensure`, for either kind of conduit. */
  async ensureAsync(byteCount: number, options: WaitOptions = {}): Promise<boolean> {
    checkWait(options);
    while (!this.ensure(byteCount)) {
      if (!this.#waitsForInput()) return false;
      this.#assertCanGather(byteCount);
      if ((await this.fillAsync(options)) === null) return this.readable >= byteCount;
    }
    return true;
  }

  /** `next`, for either kind of conduit. */
  async nextAsync(scan: Scanner, options: WaitOptions = {}): Promise<boolean> {
    checkWait(options);
    if (!this.#waitsForInput()) return this.next(scan);
    for (let scanned = 0; !this.#scan(scan, scanned);) {
      if (this.#ended) return false;
      const { offset, readable } = this;
      await this.fillAsync(options);
      // Another reader may have moved on meanwhile.
      scanned = this.offset === offset ? readable : 0;
    }
    return true;
  }

  /** `flush`, for either kind of conduit. If the wait fails, calling it again sends each byte once. */
  async flushAsync(options: WaitOptions = {}): Promise<void> {
    checkWait(options);
    const conduit = this.#conduit;
    if (conduit === undefined || conduit instanceof Conduit) return void this.flush();
    if (this.readable > 0) await conduit.send(options, () => this.#takeOutput());
    await conduit.flush(options);
  }

  /** Writes out what was appended, and closes the conduit. Without a conduit it does nothing. */
  close(): void {
    const conduit = this.#conduit;
    if (conduit === undefined) return;
    if (!(conduit instanceof Conduit)) throw mustWait('close');
    try {
      if (this.#dropInput()) this.#drainAll(conduit);
    } finally {
      this.markClosed();
      conduit.close();
    }
  }

  /** `close`, for either kind of conduit. */
  async closeAsync(options: WaitOptions = {}): Promise<void> {
    const conduit = this.#conduit;
    if (conduit === undefined || conduit instanceof Conduit) return this.close();
    const output = this.#dropInput() ? this.#takeOutput() : undefined;
    this.markClosed();
    try {
      if (output) await conduit.send(options, () => output);
    } finally {
      await conduit.close(options);
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.closeAsync();
  }

  /** @internal */
  protected get owner(): Named {
    return this.#conduit ?? { name: this.constructor.name };
  }

  /** @internal Where `grow` stops. */
  protected get growthLimit(): number {
    return DEFAULT_MAX_BYTES;
  }

  /** @internal */
  protected refill(byteCount: number): boolean {
    this.check('byteCount', byteCount);
    while (this.readable < byteCount) {
      if (!(this.#conduit instanceof Conduit)) return false;
      this.#assertCanGather(byteCount);
      if (this.fill() === null) return false;
    }
    return true;
  }

  /** @internal */
  protected readEmpty(dst: Uint8Array): number | null {
    this.assertOpen();
    if (dst.length === 0) return 0;
    if (this.ended && !(this.#conduit instanceof Conduit)) return null;
    const conduit = this.#syncConduit('fill');
    if (dst.length < this.capacity) return this.fill() === null ? null : this.read(dst);
    const count = readSome(conduit, dst);
    this.clear();
    this.bypass(count ?? 0);
    return this.#noteInput(count);
  }

  /** @internal */
  protected appendSlowly(content: Uint8Array): void {
    if (!isBytes(content)) throw wrongType('content', 'a Uint8Array or a string', content);
    this.assertOpen();
    const conduit = this.#conduit;
    // Making room would move a view of this very buffer.
    const src = conduit && content.buffer === this.bytes.buffer ? new Uint8Array(content) : content;
    if (conduit instanceof Conduit && src.length > this.capacity) {
      this.#drainAll(conduit);
      conduit.writeAll(src);
      this.bypass(src.length);
    } else {
      const start = this.reserve(src.length);
      this.bytes.set(src, start);
      this.commit(src.length);
    }
  }

  /** @internal */
  protected makeRoom(byteCount: number): void {
    this.check('byteCount', byteCount);
    if (byteCount <= this.writable) return;
    const conduit = this.#conduit;
    const kept = conduit instanceof Conduit ? 0 : conduit ? this.readable : this.limit;
    if (kept + byteCount > this.maxCapacity) throw this.#overflow(byteCount);
    if (conduit instanceof Conduit) this.#drainAll(conduit);
    else if (conduit) this.compact();
    if (byteCount > this.writable) this.#grow(byteCount);
  }

  #syncConduit(method: 'fill' | 'flush'): Conduit {
    this.assertOpen();
    if (this.#conduit instanceof Conduit) return this.#conduit;
    throw this.#conduit ? mustWait(method) : new TypeError('the buffer has no conduit');
  }

  #waitsForInput(): boolean {
    return this.#conduit !== undefined && !(this.#conduit instanceof Conduit);
  }

  #noteInput(count: number | null): number | null {
    this.#ended = count === null;
    if (count !== null) this.#inputEnd = this.offset + this.readable;
    return count;
  }

  get #unreadInput(): number {
    return Math.max(0, Math.min(this.#inputEnd - this.offset, this.readable));
  }

  /** Skips unread input, and says whether any output is left. */
  #dropInput(): boolean {
    this.position += this.#unreadInput;
    return this.readable > 0;
  }

  #assertOutputOnly(): void {
    if (this.#unreadInput === 0) return;
    throw new TypeError(
      `${this.owner.name}: ${this.#unreadInput} bytes of unread input would be written back; use one buffer for each direction`,
    );
  }

  #takeOutput(): Uint8Array {
    this.#assertOutputOnly();
    const copy = this.bytes.slice(this.position, this.limit);
    this.clear();
    return copy;
  }

  #scan(scan: Scanner, scanned: number): boolean {
    return (
      this.consume((window) => (window.length === 0 ? null : scan(window, this.ended, scanned))) !== null
    );
  }

  #drainAll(conduit: Conduit): void {
    while (this.readable > 0) this.drain(conduit);
    this.compact();
  }

  #grow(byteCount: number, maxCapacity = this.maxCapacity): void {
    if (this.limit + byteCount > maxCapacity) throw this.#overflow(byteCount, maxCapacity);
    this.growTo(this.limit + byteCount, maxCapacity);
  }

  #assertCanGather(wanted: number): void {
    if (this.readable < this.maxCapacity) return;
    const { name, path } = this.owner;
    const { offset, maxCapacity } = this;
    const message = `${name}: ${wanted} bytes are wanted at once at byte ${offset}, but the buffer holds at most ${maxCapacity}`;
    throw new IOError('overflow', message, { offset, wanted, path });
  }

  #overflow(wanted: number, maxCapacity = this.maxCapacity): IOError {
    const { name, path } = this.owner;
    const { offset, readable } = this;
    const hint =
      this.#conduit === undefined && this.position > 0 ? '; compact() frees the bytes already read' : '';
    const message = `${name}: a buffer of at most ${maxCapacity} bytes, ${readable} of them unread, has no room for ${wanted} more`;
    return new IOError('overflow', message + hint, { offset, wanted, path });
  }
}
