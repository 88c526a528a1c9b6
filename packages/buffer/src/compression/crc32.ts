/** CRC-32 as in RFC 1952, four bytes at a time. */
import { findZlib } from './zlib.js';

/** From this many bytes on, zlib is worth the call. */
const NATIVE_BYTES = 256;
const POLYNOMIAL = 0xedb8_8320;

let tables: Int32Array | undefined;

/** Four tables of 256: table n gives the effect of a byte that has n more after it. */
function createTables(): Int32Array {
  const entries = new Int32Array(1024);
  for (let i = 0; i < entries.length; i++) {
    let crc = i < 256 ? i : entries[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    entries[i] = crc;
  }
  return entries;
}

/** The checksum of `bytes`, continued from `previous`. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const zlib = bytes.length >= NATIVE_BYTES && findZlib();
  if (zlib) return zlib.crc32(bytes, previous);
  const table = (tables ??= createTables());
  let crc = ~previous;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc =
      table[768 + ((crc ^ bytes[at]) & 0xff)] ^
      table[512 + (((crc >>> 8) ^ bytes[at + 1]) & 0xff)] ^
      table[256 + (((crc >>> 16) ^ bytes[at + 2]) & 0xff)] ^
      table[(crc >>> 24) ^ bytes[at + 3]];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}
