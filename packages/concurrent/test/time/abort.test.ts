import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import {
  Condition,
  CountDownLatch,
  CyclicBarrier,
  Lock,
  Semaphore,
  sleepAsync,
  TimeUnit,
} from '../../src/index.js';

test('a crowd of waits puts one listener on its signal, and an abort ends them all', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const waitForSignal = async () => {
    const condition = new Condition(new Lock());
    using _guard = condition.lock.lock();
    await condition.waitAsync({ signal });
  };
  const waits = Array.from({ length: 20 }, () => [
    new CountDownLatch(1).waitAsync({ signal }),
    new CyclicBarrier(2).waitAsync({ signal }),
    new Semaphore(0).acquireAsync({ signal }),
    sleepAsync(1, TimeUnit.Days, { signal }),
    waitForSignal(),
  ]).flat();
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort('stop');
  expect(await Promise.allSettled(waits)).toEqual(waits.map(() => ({ status: 'rejected', reason: 'stop' })));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('waits that end leave no listener, and the signal still serves later ones', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const latch = new CountDownLatch(1);
  await Promise.all([latch.waitAsync({ timeout: 1, signal }), sleepAsync(1, undefined, { signal })]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  const later = latch.waitAsync({ signal });
  controller.abort('stop');
  await expect(later).rejects.toBe('stop');
});
