import { checkInteger, INSPECT, shownAs } from '@x/internal';
import type { Handle } from '../shared/handle.js';
import { MAX_INT32, Memory, refuseHandle } from '../shared/memory.js';
import { WaitQueue } from '../shared/wait-queue.js';
import { asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import type { TimeUnit } from '../time/time-unit.js';

const KIND = 'CountDownLatch';

const COUNT = 1;
const EVENT = 2;
const WORD_COUNT = 3;

/** A gate that opens, for good, once `countDown` has been called a given number of times. */
export class CountDownLatch {
  /** Send this to another thread, which calls `CountDownLatch.from`. */
  readonly handle: Handle<'CountDownLatch'>;
  readonly #words: Int32Array;
  readonly #queue: WaitQueue;

  constructor(count: number);
  /** @internal */
  constructor(memory: Memory);
  constructor(source: number | Memory) {
    const memory = source instanceof Memory ? source : createMemory(source);
    this.handle = { kind: KIND, buffer: memory.buffer };
    this.#words = memory.words;
    this.#queue = new WaitQueue(memory.words, EVENT);
  }

  /** The same latch, in this thread. */
  static from(handle: Handle<'CountDownLatch'>): CountDownLatch {
    return new CountDownLatch(Memory.open(KIND, handle));
  }

  /** The calls to `countDown` that are still missing. */
  get count(): number {
    return Atomics.load(this.#words, COUNT);
  }

  /** Lowers the count, and releases all waiters when it reaches zero. At zero, does nothing. */
  countDown(): void {
    let count = this.count;
    while (count > 0 && Atomics.compareExchange(this.#words, COUNT, count, count - 1) !== count) {
      count = this.count;
    }
    if (count === 1) this.#queue.wake();
  }

  /** Blocks until the count is zero (true) or the time runs out (false). Zero or less does not wait. */
  wait(timeout?: number | bigint, unit?: TimeUnit): boolean {
    return this.#queue.until(() => this.count === 0, blockingDeadline(timeout, unit));
  }

  /** Like `wait`, without blocking the thread. */
  async waitAsync(options: WaitOptions = {}): Promise<boolean> {
    return this.#queue.untilAsync(() => this.count === 0, asyncDeadline(options), options.signal);
  }

  toString(): string {
    return `${KIND}[Count = ${this.count}]`;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { count: this.count });
  }

  /** @internal */
  recover(): void {
    this.#queue.wakeAlways();
  }
}

function createMemory(count: number): Memory {
  refuseHandle(KIND, count);
  checkInteger('count', count, 0, MAX_INT32);
  const memory = Memory.create(KIND, WORD_COUNT);
  memory.words[COUNT] = count;
  return memory;
}
