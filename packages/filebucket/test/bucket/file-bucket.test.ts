import { statSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { BlockSize, FileBucket } from '../../src/index.js';
import { expectBytes, failure, MODES, open, pattern, text } from '../support/fixtures.js';

describe.each(MODES)('mapped: $mapped', (mode) => {
  test.each(Object.entries(BlockSize))('with %s blocks, a value takes whole blocks', (_, blockSize) => {
    const bucket = open({ ...mode, blockSize });
    const lengths = [0, 1, blockSize - 1, blockSize, blockSize + 1, 200_000];
    for (const length of lengths) bucket.put(`${length}`, pattern(length, length));
    for (const length of lengths) expectBytes(bucket.get(`${length}`), pattern(length, length));
    expect(bucket.blockSize).toBe(blockSize);
    expect(bucket.byteLength).toBe((5 + Math.ceil(200_000 / blockSize)) * blockSize);
  });

  test('empty keys and values are values like any other', () => {
    const bucket = open(mode);
    bucket.put('', 'nameless');
    bucket.put('empty', '');
    expect([text(bucket.get('')), bucket.get('empty')]).toEqual(['nameless', new Uint8Array(0)]);
    expect([bucket.has('empty'), bucket.has('other'), bucket.get('other')]).toEqual([true, false, undefined]);
  });

  test.each([10, 200, 100_000])('%i bytes that go in or come out stay the caller’s own', (length) => {
    const bucket = open(mode);
    const value = Buffer.from(pattern(length + 2)).subarray(1, -1);
    const expected = new Uint8Array(value);
    bucket.put('key', value);
    bucket.put('flush', pattern(70_000));
    bucket.put('next', 'x');
    value.fill(0);
    for (let i = 0; i < 100; i++) bucket.get('key').fill(0);

    const kept = bucket.get('key');
    bucket.put('key', pattern(length, 9));
    bucket.close();
    expectBytes(kept, expected);
    expect([kept.constructor, kept.buffer.byteLength]).toEqual([Uint8Array, length]);
  });

  test('reads keep up with a file that grows, is rewritten and shrinks', () => {
    const bucket = open(mode);
    for (let round = 0; round < 3; round++) {
      for (let i = 0; i < 600; i++) {
        bucket.put(`${i}`, pattern(3000, i + round));
        expectBytes(bucket.get(`${i >> 1}`), pattern(3000, (i >> 1) + round));
      }
      for (let i = 0; i < 600; i += 3) bucket.remove(`${i}`);
      if (round === 1) bucket.clear();
      else bucket.compact();
    }
  });

  test('a value may lie across any boundary in a long file', () => {
    const bucket = open(mode);
    const value = pattern(1_000_003);
    const stamp = (i) => value.fill(i, 0, 8).fill(i, -8);
    for (let i = 0; i < 140; i++) bucket.put(`${i}`, stamp(i));
    for (let i = 0; i < 280; i++) expectBytes(bucket.get(`${i % 140}`), stamp(i % 140));
  });
});

describe('space', () => {
  test('a value is rewritten in place while it fits its blocks, and moves when it does not', () => {
    const bucket = open({ blockSize: BlockSize.HalfK });
    const waterlines = [600, 1024, 1, 0, 1000, 1025].map((length) => {
      bucket.put('key', pattern(length));
      expectBytes(bucket.get('key'), pattern(length));
      return bucket.byteLength;
    });
    expect(waterlines).toEqual([1024, 1024, 1024, 1024, 1024, 1024 + 1536]);
  });

  test('neighbouring holes merge and take a larger value', () => {
    const bucket = open({ blockSize: BlockSize.OneK });
    for (const key of 'abcd') bucket.put(key, key);
    for (const key of 'acb') bucket.remove(key);
    bucket.put('large', pattern(3072));
    expect([bucket.byteLength, text(bucket.get('d'))]).toEqual([4096, 'd']);
  });

  test('churn with mixed sizes keeps the file close to the live data', () => {
    const bucket = open();
    const source = pattern(4096);
    const dice = pattern(50_000);
    for (let i = 0; i < dice.length; i++) {
      bucket.put(`${i}`, source.subarray(0, dice[i] * 16));
      bucket.remove(`${i - 500}`);
    }
    const live = 500 * (2048 + 64);
    expect(statSync(bucket.path).size).toBeLessThan(1.5 * live);
  });

  test('compact leaves exactly the blocks that the values need', () => {
    const bucket = open({ blockSize: BlockSize.OneK });
    for (let i = 0; i < 2000; i++) bucket.put(`${i}`, pattern(3000, i));
    for (let i = 0; i < 2000; i += 2) bucket.remove(`${i}`);
    bucket.put('1', pattern(5, 1));
    bucket.compact();
    expect(bucket.byteLength).toBe((999 * 3 + 1) * 1024);
    expect(statSync(bucket.path).size).toBe(bucket.byteLength);
    for (let i = 1; i < 2000; i += 2) expectBytes(bucket.get(`${i}`), pattern(i === 1 ? 5 : 3000, i));
  });

  test('compact moves a value of several megabytes over a small hole', () => {
    const bucket = open();
    bucket.put('small', 'x');
    bucket.put('large', pattern(3 << 20));
    bucket.remove('small');
    bucket.compact();
    expect(bucket.byteLength).toBe(3 << 20);
    expectBytes(bucket.get('large'), pattern(3 << 20));
  });

  test('clear empties the file, and the bucket goes on', () => {
    const bucket = open();
    bucket.put('a', pattern(100_000));
    bucket.clear();
    expect([bucket.size, bucket.byteLength, statSync(bucket.path).size]).toEqual([0, 0, 0]);
    bucket.put('b', 'again');
    expect([...bucket.keys()]).toEqual(['b']);
  });

  test('initialRecords sizes the file but not the waterline', () => {
    const bucket = open({ blockSize: BlockSize.HalfK, initialRecords: 1000 });
    expect([statSync(bucket.path).size, bucket.byteLength]).toEqual([512_000, 0]);
  });
});

describe('keys and values', () => {
  test('text is stored as UTF-8, and a lone surrogate in it is refused', () => {
    const bucket = open();
    for (const value of ['\ufeff€😀', 'é'.repeat(40_000)]) {
      bucket.put('key', value);
      expectBytes(bucket.get('key'), new Uint8Array(Buffer.from(value)));
    }
    expect(() => bucket.put('bad', 'ab\ud800')).toThrow(/well-formed.*index 2/);
    expect(bucket.has('bad')).toBe(false);
  });

  test('any string is a key of its own', () => {
    const bucket = open();
    const keys = [
      '\ud800',
      '\ud801',
      '\ufffd',
      'é',
      'e\u0301',
      '\0',
      '\0\0',
      '__proto__',
      'k'.repeat(100_000),
    ];
    keys.forEach((key, i) => bucket.put(key, `${i}`));
    expect(keys.map((key) => Number(text(bucket.get(key))))).toEqual([...keys.keys()]);
    expect(new Set(bucket.keys())).toEqual(new Set(keys));
  });

  test('an array from another realm is a value', () => {
    const bucket = open();
    bucket.put('key', runInNewContext('Uint8Array.of(1, 2)'));
    expect(bucket.get('key')).toEqual(Uint8Array.of(1, 2));
  });

  test('getInto fills the start of dst, or nothing if it is too short', () => {
    const bucket = open();
    bucket.put('key', Uint8Array.of(1, 2, 3));
    const memory = new Uint8Array(6).fill(9);
    expect(() => bucket.getInto('key', memory.subarray(0, 2))).toThrow(/3 bytes of "key", but holds 2/);
    expect([bucket.getInto('key', memory.subarray(1)), bucket.getInto('other', memory)]).toEqual([
      3,
      undefined,
    ]);
    expect([...memory]).toEqual([9, 1, 2, 3, 9, 9]);
  });

  test('keys gives each lasting key once while the bucket changes', () => {
    const bucket = open();
    for (let i = 0; i < 100; i++) bucket.put(`old ${i}`, 'x');
    const seen = [];
    for (const key of bucket.keys()) {
      if (!key.startsWith('old')) continue;
      seen.push(key);
      bucket.remove(key);
      for (let i = 0; i < 5; i++) bucket.put(`new ${key} ${i}`, 'y');
      bucket.compact();
    }
    expect([seen.length, new Set(seen).size, bucket.size]).toEqual([100, 100, 500]);
  });
});

describe('misuse', () => {
  test.each([
    ['a/path', TypeError, /options must be an object/],
    [{ path: '' }, TypeError, /path/],
    [{ path: 'a', directory: 'b' }, TypeError, /not both/],
    [{ blockSize: 511 }, RangeError, /128, 512.*got 511/],
    [{ initialRecords: -1 }, RangeError, /got -1/],
    [{ initialRecords: 1.5 }, RangeError, /got 1.5/],
    [{ overwrite: 'no' }, TypeError, /true or false, got "no"/],
  ])('the options %j are refused', (options, type, message) => {
    expect(() => new FileBucket(options)).toThrow(type);
    expect(() => new FileBucket(options)).toThrow(message);
  });

  test('a key or value of the wrong type is refused', async () => {
    const bucket = open();
    expect(() => bucket.put(1, 'x')).toThrow('key must be a string, got 1');
    expect(() => bucket.get(undefined)).toThrow(TypeError);
    for (const value of [5, null, [1]]) {
      expect(() => bucket.put('key', value)).toThrow(/value must be bytes or a string/);
      await expect(bucket.putAsync('key', value)).rejects.toThrow(TypeError);
    }
    expect(bucket.size).toBe(0);
  });

  test('use after close is an error, but closing again is not', async () => {
    const bucket = open();
    bucket.put('a', 'x');
    const keys = bucket.keys();
    bucket[Symbol.dispose]();
    bucket.close();
    for (const method of [
      'put',
      'get',
      'getInto',
      'has',
      'remove',
      'keys',
      'clear',
      'compact',
      'byteLengthOf',
    ]) {
      expect(() => bucket[method]('a', new Uint8Array(1)), method).toThrow(failure('closed'));
    }
    for (const use of [() => bucket.size, () => bucket.byteLength, () => keys.next()]) {
      expect(use).toThrow(failure('closed'));
    }
    await expect(bucket.getAsync('a')).rejects.toThrow(failure('closed'));
    await expect(bucket.putAsync('a', 'x')).rejects.toThrow(failure('closed'));
  });
});
