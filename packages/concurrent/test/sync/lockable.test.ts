/** The contract of everything that excludes. */
import { describe, expect, test } from 'vitest';
import { CyclicBarrier, Lock, ReadWriteLock } from '../../src/index.js';
import { isPending, sharedInts, spawnAll, thrownBy, withCode } from '../threads.js';

describe.each([
  ['Lock', () => new Lock()],
  ['ReadWriteLock.writeLock', () => new ReadWriteLock()],
])('%s', (_, createOwner) => {
  const create = (owner = createOwner()) => owner.writeLock ?? owner;

  test('it excludes threads, whether they block or await', async () => {
    const counter = sharedInts(1);
    const work = async (library, { handle, start, counter, id }) => {
      const owner = library[handle.kind].from(handle);
      const lock = owner.writeLock ?? owner;
      library.CyclicBarrier.from(start).wait();
      for (let i = 0; i < 3000; i++) {
        const guard = id === 0 ? await lock.lockAsync() : id === 1 ? lock.lock() : lock.tryLock(1, 'hours');
        const seen = counter[0];
        if (i % 100 === 0) library.sleep(0.1);
        counter[0] = seen + 1;
        guard.close();
      }
    };
    await spawnAll(3, work, { handle: createOwner().handle, start: new CyclicBarrier(3).handle, counter });
    expect(counter[0]).toBe(9000);
  });

  test('it excludes the tasks of one thread, and serves a crowd of them in order', async () => {
    const lock = create();
    const order = [];
    const task = async (_, id) => {
      using _guard = await lock.lockAsync();
      const place = order.length;
      await Promise.resolve();
      order[place] = id;
    };
    await Promise.all(Array.from({ length: 5000 }, task));
    expect(order).toEqual([...Array(5000).keys()]);
  });

  test('a timed attempt on a held lock gives null, and leaves no trace', async () => {
    const lock = create();
    lock.lock();
    expect([lock.tryLock(), lock.tryLock(2), await lock.lockAsync({ timeout: 2 })]).toEqual([
      null,
      null,
      null,
    ]);
    lock.unlock();
    expect(lock.tryLock()).toMatchObject({ ownerDied: false });
  });

  test('blocking on a lock that this thread holds is an error', () => {
    const lock = create();
    lock.lock();
    expect(thrownBy(() => lock.lock())).toMatchObject(withCode('deadlock'));
    lock.unlock();
    expect(lock.tryLock()).not.toBeNull();
  });

  test('unlocking what this thread does not hold throws', async () => {
    const owner = createOwner();
    const lock = create(owner);
    expect(thrownBy(() => lock.unlock())).toMatchObject(withCode('not-held'));
    lock.lock();
    const steal = (library, { handle }) => {
      const owner = library[handle.kind].from(handle);
      (owner.writeLock ?? owner).unlock();
    };
    await expect(spawnAll(1, steal, { handle: owner.handle })).rejects.toMatchObject({ code: 'not-held' });
    expect(lock.tryLock()).toBeNull();
  });

  test("an old guard never releases a later holder's lock", () => {
    const lock = create();
    const closed = lock.lock();
    closed.close();
    const unlocked = lock.lock();
    lock.unlock();
    lock.lock();
    closed.close();
    unlocked.close();
    expect(lock.tryLock()).toBeNull();
  });

  test.each(['before', 'after'])('a waiter aborted just %s the unlock passes its turn on', async (when) => {
    const lock = create();
    const controller = new AbortController();
    lock.lock();
    const aborted = lock.lockAsync({ signal: controller.signal });
    const next = lock.lockAsync();
    expect(await isPending(next)).toBe(true);
    if (when === 'before') controller.abort('stop');
    lock.unlock();
    controller.abort('stop');
    await expect(aborted).rejects.toBe('stop');
    expect(await next).toMatchObject({ ownerDied: false });
  });
});

test('locked tells whether anybody holds a Lock', () => {
  const lock = new Lock();
  const twin = Lock.from(lock.handle);
  expect([twin.locked, lock.lock() && twin.locked]).toEqual([false, true]);
});
