import { onAbort } from '@x/internal';
import { canBlock } from '../time/can-block.js';
import { millisecondsUntil, setAlarm } from '../time/deadline.js';

/** Set in the event word while a thread may be asleep on it. The other bits count wake-ups. */
const SLEEPERS = 1;

/** Tries to finish a wait, such as by taking a lock. Never blocks. */
type Attempt = () => boolean;

interface Waiter {
  /** Settles the waiter's promise if the attempt succeeds or throws. */
  poll(): void;
}

/**
 * All waiting in this package: retry an attempt each time that another thread calls `wake`.
 *
 * A wake-up goes to every sleeping thread and carries nothing, so no waiter can use up another's by
 * timing out, being aborted or dying. Async waiters line up locally and only the first one is retried, so
 * that a crowd of tasks costs linear time.
 */
export class WaitQueue {
  readonly #words: Int32Array;
  readonly #event: number;
  #waiters: Set<Waiter> | undefined;

  /** @param event The index of a word that is kept for this queue. */
  constructor(words: Int32Array, event: number) {
    this.#words = words;
    this.#event = event;
  }

  /** Call after each change that may let an attempt succeed. Cheap when nobody waits. */
  wake(): void {
    if (Atomics.load(this.#words, this.#event) & SLEEPERS) this.wakeAlways();
  }

  /** For use after a thread has died, perhaps between clearing the flag and notifying. */
  wakeAlways(): void {
    const event = Atomics.load(this.#words, this.#event);
    Atomics.compareExchange(this.#words, this.#event, event, (event | SLEEPERS) + 1);
    Atomics.notify(this.#words, this.#event);
  }

  /** Blocks until `attempt` succeeds (true) or the deadline passes (false). A thread that may not block spins. */
  until(attempt: Attempt, deadline: number): boolean {
    while (!attempt()) {
      const left = millisecondsUntil(deadline);
      if (left <= 0) return false;
      const event = this.#announceSleep();
      if (attempt()) break;
      if (canBlock()) Atomics.wait(this.#words, this.#event, event, left);
    }
    return true;
  }

  /**
   * Like `until`. An attempt that succeeds settles the promise in the same step, so an abort loses nothing.
   * @param withdraw Called in the same step as an abort or a timeout, so that the caller's next statement
   * finds no trace of the waiter.
   */
  async untilAsync(
    attempt: Attempt,
    deadline: number,
    signal?: AbortSignal,
    withdraw: () => void = () => {},
  ): Promise<boolean> {
    if (signal?.aborted) {
      withdraw();
      throw signal.reason;
    }
    const isLate = millisecondsUntil(deadline) <= 0;
    if ((isLate || !this.#waiters?.size) && attempt()) return true;
    if (isLate) {
      withdraw();
      return false;
    }

    const idle = this.#waiters === undefined;
    const waiters = (this.#waiters ??= new Set());
    const outcome = this.#enlist(waiters, attempt, deadline, signal, withdraw);
    if (idle) void this.#serve(waiters);
    return outcome;
  }

  #enlist(
    waiters: Set<Waiter>,
    attempt: Attempt,
    deadline: number,
    signal: AbortSignal | undefined,
    withdraw: () => void,
  ): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        waiters.delete(waiter);
        cancelAlarm();
        stopListening();
      };
      const poll = (): void => {
        try {
          if (!attempt()) return;
          resolve(true);
        } catch (error) {
          reject(error);
        }
        leave();
      };
      const giveUp = (): void => {
        leave();
        withdraw();
        // `#serve` may be asleep on this waiter's behalf.
        this.wake();
      };
      const stopListening = onAbort(signal, () => {
        giveUp();
        reject(signal?.reason);
      });
      // The alarm also keeps the process alive, which a pending Atomics.waitAsync does not.
      const cancelAlarm = setAlarm(deadline, () => {
        poll();
        if (!waiters.has(waiter)) return;
        giveUp();
        resolve(false);
      });
      const waiter = { poll };
      waiters.add(waiter);
    });
  }

  async #serve(waiters: Set<Waiter>): Promise<void> {
    // A Set's iterator also reaches what is added while it runs.
    for (const waiter of waiters) {
      while (waiters.has(waiter)) {
        const event = this.#announceSleep();
        waiter.poll();
        if (waiters.has(waiter)) await Atomics.waitAsync(this.#words, this.#event, event).value;
      }
    }
    this.#waiters = undefined;
  }

  /** Returns the value to sleep on. Any `wake` from now on changes it. */
  #announceSleep(): number {
    return Atomics.or(this.#words, this.#event, SLEEPERS) | SLEEPERS;
  }
}
