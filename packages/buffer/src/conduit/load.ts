/** Reading all of an input into one array. */
import { checkLimit, checkOptions } from '@x/internal';
import { DEFAULT_MAX_BYTES, enlarge } from '../bytes.js';
import { type ByteSource, type Named, readSome, tooLong } from './channel.js';

/** Options of `load`. */
export interface LoadOptions {
  /** A longer input is an IOError `overflow`. Default: 2 GiB less a byte. */
  maxBytes?: number | undefined;
}

export function maxBytesOf(options: LoadOptions): number {
  const { maxBytes = DEFAULT_MAX_BYTES } = checkOptions(options);
  return checkLimit('maxBytes', maxBytes);
}

/** Reads into `first`, and moves to larger arrays as needed. Returns the last array, and how much of it is filled. */
export function readToEnd<Memory extends ArrayBufferLike>(
  source: ByteSource & Named & { readonly bufferSize: number },
  first: Uint8Array<Memory>,
  maxBytes: number,
): { bytes: Uint8Array<Memory | ArrayBuffer>; length: number } {
  let bytes: Uint8Array<Memory | ArrayBuffer> = first;
  let length = 0;
  // Looking for the end in a small array spares an input of the expected size any copy.
  const probe = new Uint8Array(64);
  for (;;) {
    const full = length === bytes.length;
    const count = readSome(source, full ? probe : bytes.subarray(length));
    if (count === null) return { bytes, length };
    if (length + count > maxBytes) throw tooLong(source, maxBytes);
    if (full) {
      bytes = enlarge(bytes, length, Math.max(length + count, source.bufferSize), maxBytes);
      bytes.set(probe.subarray(0, count), length);
    }
    length += count;
  }
}
