/** A new ArrayBuffer costs more than parsing a small document, so small arrays are cut from shared slabs. */

const SLAB_BYTES = 65_536;
const LARGEST_POOLED = SLAB_BYTES / 4;

let slab: ArrayBuffer | null = null;
let used = 0;

function allocate<View>(
  byteLength: number,
  length: number,
  View: new (buffer: ArrayBuffer, offset: number, length: number) => View,
): View {
  if (byteLength > LARGEST_POOLED) return new View(new ArrayBuffer(byteLength), 0, length);
  if (slab === null || used + byteLength > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (byteLength + 7) & ~7;
  return new View(slab, offset, length);
}

export function allocateBytes(length: number): Uint8Array {
  return allocate<Uint8Array>(length, length, Uint8Array);
}

export function allocateInt32s(length: number): Int32Array {
  return allocate<Int32Array>(length * Int32Array.BYTES_PER_ELEMENT, length, Int32Array);
}
