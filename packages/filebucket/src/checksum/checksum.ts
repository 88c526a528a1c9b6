/**
 * The checksum of a record is a 32-bit CRC. In a value of up to 255 MiB it catches every error of one, two or three
 * bits; in any value, every odd number of flipped bits and every error within 32 consecutive bits. It misses
 * other damage about once in 2³² times, and is no defence against forgery.
 */
import { type Checksum, tableChecksum } from './crc-tables.js';
import { vectorChecksum } from './vector-crc.js';

let chosen: Checksum | undefined;

/** The fastest form of the CRC that this process can run, or, if none is wanted, a function that always gives 0. */
export function bestChecksum(isWanted = true): Checksum {
  if (!isWanted) return () => 0;
  try {
    chosen ??= vectorChecksum();
  } catch {
    // There is no WebAssembly under --jitless, no room for it under `ulimit -v`, no SIMD on old processors.
    chosen = tableChecksum();
  }
  return chosen;
}
