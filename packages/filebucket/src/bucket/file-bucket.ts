/// <reference lib="esnext.disposable" preserve="true" />
import { INSPECT, liveSignalOf, throwIfAborted, toBytes } from '@x/internal';
import { checkKey, checkRoom } from '../arguments.js';
import type { BlockSize } from '../block-size.js';
import { bestChecksum } from '../checksum/checksum.js';
import { closedError } from '../error.js';
import { type KeyIndex, NONE } from '../keys/key-index.js';
import { previewStore } from '../preview.js';
import { borrowBytes, type Storable } from '../value-bytes.js';
import { LENGTH } from './columns.js';
import { compact } from './compaction.js';
import { type AsyncOptions, type FileBucketOptions, settle } from './options.js';
import { PendingPuts } from './pending-puts.js';
import { Records } from './records.js';
import { openStorage, type Storage } from './storage.js';

/**
 * Scratch key/value storage: values in one file, keys in memory, all of it gone with the process.
 *
 * Calls take effect in the order in which they are made, whether they are synchronous or not.
 *
 * @example
 * ```ts
 * import { FileBucket } from '@x/filebucket';
 *
 * using bucket = new FileBucket();
 * bucket.put('greeting', 'hello');
 * console.log(new TextDecoder().decode(bucket.get('greeting'))); // => hello
 * ```
 */
export class FileBucket {
  readonly #blockSize: BlockSize;
  readonly #storage: Storage;
  readonly #index: KeyIndex;
  readonly #records: Records;
  readonly #pending = new PendingPuts<number>();
  #transfers = 0;
  #isClosed = false;

  /** @throws FileBucketError `exists` if `path` is taken, `unsupported` if `mapped` cannot work here. */
  constructor(options: FileBucketOptions = {}) {
    const settings = settle(options);
    this.#blockSize = settings.blockSize;
    this.#storage = openStorage(settings);
    this.#index = this.#storage.index;
    this.#records = new Records(this.#storage, bestChecksum(settings.checksum));
  }

  /** The number of keys. */
  get size(): number {
    this.#checkOpen();
    return this.#index.size;
  }

  /** The waterline: how far into the file records have reached, holes included. Only `compact` and `clear` lower it. */
  get byteLength(): number {
    this.#checkOpen();
    return this.#storage.space.waterline;
  }

  get blockSize(): BlockSize {
    return this.#blockSize;
  }

  /** The absolute path of the file; `undefined` for a temporary one, which has no name. */
  get path(): string | undefined {
    return this.#storage.disk.handle.path;
  }

  /**
   * Stores a copy of the value; a string as UTF-8.
   * @throws FileBucketError `full` or `io`, and then nothing has changed.
   */
  put(key: string, value: Storable): void {
    this.#checkOpen();
    checkKey(key);
    const bytes = borrowBytes(value);
    const index = this.#index;
    const sizeBefore = index.size;
    const entry = index.findOrAdd(key);
    try {
      this.#records.write(entry, bytes);
    } catch (error) {
      if (index.size > sizeBefore) index.delete(key);
      throw error;
    }
    this.#pending.drop(entry);
  }

  /**
   * A new array, with an ArrayBuffer of its own, that holds the value.
   * @throws FileBucketError `corrupt` or `io`.
   */
  get<Own extends Uint8Array<ArrayBuffer>>(key: string): NoInfer<Own> | undefined;
  /** The same, as a subclass may declare it. */
  get(key: string): Uint8Array | undefined;
  get(key: string): Uint8Array<ArrayBuffer> | undefined {
    const entry = this.#find(key);
    if (entry === NONE) return undefined;
    return this.#pending.newest(entry)?.slice() ?? this.#records.read(entry);
  }

  /**
   * Copies the value to the start of `dst`, and returns its length.
   * @throws RangeError if `dst` is too short, which leaves it as it was; otherwise as `get`.
   */
  getInto(key: string, dst: ArrayBufferView | ArrayBufferLike): number | undefined {
    const entry = this.#find(key);
    const target = toBytes('dst', dst);
    if (entry === NONE) return undefined;
    const pending = this.#pending.newest(entry);
    const length = pending?.length ?? this.#index.get(entry, LENGTH);
    checkRoom(key, length, target);
    if (pending !== undefined) target.set(pending);
    else this.#records.readInto(entry, length === target.length ? target : target.subarray(0, length));
    return length;
  }

  /** The length of the value, without reading it. */
  byteLengthOf(key: string): number | undefined {
    const entry = this.#find(key);
    if (entry === NONE) return undefined;
    return this.#pending.newest(entry)?.length ?? this.#index.get(entry, LENGTH);
  }

  has(key: string): boolean {
    return this.#find(key) !== NONE;
  }

  /** Returns whether the key was there. Its blocks become a hole for later values. */
  remove(key: string): boolean {
    const entry = this.#find(key);
    if (entry === NONE) return false;
    this.#pending.drop(entry);
    this.#records.release(entry);
    this.#index.delete(key);
    return true;
  }

  /**
   * The keys, in no promised order. The bucket may change meanwhile: a key that is there throughout comes
   * exactly once, and one that is added may or may not come.
   */
  keys(): IterableIterator<string> {
    this.#checkOpen();
    return this.#iterateKeys();
  }

  /**
   * As `put`, but writes on another thread, and always to new blocks. The value is copied and readable at
   * once. If the promise is rejected, the bucket goes on as if this call had not been made.
   */
  async putAsync(key: string, value: Storable, options: AsyncOptions = {}): Promise<void> {
    this.#checkOpen();
    checkKey(key);
    const signal = liveSignalOf(options);
    const bytes = new Uint8Array(borrowBytes(value));
    if (bytes.length === 0) return this.put(key, bytes);

    const sizeBefore = this.#index.size;
    const entry = this.#index.findOrAdd(key);
    this.#pending.add(entry, bytes, this.#index.size > sizeBefore);
    let isAborted = false;
    this.#transfers++;
    try {
      await this.#records.writeAsync(entry, bytes, () => {
        isAborted = signal?.aborted ?? false;
        return !isAborted && this.#pending.succeed(entry, bytes);
      });
      if (isAborted) throwIfAborted(signal);
    } catch (error) {
      if (this.#pending.fail(entry, bytes)) this.#index.delete(key);
      throw error;
    } finally {
      this.#endTransfer();
    }
  }

  /** As `get`, but reads on another thread. The result is the value that the key had at the call. */
  getAsync<Own extends Uint8Array<ArrayBuffer>>(
    key: string,
    options?: AsyncOptions,
  ): Promise<NoInfer<Own> | undefined>;
  /** The same, as a subclass may declare it. */
  getAsync(key: string, options?: AsyncOptions): Promise<Uint8Array | undefined>;
  async getAsync(key: string, options: AsyncOptions = {}): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const entry = this.#find(key);
    const signal = liveSignalOf(options);
    if (entry === NONE) return undefined;
    const pending = this.#pending.newest(entry);
    if (pending !== undefined) return pending.slice();

    this.#transfers++;
    try {
      const bytes = await this.#records.readAsync(entry, key);
      throwIfAborted(signal);
      return bytes;
    } finally {
      this.#endTransfer();
    }
  }

  /** Removes every key, and empties the file. */
  clear(): void {
    this.#checkOpen();
    this.#forgetAll();
    compact(this.#storage, this.#records);
  }

  /**
   * Moves the records together and shrinks the file, without a second copy. A record that `getAsync` or
   * `putAsync` is busy with stays where it is. If this throws, every value is still readable.
   */
  compact(): void {
    this.#checkOpen();
    compact(this.#storage, this.#records);
  }

  /** Discards everything and removes the file. Calls that are under way still end as they would have. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#forgetAll();
    try {
      this.#storage.disk.handle.unlink();
    } finally {
      if (this.#transfers === 0) this.#storage.file.close();
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  [INSPECT](): object {
    return previewStore('FileBucket', this.#isClosed, this, () => ({
      byteLength: this.byteLength,
      path: this.path,
    }));
  }

  /** @internal Whether a new value of this length would leave `byteLength` within `limit`. */
  fits(byteLength: number, limit: number): boolean {
    return this.#storage.space.fits(byteLength, limit);
  }

  *#iterateKeys(): Generator<string, undefined> {
    for (let entry = NONE; ;) {
      this.#checkOpen();
      entry = this.#index.after(entry);
      if (entry === NONE) return;
      yield this.#index.keyOf(entry);
    }
  }

  #find(key: string): number {
    this.#checkOpen();
    checkKey(key);
    return this.#index.find(key);
  }

  #forgetAll(): void {
    this.#pending.clear();
    this.#records.releaseAll();
    this.#index.clear();
  }

  #endTransfer(): void {
    if (--this.#transfers === 0 && this.#isClosed) this.#storage.file.close();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw closedError('bucket');
  }
}
