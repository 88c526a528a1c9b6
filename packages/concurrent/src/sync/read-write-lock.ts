import { INSPECT, shownAs } from '@x/internal';
import { ConcurrentError } from '../concurrent-error.js';
import type { Handle } from '../shared/handle.js';
import { Memory, refuseHandle } from '../shared/memory.js';
import { Roster } from '../shared/roster.js';
import { type AbortOptions, asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import { refuseTimeout } from '../time/refuse-timeout.js';
import type { TimeUnit } from '../time/time-unit.js';
import { LockGuard } from './guard.js';
import type { Lockable } from './lockable.js';
import { type Mode, READ, RequestLine, WRITE } from './request-line.js';

const KIND = 'ReadWriteLock';

/** Admits many readers or one writer, in order of arrival, so that neither kind starves. */
export class ReadWriteLock {
  /** Send this to another thread, which calls `ReadWriteLock.from`. */
  readonly handle: Handle<'ReadWriteLock'>;
  /** Shared with other readers. A thread that holds it may nest calls to `lock()`. */
  readonly readLock: Lockable;
  /** Excludes readers and other writers. */
  readonly writeLock: Lockable;
  readonly #line: RequestLine;

  constructor();
  /** @internal */
  constructor(memory: Memory);
  constructor(source?: Memory) {
    if (!(source instanceof Memory)) refuseHandle(KIND, source);
    const memory = source instanceof Memory ? source : Roster.createMemory(KIND);
    this.handle = { kind: KIND, buffer: memory.buffer };
    this.#line = new RequestLine(memory);
    this.readLock = new Side(this.#line, READ);
    this.writeLock = new Side(this.#line, WRITE);
  }

  /** The same lock, in this thread. */
  static from(handle: Handle<'ReadWriteLock'>): ReadWriteLock {
    return new ReadWriteLock(Memory.open(KIND, handle));
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { readLock: this.readLock, writeLock: this.writeLock });
  }

  /** @internal */
  recover(thread: number): void {
    this.#line.recover(thread);
  }
}

class Side implements Lockable {
  readonly #line: RequestLine;
  readonly #mode: Mode;

  constructor(line: RequestLine, mode: Mode) {
    this.#line = line;
    this.#mode = mode;
  }

  lock(): LockGuard;
  lock(timeout?: unknown): LockGuard {
    refuseTimeout('lock', 'tryLock', timeout);
    const deadline = blockingDeadline();
    const line = this.#line;
    // A nested reader must not queue behind a writer, which would be waiting for the outer one.
    const nested = this.#joinOwnReaders();
    if (nested) return nested;
    const row = line.request(this.#mode);
    if (line.tryGrant(row)) return this.#guard(row);
    if (line.waitsForOwnThread(row)) {
      line.withdraw(row);
      throw new ConcurrentError('deadlock', 'this thread holds or awaits the lock; tasks must use lockAsync');
    }
    line.queue.until(() => line.tryGrant(row), deadline);
    return this.#guard(row);
  }

  tryLock(timeout: number | bigint = 0, unit?: TimeUnit): LockGuard | null {
    const deadline = blockingDeadline(timeout, unit);
    if (deadline === Infinity) return this.lock();
    const line = this.#line;
    const row = line.request(this.#mode);
    if (line.queue.until(() => line.tryGrant(row), deadline)) return this.#guard(row);
    line.withdraw(row);
    return null;
  }

  lockAsync(options?: AbortOptions & { timeout?: undefined }): Promise<LockGuard>;
  lockAsync(options: WaitOptions): Promise<LockGuard | null>;
  async lockAsync(options: WaitOptions = {}): Promise<LockGuard | null> {
    const line = this.#line;
    let row: number | undefined;
    let guard: LockGuard | null = null;
    // To keep the shared line short, a task enters it only when it is first in its own, and readers
    // that would pass no writer share a place.
    const attempt = (): boolean => {
      if (row === undefined && !line.hasWriter) guard = this.#joinOwnReaders();
      if (guard) return true;
      row ??= line.request(this.#mode);
      if (line.tryGrant(row)) guard = this.#guard(row);
      return guard !== null;
    };
    const withdraw = (): void => {
      if (row !== undefined) line.withdraw(row);
    };
    await line.queue.untilAsync(attempt, asyncDeadline(options), options.signal, withdraw);
    return guard;
  }

  unlock(): void {
    const row = this.#line.findHold(this.#mode);
    if (row === undefined) {
      const side = this.#mode === READ ? 'read' : 'write';
      throw new ConcurrentError('not-held', `cannot unlock: this thread does not hold the ${side} lock`);
    }
    this.#line.release(row);
  }

  [INSPECT](): object {
    return shownAs(this.#mode === READ ? 'ReadLock' : 'WriteLock', { locked: this.#line.isHeld(this.#mode) });
  }

  /** Adds a hold to the read lock that this thread has, if it has one. */
  #joinOwnReaders(): LockGuard | null {
    const row = this.#mode === READ ? this.#line.findHold(READ) : undefined;
    if (row === undefined) return null;
    this.#line.holdAgain(row);
    return this.#guard(row);
  }

  #guard(row: number): LockGuard {
    const line = this.#line;
    const id = line.idOf(row);
    const { ownerDied } = line;
    const release = (): void => {
      if (line.idOf(row) === id) line.release(row);
    };
    return new LockGuard(release, () => ownerDied);
  }
}
