/** The CRC's polynomial, and its computation by table look-up. */

/** Returns an unsigned 32-bit number. */
export type Checksum = (bytes: Uint8Array) => number;

/**
 * The polynomial is x³² + x³¹ + x³⁰ + x²⁶ + x²⁴ + 1. It is x + 1 times a primitive one of degree 31, as CRC-32C's is,
 * which is what catches three flipped bits. Its few terms, close together, are what lets vector-crc.ts be fast.
 */
export const DEGREE = 32;
/** How far below the degree each of the middle terms lies. */
export const NEAR_LAGS = [8, 6, 2, 1];
/** The terms below x³², with the highest power in the lowest bit. */
const POLYNOMIAL = 0x8000_00a3;

export const TABLE_WORDS = 256;

/** Table `n` gives the effect on the CRC of a byte that `n` more bytes follow. */
export function crcTables(count: number): Int32Array {
  const tables = new Int32Array(count * TABLE_WORDS);
  for (let byte = 0; byte < TABLE_WORDS; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    tables[byte] = crc;
  }
  for (let at = TABLE_WORDS; at < tables.length; at++) {
    const earlier = tables[at - TABLE_WORDS];
    tables[at] = (earlier >>> 8) ^ tables[earlier & 0xff];
  }
  return tables;
}

/** For where there is no WebAssembly. */
export function tableChecksum(): Checksum {
  const table = crcTables(1);
  return (bytes) => {
    let crc = -1;
    for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
    return ~crc >>> 0;
  };
}
