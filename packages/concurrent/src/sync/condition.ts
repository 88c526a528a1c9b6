import { wrongType, INSPECT, shownAs } from '@x/internal';
import type { Handle } from '../shared/handle.js';
import { Memory, refuseHandle } from '../shared/memory.js';
import { Roster } from '../shared/roster.js';
import { WaitQueue } from '../shared/wait-queue.js';
import { asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import type { TimeUnit } from '../time/time-unit.js';
import { Lock } from './lock.js';

const KIND = 'Condition';

const EVENT = 2;
const NEXT_TICKET = 3;

// The fields of a waiter's row. Rows are claimed and vacated under the lock.
const STATE = 1;
const TICKET = 2;

// A signal and a waiter that gives up race to change WAITING, and exactly one of them wins.
const WAITING = 1;
const SIGNALLED = 2;
const GAVE_UP = 3;

interface Waiter {
  row: number;
  ticket: number;
}

/** Stands for a condition, and its lock, in `postMessage` and `workerData`. */
export interface ConditionHandle extends Handle<'Condition'> {
  readonly lock: Handle<'Lock'>;
}

/** Lets the holder of a lock wait, without it, until another holder signals a change. */
export class Condition {
  /** Send this to another thread, which calls `Condition.from`. It includes the lock. */
  readonly handle: ConditionHandle;
  /** The lock that must be held to wait and to signal. */
  readonly lock: Lock;
  readonly #words: Int32Array;
  readonly #waiters: Roster;
  readonly #queue: WaitQueue;
  /** The waiters found by the last scan, latest first. All others came later, so one scan serves them all. */
  #scanned: Waiter[] = [];
  #nextTicketAtScan = 0;

  constructor(lock: Lock);
  /** @internal */
  constructor(lock: Lock, memory: Memory);
  constructor(lock: Lock, memory = Roster.createMemory(KIND)) {
    if (!(lock instanceof Lock)) {
      refuseHandle(KIND, lock);
      throw wrongType('lock', 'a Lock', lock);
    }
    if (!(memory instanceof Memory)) refuseHandle(KIND, memory);
    this.handle = { kind: KIND, buffer: memory.buffer, lock: lock.handle };
    this.lock = lock;
    this.#words = memory.words;
    this.#waiters = new Roster(memory);
    this.#queue = new WaitQueue(memory.words, EVENT);
  }

  /** The same condition, in this thread. */
  static from(handle: ConditionHandle): Condition {
    const memory = Memory.open(KIND, handle);
    return new Condition(Lock.from(handle.lock), memory);
  }

  /**
   * Releases the lock, blocks until signalled (true) or out of time (false), and takes the lock again.
   * Test what you wait for in a loop: another holder may come between the signal and the return.
   * @throws ConcurrentError `not-held`.
   */
  wait(timeout?: number | bigint, unit?: TimeUnit): boolean {
    const deadline = blockingDeadline(timeout, unit);
    this.lock.assertHeld('wait');
    if (deadline === -Infinity) return false;
    const row = this.#enlist();
    const hold = this.lock.suspend();
    this.#queue.until(() => this.#isSignalled(row), deadline);
    const signalled = !this.#giveUp(row);
    this.lock.resume(hold);
    this.#waiters.vacate(row);
    return signalled;
  }

  /**
   * Like `wait`, without blocking the thread. The lock is held again when the promise settles, even if
   * it rejects. A waiter that was signalled before the abort resolves to true.
   */
  async waitAsync(options: WaitOptions = {}): Promise<boolean> {
    const deadline = asyncDeadline(options);
    this.lock.assertHeld('wait');
    if (deadline === -Infinity) return false;
    const row = this.#enlist();
    const hold = this.lock.suspend();
    const giveUp = (): boolean => this.#giveUp(row);
    try {
      await this.#queue.untilAsync(() => this.#isSignalled(row), deadline, options.signal, giveUp);
      return this.#isSignalled(row);
    } catch (error) {
      if (giveUp()) throw error;
      return true;
    } finally {
      await this.lock.resumeAsync(hold);
      this.#waiters.vacate(row);
    }
  }

  /** Wakes the waiter that has waited longest, if there is one. @throws ConcurrentError `not-held`. */
  signal(): void {
    this.lock.assertHeld('signal');
    let waiter = this.#takeEarliest();
    while (waiter !== undefined && !this.#trySignal(waiter)) waiter = this.#takeEarliest();
    this.#queue.wake();
  }

  /** Wakes every waiter. @throws ConcurrentError `not-held`. */
  signalAll(): void {
    this.lock.assertHeld('signal');
    this.#signalAll();
    this.#queue.wake();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { waiting: this.#waiters.rows().length, lock: this.lock });
  }

  /** @internal */
  recover(thread: number, failed: boolean): void {
    const rows = this.#waiters.rows(thread);
    for (const row of rows) {
      this.#giveUp(row);
      this.#waiters.vacate(row);
    }
    // The thread may have taken a signal with it, or died before giving one that was due.
    if (failed || rows.length > 0) this.#signalAll();
    this.lock.recover(thread);
    this.#queue.wakeAlways();
  }

  #enlist(): number {
    const row = this.#waiters.claim();
    this.#waiters.set(row, TICKET, this.#words[NEXT_TICKET]++);
    this.#waiters.set(row, STATE, WAITING);
    return row;
  }

  #isSignalled(row: number): boolean {
    return this.#waiters.get(row, STATE) === SIGNALLED;
  }

  /** False if a signal came first. */
  #giveUp(row: number): boolean {
    this.#waiters.swap(row, STATE, WAITING, GAVE_UP);
    return !this.#isSignalled(row);
  }

  /** The earliest waiter that this object has not tried to signal. It may have left since. */
  #takeEarliest(): Waiter | undefined {
    const nextTicket = this.#words[NEXT_TICKET];
    if (this.#scanned.length === 0 && nextTicket !== this.#nextTicketAtScan) {
      const ageOf = (waiter: Waiter): number => (nextTicket - waiter.ticket) >>> 0;
      this.#nextTicketAtScan = nextTicket;
      this.#scanned = this.#waiters
        .rows()
        .filter((row) => this.#waiters.get(row, STATE) === WAITING)
        .map((row) => ({ row, ticket: this.#waiters.get(row, TICKET) }))
        .toSorted((a, b) => ageOf(a) - ageOf(b));
    }
    return this.#scanned.pop();
  }

  #trySignal({ row, ticket }: Waiter): boolean {
    return this.#waiters.get(row, TICKET) === ticket && this.#waiters.swap(row, STATE, WAITING, SIGNALLED);
  }

  #signalAll(): void {
    for (const row of this.#waiters.rows()) this.#waiters.swap(row, STATE, WAITING, SIGNALLED);
  }
}
