import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bestChecksum } from '../../src/checksum/checksum.js';
import { tableChecksum } from '../../src/checksum/crc-tables.js';
import { vectorChecksum } from '../../src/checksum/vector-crc.js';
import { pattern } from '../support/fixtures.js';

const POWERS = [32, 31, 30, 26, 24, 0];

/** The definition: long division, a bit at a time. */
function reference(bytes, powers = POWERS) {
  const polynomial = powers.slice(1).reduce((bits, power) => bits | (1 << (31 - power)), 0);
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ polynomial : crc >>> 1;
  }
  return ~crc >>> 0;
}

test('the definition, given the polynomial of gzip, is the CRC of zlib', () => {
  const powers = [32, 26, 23, 22, 16, 12, 11, 10, 8, 7, 5, 4, 2, 1, 0];
  expect(reference(pattern(100), powers)).toBe(crc32(pattern(100)));
});

test('the polynomial catches any odd number of flipped bits, and any two less than 2³¹ − 1 bits apart', () => {
  const polynomial = POWERS.reduce((bits, power) => bits | (1n << BigInt(power)), 0n);
  const square = (factor) => {
    let product = 0n;
    for (let bit = 31n; bit >= 0n; bit--) {
      product = (product << 1n) ^ (((factor >> bit) & 1n) * factor);
      if (product >> 32n) product ^= polynomial;
    }
    return product;
  };
  // With an even number of terms it is a multiple of x + 1, which divides no error of an odd number.
  expect(POWERS.length % 2).toBe(0);
  // If x to the power of 2³¹ is x, the period of x divides 2³¹ − 1, which is prime.
  const x = 2n;
  expect(Array.from({ length: 31 }).reduce(square, x)).toBe(x);
});

describe.each([
  ['WebAssembly', vectorChecksum()],
  ['tables', tableChecksum()],
])('by %s', (_, checksum) => {
  test('every length agrees with the definition, whatever ran before', () => {
    const short = Array.from({ length: 1400 }, (_, i) => 1399 - i);
    const long = [-1, 0, 1, 3, 17, 127, 128, 129, 15_871, 15_872, 15_873, 70_001].map(
      (extra) => 16_384 + extra,
    );
    const wrong = [...long, ...short].filter((length) => {
      const bytes = pattern(length + 3, length).subarray(3);
      return checksum(bytes) !== reference(bytes);
    });
    expect(wrong).toEqual([]);
  });
});

test('no error of one, two or three bits in a kilobyte passes', () => {
  const checksum = bestChecksum();
  const bytes = pattern(1024);
  const sound = checksum(bytes);
  // A CRC is linear: the change for several bits is the exclusive-or of the changes for each.
  const changes = Array.from({ length: bytes.length * 8 }, (_, bit) => {
    bytes[bit >> 3] ^= 1 << (bit & 7);
    const change = checksum(bytes) ^ sound;
    bytes[bit >> 3] ^= 1 << (bit & 7);
    return change;
  });
  expect(new Set(changes).size).toBe(changes.length);
  // An odd number of words with an odd number of ones each cannot cancel.
  const hasEvenOnes = (word) => (word >>> 0).toString(2).replaceAll('0', '').length % 2 === 0;
  expect(changes.filter(hasEvenOnes)).toEqual([]);
});
