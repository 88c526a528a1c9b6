/// <reference lib="esnext.disposable" preserve="true" />
import type { Supervised } from '@x/concurrent/node';
import { INSPECT, isObject, liveSignalOf, throwIfAborted, toBytes } from '@x/internal';
import { checkKey, checkRoom } from '../arguments.js';
import type { BlockSize } from '../block-size.js';
import { type AsyncOptions, type FileBucketOptions, settle } from '../bucket/options.js';
import { PendingPuts } from '../bucket/pending-puts.js';
import { closedError } from '../error.js';
import { previewStore } from '../preview.js';
import { borrowBytes, type Storable } from '../value-bytes.js';
import { checkHandle, KIND, type SharedBucketHandle } from './handle.js';
import { PendingGets } from './pending-gets.js';
import { compactShared } from './shared-compaction.js';
import { vacateSlot } from './shared-file.js';
import { SharedReader } from './shared-reader.js';
import { SharedStorage } from './shared-storage.js';
import { aligned } from './shared-window.js';
import { SharedWriter } from './shared-writer.js';

/**
 * A `FileBucket` for all the threads of a process: one file and one index. Each call is atomic. Writers take
 * turns, and readers do not wait for them. Pass it to `supervise` if a worker may be terminated.
 *
 * The calls on one object take effect in the order in which they are made, whether synchronous or not.
 *
 * @example
 * ```ts
 * import { SharedFileBucket } from '@x/filebucket/shared';
 *
 * using bucket = new SharedFileBucket();
 * // A worker would get the handle in its workerData.
 * SharedFileBucket.from(bucket.handle).put('greeting', 'hello');
 * console.log(new TextDecoder().decode(bucket.get('greeting'))); // => hello
 * ```
 */
export class SharedFileBucket {
  /** Send this to another thread, which calls `SharedFileBucket.from`. */
  readonly handle: SharedBucketHandle;
  readonly #storage: SharedStorage;
  readonly #writer: SharedWriter;
  readonly #reader: SharedReader;
  readonly #puts = new PendingPuts<string>();
  readonly #gets = new PendingGets((key) => this.#reader.read(key));
  readonly #isOriginal: boolean;
  #isClosed = false;

  /** @throws FileBucketError `exists` if `path` is taken, `unsupported` if `mapped` cannot work here. */
  constructor(options?: FileBucketOptions);
  /** @internal */
  constructor(storage: SharedStorage);
  constructor(source: FileBucketOptions | SharedStorage = {}) {
    if (isObject(source) && 'handle' in source && !(source instanceof SharedStorage)) {
      throw new TypeError(`new ${KIND}() makes a new one: to share one, pass its handle to ${KIND}.from()`);
    }
    this.#isOriginal = !(source instanceof SharedStorage);
    this.#storage = source instanceof SharedStorage ? source : SharedStorage.create(settle(source));
    this.#writer = new SharedWriter(this.#storage);
    this.#reader = new SharedReader(this.#storage, this.#writer);
    this.handle = this.#storage.handle;
  }

  /**
   * The same bucket, in this thread.
   * @throws FileBucketError `closed` if it has been closed, or if every thread that had it open has ended.
   */
  static from(handle: SharedBucketHandle): SharedFileBucket {
    checkHandle(handle);
    return new SharedFileBucket(SharedStorage.open(handle));
  }

  /** The number of keys. */
  get size(): number {
    const { index } = this.#open();
    return index.size + [...this.#puts.entries()].filter((key) => !index.has(key)).length;
  }

  /** The waterline: how far records have reached, holes included. Only `compact` and `clear` lower it. */
  get byteLength(): number {
    return this.#open().space.waterline;
  }

  get blockSize(): BlockSize {
    return this.handle.parts.blockSize;
  }

  /** The absolute path of the file; `undefined` for a temporary one, which has no name. */
  get path(): string | undefined {
    return this.handle.parts.file.path;
  }

  /**
   * Stores a copy of the value; a string as UTF-8. It needs room for the old value and the new one at once.
   * @throws FileBucketError `full` or `io`, and then nothing has changed.
   */
  put(key: string, value: Storable): void {
    const storage = this.#openFor(key);
    this.#gets.answer(key);
    const bytes = aligned(borrowBytes(value));
    const checksum = storage.checksum(bytes);
    this.#writer.exclusively(() => this.#writer.put(key, bytes, checksum));
    this.#puts.drop(key);
  }

  /**
   * A new array, with an ArrayBuffer of its own, that holds the value.
   * @throws FileBucketError `corrupt` or `io`.
   */
  get(key: string): Uint8Array<ArrayBuffer> | undefined {
    this.#openFor(key);
    return this.#puts.newest(key)?.slice() ?? this.#reader.read(key);
  }

  /**
   * Copies the value to the start of `dst`, and returns its length.
   * @throws RangeError if `dst` is too short, which leaves it as it was; otherwise as `get`.
   */
  getInto(key: string, dst: ArrayBufferView | ArrayBufferLike): number | undefined {
    this.#openFor(key);
    const target = toBytes('dst', dst);
    // Not straight into `dst`, where a read that had to be repeated would leave another key's bytes.
    const value = this.#puts.newest(key) ?? this.#reader.read(key, true);
    if (value === undefined) return undefined;
    checkRoom(key, value.length, target);
    target.set(value);
    return value.length;
  }

  /** The length of the value, without reading it. */
  byteLengthOf(key: string): number | undefined {
    const { index } = this.#openFor(key);
    return (this.#puts.newest(key) ?? index.get(key))?.length;
  }

  has(key: string): boolean {
    return this.byteLengthOf(key) !== undefined;
  }

  /** Returns whether the key was there. Its blocks become a hole for later values. */
  remove(key: string): boolean {
    this.#openFor(key);
    this.#gets.answer(key);
    const wasThere =
      this.#writer.exclusively(() => this.#writer.remove(key)) || this.#puts.newest(key) !== undefined;
    this.#puts.drop(key);
    return wasThere;
  }

  /**
   * The keys, in no promised order. Any thread may change the bucket meanwhile: a key that is there throughout
   * comes exactly once, and one that is added may or may not come.
   */
  keys(): IterableIterator<string> {
    this.#open();
    return this.#iterateKeys();
  }

  /**
   * As `put`, without blocking the thread. The value is copied, and this object reads it at once; others do by the
   * time that the promise resolves. If that is rejected, the bucket goes on as if this call had not been made.
   */
  async putAsync(key: string, value: Storable, options: AsyncOptions = {}): Promise<void> {
    const storage = this.#openFor(key);
    const signal = liveSignalOf(options);
    const bytes = new Uint8Array(borrowBytes(value));
    this.#puts.add(key, bytes, false);
    storage.retain();
    try {
      await this.#writer.putAsync(key, bytes, signal, () => {
        throwIfAborted(signal);
        this.#gets.answer(key);
        return this.#puts.succeed(key, bytes);
      });
    } finally {
      this.#puts.fail(key, bytes);
      storage.release();
    }
  }

  /** As `get`, without blocking the thread. The result is a value that the key had during the call. */
  async getAsync(key: string, options: AsyncOptions = {}): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const storage = this.#openFor(key);
    const signal = liveSignalOf(options);
    const pending = this.#puts.newest(key);
    if (pending !== undefined) return pending.slice();
    storage.retain();
    try {
      const value = await this.#gets.track(key, this.#reader.readAsync(key));
      throwIfAborted(signal);
      return value;
    } finally {
      storage.release();
    }
  }

  /** Removes every key at one instant, and empties the file. */
  clear(): void {
    this.#open();
    this.#gets.answerAll();
    this.#puts.clear();
    this.#writer.exclusively(() => this.#writer.clear());
  }

  /**
   * Moves the records together and shrinks the file. Readers go on meanwhile, and writers wait. It may need
   * room for two more of the longest value. If this throws, every value is still readable.
   */
  compact(): void {
    const storage = this.#open();
    this.#writer.exclusively(() => compactShared(storage, this.#writer));
  }

  /**
   * On the object that `new` made, this discards everything, for all threads, and removes the file. On one from
   * `from`, it ends only that object's use; its async calls that are under way still finish.
   */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    try {
      if (!this.#isOriginal) return;
      this.#gets.answerAll();
      this.#storage.destroy();
    } finally {
      this.#storage.release();
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** For `supervise` of @x/concurrent/node, which calls it. It frees what a worker held when it ended. */
  afterWorkerExit(threadId: number, recover: (part: Supervised) => void): void {
    const { control, index, reservations, lock } = this.#storage;
    vacateSlot(control, threadId);
    // The lock comes last, because its next holder writes to the maps.
    for (const part of [index, reservations, lock]) recover(part);
    // Once this object is closed, its descriptor may be another file's.
    if (!this.#isClosed) void this.#writer.cancelAllOf(threadId);
  }

  /** @internal */
  [INSPECT](): object {
    const isClosed = this.#isClosed || this.#storage.control.isClosed;
    return previewStore(KIND, isClosed, this, () => ({ byteLength: this.byteLength, path: this.path }));
  }

  *#iterateKeys(): Generator<string, undefined> {
    const pending = new Set(this.#puts.entries());
    for (const key of this.#open().index.keys()) {
      if (pending.has(key)) continue;
      yield key;
      this.#open();
    }
    for (const key of pending) if (this.has(key)) yield key;
  }

  #openFor(key: string): SharedStorage {
    const storage = this.#open();
    checkKey(key);
    return storage;
  }

  #open(): SharedStorage {
    if (this.#isClosed) throw closedError('bucket');
    this.#storage.checkOpen();
    return this.#storage;
  }
}
