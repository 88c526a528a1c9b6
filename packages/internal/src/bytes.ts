/** Taking bytes from callers, in whatever form and from whatever realm. */
import { isAnyArrayBuffer, isBytes } from './kinds.js';
import { wrongType } from './misuse.js';

/** Any ArrayBuffer, SharedArrayBuffer, typed array or DataView. */
export function isBinary(value: unknown): value is ArrayBufferLike | ArrayBufferView {
  return ArrayBuffer.isView(value) || isAnyArrayBuffer(value);
}

/** The memory of a buffer or view as a Uint8Array, without a copy; undefined for any other value. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (isBytes(value)) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return isAnyArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

/**
 * `asBytes` for an argument. A Uint8Array or a Buffer is returned as it is.
 * @param expected For the message, if the caller takes more than bytes.
 * @throws TypeError for any other value.
 */
export function toBytes(name: string, value: unknown, expected?: string): Uint8Array {
  return isBytes(value) ? value : otherToBytes(name, value, expected);
}

/** Apart from `toBytes`, which stays small enough for the engine to inline. */
function otherToBytes(name: string, value: unknown, expected?: string): Uint8Array {
  const bytes = asBytes(value);
  if (bytes) return bytes;
  throw wrongType(name, expected ?? 'a Uint8Array, another view or an ArrayBuffer', value);
}

/** For the few places where only a Uint8Array will do. */
export function checkBytes<Bytes>(name: string, value: Bytes, expected = 'a Uint8Array'): Bytes {
  if (isBytes(value)) return value;
  throw wrongType(name, expected, value);
}

/**
 * A plain Uint8Array of this realm over the same memory. A Node Buffer makes slower views, and its `slice` does
 * not copy.
 */
export function plainView<Memory extends ArrayBufferLike>(bytes: Uint8Array<Memory>): Uint8Array<Memory> {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
