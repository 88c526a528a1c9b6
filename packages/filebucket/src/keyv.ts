/// <reference lib="esnext.disposable" preserve="true" />
/** A store for Keyv 5 and 6: https://keyv.org. It does not import Keyv. */
import { checkOptions, INSPECT, quote, shownAs, wrongType } from '@x/internal';
import { FileBucket } from './bucket/file-bucket.js';
import { codecs } from './cache/codecs.js';
import { SpillCache } from './cache/spill-cache.js';

/** The options of `new KeyvFileBucket`. */
export interface KeyvFileBucketOptions {
  /** How much to keep in memory, as in `SpillCache`. Default: 16 MiB. */
  maxBytes?: number | undefined;
  /** The bound on the file. The least recently used values are dropped to keep it. Default: none. */
  maxDiskBytes?: number | undefined;
  /** An empty bucket, which the store takes over and will close. Default: a new temporary one. */
  bucket?: FileBucket | undefined;
}

const DEFAULT_MAX_BYTES = 16 * 1024 * 1024;

/** What a store and its views have in common. */
class Contents {
  readonly cache: SpillCache<string>;
  /** The key prefix of each namespace that Keyv 5 has named. */
  readonly prefixes = new Set<string>();

  constructor(options: KeyvFileBucketOptions) {
    if (options instanceof FileBucket) throw wrongType('options', 'an object, such as { bucket }', options);
    const { maxBytes = DEFAULT_MAX_BYTES, maxDiskBytes, bucket } = checkOptions(options);
    this.cache = new SpillCache({ maxBytes, maxDiskBytes, bucket, values: codecs.string });
  }

  /** A key with no known prefix belongs to whoever asks, since Keyv adds none under `useKeyPrefix: false`. */
  *keysOf(namespace: string | undefined): Generator<string> {
    const own = namespace === undefined ? undefined : `${namespace}:`;
    // The longest first, so that the keys of `user:admin` are not taken for those of `user`.
    const prefixes = [...this.prefixes, ...(own ? [own] : [])].sort((a, b) => b.length - a.length);
    for (const key of this.cache.keys()) {
      const prefix = prefixes.find((candidate) => key.startsWith(candidate));
      if (prefix === undefined || prefix === own) yield key;
    }
  }
}

/**
 * Keeps Keyv's serialized values in a `SpillCache`. To use one store for several Keyvs, give each a `view()`.
 *
 * @example
 * ```ts
 * import { KeyvFileBucket } from '@x/filebucket/keyv';
 * import Keyv from 'keyv';
 *
 * const keyv = new Keyv({ store: new KeyvFileBucket() });
 * await keyv.set('answer', 42);
 * console.log(await keyv.get('answer')); // => 42
 * await keyv.disconnect();
 * ```
 */
export class KeyvFileBucket {
  /** Keyv 5 reads both of these from every store that has an iterator. */
  readonly opts: Record<string, unknown> = { dialect: 'filebucket', url: '' };
  readonly #contents: Contents;
  readonly #cache: SpillCache<string>;
  readonly #isView: boolean;
  readonly #errorListeners: ((error: unknown) => void)[] = [];
  /** The namespace of each Keyv 5 on this object. Each adds one listener and then names its namespace. */
  readonly #namespaceByListener = new Map<number, string | undefined>();
  #namespace: string | undefined;

  constructor(options?: KeyvFileBucketOptions);
  /** @internal */
  constructor(contents: Contents);
  constructor(source: KeyvFileBucketOptions | Contents = {}) {
    this.#contents = source instanceof Contents ? source : new Contents(source);
    this.#cache = this.#contents.cache;
    this.#isView = source instanceof Contents;
  }

  /** Set by Keyv 5. Keyv 6 keeps its namespace itself. */
  get namespace(): string | undefined {
    return this.#namespace;
  }

  set namespace(namespace: string | undefined) {
    this.#namespace = namespace;
    if (this.#errorListeners.length > 0)
      this.#namespaceByListener.set(this.#errorListeners.length, namespace);
    if (namespace) this.#contents.prefixes.add(`${namespace}:`);
  }

  /**
   * A store for another Keyv, with the same memory, file and bounds, but a namespace of its own. Disconnecting
   * a view does nothing; disconnecting the original ends its views too.
   */
  view(): KeyvFileBucket {
    return new KeyvFileBucket(this.#contents);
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

  /** Removes the keys of the current namespace. @throws TypeError if Keyvs with different ones share this object. */
  async clear(): Promise<void> {
    this.#assertOneNamespace();
    for (const key of this.#contents.keysOf(this.#namespace)) this.#cache.delete(key);
    // This gives the file's space back.
    if (this.#cache.size === 0) this.#cache.clear();
  }

  /** The keys of a namespace, with their prefix, and the serialized values. */
  async *iterator<Value = string>(
    namespace = this.#namespace,
  ): AsyncGenerator<[string, Awaited<Value>], void> {
    for (const key of this.#contents.keysOf(namespace)) {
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
    this[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    if (!this.#isView) this.#cache.close();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('KeyvFileBucket', { namespace: this.#namespace, cache: this.#cache });
  }

  /** Keyv 5 keeps its namespace on the store and calls `clear()` without it, so two of them look the same. */
  #assertOneNamespace(): void {
    const namespaces = new Set(this.#namespaceByListener.values());
    if (namespaces.size <= 1) return;
    const names = Array.from(namespaces, (namespace) => quote(namespace ?? '')).join(' and ');
    const error = new TypeError(
      `Nothing was cleared: the Keyvs ${names} have the same store, which cannot tell them apart. ` +
        'Give each Keyv its own store.view()',
    );
    // Keyv 5 hides a store's errors from a program that does not listen for them.
    process.emitWarning(error);
    throw error;
  }
}
