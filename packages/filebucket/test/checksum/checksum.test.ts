import { describe, expect, test } from 'vitest';
import { bestChecksum } from '../../src/checksum/checksum.js';
import { tableChecksum } from '../../src/checksum/crc-tables.js';
import { vectorChecksum } from '../../src/checksum/vector-crc.js';
import { pattern } from '../support/fixtures.js';

/** The definition: long division, a bit at a time. */
function reference(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x82f63b78 : crc >>> 1;
  }
  return ~crc >>> 0;
}

describe.each([
  ['WebAssembly', vectorChecksum()],
  ['tables', tableChecksum()],
])('by %s', (_, checksum) => {
  test.each([
    ['the digits', Buffer.from('123456789'), 0xe3069283],
    // RFC 3720, appendix B.4.
    ['32 zeros', new Uint8Array(32), 0x8a9136aa],
    ['32 bytes of ones', new Uint8Array(32).fill(0xff), 0x62a8ab43],
    ['0 to 31', Uint8Array.from({ length: 32 }, (_, i) => i), 0x46dd794e],
  ])('%s have their published CRC-32C', (_, bytes, crc) => {
    expect(checksum(bytes)).toBe(crc);
  });

  test('every length agrees with the definition, whatever ran before', () => {
    const short = Array.from({ length: 1400 }, (_, i) => 1399 - i);
    const long = [0, 1, 3, 17, 835, 836, 837, 32_767, 32_768, 70_001].map((extra) => 32_768 + extra);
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
