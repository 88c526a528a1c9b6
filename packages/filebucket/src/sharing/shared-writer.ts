import { threadId } from 'node:worker_threads';
import type { ConcurrentHashMap, LockGuard } from '@x/concurrent';
import { codeOf } from '@x/internal';
import { FileBucketError } from '../error.js';
import type { Extent } from '../space/space.js';
import { RETIRED, SERIAL, WINDOW_MOVES } from './control.js';
import type { Placement } from './placement.js';
import type { SharedStorage } from './shared-storage.js';

/** Blocks that are being written without the lock. */
interface Reservation {
  readonly placement: Placement;
  readonly ended: Promise<[PromiseSettledResult<void>]>;
}

/**
 * Changes a shared bucket. A value always goes to free blocks, and takes effect by one write to the index. So
 * the index is true wherever a thread dies, and the next holder of the lock can work out the rest from it.
 */
export class SharedWriter {
  readonly #storage: SharedStorage;

  constructor(storage: SharedStorage) {
    this.#storage = storage;
  }

  /** Runs `change` with the lock held. */
  exclusively<Result>(change: () => Result): Result {
    const guard = this.#storage.lock.lock();
    try {
      this.#prepare(guard);
      return change();
    } finally {
      guard.close();
    }
  }

  /** As `exclusively`, without blocking the thread. */
  whenFree<Result>(change: () => Result, signal?: AbortSignal): Promise<Result> {
    const run = (guard: LockGuard): Result => {
      this.#prepare(guard);
      return change();
    };
    return this.#storage.lock.runAsync(run, { signal });
  }

  /**
   * Holds the lock only to reserve blocks and to publish the value, and writes in between.
   * @param isStillWanted Asked with the lock held, just before the value would take effect.
   */
  async putAsync(
    key: string,
    bytes: Uint8Array,
    signal: AbortSignal | undefined,
    isStillWanted: () => boolean,
  ): Promise<void> {
    const checksum = this.#storage.checksum(bytes);
    if (bytes.length === 0) {
      await this.whenFree(() => isStillWanted() && this.put(key, bytes, checksum), signal);
      return;
    }
    const { placement, ended } = await this.whenFree(() => this.#reserve(bytes, checksum), signal);
    const [outcome] = await ended;
    await this.whenFree(() => {
      try {
        if (outcome.status === 'rejected') throw outcome.reason;
        if (isStillWanted()) this.#commit(key, placement);
      } finally {
        this.#cancel(placement);
      }
    });
  }

  /** Frees the blocks that a dead thread had reserved. It never rejects. */
  async cancelAllOf(thread: number): Promise<void> {
    const storage = this.#storage;
    const itsOwn = (): Placement[] =>
      [...storage.reservations.values()].filter(({ serial }) => serial === thread);
    if (itsOwn().length === 0) return;
    storage.retain();
    // It fails if the bucket has been closed meanwhile, and then there is nothing to free.
    await Promise.allSettled([this.whenFree(() => itsOwn().forEach((placement) => this.#cancel(placement)))]);
    storage.release();
  }

  // The next three need the lock.

  /** If this throws, the key has its old value. @param start Blocks that are allocated for the value already. */
  put(key: string, bytes: Uint8Array, checksum: number, start?: number): void {
    const { space } = this.#storage;
    const { length } = bytes;
    this.#publish(
      key,
      length === 0 ? 0 : space.store(bytes, space.blocksFor(length), start),
      length,
      checksum,
    );
  }

  remove(key: string): boolean {
    const old = this.#storage.index.remove(key);
    if (old !== undefined) this.#retire(old);
    return old !== undefined;
  }

  clear(): void {
    this.#storage.index.clear();
    this.#rebuild();
    this.#storage.space.shrink();
  }

  #reserve(bytes: Uint8Array, checksum: number): Reservation {
    const { allocator, reservations, space, file } = this.#storage;
    const start = allocator.allocate(space.blocksFor(bytes.length));
    const placement = { start, length: bytes.length, checksum, serial: threadId };
    this.#enter(reservations, `${start}`, placement);
    const written = file.writeAsync(start * space.blockSize, bytes);
    return { placement, ended: Promise.allSettled([written]) };
  }

  #commit(key: string, { start, length, checksum }: Placement): void {
    const { reservations, space } = this.#storage;
    reservations.delete(`${start}`);
    space.raiseWaterline(start + space.blocksFor(length));
    this.#publish(key, start, length, checksum);
  }

  #cancel({ start, length }: Placement): void {
    const { reservations, space } = this.#storage;
    if (reservations.delete(`${start}`)) space.takeBack(start, space.blocksFor(length));
  }

  #prepare(guard: LockGuard): void {
    const storage = this.#storage;
    storage.window.catchUp();
    storage.allocator.catchUp();
    storage.checkOpen();
    if (!guard.ownerDied) return;
    storage.control.raise(WINDOW_MOVES);
    storage.window.catchUp();
    storage.disk.endCut();
    this.#rebuild();
  }

  #publish(key: string, start: number, length: number, checksum: number): void {
    const { index, control } = this.#storage;
    const old = this.#enter(index, key, { start, length, checksum, serial: control.raise(SERIAL) });
    if (old !== undefined) this.#retire(old);
  }

  /** Returns what the key had. If the map refuses the placement, its blocks are freed. */
  #enter(
    map: ConcurrentHashMap<string, Placement>,
    key: string,
    placement: Placement,
  ): Placement | undefined {
    try {
      return map.put(key, placement);
    } catch (cause) {
      this.#retire(placement);
      if (codeOf(cause) !== 'full') throw cause;
      throw new FileBucketError('full', 'The index of a shared bucket takes at most 4 GiB', { cause });
    }
  }

  #retire({ start, length }: Placement): void {
    const { control, space } = this.#storage;
    control.raise(RETIRED);
    space.release(start, space.blocksFor(length));
  }

  /** Frees every block that is neither in the index nor reserved. */
  #rebuild(): void {
    const { control, index, reservations, space } = this.#storage;
    control.raise(RETIRED);
    const extents: Extent[] = [];
    for (const map of [index, reservations]) {
      for (const { start, length } of map.values()) {
        if (length > 0) extents.push({ start, blocks: space.blocksFor(length) });
      }
    }
    space.rebuild(extents.sort((a, b) => a.start - b.start));
  }
}
