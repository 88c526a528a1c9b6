/** A disk that is really full: the kernel's limit on file size, in a child process. */
import { describe, expect, test } from 'vitest';
import { MODES, outputOf } from '../support/fixtures.js';

// The unit of `ulimit -f` is 512 or 1024 bytes, by shell. Either way this is no multiple of a block below.
const setUp = 'ulimit -f 1001';

describe.skipIf(process.platform === 'win32').each(MODES)('mapped: $mapped', ({ mapped }) => {
  test.each([
    ['put', 200],
    ['put', 5000],
    ['put', 70_000],
    ['putAsync', 5000],
  ])('%s of %i bytes fails cleanly at the limit, and works again after removals', (method, length) => {
    const source = `
      import { BlockSize, FileBucket } from '@x/filebucket';
      const bucket = new FileBucket({ mapped: ${mapped}, blockSize: BlockSize.TwoK });
      const accepted = new Map();
      const put = async (key) => {
        const value = Buffer.alloc(${length}, key);
        await bucket.${method}(key, value);
        accepted.set(key, value);
      };
      const isIntact = () =>
        bucket.size === accepted.size && [...accepted].every(([key, value]) => value.equals(bucket.get(key)));
      const fill = async (prefix) => {
        for (let i = 0; i < 10_000; i++) {
          try {
            await put(prefix + i);
          } catch (error) {
            return { code: error.code, cause: error.cause.code, stored: i > 0, intact: isIntact() };
          }
        }
      };
      const removeEveryOther = () => {
        for (const key of [...accepted.keys()].filter((_, i) => i % 2)) bucket.remove(key), accepted.delete(key);
      };

      const rounds = [await fill('first')];
      removeEveryOther();
      rounds.push(await fill('in holes'));
      removeEveryOther();
      bucket.compact();
      rounds.push(await fill('compacted'));
      bucket.clear();
      accepted.clear();
      rounds.push(await fill('cleared'));
      console.log(JSON.stringify(rounds));`;
    const round = { code: 'full', cause: 'EFBIG', stored: true, intact: true };
    expect(outputOf(source, { setUp })).toEqual([round, round, round, round]);
  });

  test('a value that grows in place across the limit is not lost', () => {
    const source = `
      import { BlockSize, FileBucket } from '@x/filebucket';
      const bucket = new FileBucket({ mapped: ${mapped}, blockSize: BlockSize.SixtyFourK });
      let count = 0;
      try {
        for (; count < 100; count++) bucket.put('key' + count, 'short');
      } catch {}
      const value = Buffer.alloc(65_536, 'grown');
      bucket.put('key' + (count - 1), value);
      console.log(JSON.stringify([count < 100, value.equals(bucket.get('key' + (count - 1)))]));`;
    expect(outputOf(source, { setUp })).toEqual([true, true]);
  });

  test('a preallocation beyond the limit throws', () => {
    const source = `
      import { FileBucket } from '@x/filebucket';
      try {
        new FileBucket({ mapped: ${mapped}, initialRecords: 100_000 });
      } catch (error) {
        console.log(JSON.stringify(error.code));
      }`;
    expect(outputOf(source, { setUp })).toBe('full');
  });
});
