/** A disk that is really full: the kernel's limit on file size, in a child process with two workers. */
import { describe, expect, test } from 'vitest';
import { MODES, outputOf } from '../support/fixtures.js';

/** Puts until the disk is full, and tries to replace a value then. Returns the keys that were accepted. */
async function fill({ SharedFileBucket }, { handle, method, length, prefix }) {
  const bucket = SharedFileBucket.from(handle);
  const keys = [];
  try {
    for (;;) {
      const key = `${prefix}${keys.length}`;
      await bucket[method](key, Buffer.alloc(length, key));
      keys.push(key);
    }
  } catch (error) {
    if (error.code !== 'full') throw error;
  }
  try {
    await bucket[method]('first', Buffer.alloc(2_000_000));
  } catch (error) {
    if (error.code !== 'full') throw error;
  }
  return keys;
}

describe.skipIf(process.platform === 'win32').each(MODES)('mapped: $mapped', ({ mapped }) => {
  test.each([
    ['put', 200],
    ['put', 70_000],
    ['putAsync', 5000],
  ])('%s of %i bytes loses no accepted value, and works again after removals', (method, length) => {
    const worker = `
      const { parentPort, workerData } = await import('node:worker_threads');
      parentPort.postMessage(await (${fill.toString()})(await import('@x/filebucket/shared'), workerData));`;
    const source = `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      import { SharedFileBucket } from '@x/filebucket/shared';
      const bucket = new SharedFileBucket({ mapped: ${mapped} });
      let accepted = ['first'];
      bucket.put('first', Buffer.alloc(${length}, 'first'));
      const rounds = [];
      for (const round of [0, 1, 2]) {
        const added = await Promise.all(['a', 'b'].map(async (name) => {
          const workerData = { handle: bucket.handle, method: '${method}', length: ${length}, prefix: round + name };
          return (await once(new Worker(${JSON.stringify(worker)}, { eval: true, workerData }), 'message'))[0];
        }));
        accepted.push(...added.flat());
        const isIntact = accepted.every((key) => Buffer.alloc(${length}, key).equals(bucket.get(key)));
        rounds.push(added.flat().length > 0 && isIntact && bucket.size === accepted.length);
        accepted = accepted.filter((key, i) => i % 2 === 0 || !bucket.remove(key));
        if (round === 1) bucket.compact();
      }
      console.log(JSON.stringify(rounds));`;
    expect(outputOf(source, { setUp: 'ulimit -f 1001' })).toEqual([true, true, true]);
  });
});
