/** Stops a call before each of its atomic steps: dead, or to let another thread's calls run there. */
import { threadId } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { SharedFileBucket } from '../../src/shared.js';
import { MODES, pattern } from '../support/fixtures.js';

const DEATH = new Error('dead');
const STEPS = ['load', 'store', 'add', 'compareExchange'];

/** Runs `call`, and `interrupt` before its atomic step number `step`. If that throws, so does each later step. */
function interrupted(call, step, interrupt) {
  const originals = Object.fromEntries(STEPS.map((name) => [name, Atomics[name]]));
  let left = step;
  let isDead = false;
  for (const name of STEPS) {
    Atomics[name] = (...given) => {
      if (left-- === 0) isDead = interrupt() === DEATH;
      if (isDead) throw DEATH;
      return originals[name](...given);
    };
  }
  try {
    call();
  } catch (error) {
    if (!isDead) throw error;
  } finally {
    Object.assign(Atomics, originals);
  }
  return left < 0;
}

/** Two values on disk with a hole before each, and a write window that one more value will move. */
function setUp() {
  const bucket = new SharedFileBucket({ checksum: false });
  const lengths = {
    gap: 100,
    first: 20_000,
    hole: 3000,
    second: 17_000,
    a: 16_000,
    b: 16_000,
    c: 16_000,
    d: 16_000,
  };
  for (const [seed, [key, length]] of Object.entries(lengths).entries())
    bucket.put(key, pattern(length, seed));
  bucket.remove('gap');
  bucket.remove('hole');
  return bucket;
}

const textOf = (bytes) => bytes && Buffer.from(bytes).toString('latin1');

function contentsOf(bucket) {
  return JSON.stringify(['first', 'second', 'a', 'b', 'c', 'd', 'new'].map((key) => textOf(bucket.get(key))));
}

describe('a writer that dies', () => {
  test.each([
    ['a put that moves the window', (bucket) => bucket.put('a', pattern(9000)), 1],
    ['a put into a hole', (bucket) => bucket.put('new', pattern(2000)), 1],
    ['remove', (bucket) => bucket.remove('d'), 1],
    ['clear', (bucket) => bucket.clear(), 1],
    ['compact', (bucket) => bucket.compact(), 7],
  ])('in %s leaves the bucket old or new, and loses no block', (_, write, stride) => {
    using model = setUp();
    const allowed = [contentsOf(model), (write(model), contentsOf(model))];
    let step = 0;
    for (let died = true; died; step += stride) {
      using bucket = setUp();
      died = interrupted(
        () => write(bucket),
        step,
        () => DEATH,
      );
      const left = contentsOf(bucket);
      bucket.afterWorkerExit(threadId, (part) => part.recover(threadId + 1, true));
      // These take whatever blocks are free, so one that is wrongly so is overwritten.
      for (const length of [100, 2000, 15_000, 16_000, 17_000])
        bucket.put(`filler ${length}`, pattern(length));
      expect([allowed.includes(left), contentsOf(bucket) === left], `step ${step}`).toEqual([true, true]);
      for (const key of bucket.keys()) bucket.remove(key);
      bucket.compact();
      expect(bucket.byteLength).toBe(0);
    }
    expect(step).toBeGreaterThan(10);
  });
});

describe.each(MODES)('a reader, mapped: $mapped,', ({ mapped }) => {
  const [old, next, other] = [1, 2, 3].map((seed) => pattern(9000, seed));
  const flush = (bucket) => {
    for (let i = 0; i < 16; i++) bucket.put(`filler ${i}`, other);
  };
  const replace = (bucket) => {
    bucket.put('key', next);
    bucket.put('other', other);
  };

  test.each([
    ['in the window, which moves', () => {}, flush],
    ['in the window, whose blocks are reused', () => {}, replace],
    ['on disk, whose blocks are reused', flush, replace],
  ])('of a value %s gets the old one or the new', (_, prepare, disturb) => {
    for (let step = 0, reached = true; reached; step++) {
      using bucket = new SharedFileBucket({ mapped, checksum: false });
      bucket.put('key', old);
      prepare(bucket);
      // Enough reads to have the file mapped.
      for (let i = 0; i < 40; i++) bucket.get('key');
      // Another thread would have a reader and a copy of the window's place of its own.
      const handle = {
        ...bucket.handle,
        parts: { ...bucket.handle.parts, id: `${bucket.handle.parts.id} again` },
      };
      using writer = SharedFileBucket.from(handle);
      let found;
      reached = interrupted(
        () => (found = textOf(bucket.get('key'))),
        step,
        () => disturb(writer),
      );
      expect([old, next].map(textOf).includes(found), `step ${step}`).toBe(true);
    }
  });
});
