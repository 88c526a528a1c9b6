import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { supervise } from '@x/concurrent/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SharedFileBucket } from '../../src/shared.js';
import { CAN_MAP, failure, MODES, text } from '../support/fixtures.js';
import { openShared, spawn } from '../support/workers.js';

/** Ample for a machine whose cores are all busy. */
const timeout = 600_000;
const KEYS = 16;
const [STEPS, FAULTS] = [0, 1];

/**
 * Makes random calls on 16 keys. A value is one word over and over, which gives its key and its length, so one that
 * is torn, cut or another key's shows even with checksums off. Keys 0 to 7 are never removed.
 */
async function churn(SharedFileBucket, { handle, seed, steps, counts }) {
  const bucket = SharedFileBucket.from(handle);
  const lengths = [1, 30, 33, 700, 4000, 9000];
  const target = new Uint8Array(36_000);
  const random = (limit) => ((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % limit;
  const isSound = (key, bytes) => {
    if (bytes === undefined) return key >= 8;
    const words = new Uint32Array(bytes.buffer, 0, bytes.length / 4);
    return (
      (words[0] & 15) === key &&
      lengths[(words[0] >> 4) & 15] === words.length &&
      words.every((word) => word === words[0])
    );
  };
  const read = async (key, way) => {
    if (way === 0) return bucket.getAsync(`${key}`);
    if (way > 5) return bucket.get(`${key}`);
    const length = bucket.getInto(`${key}`, target);
    return length === undefined ? undefined : target.subarray(0, length);
  };
  for (let step = 0; step < steps; step++) {
    const [key, size, choice] = [random(16), random(6), random(200)];
    const value = () => new Uint32Array(lengths[size]).fill(key | (size << 4) | (random(1 << 20) << 8));
    if (choice < 60) bucket.put(`${key}`, value());
    else if (choice < 64) await bucket.putAsync(`${key}`, value());
    else if (choice < 74) bucket.remove(`${key | 8}`);
    else if (choice < 75) bucket.compact();
    else if (!isSound(key, await read(key, choice % 20))) Atomics.add(counts, 1, 1);
    Atomics.add(counts, 0, 1);
  }
}

function setUp(options) {
  const bucket = new SharedFileBucket(options);
  onTestFinished(() => bucket.close());
  for (let key = 0; key < KEYS; key++) bucket.put(`${key}`, Uint32Array.of(key));
  return { bucket, data: { handle: bucket.handle, counts: new Int32Array(new SharedArrayBuffer(8)) } };
}

function expectNoLeak(bucket) {
  bucket.compact();
  const blocks = [...bucket.keys()].reduce((sum, key) => sum + Math.ceil(bucket.get(key).length / 128), 0);
  expect(bucket.byteLength).toBe(blocks * 128);
}

describe.each(MODES)('mapped: $mapped', ({ mapped }) => {
  test('readers never see a torn value or another key’s, and holes are reused', { timeout }, async () => {
    const { bucket, data } = setUp({ mapped, checksum: false });
    await Promise.all([1, 2, 3].map((seed) => spawn(churn, { ...data, seed, steps: 5000 }).result));
    expect([...data.counts]).toEqual([15_000, 0]);
    expect(bucket.byteLength).toBeLessThan(2 * KEYS * 36_000);
    expectNoLeak(bucket);
  });

  // Fifty in the last mode, which is the mapped one where there is one.
  const victims = mapped === CAN_MAP ? 50 : 6;

  test(
    'workers killed at random moments leave every value whole, and no block lost',
    { timeout },
    async () => {
      const { bucket, data } = setUp({ mapped });
      const kill = async (seed) => {
        const counts = new Int32Array(new SharedArrayBuffer(8));
        const { worker, result } = spawn(churn, { ...data, counts, seed, steps: Infinity });
        supervise(worker, bucket);
        while (counts[STEPS] < 10 + 5 * seed) await Promise.race([result, setTimeout(1)]);
        await worker.terminate();
        return counts[FAULTS];
      };
      const faults = [];
      for (let seed = 0; seed < victims; seed += 2)
        faults.push(...(await Promise.all([kill(seed), kill(seed + 1)])));
      await spawn(churn, { ...data, seed: 50, steps: 500 }).result;
      expect([Math.max(...faults), ...data.counts]).toEqual([0, 500, 0]);
      expectNoLeak(bucket);
    },
  );
});

describe('a bucket that a worker made', () => {
  const create = (SharedFileBucket, { stays }) => {
    const bucket = new SharedFileBucket();
    bucket.put('key', 'x'.repeat(100_000));
    if (stays) setInterval(() => {}, 1000);
    return bucket.handle;
  };
  const lengthOf = (SharedFileBucket, handle) => SharedFileBucket.from(handle).get('key').length;

  test('outlives it, for later workers too', async () => {
    const { worker, result } = spawn(create, { stays: true });
    using bucket = SharedFileBucket.from(await result);
    await worker.terminate();
    bucket.put('other', 'added');
    expect([text(bucket.get('other')), await spawn(lengthOf, bucket.handle).result]).toEqual([
      'added',
      100_000,
    ]);
  });

  test('is gone if no other thread had opened it, and is not mistaken for a later one', async () => {
    const { worker, result } = spawn(create, { stays: false });
    const [handle] = await Promise.all([result, once(worker, 'exit')]);
    openShared();
    expect(() => SharedFileBucket.from(handle)).toThrow(failure('closed'));
  });
});

test('a worker that closes its object leaves the bucket to the others', async () => {
  const bucket = openShared();
  const visit = (SharedFileBucket, handle) => {
    const own = SharedFileBucket.from(handle);
    own.put('key', 'left behind');
    own.close();
  };
  await spawn(visit, bucket.handle).result;
  expect(text(bucket.get('key'))).toBe('left behind');
});
