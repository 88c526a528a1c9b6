import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileBucket } from '../../src/index.js';
import { SharedFileBucket } from '../../src/shared.js';
import { expectBytes, failure, MODES, pattern, text } from '../support/fixtures.js';
import { openShared } from '../support/workers.js';

test('it has all of FileBucket’s public members', () => {
  const missing = Reflect.ownKeys(FileBucket.prototype).filter(
    (name) => !(name in SharedFileBucket.prototype),
  );
  expect(missing).toEqual(['fits']);
});

describe.each(MODES)('mapped: $mapped', ({ mapped }) => {
  const calls = [
    'put',
    'put',
    'put',
    'putAsync',
    'get',
    'getInto',
    'getAsync',
    'remove',
    'compact',
    'clear',
    'settle',
  ];
  const step = fc.tuple(
    fc.constantFrom(...calls),
    fc.constantFrom('', 'a', 'b', 'c', '\ud800'),
    fc.constantFrom(0, 1, 128, 129, 5000, 16_000, 70_000),
  );

  test('behaves as a Map under any calls, awaited or not, and compacts to what its values need', async () => {
    const property = fc.asyncProperty(fc.array(step, { size: 'large', maxLength: 80 }), async (steps) => {
      using bucket = new SharedFileBucket({ mapped });
      const model = new Map();
      const underWay = [Promise.resolve()];
      const target = new Uint8Array(70_000);
      for (const [seed, [call, key, length]] of steps.entries()) {
        const expected = model.get(key);
        if (call === 'put' || call === 'putAsync')
          underWay.push(Promise.resolve(bucket[call](key, model.set(key, pattern(length, seed)).get(key))));
        else if (call === 'get') expectBytes(bucket.get(key), expected);
        else if (call === 'getAsync')
          underWay.push(bucket.getAsync(key).then((found) => expectBytes(found, expected)));
        else if (call === 'remove') expect(bucket.remove(key)).toBe(model.delete(key));
        else if (call === 'settle') await Promise.all(underWay);
        else if (call === 'getInto') {
          expect(bucket.getInto(key, target)).toBe(expected?.length);
          if (expected) expectBytes(target.subarray(0, expected.length), expected);
        } else {
          bucket[call]();
          if (call === 'clear') model.clear();
        }
        expect([bucket.size, new Set(bucket.keys()), [...bucket.keys()].length]).toEqual([
          model.size,
          new Set(model.keys()),
          model.size,
        ]);
      }
      await Promise.all(underWay);
      bucket.compact();
      using other = SharedFileBucket.from(bucket.handle);
      for (const [key, value] of model) expectBytes(other.get(key), value);
      const needed = [...model.values()].reduce((sum, { length }) => sum + Math.ceil(length / 128) * 128, 0);
      expect([other.size, other.byteLength]).toEqual([model.size, needed]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('damage is reported for its key, also after a move, until a put repairs it', async () => {
    const bucket = openShared({ mapped });
    for (const key of ['hole', 'key', 'sound']) bucket.put(key, pattern(100_000));
    const file = Buffer.alloc(150_000, 1);
    writeFileSync(bucket.path, file, { flag: 'r+' });
    bucket.remove('hole');
    bucket.compact();
    expect(() => bucket.get('key')).toThrow(failure('corrupt', { key: 'key' }));
    await expect(bucket.getAsync('key')).rejects.toThrow(failure('corrupt'));
    expectBytes(bucket.get('sound'), pattern(100_000));
    bucket.put('key', 'mended');
    expect(text(bucket.get('key'))).toBe('mended');
  });
});

test('holes are reused, thousands at a time, and clear gives the space back', () => {
  const bucket = openShared({ initialRecords: 10 });
  for (let i = 0; i < 4000; i++) bucket.put(`${i}`, 'first');
  for (let i = 0; i < 4000; i += 2) bucket.remove(`${i}`);
  for (let i = 0; i < 2000; i++) bucket.put(`new ${i}`, 'second');
  expect(bucket.byteLength).toBe(4000 * 128);
  bucket.clear();
  expect([bucket.byteLength, statSync(bucket.path).size]).toEqual([0, 0]);
});

test('getInto leaves a short array as it was', () => {
  const bucket = openShared();
  bucket.put('key', 'three');
  const target = new Uint8Array(2);
  expect(() => bucket.getInto('key', target)).toThrow(RangeError);
  expect([...target]).toEqual([0, 0]);
});

test('an aborted putAsync leaves the old value, and no block in use', async () => {
  const bucket = openShared();
  bucket.put('key', 'old');
  const controller = new AbortController();
  const put = bucket.putAsync('key', pattern(50_000), { signal: controller.signal });
  controller.abort(new Error('stop'));
  await expect(put).rejects.toThrow('stop');
  bucket.compact();
  expect([text(bucket.get('key')), bucket.byteLength]).toEqual(['old', 128]);
});

describe('close', () => {
  test('on an object from `from`, it ends that object alone, whose calls under way finish', async () => {
    const bucket = openShared();
    const other = SharedFileBucket.from(bucket.handle);
    const put = other.putAsync('key', 'kept');
    other.close();
    other.close();
    await put;
    expect(() => other.get('key')).toThrow(failure('closed'));
    expect([text(bucket.get('key')), inspect(other)]).toEqual(['kept', 'SharedFileBucket { closed: true }']);
    expect(inspect(bucket)).toContain("keys: [ 'key' ]");
  });

  test('on the original, it ends the bucket for all and removes the file', async () => {
    const bucket = openShared();
    const other = SharedFileBucket.from(bucket.handle);
    const put = other.putAsync('key', 'late');
    bucket.close();
    await expect(put).rejects.toThrow(failure('closed'));
    expect(() => other.put('key', '')).toThrow(failure('closed'));
    expect(() => SharedFileBucket.from(bucket.handle)).toThrow(failure('closed'));
    expect(existsSync(bucket.path)).toBe(false);
  });
});

test.runIf(process.platform === 'linux')('a thread has one descriptor, however often it calls from', () => {
  const { handle } = openShared();
  const before = readdirSync('/proc/self/fd').length;
  for (let i = 0; i < 100; i++) SharedFileBucket.from(structuredClone(handle));
  expect(readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(before);
});

test('a handle in the wrong place, and the wrong handle, are refused', () => {
  const bucket = openShared();
  for (const given of [bucket, bucket.handle])
    expect(() => new SharedFileBucket(given)).toThrow('SharedFileBucket.from()');
  expect(() => new FileBucket(bucket.handle)).toThrow('SharedFileBucket.from()');
  expect(() => SharedFileBucket.from(bucket)).toThrow('handle must be the handle of a SharedFileBucket');
  expect(() => SharedFileBucket.from({ ...bucket.handle, parts: {} })).toThrow('this release');
});
