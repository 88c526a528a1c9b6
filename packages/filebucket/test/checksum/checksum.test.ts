import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { bestChecksum } from '../../src/checksum/checksum.js';
import { pattern } from '../support/fixtures.js';

const checksum = bestChecksum();

/** The same function in plain JavaScript, as an oracle for the assembler. */
function reference(bytes) {
  const mix = (sum, word) => {
    const product = Math.imul(sum ^ word, 0x9e3779b1);
    return product ^ (product >>> 15);
  };
  let seed = bytes.length ^ 0x9e3779b1;
  for (let start = 0; start === 0 || start < bytes.length; start += 16384) {
    const piece = bytes.subarray(start, start + 16384);
    const padded = Buffer.alloc(Math.max(1, Math.ceil(piece.length / 128)) * 128);
    padded.set(piece);
    const lanes = Array.from({ length: 32 }, () => seed);
    for (let i = 0; i < padded.length / 4; i++) lanes[i % 32] = mix(lanes[i % 32], padded.readInt32LE(i * 4));
    const stirred = lanes.map((sum) => mix(mix(sum, 0x9e3779b1), 0x9e3779b1));
    seed = [0, 1, 2, 3].map((lane) => stirred.filter((_, i) => i % 4 === lane).reduce(mix, 0)).reduce(mix, 0);
  }
  return seed >>> 0;
}

test('runs as WebAssembly, and agrees with a plain version whatever ran before', () => {
  expect(checksum).not.toBe(crc32);
  for (const length of [50_000, 16_385, 16_384, 4096, 129, 128, 127, 5, 1, 0]) {
    const bytes = pattern(length + 3, length).subarray(3);
    expect(checksum(bytes), `length ${length}`).toBe(reference(bytes));
  }
});

test.each([
  ['random', pattern(700)],
  ['zero', new Uint8Array(700)],
])('gives a different sum for each flipped bit of %s bytes', (_, bytes) => {
  const sums = new Set([checksum(bytes)]);
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    bytes[bit >> 3] ^= 1 << (bit & 7);
    sums.add(checksum(bytes));
    bytes[bit >> 3] ^= 1 << (bit & 7);
  }
  expect(sums.size).toBe(bytes.length * 8 + 1);
});

test.each([4, 16, 128, 4096, 16_384])('notices two neighbouring runs of %i bytes changing places', (run) => {
  const bytes = pattern(40_000);
  const swapped = Buffer.concat([
    bytes.subarray(run, 2 * run),
    bytes.subarray(0, run),
    bytes.subarray(2 * run),
  ]);
  expect(checksum(swapped)).not.toBe(checksum(bytes));
});
