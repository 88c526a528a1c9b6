/** Joining and enlarging byte arrays. */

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

/** Up to this many bytes, a loop beats `set` and the view that it needs. */
const SHORT_COPY = 24;

/** Copies `count` bytes. The ranges may overlap only if `dst` comes first. */
export function copyBytes(src: Uint8Array, from: number, dst: Uint8Array, to: number, count: number): void {
  if (count <= SHORT_COPY) for (let i = 0; i < count; i++) dst[to + i] = src[from + i];
  else dst.set(count === src.length ? src : src.subarray(from, from + count), to);
}
