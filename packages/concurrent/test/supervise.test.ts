import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ConcurrentHashMap,
  Condition,
  CountDownLatch,
  CyclicBarrier,
  Lock,
  ReadWriteLock,
  Semaphore,
  sleep,
} from '../src/index.js';
import { supervise } from '../src/node.js';
import { expectNoLeak } from './map/no-leak.js';
import { eventually, isPending, sharedInts, spawn, withCode } from './threads.js';

/** Starts a supervised worker that calls `take` on its copy of `thing`, and then hangs. */
async function startHolder(thing, take) {
  const ready = new CountDownLatch(1);
  const main = `(library, { handle, ready }) => {
    (${take})(library[handle.kind].from(handle));
    library.CountDownLatch.from(ready).countDown();
    library.sleep(Infinity);
  }`;
  const { worker } = spawn(main, { handle: thing.handle, ready: ready.handle });
  supervise(worker, thing);
  await ready.waitAsync();
  return worker;
}

test('writers killed at random 50 times leave each entry old or new, and nothing leaked', async () => {
  const map = new ConcurrentHashMap({ concurrencyLevel: 2 });
  // Write number n gives key n % 500 a value that names n, or deletes it.
  const valueOf = (n) => (n % 7 === 0 ? undefined : `${n};`.repeat(1 + ((n * 31) % 150)));
  const write = `({ ConcurrentHashMap }, { handle, progress, id }) => {
    const map = ConcurrentHashMap.from(handle);
    for (let n = progress[id]; ; Atomics.store(progress, id, ++n)) {
      map.compute(id + ':' + (n % 500), () => (${String(valueOf)})(n));
    }
  }`;
  for (const delay of fc.sample(fc.double({ min: 0, max: 8, noNaN: true }), { seed: 5, numRuns: 25 })) {
    const progress = sharedInts(2);
    const workers = [0, 1].map((id) => spawn(write, { handle: map.handle, progress, id }).worker);
    for (const worker of workers) supervise(worker, map);
    await eventually(() => Atomics.load(progress, 0) > 0 && Atomics.load(progress, 1) > 0);
    sleep(delay);
    await Promise.all(workers.map((worker) => worker.terminate()));

    for (const [id, inFlight] of progress.entries()) {
      for (let n = inFlight - 499; n < inFlight; n++) {
        if (n >= 0) expect(map.get(`${id}:${n % 500}`)).toBe(valueOf(n));
      }
      const old = inFlight < 500 ? undefined : valueOf(inFlight - 500);
      expect([old, valueOf(inFlight)]).toContain(map.get(`${id}:${inFlight % 500}`));
    }
    const entries = new Map(map);
    expect(map.size).toBe(entries.size);
    for (const [key, value] of entries) expect(map.put(key, value)).toBe(value);
    expectNoLeak(map);
  }
});

test('workers killed at random leave every synchronizer free', async () => {
  const things = [new Lock(), new ReadWriteLock(), new Semaphore(3)];
  const [lock, readWrite, semaphore] = things;
  const work = (library, { handles, started }) => {
    const [lock, readWrite, semaphore] = handles.map((handle) => library[handle.kind].from(handle));
    Atomics.add(started, 0, 1);
    for (;;) {
      lock.lock().close();
      readWrite.readLock.lock().close();
      readWrite.writeLock.lock().close();
      semaphore.acquire(2).close();
    }
  };
  for (let round = 0; round < 10; round++) {
    const data = { handles: things.map((thing) => thing.handle), started: sharedInts(1) };
    const workers = [0, 1].map(() => spawn(work, data).worker);
    for (const worker of workers) supervise(worker, ...things);
    await eventually(() => Atomics.load(data.started, 0) === 2);
    await Promise.all(workers.map((worker) => worker.terminate()));
    using writer = readWrite.writeLock.tryLock();
    expect([lock.locked, writer !== null, semaphore.available]).toEqual([false, true, 3]);
  }
});

test('a writer that died unsupervised holds up no reader', async () => {
  const map = new ConcurrentHashMap({ concurrencyLevel: 1 }).set('k', 'old');
  const die = ({ ConcurrentHashMap }, { handle }) =>
    ConcurrentHashMap.from(handle).compute('k', () => process.exit(1));
  await once(spawn(die, { handle: map.handle }).worker, 'exit');
  expect([map.get('k'), map.size, [...map.keys()]]).toEqual(['old', 1, ['k']]);
});

test.each([
  ['Lock', () => new Lock()],
  ['ReadWriteLock', () => new ReadWriteLock()],
])('the next holder of a %s is told that its owner died, and the one after is not', async (_, create) => {
  const thing = create();
  const lock = thing.writeLock ?? thing;
  const worker = await startHolder(thing, (thing) => (thing.writeLock ?? thing).lock());
  expect(lock.tryLock()).toBeNull();
  await worker.terminate();
  const guard = lock.tryLock();
  guard.close();
  expect([guard.ownerDied, lock.tryLock().ownerDied]).toEqual([true, false]);
});

test('a thread that was already waiting is woken and told', async () => {
  const lock = new Lock();
  const worker = await startHolder(lock, (lock) => lock.lock());
  const { result } = spawn(({ Lock }, { handle }) => Lock.from(handle).lock().ownerDied, {
    handle: lock.handle,
  });
  expect(await isPending(result)).toBe(true);
  await worker.terminate();
  expect(await result).toBe(true);
});

test("a dead reader's hold is freed without alarm, and a live one's is kept", async () => {
  const lock = new ReadWriteLock();
  const reading = lock.readLock.lock();
  await (await startHolder(lock, (lock) => lock.readLock.lock())).terminate();
  expect(lock.writeLock.tryLock()).toBeNull();
  reading.close();
  expect(lock.writeLock.tryLock().ownerDied).toBe(false);
});

test('a semaphore gets back what the worker acquired and did not release', async () => {
  const semaphore = new Semaphore(10);
  semaphore.acquire();
  const worker = await startHolder(semaphore, (semaphore) => (semaphore.acquire(5), semaphore.release(2)));
  expect(semaphore.available).toBe(6);
  await worker.terminate();
  expect(semaphore.available).toBe(9);
});

test("a condition's waiter is woken, and told, when the lock's owner dies", async () => {
  const condition = new Condition(new Lock());
  const guard = condition.lock.lock();
  const waiting = condition.waitAsync();
  await (await startHolder(condition, (condition) => condition.lock.lock())).terminate();
  expect([await waiting, guard.ownerDied]).toEqual([true, true]);
});

test("a condition's signal is not spent on a dead waiter", async () => {
  const condition = new Condition(new Lock());
  const worker = await startHolder(
    condition,
    (condition) => (condition.lock.lock(), void condition.waitAsync()),
  );
  await worker.terminate();
  condition.lock.lock();
  const waiting = condition.waitAsync();
  condition.lock.lock();
  condition.signal();
  condition.lock.unlock();
  expect(await waiting).toBe(true);
});

test('a barrier breaks when a worker is killed, but not when one finishes', async () => {
  const barrier = new CyclicBarrier(2);
  const { worker } = spawn(() => {});
  supervise(worker, barrier, new CountDownLatch(1));
  await once(worker, 'exit');
  expect(barrier.broken).toBe(false);

  const waiting = barrier.waitAsync().catch((error) => error);
  await (await startHolder(barrier, () => {})).terminate();
  expect(await waiting).toMatchObject(withCode('broken'));
});

test("a worker that throws is cleaned up before the caller's own exit listener runs", async () => {
  const lock = new Lock();
  const crash = ({ Lock }, { handle }) => Lock.from(handle).lock().missing();
  const { worker, result } = spawn(crash, { handle: lock.handle });
  const lockedAtExit = new Promise((resolve) => worker.on('exit', () => resolve(lock.locked)));
  supervise(worker, lock);
  await expect(result).rejects.toThrow('missing');
  expect(await lockedAtExit).toBe(false);
});

test('a handle, a non-worker and a worker that has exited are refused', async () => {
  const { worker } = spawn(() => {});
  expect(() => supervise(worker, new Lock().handle)).toThrow(TypeError);
  expect(() => supervise({}, new Lock())).toThrow('worker must be a Worker');
  await worker.terminate();
  expect(() => supervise(worker, new Lock())).toThrow('it has exited');
});

test('a barrier breaks when a worker is terminated before it has started', async () => {
  const barrier = new CyclicBarrier(2);
  const { worker } = spawn(({ sleep }) => sleep(Infinity));
  supervise(worker, barrier);
  await worker.terminate();
  expect(barrier.broken).toBe(true);
});

test('a worker that is supervised only once it runs, and then finishes, breaks no barrier', async () => {
  const [barrier, go] = [new CyclicBarrier(2), sharedInts(1)];
  const source = "Atomics.wait(require('node:worker_threads').workerData, 0, 0)";
  const worker = new Worker(source, { eval: true, workerData: go });
  await once(worker, 'online');
  supervise(worker, barrier);
  Atomics.store(go, 0, 1);
  Atomics.notify(go, 0);
  await once(worker, 'exit');
  expect(barrier.broken).toBe(false);
});
