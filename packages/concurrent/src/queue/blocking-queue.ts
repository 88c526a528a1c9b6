/// <reference lib="esnext.disposable" preserve="true" />
import { checkInteger, checkLimit, checkOptions, INSPECT, optionsOrIndex, shownAs } from '@x/internal';
import type { Handle } from '../shared/handle.js';
import { Memory, refuseHandle } from '../shared/memory.js';
import { type AbortOptions, asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import { refuseTimeout } from '../time/refuse-timeout.js';
import type { TimeUnit } from '../time/time-unit.js';
import { checkPresent, checkSameCodec, type Format, formatOf, type ValueCodec } from '../values/codecs.js';
import { Scratch } from '../values/scratch.js';
import { Outbox } from './outbox.js';
import { Pacer } from './pacer.js';
import { MAX_CAPACITY_BYTES, type Message, Ring } from './ring.js';
import { Spinner } from './spinner.js';

const KIND = 'BlockingQueue';
const DEFAULT_CAPACITY_BYTES = 1024 * 1024;

/** The options of `new BlockingQueue`. */
export interface QueueOptions<Value> {
  /**
   * The room for encoded values, and so the length of the longest, up to 1 GiB. Each is rounded up to a multiple
   * of 8 bytes, and each but the first takes 8 more. Default: 1 MiB.
   */
  capacityBytes?: number | undefined;
  /** How values become bytes. Default: `codecs.string`. */
  values?: ValueCodec<Value> | undefined;
}

/** Stands for a queue in `postMessage` and `workerData`. */
export interface QueueHandle extends Handle<'BlockingQueue'> {
  /** The name of the codec that the queue's values are in. */
  readonly codec: string;
}

/**
 * A bounded first-in, first-out queue in shared memory, for any number of producers and consumers. Each value
 * goes to one consumer. Values are copied in and out, and may not be null or undefined.
 *
 * Each way to put throws ConcurrentError `closed` once the queue is closed, and RangeError for a value that is
 * longer than `capacityBytes`.
 *
 * @example
 * ```ts
 * import { BlockingQueue } from '@x/concurrent';
 *
 * const queue = new BlockingQueue({ capacityBytes: 4096 });
 * await queue.putAsync('first');
 * queue.close();
 * // A worker would get the handle in its workerData.
 * for await (const line of BlockingQueue.from(queue.handle)) console.log(line); // => first
 * ```
 */
export class BlockingQueue<Value = string> implements Iterable<Value>, AsyncIterable<Value>, Disposable {
  /** Send this to another thread, which calls `BlockingQueue.from`. */
  readonly handle: QueueHandle;
  readonly #format: Format<Value>;
  readonly #ring: Ring;
  readonly #outbox: Outbox;
  readonly #spinner: Spinner;
  readonly #pacer: Pacer;
  readonly #outgoing = new Scratch();
  readonly #incoming = new Scratch();
  /** Set while `#incoming` holds a message that `drain` took and could not decode. */
  #isHolding = false;

  constructor(options?: QueueOptions<Value>);
  /** @internal */
  constructor(options: QueueOptions<Value>, memory: Memory);
  constructor(options: QueueOptions<Value> = {}, memory = createMemory(options)) {
    this.#format = formatOf(options.values);
    this.handle = { kind: KIND, buffer: memory.buffer, codec: this.#format.name };
    this.#ring = new Ring(memory);
    this.#outbox = new Outbox(this.#ring);
    this.#spinner = new Spinner(this.#ring);
    this.#pacer = new Pacer(this.#ring);
  }

  /**
   * The same queue, in this thread.
   * @throws TypeError unless `values` is the codec that the queue was made with.
   */
  static from<Value = string>(
    handle: QueueHandle,
    options: Pick<QueueOptions<Value>, 'values'> = {},
  ): BlockingQueue<Value> {
    const queue = new BlockingQueue<Value>(optionsOrIndex(options), Memory.open(KIND, handle));
    checkSameCodec('queue', handle.codec, queue.handle.codec);
    return queue;
  }

  /** The number of values at one instant during the call. */
  get size(): number {
    return this.#ring.size;
  }

  /** As given to the constructor. */
  get capacityBytes(): number {
    return this.#ring.capacityBytes;
  }

  /** Whether any thread has called `close`. There may still be values to take. */
  get closed(): boolean {
    return this.#ring.isClosed;
  }

  /** Adds the value, blocking until there is room. */
  put(value: Value): void;
  put(value: Value, timeout?: unknown, list?: unknown): void {
    // `values.forEach(queue.put, queue)` passes an index and the list.
    if (typeof list !== 'object') refuseTimeout('put', 'offer', timeout);
    this.#outbox.put(this.#encode(value), blockingDeadline());
  }

  /** Adds the value if there is room within `timeout`, which by default is zero. Returns whether it did. */
  offer(value: Value, timeout: number | bigint = 0, unit?: TimeUnit): boolean {
    const deadline = blockingDeadline(timeout, unit);
    return this.#outbox.put(this.#encode(value), deadline);
  }

  /**
   * Adds the value without blocking the thread. It is encoded at once, and keeps its place among this object's
   * other puts whether or not they are awaited. Resolves to true, or to false if the time runs out; then, as
   * after a rejection, the value has not been added.
   */
  async putAsync(value: Value, options: WaitOptions = {}): Promise<boolean> {
    const deadline = asyncDeadline(options);
    return this.#outbox.putAsync(this.#encode(value), deadline, options.signal);
  }

  /** Removes the first value, blocking until there is one. Returns null if the queue is closed and empty. */
  take(): Value | null;
  take(timeout?: unknown): Value | null {
    refuseTimeout('take', 'poll', timeout);
    return this.#take(blockingDeadline()) ?? null;
  }

  /** Like `take`, but returns undefined if there is no value within `timeout`, which by default is zero. */
  poll(timeout: number | bigint = 0, unit?: TimeUnit): Value | undefined | null {
    return this.#take(blockingDeadline(timeout, unit));
  }

  /**
   * Like `take`, without blocking the thread. Tasks that call this on one object are served in order. One that is
   * aborted has taken nothing.
   */
  takeAsync(options?: AbortOptions & { timeout?: undefined }): Promise<Value | null>;
  /** Resolves to undefined if the time runs out. */
  takeAsync(options: WaitOptions): Promise<Value | undefined | null>;
  async takeAsync(options: WaitOptions = {}): Promise<Value | undefined | null> {
    let result: Value | undefined | null;
    const attempt = (): boolean => (result = this.#takeAtOnce()) !== undefined;
    await this.#ring.consumers.untilAsync(attempt, asyncDeadline(options), options.signal);
    return result;
  }

  /**
   * Removes up to `max` of the values that are there, without waiting. If the codec throws for a later value than
   * the first, the list ends before it, and this object's next call to take a value throws.
   */
  drain(max = Infinity): Value[] {
    // Producers that keep pace must not make this go on for ever.
    const count = Math.min(checkLimit('max', max), this.size + Number(this.#isHolding));
    const values: Value[] = [];
    while (values.length < count && this.#receive()) {
      try {
        values.push(this.#decode());
      } catch (error) {
        if (values.length === 0) throw error;
        this.#isHolding = true;
        break;
      }
    }
    return values;
  }

  /**
   * Closes the queue for all threads. Puts fail from now on, those that are waiting too. Consumers get the values
   * that are left, and then null. Does nothing the second time.
   */
  close(): void {
    this.#ring.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** Takes values, blocking, until the queue is closed and empty. Leaving the loop leaves the queue open. */
  *[Symbol.iterator](): IterableIterator<Value> {
    for (let value = this.take(); value !== null; value = this.take()) yield value;
  }

  /** The same, without blocking the thread. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<Value> {
    for (let value = await this.takeAsync(); value !== null; value = await this.takeAsync()) yield value;
  }

  /** @internal */
  [INSPECT](): object {
    const { size, capacityBytes, closed } = this;
    return shownAs(KIND, { size, capacityBytes, closed, values: this.#format.name });
  }

  /** @internal */
  recover(thread: number): void {
    this.#ring.recover(thread);
  }

  /** The result is valid until the next call. */
  #encode(value: Value): Message {
    checkPresent('value', value);
    const message = this.#format.borrow(value, this.#outgoing);
    if (message.length <= this.#ring.capacityBytes) return message;
    throw new RangeError(
      `a value of ${message.length} bytes can never fit: capacityBytes is ${this.capacityBytes}`,
    );
  }

  #decode(): Value {
    const value = this.#format.read(this.#incoming);
    // Either would be taken for the end of the queue, or of the time.
    checkPresent('a decoded value', value);
    return value;
  }

  /** Brings the next message to `#incoming`, if there is one. */
  #receive(): boolean {
    if (!this.#isHolding) return this.#ring.tryTake(this.#incoming);
    this.#isHolding = false;
    return true;
  }

  #takeAtOnce(): Value | undefined | null {
    if (this.#receive()) return this.#decode();
    return this.#ring.isFinished ? null : undefined;
  }

  #take(deadline: number): Value | undefined | null {
    if (deadline > -Infinity) this.#pacer.pace();
    const result = this.#takeAtOnce();
    return result !== undefined || deadline === -Infinity ? result : this.#waitToTake(deadline);
  }

  #waitToTake(deadline: number): Value | undefined | null {
    let result: Value | undefined | null;
    const attempt = (): boolean => (result = this.#takeAtOnce()) !== undefined;
    if (!this.#spinner.spin(attempt)) this.#ring.consumers.until(attempt, deadline);
    return result;
  }
}

function createMemory(options: QueueOptions<unknown>): Memory {
  refuseHandle(KIND, options);
  const { capacityBytes = DEFAULT_CAPACITY_BYTES } = checkOptions(options);
  return Ring.createMemory(KIND, checkInteger('capacityBytes', capacityBytes, 1, MAX_CAPACITY_BYTES));
}
