import { expect, test } from 'vitest';
import { CyclicBarrier, Semaphore } from '../../src/index.js';
import { isPending, sharedInts, spawnAll } from '../threads.js';

test('no more threads get in than there are permits', async () => {
  const semaphore = new Semaphore(2);
  const work = async ({ Semaphore, CyclicBarrier, sleep }, { handle, start, inside, id }) => {
    const semaphore = Semaphore.from(handle);
    CyclicBarrier.from(start).wait();
    let most = 0;
    for (let i = 0; i < 2000; i++) {
      const guard = id % 2 ? semaphore.acquire() : await semaphore.acquireAsync();
      most = Math.max(most, Atomics.add(inside, 0, 1) + 1);
      if (i % 20 === 0) sleep(0.1);
      Atomics.sub(inside, 0, 1);
      guard.close();
    }
    return most;
  };
  const data = { handle: semaphore.handle, start: new CyclicBarrier(4).handle, inside: sharedInts(1) };
  expect(Math.max(...(await spawnAll(4, work, data)))).toBeLessThanOrEqual(2);
  expect(semaphore.available).toBe(2);
});

test('several permits are taken all at once or not at all', async () => {
  const semaphore = new Semaphore(2);
  expect([semaphore.tryAcquire(3), semaphore.tryAcquire(3, 2)]).toEqual([null, null]);
  expect(await semaphore.acquireAsync({ permits: 3, timeout: 2 })).toBeNull();
  const waiting = semaphore.acquireAsync({ permits: 3 });
  expect([await isPending(waiting), semaphore.available]).toEqual([true, 2]);
  semaphore.release();
  const guard = await waiting;
  expect(semaphore.available).toBe(0);
  guard.close();
  guard.close();
  expect(semaphore.available).toBe(3);
});

test('an aborted waiter takes nothing, and unblocks those behind it', async () => {
  const semaphore = new Semaphore(0);
  const controller = new AbortController();
  const aborted = semaphore.acquireAsync({ signal: controller.signal });
  const next = semaphore.acquireAsync();
  semaphore.release();
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  await next;
  expect(semaphore.available).toBe(0);
});

test('counts that are negative, fractional or too large are refused', () => {
  expect(() => new Semaphore(-1)).toThrow(RangeError);
  const semaphore = new Semaphore(2 ** 31 - 2);
  expect(() => semaphore.acquire(0.5)).toThrow(RangeError);
  expect(() => semaphore.release(-1)).toThrow(RangeError);
  expect(() => semaphore.release(2)).toThrow('permits must be at most 1');
  expect(semaphore.available).toBe(2 ** 31 - 2);
});
