import { type ByteBuffer, IOError, type IOErrorCode, type WaitOptions } from '@x/buffer';
import { isAsync, isSync, sharedState } from './endpoints.js';

/** Bytes that arrive in a buffer, at once or after a wait. */
export interface Feed {
  readonly buffer: ByteBuffer;
  /** Whether the buffer holds all that is left. */
  readonly ended: boolean;
  /** Adds bytes or finds the end. False if that takes a `wait`. */
  fill(): boolean;
  wait(options?: WaitOptions): Promise<unknown>;
}

/** The `mark` when no record is being read or written. */
export const NO_MARK = -1;

const inputs = /* @__PURE__ */ new WeakMap<ByteBuffer, Input>();

/** The reading side of a buffer. It keeps a whole value in the buffer, so that a failed read can be undone. */
export class Input implements Feed {
  readonly buffer: ByteBuffer;
  /** The stream offset of the outermost record being read. Filling keeps the bytes from there on. */
  mark = NO_MARK;
  /** The stream offset up to which a read needed bytes that have yet to arrive; otherwise 0. */
  awaited = 0;

  constructor(buffer: ByteBuffer) {
    this.buffer = buffer;
  }

  static of(buffer: ByteBuffer): Input {
    return sharedState(inputs, buffer, Input);
  }

  get ended(): boolean {
    return this.buffer.ended;
  }

  /** Whether more may come, but only after a `wait`. */
  get pending(): boolean {
    return !this.buffer.ended && isAsync(this.buffer);
  }

  fill(): boolean {
    const { buffer } = this;
    // A closed buffer has no capacity, and says so when it is looked at.
    if (buffer.capacity === 0) buffer.peek(0);
    if (!isSync(buffer)) return buffer.ended;
    const { offset } = buffer;
    if (this.mark !== NO_MARK) this.moveTo(this.mark);
    try {
      this.#makeRoom();
      buffer.fill();
    } finally {
      this.moveTo(offset);
    }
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
    const { buffer } = this;
    // An end that was met before is not trusted, since a file can grow.
    while (buffer.readable < byteCount) {
      if (!this.fill() || buffer.ended) return false;
    }
    return true;
  }

  /** Waits until `byteCount` bytes are readable; false if the input ends first. */
  async hasAsync(byteCount: number, options?: WaitOptions): Promise<boolean> {
    if (options?.signal?.aborted) throw options.signal.reason;
    while (!this.has(byteCount)) {
      if (!this.pending) return false;
      await this.wait(options);
    }
    return true;
  }

  /** Goes to a stream offset; if the buffer has dropped it, as near as it can. */
  moveTo(offset: number): void {
    const { buffer } = this;
    buffer.position = Math.max(0, buffer.position + offset - buffer.offset);
  }

  /** The error for a read that needs `wanted` bytes from the current position, and finds fewer. */
  shortOf(wanted: number): IOError {
    const { offset, readable } = this.buffer;
    const need = `wanted ${wanted} ${wanted === 1 ? 'byte' : 'bytes'}`;
    if (!this.pending) return this.error('eof', `${need}, but the input ends after ${readable}`, { wanted });
    this.awaited = offset + wanted;
    const advice = 'await need() first, or read inside decode()';
    return this.error('eof', `${need}, but only ${readable} have arrived (${advice})`, { wanted });
  }

  /** An error about the value at the current position, unless `details` gives another offset. */
  error(
    code: IOErrorCode,
    problem: string,
    details: { offset?: number; wanted?: number; cause?: unknown } = {},
  ): IOError {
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

/** What error messages say about a buffer's conduit. */
export function originOf({ conduit }: ByteBuffer): { name: string | undefined; path: string | undefined } {
  const path = conduit && 'path' in conduit && typeof conduit.path === 'string' ? conduit.path : undefined;
  return { name: conduit?.name, path };
}
