import type { Worker } from 'node:worker_threads';
import { isObject, wrongType } from '@x/internal';
import type { ConcurrentHashMap } from './map/concurrent-hash-map.js';
import type { MapKey } from './map/key.js';
import type { BlockingQueue } from './queue/blocking-queue.js';
import { ownerIdOf } from './shared/thread.js';
import type { Condition } from './sync/condition.js';
import type { CountDownLatch } from './sync/count-down-latch.js';
import type { CyclicBarrier } from './sync/cyclic-barrier.js';
import type { Lock } from './sync/lock.js';
import type { ReadWriteLock } from './sync/read-write-lock.js';
import type { Semaphore } from './sync/semaphore.js';

/** What `supervise` can look after. */
export type Supervised =
  | BlockingQueue<unknown>
  | Composite
  | ConcurrentHashMap<MapKey, unknown>
  | Condition
  | CountDownLatch
  | CyclicBarrier
  | Lock
  | ReadWriteLock
  | Semaphore;

/** An object that is built from this package's, as `SharedFileBucket` is. */
export interface Composite {
  /**
   * Called by `supervise` when a worker has exited. It must not block or throw.
   * @param recover Frees what the worker held of one part.
   */
  afterWorkerExit(threadId: number, recover: (part: Supervised) => void): void;
}

const supervised = new WeakMap<Worker, Set<Supervised>>();

/**
 * Frees whatever `worker` holds in `things` when it exits, however it exits: before its other `exit`
 * listeners run, and before the promise of `terminate()` resolves. Call it again to add more things.
 *
 * The work is done by this thread's event loop, so this thread must not block on what the worker holds.
 * @throws RangeError if the worker has exited already.
 *
 * @example
 * ```ts
 * import { Lock } from '@x/concurrent';
 * import { supervise } from '@x/concurrent/node';
 *
 * const lock = new Lock();
 * // This covers every worker that this thread starts from now on, those of a pool too.
 * process.on('worker', (worker) => supervise(worker, lock));
 * ```
 */
export function supervise(worker: Worker, ...things: Supervised[]): void {
  if (!isWorker(worker)) {
    throw wrongType('worker', "a Worker (for those of a pool, listen to process.on('worker'))", worker);
  }
  if (worker.threadId < 0) throw new RangeError('worker must be running, but it has exited');
  for (const thing of things) {
    if (!isObject(thing) || !('recover' in thing || 'afterWorkerExit' in thing)) {
      throw wrongType('what is supervised', 'a shared map, queue, bucket or synchronizer', thing);
    }
  }
  const watched = supervised.get(worker) ?? watch(worker);
  for (const thing of things) watched.add(thing);
}

/** Pools hand out wrappers that have a `threadId` too. */
function isWorker(worker: Partial<Worker> | undefined): boolean {
  return (
    typeof worker?.threadId === 'number' &&
    typeof worker.prependOnceListener === 'function' &&
    isObject(worker.performance)
  );
}

function watch(worker: Worker): Set<Supervised> {
  const things = new Set<Supervised>();
  // By the time of the exit event, threadId is -1.
  const { threadId } = worker;
  // A worker that is terminated before it is online exits with code 0. Until then its loop reports no time.
  // Deno reports none at all, so there only the `online` event tells.
  const { idle, active } = worker.performance.eventLoopUtilization?.() ?? { idle: 0, active: 0 };
  let started = idle + active > 0;
  worker.once('online', () => (started = true));
  worker.prependOnceListener('exit', (exitCode) => {
    supervised.delete(worker);
    const recover = (thing: Supervised): void => {
      if ('afterWorkerExit' in thing) thing.afterWorkerExit(threadId, recover);
      else thing.recover(ownerIdOf(threadId), exitCode !== 0 || !started);
    };
    things.forEach(recover);
  });
  supervised.set(worker, things);
  return things;
}
