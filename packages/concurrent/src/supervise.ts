import type { Worker } from 'node:worker_threads';
import { wrongType } from './arguments.js';
import type { ConcurrentHashMap } from './map/concurrent-hash-map.js';
import type { MapKey } from './map/key.js';
import { ownerIdOf } from './shared/thread.js';
import type { Condition } from './sync/condition.js';
import type { CountDownLatch } from './sync/count-down-latch.js';
import type { CyclicBarrier } from './sync/cyclic-barrier.js';
import type { Lock } from './sync/lock.js';
import type { ReadWriteLock } from './sync/read-write-lock.js';
import type { Semaphore } from './sync/semaphore.js';

/** What `supervise` can look after. */
export type Supervised =
  | ConcurrentHashMap<MapKey, unknown>
  | Condition
  | CountDownLatch
  | CyclicBarrier
  | Lock
  | ReadWriteLock
  | Semaphore;

const supervised = new WeakMap<Worker, Set<Supervised>>();

/**
 * Frees whatever `worker` holds in `things` when it exits, however it exits: before its other `exit`
 * listeners run, and before the promise of `terminate()` resolves. Call it again to add more things.
 *
 * The work is done by this thread's event loop, so this thread must not block on what the worker holds.
 * @throws RangeError if the worker has exited already.
 */
export function supervise(worker: Worker, ...things: Supervised[]): void {
  if (typeof worker?.threadId !== 'number') throw wrongType('worker', 'a Worker', worker);
  if (worker.threadId < 0) throw new RangeError('worker must be running, but it has exited');
  for (const thing of things) {
    if (typeof thing?.recover !== 'function') {
      throw wrongType('what is supervised', 'a ConcurrentHashMap or a synchronizer', thing);
    }
  }
  const watched = supervised.get(worker) ?? watch(worker);
  for (const thing of things) watched.add(thing);
}

function watch(worker: Worker): Set<Supervised> {
  const things = new Set<Supervised>();
  // By the time of the exit event, threadId is -1.
  const owner = ownerIdOf(worker.threadId);
  // A worker that is terminated before it is online exits with code 0. Until then its loop reports no time.
  const { idle, active } = worker.performance.eventLoopUtilization();
  let started = idle + active > 0;
  worker.once('online', () => (started = true));
  worker.prependOnceListener('exit', (exitCode) => {
    supervised.delete(worker);
    for (const thing of things) thing.recover(owner, exitCode !== 0 || !started);
  });
  supervised.set(worker, things);
  return things;
}
