/// <reference lib="esnext.disposable" preserve="true" />
import { checkBytes, checkInteger, checkOptions, isBytes, wrongType } from '../arguments.js';
import type { AsyncConduit } from '../async/async-conduit.js';
import { checkWait, type WaitOptions } from '../async/waits.js';
import { copyBytes, enlarge, plainView } from '../bytes.js';
import {
  type ByteSink,
  type ByteSource,
  readSome,
  sinkFull,
  usedAfterClose,
  writeSome,
} from '../conduit/channel.js';
import { Conduit } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8, encodeUtf8Into } from '../text/utf8.js';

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

/**
 * Bytes are written at `limit` and read at `position`: 0 ≤ position ≤ limit ≤ capacity.
 *
 * With a conduit, the buffer refills as it is read or drains as it is written; use one buffer for each
 * direction. Only the `…Async` methods touch an AsyncConduit: the others see what the buffer already holds.
 *
 * A view that the buffer hands out is borrowed. It is valid until the buffer next fills, drains, grows, or is
 * compacted, cleared or closed.
 */
export class ByteBuffer {
  #bytes: Uint8Array;
  #view: DataView | undefined;
  #capacity: number;
  #position = 0;
  #limit = 0;
  /** The stream offset of `bytes[0]`. */
  #base = 0;
  /** The stream offset up to which the content is input from the conduit, which `close` must not write back. */
  #inputEnd = 0;
  #conduit: Conduit | AsyncConduit | undefined;
  #ended = false;
  #closed = false;

  /** An empty buffer of `capacity` bytes, or one that fills from and drains to a conduit. */
  constructor(source: number | Conduit | AsyncConduit, options: ByteBufferOptions = {}) {
    if (isBytes(source)) throw new TypeError('use ByteBuffer.wrap(bytes) for a buffer over an array');
    if (typeof source === 'number') {
      this.#bytes = new Uint8Array(checkInteger('capacity', source));
    } else {
      this.#conduit = checkConduit(source);
      this.#bytes = new Uint8Array(
        checkInteger('capacity', checkOptions(options).capacity ?? source.bufferSize, 1),
      );
    }
    this.#capacity = this.#bytes.length;
  }

  /** A buffer over `bytes`, which are not copied. The first `readable` of them are its content. */
  static wrap(bytes: Uint8Array, readable?: number): ByteBuffer {
    return new ByteBuffer(0).assign(bytes, readable);
  }

  /** The whole backing array. Read it again after any call that may grow the buffer. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** A DataView of `bytes`, with the same indexes. */
  get view(): DataView {
    return this.#view ?? this.#createView();
  }

  /** The index of the next byte to read. It may be set to anything up to `limit`. */
  get position(): number {
    return this.#position;
  }

  set position(index: number) {
    if (index >>> 0 !== index || index > this.#limit) this.#check('position', index, 0, this.#limit);
    this.#position = index;
  }

  /** The index at which the content ends. It may be set from `position` up to `capacity`. */
  get limit(): number {
    return this.#limit;
  }

  set limit(index: number) {
    if (index >>> 0 !== index || index < this.#position || index > this.#capacity) {
      this.#check('limit', index, this.#position, this.#capacity);
    }
    this.#limit = index;
  }

  get capacity(): number {
    return this.#capacity;
  }

  /** The capacity that the buffer can grow to. */
  get maxCapacity(): number {
    return this.#capacity;
  }

  /** The bytes that can be read without filling. */
  get readable(): number {
    return this.#limit - this.#position;
  }

  /** The bytes that can be written without draining or growing. */
  get writable(): number {
    return this.#capacity - this.#limit;
  }

  /** Where `position` lies in the stream: it counts every byte that has left the buffer too. */
  get offset(): number {
    return this.#base + this.#position;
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
   * Fills until `byteCount` bytes are readable; false if there are not that many. It consumes nothing, but
   * may change `position` and `bytes`.
   * @throws IOError `overflow` if the buffer is full first.
   */
  ensure(byteCount: number): boolean {
    return (
      (byteCount >>> 0 === byteCount && byteCount <= this.#limit - this.#position) || this.#refill(byteCount)
    );
  }

  /** A borrowed view of the next `byteCount` bytes (default: all that are readable); null if there are fewer. */
  peek(byteCount: number = this.readable): Uint8Array | null {
    return this.ensure(byteCount) ? this.#bytes.subarray(this.#position, this.#position + byteCount) : null;
  }

  /** As `peek`, and consumes the bytes. */
  take(byteCount: number = this.readable): Uint8Array | null {
    if (!this.ensure(byteCount)) return null;
    const start = this.#position;
    this.#position = start + byteCount;
    return this.#bytes.subarray(start, start + byteCount);
  }

  /** Copies up to `dst.length` bytes out, and returns how many; null at the end of the input. */
  read(dst: Uint8Array): number | null {
    checkBytes('dst', dst);
    if (this.#position === this.#limit) return this.#readEmpty(dst);
    const count = Math.min(dst.length, this.#limit - this.#position);
    copyBytes(this.#bytes, this.#position, dst, 0, count);
    this.#position += count;
    return count;
  }

  /**
   * Moves `position`; back, if `byteCount` is negative, over bytes still in the buffer. Returns false and stays
   * put if there are too few; but a failed skip longer than the buffer has consumed the conduit's input.
   */
  skip(byteCount: number): boolean {
    let left = checkInteger('byteCount', byteCount, -Number.MAX_SAFE_INTEGER);
    this.assertOpen();
    if (left > this.#capacity && this.#conduit instanceof Conduit) {
      while (left > this.readable) {
        left -= this.readable;
        this.#position = this.#limit;
        if (this.fill() === null) return false;
      }
    }
    if (left < 0 ? -left > this.#position : !this.ensure(left)) return false;
    this.#position += left;
    return true;
  }

  /** Shows `use` the readable bytes, without filling, and consumes as many as it returns. Null consumes none. */
  consume<Count extends number | null>(use: (window: Uint8Array) => Count): Count {
    this.assertOpen();
    const count = use(this.#bytes.subarray(this.#position, this.#limit));
    if (count !== null) this.#position += checkInteger("the callback's result", count, 0, this.readable);
    return count;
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

  /**
   * Makes room for `byteCount` bytes by draining or growing, and returns the index in `bytes` at which to
   * write them. They count once they are committed.
   * @throws IOError `overflow` if there is no way to.
   */
  reserve(byteCount: number): number {
    if (byteCount >>> 0 !== byteCount || byteCount > this.#capacity - this.#limit) this.#makeRoom(byteCount);
    return this.#limit;
  }

  /** Adds to the content the `byteCount` bytes written at the index that `reserve` gave. */
  commit(byteCount: number): this {
    if (byteCount >>> 0 !== byteCount || byteCount > this.#capacity - this.#limit) {
      this.#check('byteCount', byteCount, 0, this.writable);
    }
    this.#limit += byteCount;
    return this;
  }

  /**
   * Adds all of `content`; a string as UTF-8. What is larger than the buffer goes straight to the conduit.
   * @throws IOError `overflow` if it cannot fit and cannot be drained; the buffer is then as it was.
   */
  append(content: Uint8Array | string): this {
    const room = this.#capacity - this.#limit;
    if (typeof content === 'string') {
      if (content.length * 3 >= room) return this.#appendSlowly(encodeUtf8(content));
      this.#limit += encodeUtf8Into(content, this.#bytes, this.#limit);
    } else {
      if (!(content instanceof Uint8Array) || content.length >= room) return this.#appendSlowly(content);
      copyBytes(content, 0, this.#bytes, this.#limit, content.length);
      this.#limit += content.length;
    }
    return this;
  }

  /** Appends as much of `src` as can be, and returns how much; null when the buffer is full for good. */
  write(src: Uint8Array): number | null {
    checkBytes('src', src);
    this.assertOpen();
    const freed = this.#conduit ? this.#position : 0;
    const room =
      this.#conduit instanceof Conduit ? Infinity : this.writable + freed + this.maxCapacity - this.#capacity;
    const count = Math.min(src.length, room);
    this.append(count < src.length ? src.subarray(0, count) : src);
    return count === 0 && src.length > 0 ? null : count;
  }

  /** Shows `make` the writable space, without draining, and adds as many bytes as it returns. Null adds none. */
  produce<Count extends number | null>(make: (window: Uint8Array) => Count): Count {
    this.assertOpen();
    const start = this.reserve(0);
    const count = make(this.#bytes.subarray(start, this.#capacity));
    if (count !== null) this.commit(checkInteger("the callback's result", count, 0, this.writable));
    return count;
  }

  /** Makes `bytes` the backing array, uncopied, with the first `readable` of them (default: all) as content. */
  assign(bytes: Uint8Array, readable?: number): this {
    checkBytes('bytes', bytes);
    this.assertOpen();
    this.#limit = checkInteger('readable', readable ?? bytes.length, 0, bytes.length);
    this.#position = this.#base = this.#inputEnd = 0;
    this.#ended = false;
    this.#adopt(plainView(bytes));
    return this;
  }

  /** Drops the content. Call it after seeking the conduit of a buffer that is being read. */
  clear(): this {
    this.#base += this.#limit;
    this.#position = this.#limit = 0;
    this.#ended = false;
    return this;
  }

  /** Moves the unread bytes to the front, which frees the room of those already read. */
  compact(): this {
    if (this.#position === 0) return this;
    this.#bytes.copyWithin(0, this.#position, this.#limit);
    this.#base += this.#position;
    this.#limit -= this.#position;
    this.#position = 0;
    return this;
  }

  /**
   * Reads once from `source` (default: the conduit), compacting or growing first if need be. Returns the
   * number of bytes added; null at the end of the input.
   * @throws IOError `overflow` if the buffer is full of unread bytes.
   */
  fill(source: ByteSource = this.#syncConduit('fill')): number | null {
    this.assertOpen();
    if (this.#position >= this.writable) this.compact();
    if (this.writable === 0) this.#grow(1);
    const count = this.produce((window) => readSome(source, window));
    if (source === this.#conduit) this.#noteInput(count);
    return count;
  }

  /**
   * Writes once to `sink` (default: the conduit), and returns the number of bytes that it took.
   * @throws IOError `overflow` if the sink is full.
   */
  drain(sink: ByteSink = this.#syncConduit('flush')): number {
    const count = this.consume((window) => (window.length === 0 ? 0 : writeSome(sink, window)));
    if (count === null) throw sinkFull(sink instanceof Conduit ? sink : { name: 'sink' }, this.readable);
    if (this.#position >= this.readable) this.compact();
    return count;
  }

  /** Writes all the content to the conduit, and flushes that. Without a conduit it does nothing. */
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
      if (!this.#waitsForInput() || (await this.fillAsync(options)) === null)
        return this.readable >= byteCount;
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
    if (this.readable > 0) await conduit.send(options, () => this.#takeCopy());
    await conduit.flush(options);
  }

  /** Writes out what was appended, and closes the conduit. Without a conduit it does nothing. */
  close(): void {
    if (this.#conduit === undefined || this.#closed) return;
    const conduit = this.#syncConduit('close');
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
    const output = this.#dropInput() ? this.#takeCopy() : undefined;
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

  /** The readable bytes as text (default: UTF-8). It consumes nothing. */
  toString(encoding: string | Encoding = 'utf-8', options?: EncodingOptions): string {
    this.assertOpen();
    return getEncoding(encoding).decode(this.#bytes.subarray(this.#position, this.#limit), options);
  }

  /**
   * Leaves the buffer no room and no content, so that the fast paths need no check of their own.
   * @internal
   */
  protected markClosed(): void {
    this.#base += this.#position;
    this.#position = this.#limit = 0;
    this.#adopt(new Uint8Array(0));
    this.#closed = true;
  }

  /** @internal */
  protected assertOpen(): void {
    if (this.#closed) throw usedAfterClose(this.owner);
  }

  /**
   * What errors are about.
   * @internal
   */
  protected get owner(): { name: string; path?: string | undefined } {
    return this.#conduit ?? { name: this.constructor.name };
  }

  #adopt(bytes: Uint8Array): void {
    this.#bytes = bytes;
    this.#capacity = bytes.length;
    this.#view = undefined;
  }

  /** Made on demand: asking a small array for its ArrayBuffer costs more than making the buffer. */
  #createView(): DataView {
    this.#view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset, this.#capacity);
    return this.#view;
  }

  /** The full check behind a fast path's `n >>> 0 === n`, which also turns away valid sizes of 4 GiB and more. */
  #check(name: string, value: number, min = 0, max?: number): void {
    this.assertOpen();
    checkInteger(name, value, min, max);
  }

  #syncConduit(method: 'fill' | 'flush' | 'close'): Conduit {
    this.assertOpen();
    if (this.#conduit instanceof Conduit) return this.#conduit;
    throw new TypeError(
      this.#conduit ? `the conduit is asynchronous: use ${method}Async()` : 'the buffer has no conduit',
    );
  }

  #waitsForInput(): boolean {
    return this.#conduit !== undefined && !(this.#conduit instanceof Conduit);
  }

  #noteInput(count: number | null): number | null {
    this.#ended = count === null;
    if (count !== null) this.#inputEnd = this.#base + this.#limit;
    return count;
  }

  /** Skips unread input, and says whether any output is left. */
  #dropInput(): boolean {
    this.#position = Math.min(Math.max(this.#position, this.#inputEnd - this.#base), this.#limit);
    return this.readable > 0;
  }

  #takeCopy(): Uint8Array {
    const copy = this.#bytes.slice(this.#position, this.#limit);
    this.clear();
    return copy;
  }

  #refill(byteCount: number): boolean {
    this.#check('byteCount', byteCount);
    while (this.readable < byteCount) {
      if (!(this.#conduit instanceof Conduit) || this.fill() === null) return false;
    }
    return true;
  }

  #readEmpty(dst: Uint8Array): number | null {
    this.assertOpen();
    if (dst.length === 0) return 0;
    if (this.ended && !(this.#conduit instanceof Conduit)) return null;
    const conduit = this.#syncConduit('fill');
    if (dst.length < this.#capacity) return this.fill() === null ? null : this.read(dst);
    const count = readSome(conduit, dst);
    this.clear();
    this.#base += count ?? 0;
    return this.#noteInput(count);
  }

  #scan(scan: Scanner, scanned: number): boolean {
    return (
      this.consume((window) => (window.length === 0 ? null : scan(window, this.ended, scanned))) !== null
    );
  }

  #appendSlowly(content: Uint8Array): this {
    if (!isBytes(content)) throw wrongType('content', 'a Uint8Array or a string', content);
    this.assertOpen();
    const conduit = this.#conduit;
    if (conduit instanceof Conduit && content.length > this.#capacity) {
      const src = this.#unshared(content);
      this.#drainAll(conduit);
      conduit.writeAll(src);
      this.#base += src.length;
      return this;
    }
    const src = conduit ? this.#unshared(content) : content;
    const start = this.reserve(src.length);
    this.#bytes.set(src, start);
    return this.commit(src.length);
  }

  /** `content`, copied if it is a view of this buffer, which making room would move. */
  #unshared(content: Uint8Array): Uint8Array {
    return content.buffer === this.#bytes.buffer ? new Uint8Array(content) : content;
  }

  #drainAll(conduit: Conduit): void {
    while (this.readable > 0) this.drain(conduit);
    this.compact();
  }

  #makeRoom(byteCount: number): void {
    this.#check('byteCount', byteCount);
    if (byteCount <= this.writable) return;
    const conduit = this.#conduit;
    const kept = conduit instanceof Conduit ? 0 : conduit ? this.readable : this.#limit;
    if (kept + byteCount > this.maxCapacity) throw this.#overflow(byteCount);
    if (conduit instanceof Conduit) this.#drainAll(conduit);
    else if (conduit) this.compact();
    if (byteCount > this.writable) this.#grow(byteCount);
  }

  #grow(byteCount: number): void {
    if (this.#limit + byteCount > this.maxCapacity) throw this.#overflow(byteCount);
    this.#adopt(enlarge(this.#bytes, this.#limit, this.#limit + byteCount, this.maxCapacity));
  }

  #overflow(wanted: number): IOError {
    const { name, path } = this.owner;
    const { offset, readable, maxCapacity } = this;
    const state = `${readable} unread of at most ${maxCapacity}`;
    const hint =
      this.#conduit === undefined && this.#position > 0 ? '; compact() frees the bytes already read' : '';
    const message = `${name}: the buffer has no room for ${wanted} more (${state})${hint}`;
    return new IOError('overflow', message, { offset, wanted, path });
  }
}
