import { type ByteBuffer, IOError, type IOErrorCode, type IOErrorDetails, type WaitOptions } from '@x/buffer';
import { liveSignalOf } from '@x/internal';
import { isAsync, isSync, originOf } from './endpoints.js';

/** The `windowEnd` while reads may go on to the end of the input. */
export const NO_WINDOW = -1;

const inputs = /* @__PURE__ */ new WeakMap<ByteBuffer, Input>();

/** The reading side of a buffer: it fetches bytes for a value, and makes the error when there are too few. */
export class Input {
  readonly buffer: ByteBuffer;
  /** How many records are being read, one inside another. Each holds a mark on the buffer. */
  openRecords = 0;
  /** The stream offset up to which a read needed bytes that have yet to arrive; otherwise 0. */
  awaited = 0;
  /**
   * Inside a `sized` codec, reads see only a window of the input. All of it is in the buffer, which is not
   * filled meanwhile. It begins at a stream offset, and ends at an index of the buffer.
   */
  windowOffset = 0;
  windowEnd = NO_WINDOW;

  constructor(buffer: ByteBuffer) {
    this.buffer = buffer;
  }

  /** The one Input of a buffer, however many readers share it. */
  static of(buffer: ByteBuffer): Input {
    // Only filling needs the shared state, and a WeakMap costs more than a small record does.
    if (!buffer.conduit) return new Input(buffer);
    const input = inputs.get(buffer) ?? new Input(buffer);
    inputs.set(buffer, input);
    return input;
  }

  /** The index in the buffer at which the bytes at hand end. */
  get limit(): number {
    return this.windowEnd === NO_WINDOW ? this.buffer.limit : this.windowEnd;
  }

  /** How many bytes can be read without filling. */
  get readable(): number {
    return this.limit - this.buffer.position;
  }

  /** Whether the bytes at hand are all that is left. */
  get ended(): boolean {
    return this.windowEnd !== NO_WINDOW || this.buffer.ended;
  }

  /** `ended`, and for good: unlike a file, the input cannot grow. */
  get isComplete(): boolean {
    return this.windowEnd !== NO_WINDOW || (this.buffer.ended && !isSync(this.buffer));
  }

  /** Whether more may come, but only after a `wait`. */
  get pending(): boolean {
    return !this.ended && isAsync(this.buffer);
  }

  /** Adds bytes or finds the end. False if that takes a `wait`. */
  fill(): boolean {
    const { buffer } = this;
    // A closed buffer has no capacity, and says so when it is looked at.
    if (buffer.capacity === 0) buffer.peek(0);
    if (this.windowEnd !== NO_WINDOW || !isSync(buffer)) return this.ended;
    this.#makeRoom();
    buffer.fill();
    return true;
  }

  /** Resolves to the number of bytes that came; null at the end of the input. */
  async wait(options?: WaitOptions): Promise<number | null> {
    if (!this.buffer.conduit) return null;
    this.#makeRoom();
    return this.buffer.fillAsync(options);
  }

  /** Fills, without waiting, until `byteCount` bytes are readable. */
  has(byteCount: number): boolean {
    // An end that was met before is not trusted, since a file can grow.
    while (this.readable < byteCount) {
      if (!this.fill() || this.ended) return false;
    }
    return true;
  }

  /** Waits until `byteCount` bytes are readable; false if the input ends first. */
  async hasAsync(byteCount: number, options?: WaitOptions): Promise<boolean> {
    if (options) liveSignalOf(options);
    while (!this.has(byteCount)) {
      if (!this.pending) return false;
      await this.wait(options);
    }
    return true;
  }

  /** The error for a read that needs `wanted` bytes from the current position, and finds fewer. */
  shortOf(wanted: number): IOError {
    const { readable } = this;
    const need = `wanted ${wanted} ${wanted === 1 ? 'byte' : 'bytes'}`;
    if (!this.pending) {
      const what = this.windowEnd === NO_WINDOW ? 'the input' : 'the sized part';
      return this.error('eof', `${need}, but ${what} ends after ${readable}`, { wanted });
    }
    this.awaited = this.buffer.offset + wanted;
    const advice = 'await need() first, or read inside decode()';
    return this.error('eof', `${need}, but only ${readable} have arrived (${advice})`, { wanted });
  }

  /** An error about the value at the current position, unless `details` gives another offset. */
  error(code: IOErrorCode, problem: string, details: IOErrorDetails = {}): IOError {
    const { offset = this.buffer.offset } = details;
    const { name, path } = originOf(this.buffer);
    const message = `${name === undefined ? '' : `${name}: `}at byte ${offset}: ${problem}`;
    return new IOError(code, message, { ...details, offset, path });
  }

  /** A buffer's capacity is a matter of speed, so it must not limit the size of a value. */
  #makeRoom(): void {
    if (this.buffer.readable === this.buffer.capacity) this.buffer.grow(1);
  }
}
