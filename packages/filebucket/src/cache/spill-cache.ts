/// <reference lib="esnext.disposable" preserve="true" />
import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkOptions,
  INSPECT,
  liveSignalOf,
  wrongType,
} from '@x/internal';
import { checkKey } from '../arguments.js';
import { FileBucket } from '../bucket/file-bucket.js';
import { closedError } from '../error.js';
import { NONE } from '../keys/key-index.js';
import { previewStore } from '../preview.js';
import { borrowBytes } from '../value-bytes.js';
import { type Codec, codecs } from './codecs.js';
import { Loads } from './loads.js';
import { type CacheStats, Tiers } from './tiers.js';

/** The options of `new SpillCache`. */
export interface SpillCacheOptions<Value = Uint8Array> {
  /** The bound on memory. A value counts as its encoded length and 200 bytes; keys are not counted. */
  maxBytes: number;
  /** An empty bucket, which the cache takes over and will close. Default: a new temporary one. */
  bucket?: FileBucket | undefined;
  /** The bound on the bucket's file. The least recently used values are dropped to keep it. Default: none. */
  maxDiskBytes?: number | undefined;
  /** How long a value lives after it is set, in milliseconds. Default: for ever. */
  ttl?: number | undefined;
  /** Default: `codecs.bytes`. */
  values?: Codec<Value> | undefined;
}

/** The options of `SpillCache.set`. */
export interface SetOptions {
  /** In place of the cache's `ttl`. Infinity is for ever. */
  ttl?: number | undefined;
}

/** The options of `SpillCache.fetch`. */
export interface FetchOptions extends SetOptions {
  /** Ends this caller's wait. The load goes on, for the other callers and for the cache. */
  signal?: AbortSignal | undefined;
}

type Loader<Value> = (key: string) => Value | PromiseLike<Value>;

function checkTtl(ttl: number): number {
  if (typeof ttl !== 'number') throw wrongType('ttl', 'a number', ttl);
  if (!(ttl > 0)) throw new RangeError(`ttl must be more than 0 milliseconds, got ${ttl}`);
  return ttl;
}

/** Two caches on one bucket would read each other's values. */
const takenBuckets = new WeakSet<FileBucket>();

function takeOver(bucket: FileBucket): FileBucket {
  if (!(bucket instanceof FileBucket)) throw wrongType('bucket', 'a FileBucket', bucket);
  if (bucket.size > 0) throw new RangeError(`bucket must be empty, but has ${bucket.size} keys`);
  if (takenBuckets.has(bucket)) throw new RangeError('bucket belongs to another cache; give each its own');
  takenBuckets.add(bucket);
  return bucket;
}

/**
 * A least-recently-used cache that moves what does not fit in memory to a bucket, instead of dropping it.
 * Values are kept encoded in both places, so each `get` gives a new copy.
 *
 * @example
 * ```ts
 * import { codecs, SpillCache } from '@x/filebucket';
 *
 * using cache = new SpillCache({ maxBytes: 64 * 1024 ** 2, values: codecs.string });
 * console.log(await cache.fetch('/about', async (path) => `the page at ${path}`)); // => the page at /about
 * ```
 */
export class SpillCache<Value = Uint8Array> {
  readonly #bucket: FileBucket;
  readonly #tiers: Tiers;
  readonly #codec: Codec<Value>;
  readonly #ttl: number;
  readonly #loads = new Loads();
  #isClosed = false;

  constructor(options: SpillCacheOptions<Value>) {
    checkOptions(options);
    const { maxBytes, bucket, maxDiskBytes = Infinity, ttl = Infinity } = options;
    checkInteger('maxBytes', maxBytes);
    checkLimit('maxDiskBytes', maxDiskBytes);
    this.#ttl = checkTtl(ttl);
    // With no codec to infer it from, Value is its default, Uint8Array.
    this.#codec = options.values ?? (codecs.bytes as Codec<unknown> as Codec<Value>);
    if (typeof this.#codec.encode !== 'function' || typeof this.#codec.decode !== 'function') {
      throw wrongType('values', 'a codec with encode and decode', this.#codec);
    }
    this.#bucket = bucket === undefined ? new FileBucket() : takeOver(bucket);
    this.#tiers = new Tiers(this.#bucket, maxBytes, maxDiskBytes);
  }

  /** The number of keys, in memory and on disk, with expired ones that have not been dropped yet. */
  get size(): number {
    return this.#open().size;
  }

  /** A snapshot. */
  get stats(): CacheStats {
    return this.#open().stats;
  }

  /**
   * Makes the value the most recently used, which brings it back into memory.
   * @throws FileBucketError `io`, or `corrupt`, after which the key is gone.
   */
  get(key: string): Value | undefined {
    checkKey(key);
    const bytes = this.#open().load(key);
    return bytes === undefined ? undefined : this.#codec.decode(bytes);
  }

  /**
   * @throws FileBucketError `full` or `io` if the bucket cannot take what must spill; RangeError if the value
   * is beyond both bounds. The value is then not stored.
   */
  set(key: string, value: Value, options: SetOptions = {}): this {
    checkKey(key);
    const ttl = this.#ttlOf(options);
    this.#open().store(key, this.#encode(value), ttl);
    this.#loads.forget(key);
    return this;
  }

  /** Changes neither the order nor the hit counts. */
  has(key: string): boolean {
    checkKey(key);
    return this.#open().has(key);
  }

  delete(key: string): boolean {
    checkKey(key);
    this.#loads.forget(key);
    return this.#open().remove(key);
  }

  /**
   * The cached value, or else the loader's, which is stored as by `set`. Callers that ask while a load is under
   * way share it, with its `ttl` and its failure. Neither a failure nor `undefined` is cached. Once all the
   * callers of a load have given up by their signals, the next caller starts another.
   */
  fetch(key: string, loader: Loader<Value>, options?: FetchOptions): Promise<Value>;
  fetch(key: string, loader: Loader<Value | undefined>, options?: FetchOptions): Promise<Value | undefined>;
  async fetch(
    key: string,
    loader: Loader<Value | undefined>,
    options: FetchOptions = {},
  ): Promise<Value | undefined> {
    checkKey(key);
    checkFunction('loader', loader);
    const ttl = this.#ttlOf(options);
    const signal = liveSignalOf(options);
    const cached = this.#open().load(key);
    if (cached !== undefined) return this.#codec.decode(cached);

    const load = async (): Promise<Uint8Array | undefined> => {
      const value = await loader(key);
      return value === undefined ? undefined : this.#encode(value);
    };
    const loaded = await this.#loads.join(key, load, (bytes) => this.#tiers.store(key, bytes, ttl), signal);
    return loaded === undefined ? undefined : this.#codec.decode(loaded.slice());
  }

  /** The keys that have not expired, with the same promises as `FileBucket.keys`. */
  keys(): IterableIterator<string> {
    this.#open();
    return this.#iterateKeys();
  }

  /** Drops every expired value now, and returns how many. Otherwise they go as they are met. */
  prune(): number {
    return this.#open().prune();
  }

  /** Removes every value. The counts in `stats` go on. */
  clear(): void {
    this.#open().clear();
    this.#loads.clear();
    this.#bucket.clear();
  }

  /** Discards everything and closes the bucket. */
  close(): void {
    this.#isClosed = true;
    this.#tiers.clear();
    this.#loads.clear();
    this.#bucket.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  [INSPECT](): object {
    return previewStore('SpillCache', this.#isClosed, this, () => ({ stats: this.stats }));
  }

  *#iterateKeys(): Generator<string, undefined> {
    for (let next = this.#open().keyAfter(NONE); next !== undefined; next = this.#open().keyAfter(next[1])) {
      yield next[0];
    }
  }

  #encode(value: Value): Uint8Array {
    return new Uint8Array(borrowBytes(this.#codec.encode(value)));
  }

  #ttlOf(options: SetOptions): number {
    checkOptions(options);
    return options.ttl === undefined ? this.#ttl : checkTtl(options.ttl);
  }

  #open(): Tiers {
    if (this.#isClosed) throw closedError('cache');
    return this.#tiers;
  }
}
