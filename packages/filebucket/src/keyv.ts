/// <reference lib="esnext.disposable" preserve="true" />
/** A store for Keyv 5: https://keyv.org. It does not import Keyv. */
import { checkOptions } from './arguments.js';
import type { FileBucket } from './bucket/file-bucket.js';
import { codecs } from './cache/codecs.js';
import { SpillCache } from './cache/spill-cache.js';

export interface KeyvFileBucketOptions {
  /** How much to keep in memory, as in `SpillCache`. Default: 16 MiB. */
  maxBytes?: number | undefined;
  /** The bound on the file. The least recently used values are dropped to keep it. Default: none. */
  maxDiskBytes?: number | undefined;
  /** An empty bucket, which the store takes over and will close. Default: a new temporary one. */
  bucket?: FileBucket | undefined;
}

const DEFAULT_MAX_BYTES = 16 * 1024 * 1024;

/** Keeps Keyv's serialized values in a `SpillCache`. Give each Keyv a store of its own. */
export class KeyvFileBucket {
  /** Keyv reads both of these from every store that has an iterator. */
  readonly opts: Record<string, unknown> = { dialect: 'filebucket', url: '' };
  readonly #cache: SpillCache<string>;
  /** The key prefix of each namespace that the store has been given. */
  readonly #prefixes = new Set<string>();
  readonly #errorListeners: ((error: unknown) => void)[] = [];
  #namespace: string | undefined;

  constructor(options: KeyvFileBucketOptions = {}) {
    checkOptions(options);
    const { maxBytes = DEFAULT_MAX_BYTES, maxDiskBytes, bucket } = options;
    this.#cache = new SpillCache({ maxBytes, maxDiskBytes, bucket, values: codecs.string });
  }

  /** Set by Keyv. */
  get namespace(): string | undefined {
    return this.#namespace;
  }

  set namespace(namespace: string | undefined) {
    this.#namespace = namespace;
    if (namespace) this.#prefixes.add(`${namespace}:`);
  }

  async get<Value = string>(key: string): Promise<Value | undefined> {
    try {
      // Keyv's interface lets the caller name the type of what it stored, which is its serialized text.
      return this.#cache.get(key) as Value | undefined;
    } catch (error) {
      for (const listener of this.#errorListeners) listener(error);
      throw error;
    }
  }

  /** `ttl` is in milliseconds. As in Keyv, 0 is for ever, and less has expired already. */
  async set(key: string, value: string, ttl?: number): Promise<boolean> {
    if (ttl !== undefined && ttl < 0) this.#cache.delete(key);
    else this.#cache.set(key, value, { ttl: ttl || undefined });
    return true;
  }

  async has(key: string): Promise<boolean> {
    return this.#cache.has(key);
  }

  async delete(key: string): Promise<boolean> {
    return this.#cache.delete(key);
  }

  /** Removes the keys of the current namespace. */
  async clear(): Promise<void> {
    for (const key of this.#keysOf(this.#namespace)) this.#cache.delete(key);
    // This gives the file's space back.
    if (this.#cache.size === 0) this.#cache.clear();
  }

  /** The keys of a namespace, with their prefix, and the serialized values. */
  async *iterator<Value = string>(
    namespace = this.#namespace,
  ): AsyncGenerator<[string, Awaited<Value>], void> {
    for (const key of this.#keysOf(namespace)) {
      const value = await this.get<Value>(key);
      if (value !== undefined) yield [key, value];
    }
  }

  /** Keyv listens for errors here. Only a failed `get` is emitted, since Keyv takes its rejection for a miss. */
  on(event: string, listener: (error: unknown) => void): this {
    if (event === 'error') this.#errorListeners.push(listener);
    return this;
  }

  /** Discards everything and closes the bucket. It is Keyv's name for `close`. */
  async disconnect(): Promise<void> {
    this.#cache.close();
  }

  [Symbol.dispose](): void {
    this.#cache.close();
  }

  /** A key with no known prefix belongs to whoever asks, since Keyv adds none under `useKeyPrefix: false`. */
  *#keysOf(namespace: string | undefined): Generator<string> {
    const prefixes = [...this.#prefixes];
    for (const key of this.#cache.keys()) {
      const isOwn = namespace !== undefined && key.startsWith(`${namespace}:`);
      if (isOwn || !prefixes.some((prefix) => key.startsWith(prefix))) yield key;
    }
  }
}
