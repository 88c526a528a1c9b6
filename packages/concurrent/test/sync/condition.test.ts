import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Condition, Lock } from '../../src/index.js';
import { isPending, sharedInts, spawnAll, thrownBy, withCode } from '../threads.js';

/** Starts a task that waits once, and resolves when it is waiting. */
async function startWaiter(condition, options) {
  const guard = await condition.lock.lockAsync();
  const outcome = condition.waitAsync(options).finally(() => guard.close());
  return { outcome };
}

function underLock(condition, action) {
  using _guard = condition.lock.lock();
  action();
}

test('producers and consumers pass every item through one slot', async () => {
  const lock = new Lock();
  const data = {
    filled: new Condition(lock).handle,
    emptied: new Condition(lock).handle,
    slot: sharedInts(1),
  };
  const work = async ({ Condition }, { slot, id, ...handles }) => {
    const [filled, emptied] = [Condition.from(handles.filled), Condition.from(handles.emptied)];
    const produces = id < 2;
    const [awaited, caused] = produces ? [emptied, filled] : [filled, emptied];
    let sum = 0;
    for (let item = 1; item <= 500; item++) {
      const guard = await filled.lock.lockAsync();
      while ((slot[0] === 0) !== produces) await (id % 2 ? awaited.wait() : awaited.waitAsync());
      sum += slot[0];
      slot[0] = produces ? item : 0;
      caused.signal();
      guard.close();
    }
    return sum;
  };
  const sums = await spawnAll(4, work, data);
  expect(sums.reduce((a, b) => a + b)).toBe(500 * 501);
});

test('signal wakes only the longest waiter, and signalAll the rest', async () => {
  const condition = new Condition(new Lock());
  const first = await startWaiter(condition);
  const others = [];
  for (let i = 0; i < 40; i++) others.push((await startWaiter(Condition.from(condition.handle))).outcome);
  underLock(condition, () => condition.signal());
  expect([await first.outcome, await isPending(Promise.race(others))]).toEqual([true, true]);
  underLock(condition, () => condition.signalAll());
  expect(await Promise.all(others)).toEqual(Array(40).fill(true));
});

test('signals go to waiters in order, whichever handle they come from and whoever has left', async () => {
  const step = fc.tuple(fc.constantFrom('wait', 'wait', 'signal', 'abort', 'signalAll'), fc.nat(20));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
    const first = new Condition(new Lock());
    const twins = [first, Condition.from(first.handle)];
    const line = [];
    for (const [action, pick] of [...steps, ['signalAll', 0]]) {
      const condition = twins[pick % 2];
      if (action === 'wait') {
        const controller = new AbortController();
        line.push({ controller, ...(await startWaiter(condition, { signal: controller.signal })) });
      } else if (action === 'abort') {
        for (const { controller, outcome } of line.splice(pick % line.length, 1)) {
          controller.abort('stop');
          await expect(outcome).rejects.toBe('stop');
        }
      } else {
        underLock(condition, () => condition[action]());
        const woken = line.splice(0, action === 'signal' ? 1 : Infinity);
        for (const { outcome } of woken) expect(await outcome).toBe(true);
      }
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
});

test('signalling a crowd one by one takes a few steps for each waiter', async () => {
  const condition = new Condition(new Lock());
  const crowd = [];
  for (let i = 0; i < 300; i++) crowd.push((await startWaiter(condition)).outcome);
  const load = vi.spyOn(Atomics, 'load');
  underLock(condition, () => crowd.forEach(() => condition.signal()));
  const loads = load.mock.calls.length;
  load.mockRestore();
  expect(loads).toBeLessThan(20 * crowd.length);
  expect(await Promise.all(crowd)).not.toContain(false);
});

test('a signal with nobody waiting is not kept, and a wait that runs out has the lock again', async () => {
  const condition = new Condition(new Lock());
  const guard = condition.lock.lock();
  condition.signal();
  expect([condition.wait(0), condition.wait(2), await condition.waitAsync({ timeout: 2 })]).toEqual([
    false,
    false,
    false,
  ]);
  expect(condition.lock.locked).toBe(true);
  guard.close();
  expect(condition.lock.locked).toBe(false);
});

test('a signal just after an abort goes to the next waiter', async () => {
  const condition = new Condition(new Lock());
  const controller = new AbortController();
  const aborted = await startWaiter(condition, { signal: controller.signal });
  const next = await startWaiter(condition);
  controller.abort('stop');
  underLock(condition, () => condition.signal());
  await expect(aborted.outcome).rejects.toBe('stop');
  expect(await next.outcome).toBe(true);
});

test('a waiter aborted just after its signal still takes it', async () => {
  const condition = new Condition(new Lock());
  const controller = new AbortController();
  const { outcome } = await startWaiter(condition, { signal: controller.signal });
  underLock(condition, () => condition.signal());
  controller.abort('stop');
  expect(await outcome).toBe(true);
});

test('an aborted wait rejects only once it has the lock again', async () => {
  const condition = new Condition(new Lock());
  const controller = new AbortController();
  const { outcome } = await startWaiter(condition, { signal: controller.signal });
  const guard = condition.lock.lock();
  controller.abort('stop');
  expect(await isPending(outcome)).toBe(true);
  guard.close();
  await expect(outcome).rejects.toBe('stop');
});

test('every call needs the lock', async () => {
  const condition = new Condition(new Lock());
  for (const name of ['wait', 'signal', 'signalAll']) {
    expect(thrownBy(() => condition[name]())).toMatchObject(withCode('not-held'));
  }
  await expect(condition.waitAsync()).rejects.toMatchObject(withCode('not-held'));
  expect(() => new Condition()).toThrow('lock must be a Lock');
});
