/** Room past the end, so that a peek never leaves the array. What lies there means nothing. */
const PADDING = 16;

/** The compressed input that has arrived and is not yet used, read from the lowest bit of each byte up. */
export class BitInput {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  /** The next bit to read, and the end of the input. A reader that passes the end goes back and waits for more. */
  bit = 0;
  endBit = 0;
  /** The offset of `bytes[0]` in the whole input. */
  #base = 0;

  /** Where the next byte lies in the whole input. */
  get offset(): number {
    return this.#base + (this.bit >> 3);
  }

  /** Whole unread bytes. */
  get available(): number {
    return (this.endBit - this.bit) >> 3;
  }

  add(chunk: Uint8Array): void {
    const kept = this.bytes.subarray(this.bit >> 3, this.endBit >> 3);
    const length = kept.length + chunk.length;
    if (length + PADDING > this.bytes.length) {
      this.bytes = new Uint8Array(length + PADDING);
      this.view = new DataView(this.bytes.buffer);
    }
    this.bytes.set(kept);
    this.bytes.set(chunk, kept.length);
    this.#base = this.offset;
    this.bit &= 7;
    this.endBit = length * 8;
  }

  /** At least the next 25 bits. */
  peek(): number {
    return this.bit > this.endBit ? 0 : this.view.getInt32(this.bit >> 3, true) >>> (this.bit & 7);
  }

  /** The next 0 to 25 bits, as a number. */
  take(bitCount: number): number {
    const value = this.peek() & ((1 << bitCount) - 1);
    this.bit += bitCount;
    return value;
  }

  /** A borrowed view of the next bytes. */
  takeBytes(byteCount: number): Uint8Array {
    const start = this.bit >> 3;
    this.bit += byteCount * 8;
    return this.bytes.subarray(start, start + byteCount);
  }

  skipToByte(): void {
    this.bit = (this.bit + 7) & ~7;
  }
}
