/** Joining, enlarging and copying byte arrays. */

/** Bytes in any form: an ArrayBuffer, a SharedArrayBuffer, a typed array or a DataView. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** The default for `maxCapacity` and `maxBytes`: 2 GiB less a byte, which every engine can allocate. */
export const DEFAULT_MAX_BYTES = 0x7fff_ffff;

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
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
export function enlarge(
  bytes: Uint8Array,
  used: number,
  needed: number,
  maxCapacity: number,
): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2, SMALLEST_GROWTH), maxCapacity));
  larger.set(bytes.subarray(0, used));
  return larger;
}

/** Up to this many bytes, moving a few overlapping words beats `set`. */
export const SHORT_COPY = 16;

function getWord(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

function setWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word;
  bytes[at + 1] = word >> 8;
  bytes[at + 2] = word >> 16;
  bytes[at + 3] = word >> 24;
}

/** Copies the `count` bytes of `src` to index `at` of `view`. It reads all before it writes, so the two may overlap. */
export function putShort(src: Uint8Array, count: number, view: DataView, at: number): void {
  if (count >= 4) {
    const first = getWord(src, 0);
    const last = getWord(src, count - 4);
    if (count > 8) {
      const second = getWord(src, 4);
      const third = getWord(src, count - 8);
      view.setInt32(at + 4, second, true);
      view.setInt32(at + count - 8, third, true);
    }
    view.setInt32(at, first, true);
    view.setInt32(at + count - 4, last, true);
  } else if (count > 0) {
    const middle = src[count >> 1];
    const last = src[count - 1];
    view.setUint8(at, src[0]);
    view.setUint8(at + (count >> 1), middle);
    view.setUint8(at + count - 1, last);
  }
}

/** The reverse of `putShort`: copies `count` bytes from index `at` of `view` to the start of `dst`. */
export function getShort(dst: Uint8Array, count: number, view: DataView, at: number): void {
  if (count >= 4) {
    const first = view.getInt32(at, true);
    const last = view.getInt32(at + count - 4, true);
    if (count > 8) {
      const second = view.getInt32(at + 4, true);
      const third = view.getInt32(at + count - 8, true);
      setWord(dst, 4, second);
      setWord(dst, count - 8, third);
    }
    setWord(dst, 0, first);
    setWord(dst, count - 4, last);
  } else if (count > 0) {
    const middle = view.getUint8(at + (count >> 1));
    const last = view.getUint8(at + count - 1);
    dst[0] = view.getUint8(at);
    dst[count >> 1] = middle;
    dst[count - 1] = last;
  }
}
