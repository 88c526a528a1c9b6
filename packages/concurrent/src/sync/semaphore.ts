import { checkInteger, outOfRange, INSPECT, shownAs } from '@x/internal';
import type { Handle } from '../shared/handle.js';
import { MAX_INT32, Memory, refuseHandle } from '../shared/memory.js';
import { Roster } from '../shared/roster.js';
import { thisThread } from '../shared/thread.js';
import { WaitQueue } from '../shared/wait-queue.js';
import { asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import { refuseTimeout } from '../time/refuse-timeout.js';
import type { TimeUnit } from '../time/time-unit.js';
import { Guard } from './guard.js';

const KIND = 'Semaphore';

const EVENT = 2;
const AVAILABLE = 3;

/** The field of a thread's row: the permits that it has acquired and not released. */
const HELD = 1;

/** The options of `Semaphore.acquireAsync`. */
export interface AcquireOptions extends WaitOptions {
  /** How many permits to take, all at once. Default: 1. */
  permits?: number | undefined;
}

/** A stock of permits, which limits how many threads or tasks do something at once. */
export class Semaphore {
  /** Send this to another thread, which calls `Semaphore.from`. */
  readonly handle: Handle<'Semaphore'>;
  readonly #memory: Memory;
  readonly #holders: Roster;
  readonly #queue: WaitQueue;

  constructor(permits: number);
  /** @internal */
  constructor(memory: Memory);
  constructor(source: number | Memory) {
    const memory = source instanceof Memory ? source : createMemory(source);
    this.handle = { kind: KIND, buffer: memory.buffer };
    this.#memory = memory;
    this.#holders = new Roster(memory);
    this.#queue = new WaitQueue(memory.words, EVENT);
  }

  /** The same semaphore, in this thread. */
  static from(handle: Handle<'Semaphore'>): Semaphore {
    return new Semaphore(Memory.open(KIND, handle));
  }

  /** The permits in stock. */
  get available(): number {
    return Atomics.load(this.#memory.words, AVAILABLE);
  }

  /** Blocks until it can take `permits` at once. Give them back by the guard or by `release`, not both. */
  acquire(permits?: number): Guard;
  acquire(permits = 1, timeout?: unknown): Guard {
    refuseTimeout('acquire', 'tryAcquire', timeout);
    this.#queue.until(this.#attemptToTake(permits), blockingDeadline());
    return this.#guard(permits);
  }

  /** Takes `permits` if that is possible within `timeout`, which by default is zero. */
  tryAcquire(permits = 1, timeout: number | bigint = 0, unit?: TimeUnit): Guard | null {
    const taken = this.#queue.until(this.#attemptToTake(permits), blockingDeadline(timeout, unit));
    return taken ? this.#guard(permits) : null;
  }

  /** Takes permits without blocking the thread. Tasks that call this on one object are served in order. */
  acquireAsync(options?: AcquireOptions & { timeout?: undefined }): Promise<Guard>;
  /** Resolves to null if the time runs out. */
  acquireAsync(options: AcquireOptions): Promise<Guard | null>;
  async acquireAsync(options: AcquireOptions = {}): Promise<Guard | null> {
    const deadline = asyncDeadline(options);
    const { permits = 1, signal } = options;
    const taken = await this.#queue.untilAsync(this.#attemptToTake(permits), deadline, signal);
    return taken ? this.#guard(permits) : null;
  }

  /** Adds permits to the stock. They need not have been acquired, by this thread or at all. */
  release(permits = 1): void {
    checkInteger('permits', permits, 0, MAX_INT32);
    if (!this.#transfer(-permits)) {
      throw outOfRange(
        'permits',
        `at most ${MAX_INT32 - this.available}, which fills the semaphore`,
        permits,
      );
    }
    this.#queue.wake();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { available: this.available });
  }

  /** @internal */
  recover(thread: number): void {
    for (const row of this.#holders.rows(thread)) {
      this.#adjust(row, -Math.min(this.#holders.get(row, HELD), MAX_INT32 - this.available));
      this.#holders.vacate(row);
    }
    this.#queue.wakeAlways();
  }

  #guard(permits: number): Guard {
    return new Guard(() => this.release(permits));
  }

  #attemptToTake(permits: number): () => boolean {
    checkInteger('permits', permits, 0, MAX_INT32);
    return () => this.available >= permits && this.#transfer(permits);
  }

  /** Moves permits from the stock to this thread, or back if negative. */
  #transfer(permits: number): boolean {
    const holders = this.#holders;
    const row = holders.find((row) => holders.ownerOf(row) === thisThread()) ?? holders.claim();
    const moved = this.#adjust(row, permits);
    if (holders.get(row, HELD) === 0) holders.vacate(row);
    return moved;
  }

  #adjust(row: number, permits: number): boolean {
    const { words } = this.#memory;
    const held = Math.min(Math.max(this.#holders.get(row, HELD) + permits, 0), MAX_INT32);
    for (;;) {
      const before = this.available;
      const after = before - permits;
      if (after < 0 || after > MAX_INT32) return false;
      // V8 stops a terminated worker only where a function starts or returns, or a loop repeats. With
      // none of those between these two writes, the stock and the row agree whenever a thread dies.
      if (Atomics.compareExchange(words, AVAILABLE, before, after) === before) {
        words[row + HELD] = held;
        return true;
      }
    }
  }
}

function createMemory(permits: number): Memory {
  refuseHandle(KIND, permits);
  checkInteger('permits', permits, 0, MAX_INT32);
  const memory = Roster.createMemory(KIND);
  memory.words[AVAILABLE] = permits;
  return memory;
}
