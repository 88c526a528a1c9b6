import { checkFunction, INSPECT, isPromise, liveSignalOf, shownAs } from '@x/internal';
import { ConcurrentError } from '../concurrent-error.js';
import type { Handle } from '../shared/handle.js';
import { Memory, refuseHandle } from '../shared/memory.js';
import { Mutex } from '../shared/mutex.js';
import { thisThread } from '../shared/thread.js';
import { type AbortOptions, asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import { refuseTimeout } from '../time/refuse-timeout.js';
import type { TimeUnit } from '../time/time-unit.js';
import { LockGuard } from './guard.js';
import type { Lockable } from './lockable.js';

const KIND = 'Lock';

const MUTEX = 1;
/** The number of the present hold, by which a guard knows whether the lock is still its own. */
const HOLD = 3;
const HOLDS_SO_FAR = 4;
/** Set from the death of an owner until a later one unlocks. */
const OWNER_DIED = 5;
const WORD_COUNT = 6;

/** Mutual exclusion between threads, and between the async tasks of one thread. Not reentrant. */
export class Lock implements Lockable {
  /** Send this to another thread, which calls `Lock.from`. */
  readonly handle: Handle<'Lock'>;
  readonly #words: Int32Array;
  readonly #mutex: Mutex;
  readonly #attempt = (): boolean => this.#mutex.tryAcquire();

  constructor();
  /** @internal */
  constructor(memory: Memory);
  constructor(source?: Memory) {
    if (!(source instanceof Memory)) refuseHandle(KIND, source);
    const memory = source instanceof Memory ? source : Memory.create(KIND, WORD_COUNT);
    this.handle = { kind: KIND, buffer: memory.buffer };
    this.#words = memory.words;
    this.#mutex = new Mutex(memory.words, MUTEX);
  }

  /** The same lock, in this thread. */
  static from(handle: Handle<'Lock'>): Lock {
    return new Lock(Memory.open(KIND, handle));
  }

  /** Whether any thread holds the lock. */
  get locked(): boolean {
    return !this.#mutex.isFree;
  }

  lock(): LockGuard;
  lock(timeout?: unknown): LockGuard {
    refuseTimeout('lock', 'tryLock', timeout);
    this.#acquire(blockingDeadline());
    return this.#guard();
  }

  tryLock(timeout: number | bigint = 0, unit?: TimeUnit): LockGuard | null {
    return this.#acquire(blockingDeadline(timeout, unit)) ? this.#guard() : null;
  }

  lockAsync(options?: AbortOptions & { timeout?: undefined }): Promise<LockGuard>;
  lockAsync(options: WaitOptions): Promise<LockGuard | null>;
  async lockAsync(options: WaitOptions = {}): Promise<LockGuard | null> {
    const taken = await this.#mutex.queue.untilAsync(this.#attempt, asyncDeadline(options), options.signal);
    return taken ? this.#guard() : null;
  }

  /**
   * Waits for the lock without blocking, and then takes it, calls `action` and releases it, all in one step. No other
   * task of this thread ever finds the lock held by this call, so they may use `lock()`.
   * @param action Must be synchronous.
   */
  async runAsync<Result>(action: (guard: LockGuard) => Result, options: AbortOptions = {}): Promise<Result> {
    checkFunction('action', action);
    const results: Result[] = [];
    const attempt = (): boolean => {
      const guard = this.tryLock();
      try {
        if (guard === null) return false;
        results.push(action(guard));
        return true;
      } finally {
        guard?.close();
      }
    };
    await this.#mutex.queue.untilAsync(attempt, Infinity, liveSignalOf(options));
    if (isPromise(results[0])) throw new TypeError('action must be synchronous, but returned a promise');
    return results[0];
  }

  unlock(): void {
    this.assertHeld('unlock');
    this.#release();
  }

  /** @internal */
  assertHeld(action: string): void {
    if (this.#currentHold() === 0) {
      throw new ConcurrentError('not-held', `cannot ${action}: this thread does not hold the lock`);
    }
  }

  /**
   * Lets go of the lock while a Condition waits. Returns the hold to resume.
   * @internal
   */
  suspend(): number {
    const hold = this.#words[HOLD];
    this.#words[HOLD] = 0;
    this.#mutex.release();
    return hold;
  }

  /** @internal */
  resume(hold: number): void {
    this.#mutex.acquire();
    this.#words[HOLD] = hold;
  }

  /** @internal */
  async resumeAsync(hold: number): Promise<void> {
    await this.#mutex.queue.untilAsync(this.#attempt, Infinity);
    this.#words[HOLD] = hold;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { locked: this.locked });
  }

  /** @internal */
  recover(thread: number): void {
    if (this.#mutex.isHeldBy(thread)) {
      this.#words[HOLD] = 0;
      this.#words[OWNER_DIED] = 1;
    }
    this.#mutex.recover(thread);
  }

  #acquire(deadline: number): boolean {
    if (deadline < Infinity) return this.#mutex.queue.until(this.#attempt, deadline);
    if (this.#mutex.isHeldBy(thisThread())) {
      throw new ConcurrentError('deadlock', 'this thread holds the lock already; tasks must use lockAsync');
    }
    this.#mutex.acquire();
    return true;
  }

  /** The number of this thread's hold, or zero. */
  #currentHold(): number {
    return this.#mutex.isHeldBy(thisThread()) ? this.#words[HOLD] : 0;
  }

  #guard(): LockGuard {
    const words = this.#words;
    // Holds are odd, so that none is zero.
    words[HOLDS_SO_FAR] += 2;
    const hold = (words[HOLD] = words[HOLDS_SO_FAR] | 1);
    let ownerDied = words[OWNER_DIED] !== 0;
    // An owner can also die while this one waits on a Condition.
    const checkOwner = (): boolean => (ownerDied ||= this.#currentHold() === hold && words[OWNER_DIED] !== 0);
    const release = (): void => {
      if (this.#currentHold() !== hold) return;
      ownerDied ||= words[OWNER_DIED] !== 0;
      this.#release();
    };
    return new LockGuard(release, checkOwner);
  }

  #release(): void {
    this.#words[HOLD] = 0;
    this.#words[OWNER_DIED] = 0;
    this.#mutex.release();
  }
}
