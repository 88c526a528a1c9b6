/** Joining, enlarging and copying byte arrays. */

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

const SMALLEST_GROWTH = 64;

/** A copy of the first `used` bytes with room for `needed`. Doubling keeps repeated growth linear. */
export function enlarge(bytes: Uint8Array, used: number, needed: number, maxCapacity: number): Uint8Array {
  const larger = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2, SMALLEST_GROWTH), maxCapacity));
  larger.set(bytes.subarray(0, used));
  return larger;
}

/** A plain Uint8Array over the same memory: a Node Buffer makes slower views, and its `slice` does not copy. */
export function plainView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Up to this many bytes, a loop that moves four at a time beats `set`. */
export const SHORT_COPY = 24;

/** Copies all of `src` to index `at` of `view`. */
export function putShort(src: Uint8Array, view: DataView, at: number): void {
  const { length } = src;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    view.setInt32(at + i, src[i] | (src[i + 1] << 8) | (src[i + 2] << 16) | (src[i + 3] << 24), true);
  }
  for (; i < length; i++) view.setUint8(at + i, src[i]);
}

/** Copies `count` bytes from index `at` of `view` to the start of `dst`. */
export function getShort(view: DataView, at: number, dst: Uint8Array, count: number): void {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const word = view.getInt32(at + i, true);
    dst[i] = word;
    dst[i + 1] = word >> 8;
    dst[i + 2] = word >> 16;
    dst[i + 3] = word >> 24;
  }
  for (; i < count; i++) dst[i] = view.getUint8(at + i);
}
