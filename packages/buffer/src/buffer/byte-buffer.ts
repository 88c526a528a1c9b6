/// <reference lib="esnext.disposable" preserve="true" />
import { checkInteger, checkOptions, isBinary } from '@x/internal';
import type { Bytes } from '../bytes.js';
import type { AsyncConduit } from '../async/async-conduit.js';
import { checkWait, type WaitOptions } from '../async/waits.js';
import { type Conduit, isConduit } from '../conduit/conduit.js';
import { checkConduit, ConduitWindow, mustWait } from './conduit-window.js';

/** Options of a ByteBuffer over a conduit. */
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

function initialCapacity(source: number | Conduit | AsyncConduit, options: ByteBufferOptions): number {
  if (typeof source === 'number') return checkInteger('capacity', source);
  if (isBinary(source)) throw new TypeError('use ByteBuffer.wrap(bytes) for a buffer over an array');
  const { bufferSize } = checkConduit(source);
  return checkInteger('capacity', checkOptions(options).capacity ?? bufferSize, 1);
}

/**
 * Bytes are written at `limit` and read at `position`: 0 ≤ position ≤ limit ≤ capacity.
 *
 * With a conduit, the buffer refills as it is read or drains as it is written; use one buffer for each
 * direction. Only the `…Async` methods touch an AsyncConduit: the others see what the buffer already holds.
 *
 * A view that the buffer hands out is borrowed. It is valid until the buffer next fills, drains, grows, or is
 * compacted, cleared or closed.
 * @example
 * ```ts
 * import { ByteBuffer } from '@x/buffer';
 *
 * const buffer = new ByteBuffer(64).append('tea:3');
 * console.log(buffer.take(4)?.length, buffer.toString()); // => 4 3
 * ```
 */
export class ByteBuffer extends ConduitWindow {
  /** An empty buffer of `capacity` bytes, or one that fills from and drains to a conduit. */
  constructor(source: number | Conduit | AsyncConduit, options: ByteBufferOptions = {}) {
    super(initialCapacity(source, options));
    if (typeof source !== 'number') this.conduit = source;
  }

  /** A buffer over `bytes`, which are not copied. The first `readable` of them are its content. */
  static wrap(bytes: Bytes, readable?: number): ByteBuffer {
    return new ByteBuffer(0).assign(bytes, readable);
  }

  /**
   * Moves `position`; back, if `byteCount` is negative, over bytes still in the buffer. Returns false and stays
   * put if there are too few; but a failed skip longer than the buffer has consumed the conduit's input.
   */
  skip(byteCount: number): boolean {
    let left = checkInteger('byteCount', byteCount, -Number.MAX_SAFE_INTEGER);
    this.assertOpen();
    if (left > this.capacity && isConduit(this.conduit)) {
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
      if (!isConduit(this.conduit)) return false;
      const wasFinal = this.ended;
      scanned = this.readable;
      if (this.fill() === null) return !wasFinal && this.#scan(scan, scanned);
    }
  }

  /** `fill`, for either kind of conduit. */
  async fillAsync(options: WaitOptions = {}): Promise<number | null> {
    checkWait(options);
    const conduit = this.conduit;
    if (conduit === undefined || isConduit(conduit)) return this.fill();
    return conduit.receive(1, options, (inbox) => this.noteInput(inbox.size === 0 ? null : this.fill(inbox)));
  }

  /** `ensure`, for either kind of conduit. */
  async ensureAsync(byteCount: number, options: WaitOptions = {}): Promise<boolean> {
    checkWait(options);
    while (!this.ensure(byteCount)) {
      if (!this.#waitsForInput()) return false;
      this.assertCanGather(byteCount);
      if ((await this.fillAsync(options)) === null) return this.readable >= byteCount;
    }
    return true;
  }

  /** `next`, for either kind of conduit. */
  async nextAsync(scan: Scanner, options: WaitOptions = {}): Promise<boolean> {
    checkWait(options);
    if (!this.#waitsForInput()) return this.next(scan);
    for (let scanned = 0; !this.#scan(scan, scanned);) {
      if (this.ended) return false;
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
    const conduit = this.conduit;
    if (conduit === undefined || isConduit(conduit)) return void this.flush();
    if (this.readable > 0) await conduit.send(options, () => this.takeOutput());
    await conduit.flush(options);
  }

  /** Writes out what was appended, and closes the conduit. Without a conduit it does nothing. */
  close(): void {
    const conduit = this.conduit;
    if (conduit === undefined) return;
    if (!isConduit(conduit)) throw mustWait('close');
    try {
      if (this.dropInput()) this.drainAll(conduit);
    } finally {
      this.markClosed();
      conduit.close();
    }
  }

  /** `close`, for either kind of conduit. */
  async closeAsync(options: WaitOptions = {}): Promise<void> {
    const conduit = this.conduit;
    if (conduit === undefined || isConduit(conduit)) return this.close();
    const output = this.dropInput() ? this.takeOutput() : undefined;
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

  #waitsForInput(): boolean {
    return this.conduit !== undefined && !isConduit(this.conduit);
  }

  #scan(scan: Scanner, scanned: number): boolean {
    return (
      this.consume((window) => (window.length === 0 ? null : scan(window, this.ended, scanned))) !== null
    );
  }
}
