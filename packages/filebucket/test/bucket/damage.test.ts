import { closeSync, openSync, truncateSync, writeSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectBytes, failure, MODES, open, pattern } from '../support/fixtures.js';

const LENGTH = 32_768;

function filled(options) {
  const bucket = open(options);
  for (const [i, key] of ['a', 'b', 'c'].entries()) bucket.put(key, pattern(LENGTH, i));
  return bucket;
}

/** Flips a bit of the value of `b`. */
function damage(bucket, offset) {
  const fd = openSync(bucket.path, 'r+');
  writeSync(fd, Uint8Array.of(pattern(LENGTH, 1)[offset] ^ 1), 0, 1, LENGTH + offset);
  closeSync(fd);
}

describe.each(MODES)('mapped: $mapped', (mode) => {
  test.each([0, 20_000, LENGTH - 1])(
    'a bit changed at byte %i fails every read of that key alone',
    async (at) => {
      const bucket = filled(mode);
      for (let i = 0; i < 100; i++) bucket.get('b');
      damage(bucket, at);
      const error = failure('corrupt', {
        key: 'b',
        position: LENGTH,
        message: expect.stringContaining(bucket.path),
      });
      expect(() => bucket.get('b')).toThrow(error);
      expect(() => bucket.getInto('b', new Uint8Array(LENGTH))).toThrow(error);
      await expect(bucket.getAsync('b')).rejects.toThrow(error);
      expectBytes(bucket.get('c'), pattern(LENGTH, 2));
    },
  );

  test('compact does not make damage pass for data, and a put repairs it', () => {
    const bucket = filled(mode);
    damage(bucket, 5);
    bucket.remove('a');
    bucket.compact();
    expect(() => bucket.get('b')).toThrow(failure('corrupt'));
    bucket.put('b', pattern(9));
    expectBytes(bucket.get('b'), pattern(9));
  });

  test('with checksum: false the changed bytes come back', () => {
    const bucket = filled({ ...mode, checksum: false });
    damage(bucket, 5);
    expect(bucket.get('b')[5]).toBe(pattern(LENGTH, 1)[5] ^ 1);
  });
});

test('a file cut short is an error even without checksums', async () => {
  const bucket = filled({ checksum: false });
  truncateSync(bucket.path, LENGTH + 10);
  expect(() => bucket.get('b')).toThrow(failure('corrupt', { position: LENGTH + 10 }));
  await expect(bucket.getAsync('c')).rejects.toThrow(failure('corrupt'));
  expectBytes(bucket.get('a'), pattern(LENGTH, 0));
});
