import { canBlock } from '../time/can-block.js';
import { thisThread } from './thread.js';
import { WaitQueue } from './wait-queue.js';

const NOBODY = 0;

/** Some tens of microseconds: about what it costs to put a thread to sleep and wake it. */
const SPINS = 3000;

/** A lock in two words: its owner's id, and the event word of those who wait for it. */
export class Mutex {
  readonly queue: WaitQueue;
  readonly #words: Int32Array;
  readonly #owner: number;

  constructor(words: Int32Array, at: number) {
    this.queue = new WaitQueue(words, at + 1);
    this.#words = words;
    this.#owner = at;
  }

  get isFree(): boolean {
    return this.isHeldBy(NOBODY);
  }

  isHeldBy(thread: number): boolean {
    return Atomics.load(this.#words, this.#owner) === thread;
  }

  tryAcquire(): boolean {
    return Atomics.compareExchange(this.#words, this.#owner, NOBODY, thisThread()) === NOBODY;
  }

  /** Waits for as long as it takes. A thread that may not block spins. */
  acquire(): void {
    if (!this.tryAcquire()) this.#contend();
  }

  release(): void {
    Atomics.store(this.#words, this.#owner, NOBODY);
    this.queue.wake();
  }

  /** Frees the mutex if a dead thread holds it. */
  recover(thread: number): void {
    Atomics.compareExchange(this.#words, this.#owner, thread, NOBODY);
    this.queue.wakeAlways();
  }

  #contend(): void {
    for (let spin = 0; spin < SPINS || !canBlock(); spin++) {
      if (this.isFree && this.tryAcquire()) return;
    }
    this.queue.until(() => this.tryAcquire(), Infinity);
  }
}
