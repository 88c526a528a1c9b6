/** Hashes for tables and checksums, not for secrets. Each returns an unsigned 32-bit integer. */
import { checkInteger, fnv1a as fnv1aOfBytes, toBytes } from '@x/internal';

const GOLDEN_RATIO = 0x9e3779b9;

/** The little-endian word at `at`, with zeros in place of bytes past the end. */
function wordAt(bytes: Uint8Array, at: number): number {
  if (at + 4 <= bytes.length) {
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  }
  let word = 0;
  for (let i = bytes.length - 1; i >= at; i--) word = (word << 8) | bytes[i];
  return word;
}

/**
 * Bob Jenkins' hash of 1996 (lookup2).
 * @param level A seed, such as the hash of the preceding part of a key. Signed or unsigned.
 */
export function jhash(data: ArrayBufferView | ArrayBufferLike, level = 0): number {
  const bytes = toBytes('bytes', data);
  checkInteger('level', level, -0x80000000, 0xffffffff);
  let a = GOLDEN_RATIO | 0;
  let b = GOLDEN_RATIO | 0;
  let c = level | 0;
  for (let at = 0; at <= bytes.length; at += 12) {
    const third = wordAt(bytes, at + 8);
    a = (a + wordAt(bytes, at)) | 0;
    b = (b + wordAt(bytes, at + 4)) | 0;
    // The last block is short, perhaps empty, and makes room for the length.
    c = (c + (at + 12 <= bytes.length ? third : (third << 8) + bytes.length)) | 0;

    a = (a - b - c) ^ (c >>> 13);
    b = (b - c - a) ^ (a << 8);
    c = (c - a - b) ^ (b >>> 13);
    a = (a - b - c) ^ (c >>> 12);
    b = (b - c - a) ^ (a << 16);
    c = (c - a - b) ^ (b >>> 5);
    a = (a - b - c) ^ (c >>> 3);
    b = (b - c - a) ^ (a << 10);
    c = (c - a - b) ^ (b >>> 15);
  }
  return c >>> 0;
}

/** The 32-bit Fowler-Noll-Vo hash, variant 1a. */
export function fnv1a(data: ArrayBufferView | ArrayBufferLike): number {
  return fnv1aOfBytes(toBytes('bytes', data));
}

/** Mango's `walter`: a polynomial with multiplier 11, then a step that spreads its bits. */
export function walter(data: ArrayBufferView | ArrayBufferLike): number {
  const bytes = toBytes('bytes', data);
  let hash = 0;
  for (let i = 0; i < bytes.length; i++) hash = (Math.imul(hash, 11) + bytes[i]) | 0;
  hash = (hash + ~(hash << 9)) | 0;
  hash ^= hash >>> 14;
  hash = (hash + (hash << 4)) | 0;
  hash ^= hash >>> 10;
  return hash >>> 0;
}
