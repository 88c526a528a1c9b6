export { ConcurrentError, type ConcurrentErrorCode } from './concurrent-error.js';
export { fnv1a, jhash, walter } from './hashes.js';
export { ConcurrentHashMap, type MapHandle } from './map/concurrent-hash-map.js';
export type { MapKey } from './map/key.js';
export type { MapOptions } from './map/options.js';
export { BlockingQueue, type QueueHandle, type QueueOptions } from './queue/blocking-queue.js';
export type { Handle } from './shared/handle.js';
export { Condition, type ConditionHandle } from './sync/condition.js';
export { CountDownLatch } from './sync/count-down-latch.js';
export { type BarrierOptions, CyclicBarrier } from './sync/cyclic-barrier.js';
export type { Guard, LockGuard } from './sync/guard.js';
export { Lock } from './sync/lock.js';
export type { Lockable } from './sync/lockable.js';
export { ReadWriteLock } from './sync/read-write-lock.js';
export { type AcquireOptions, Semaphore } from './sync/semaphore.js';
export type { AbortOptions, WaitOptions } from './time/deadline.js';
export { sleep, sleepAsync } from './time/sleep.js';
export {
  convert,
  TimeUnit,
  toDays,
  toHours,
  toMicros,
  toMillis,
  toMinutes,
  toNanos,
  toSeconds,
} from './time/time-unit.js';
export { type Codec, codecs, type ValueCodec } from './values/codecs.js';
