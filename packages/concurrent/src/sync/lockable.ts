import type { AbortOptions, WaitOptions } from '../time/deadline.js';
import type { TimeUnit } from '../time/time-unit.js';
import type { LockGuard } from './guard.js';

/** A `Lock`, or one side of a `ReadWriteLock`. */
export interface Lockable {
  /**
   * Blocks until the lock is taken.
   * @throws ConcurrentError `deadlock` if it would wait for this same thread.
   */
  lock(): LockGuard;

  /** Takes the lock if that is possible within `timeout`, which by default is zero. */
  tryLock(timeout?: number | bigint, unit?: TimeUnit): LockGuard | null;

  /** Takes the lock without blocking the thread. Tasks that call this on one object are served in order. */
  lockAsync(options?: AbortOptions & { timeout?: undefined }): Promise<LockGuard>;
  /** Resolves to null if the time runs out. */
  lockAsync(options: WaitOptions): Promise<LockGuard | null>;

  /**
   * Releases this thread's hold. Async tasks should close their guards, which tell one task from another.
   * @throws ConcurrentError `not-held`.
   */
  unlock(): void;
}
