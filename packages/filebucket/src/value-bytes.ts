/** Turns what callers store into bytes, and makes the arrays they get back. */
import { Buffer } from 'node:buffer';
import { encodeUtf8Into, getEncoding } from '@x/buffer';
import { messageOf, toBytes } from '@x/internal';

/** What can be stored: bytes in any form, or text, which becomes UTF-8. */
export type Storable = ArrayBufferView | ArrayBufferLike | string;

/** Lengths are 32 bits wide. */
const MAX_VALUE_BYTES = 2 ** 32 - 1;
const SHORT_TEXT_UNITS = 16 * 1024;
/** From here on, not zeroing an array saves more than the detour through Buffer costs. */
const LONG_ARRAY_BYTES = 8 * 1024;
/** V8 keeps an array up to this long on its own heap, where `slice` is the quickest way to make one. */
const HEAP_ARRAY_BYTES = 64;

let textScratch: Uint8Array | undefined;

function encode(text: string): Uint8Array {
  try {
    if (text.length > SHORT_TEXT_UNITS) return getEncoding('utf-8').encode(text);
    textScratch ??= new Uint8Array(3 * SHORT_TEXT_UNITS);
    return textScratch.subarray(0, encodeUtf8Into(text, textScratch));
  } catch (cause) {
    if (text.isWellFormed()) throw cause;
    throw new TypeError(`value must be well-formed text: ${messageOf(cause)}`, { cause });
  }
}

/** The value itself, or its UTF-8 in a borrowed view that is valid until the next call. */
export function borrowBytes(value: Storable): Uint8Array {
  if (typeof value === 'string') return encode(value);
  const bytes = toBytes('value', value, 'bytes or a string');
  if (bytes.length > MAX_VALUE_BYTES) {
    throw new RangeError(`value must be at most ${MAX_VALUE_BYTES} bytes, got ${bytes.length}`);
  }
  return bytes;
}

/** An array with a buffer of its own, whose every byte the caller must overwrite. */
export function blankBytes(length: number): Uint8Array<ArrayBuffer> {
  return length < LONG_ARRAY_BYTES
    ? new Uint8Array(length)
    : new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);
}

/** A copy of part of a plain Uint8Array. (A Buffer's `slice` would not copy.) */
export function copyOfRange(bytes: Uint8Array, start: number, end: number): Uint8Array<ArrayBuffer> {
  // `slice` zeroes its result first; the constructor does not.
  return end - start <= HEAP_ARRAY_BYTES
    ? bytes.slice(start, end)
    : new Uint8Array(bytes.subarray(start, end));
}
