import type { Words } from '../space/words.js';

/** Room for a hole between every two records of a full index. It is taken only as needed. */
const MAX_BYTES = 3 * 2 ** 30;

/** An allocator's memory, for all threads. Only the holder of the lock may change or grow it. */
export class SharedWords implements Words {
  readonly buffer: SharedArrayBuffer;
  /** A view of fixed length, which is many times faster than one that follows the buffer. */
  array: Uint32Array;

  constructor(buffer = new SharedArrayBuffer(4096, { maxByteLength: MAX_BYTES })) {
    this.buffer = buffer;
    this.array = new Uint32Array(buffer, 0, buffer.byteLength / 4);
  }

  growTo(length: number): void {
    const { buffer } = this;
    if (buffer.byteLength < 4 * length) buffer.grow(Math.min(8 * length, MAX_BYTES));
    this.array = new Uint32Array(buffer, 0, buffer.byteLength / 4);
  }
}
