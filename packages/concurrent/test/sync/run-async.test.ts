import { expect, test } from 'vitest';
import { Lock } from '../../src/index.js';
import { isPending } from '../threads.js';

test('the action waits for the lock, runs with it held, and leaves it free for the very next statement', async () => {
  const lock = new Lock();
  const guard = lock.lock();
  const waiting = lock.runAsync(({ ownerDied }) => [lock.locked, ownerDied]);
  expect(await isPending(waiting)).toBe(true);
  guard.close();
  expect(await waiting).toEqual([true, false]);

  const running = lock.runAsync(() => 'done');
  expect([lock.locked, await running]).toEqual([false, 'done']);
});

test('an action that throws releases the lock, and one that is aborted never runs', async () => {
  const lock = new Lock();
  await expect(lock.runAsync(() => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  const guard = lock.tryLock();
  const controller = new AbortController();
  let runs = 0;
  const waiting = lock.runAsync(() => runs++, { signal: controller.signal });
  controller.abort(new Error('stop'));
  guard.close();
  await expect(waiting).rejects.toThrow('stop');
  expect(await lock.runAsync(() => runs)).toBe(0);
});
