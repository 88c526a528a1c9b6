import { quote } from '@x/internal';
import type { FileBucket } from '../bucket/file-bucket.js';
import { FileBucketError } from '../error.js';
import { KeyIndex, NONE } from '../keys/key-index.js';
import { COLUMNS, EXPIRY_HIGH, EXPIRY_LOW } from './columns.js';
import { DiskTier } from './disk-tier.js';
import { memoryCost, MemoryTier } from './memory-tier.js';

/** Counts since the cache was made, and the space that it uses now. */
export interface CacheStats {
  /** `get` and `fetch` calls answered from memory. */
  memoryHits: number;
  /** `get` and `fetch` calls answered from disk. */
  diskHits: number;
  misses: number;
  /** Values written to disk. */
  spills: number;
  /** Values dropped to stay within `maxDiskBytes`. */
  evictions: number;
  /** Values dropped because their time was up. */
  expirations: number;
  /** What counts against `maxBytes`. */
  memoryBytes: number;
  /** What counts against `maxDiskBytes`. */
  diskBytes: number;
}

/** Each store adds one entry at most and inspects this many, so expired ones cannot pile up. */
const SWEEP_STEPS = 3;
const TWO_TO_32 = 2 ** 32;

/** @internal One LRU order of byte strings, whose recent end is in memory and whose old end is on disk. */
export class Tiers {
  readonly #index = new KeyIndex(COLUMNS);
  readonly #memory = new MemoryTier(this.#index);
  readonly #disk: DiskTier;
  readonly #maxBytes: number;
  readonly #counts = { memoryHits: 0, diskHits: 0, misses: 0, spills: 0, evictions: 0, expirations: 0 };
  #hasExpiries = false;
  #lastSwept = NONE;

  constructor(bucket: FileBucket, maxBytes: number, maxDiskBytes: number) {
    this.#disk = new DiskTier(this.#index, bucket, maxDiskBytes);
    this.#maxBytes = maxBytes;
  }

  get size(): number {
    return this.#index.size;
  }

  get stats(): CacheStats {
    return { ...this.#counts, memoryBytes: this.#memory.byteLength, diskBytes: this.#disk.byteLength };
  }

  has(key: string): boolean {
    return this.#find(key) !== NONE;
  }

  /** A copy of the value, which becomes the most recently used. */
  load(key: string): Uint8Array | undefined {
    const entry = this.#find(key);
    if (entry === NONE) {
      this.#counts.misses++;
      return undefined;
    }
    const inMemory = this.#memory.peek(entry);
    if (inMemory === undefined) return this.#loadFromDisk(entry, key);
    this.#counts.memoryHits++;
    this.#memory.touch(entry);
    return inMemory.slice();
  }

  /** Keeps `bytes`. `ttl` may be Infinity. If this throws, the key has its old value, unless that was evicted. */
  store(key: string, bytes: Uint8Array, ttl: number): void {
    if (this.#hasExpiries) this.#sweep();
    const fitsMemory = memoryCost(bytes.length) <= this.#maxBytes;
    const entry = fitsMemory ? this.#storeInMemory(key, bytes) : this.#storeOnDisk(key, bytes);
    const expiry = ttl > Number.MAX_SAFE_INTEGER ? 0 : Math.ceil(Date.now() + ttl);
    this.#index.set(entry, EXPIRY_HIGH, Math.floor(expiry / TWO_TO_32));
    this.#index.set(entry, EXPIRY_LOW, expiry % TWO_TO_32);
    this.#hasExpiries ||= expiry !== 0;
  }

  remove(key: string): boolean {
    const entry = this.#find(key);
    if (entry !== NONE) this.#drop(entry, key);
    return entry !== NONE;
  }

  /** The first key after `entry` that has not expired, with its entry. Start from NONE. */
  keyAfter(entry: number): [key: string, entry: number] | undefined {
    for (let next = this.#index.after(entry); next !== NONE; next = this.#index.after(next)) {
      if (!this.#dropIfExpired(next)) return [this.#index.keyOf(next), next];
    }
    return undefined;
  }

  prune(): number {
    const sizeBefore = this.size;
    for (let entry = this.#index.after(NONE); entry !== NONE; entry = this.#index.after(entry)) {
      this.#dropIfExpired(entry);
    }
    return sizeBefore - this.size;
  }

  /** The caller clears or closes the bucket. */
  clear(): void {
    this.#index.clear();
    this.#memory.clear();
    this.#disk.clear();
    this.#hasExpiries = false;
    this.#lastSwept = NONE;
  }

  #find(key: string): number {
    const entry = this.#index.find(key);
    return entry === NONE || this.#dropIfExpired(entry) ? NONE : entry;
  }

  #loadFromDisk(entry: number, key: string): Uint8Array | undefined {
    let bytes: Uint8Array | undefined;
    try {
      bytes = this.#disk.read(entry, key);
    } catch (error) {
      // Damage is reported once. After that the key is a miss, and `fetch` loads it afresh.
      if (error instanceof FileBucketError && error.code === 'corrupt') this.#drop(entry, key);
      throw error;
    }
    if (bytes === undefined) {
      this.#drop(entry, key);
      this.#counts.misses++;
      return undefined;
    }
    this.#counts.diskHits++;
    if (memoryCost(bytes.length) > this.#maxBytes || this.#memory.byteLength > this.#maxBytes) return bytes;

    this.#disk.remove(entry, key);
    this.#memory.add(entry, bytes);
    try {
      this.#spillDownTo(this.#maxBytes);
    } catch (error) {
      // A full disk must not fail a read. Memory is over its bound by this one value until the next store,
      // which meets the same error and reports it.
      if (!(error instanceof FileBucketError)) throw error;
    }
    return bytes.slice();
  }

  #storeInMemory(key: string, bytes: Uint8Array): number {
    const oldEntry = this.#index.find(key);
    const old = oldEntry === NONE ? undefined : this.#memory.peek(oldEntry);
    // The old value's room counts as free, and as the most recent it is not spilled.
    if (old !== undefined) this.#memory.touch(oldEntry);
    this.#spillDownTo(this.#maxBytes - memoryCost(bytes.length) + (old ? memoryCost(old.length) : 0), key);

    const sizeBefore = this.size;
    const entry = this.#index.findOrAdd(key);
    if (this.size === sizeBefore) this.#takeOut(entry, key);
    this.#memory.add(entry, bytes);
    return entry;
  }

  #storeOnDisk(key: string, bytes: Uint8Array): number {
    if (!this.#disk.admits(bytes.length)) {
      const bounds = `maxBytes (${this.#maxBytes}) or maxDiskBytes (${this.#disk.maxBytes})`;
      throw new RangeError(`The ${bytes.length} bytes of ${quote(key)} do not fit within ${bounds}`);
    }
    this.#makeRoomOnDisk(bytes.length, key);
    const sizeBefore = this.size;
    const entry = this.#index.findOrAdd(key);
    try {
      this.#moveToDisk(entry, key, bytes);
    } catch (error) {
      if (this.size > sizeBefore) this.#index.delete(key);
      throw error;
    }
    return entry;
  }

  #spillDownTo(byteLength: number, replacedKey?: string): void {
    while (this.#memory.byteLength > byteLength) {
      const entry = this.#memory.oldest;
      const bytes = this.#memory.peek(entry);
      if (this.#dropIfExpired(entry)) continue;
      if (bytes !== undefined && this.#disk.admits(bytes.length)) {
        this.#makeRoomOnDisk(bytes.length, replacedKey);
        this.#moveToDisk(entry, this.#index.keyOf(entry), bytes);
      } else {
        this.#evict(entry);
      }
    }
  }

  /** If something must go, the first is the value that is about to be replaced. */
  #makeRoomOnDisk(byteLength: number, replacedKey: string | undefined): void {
    this.#disk.makeRoom(byteLength, (oldest) => {
      const replaced = replacedKey === undefined ? NONE : this.#index.find(replacedKey);
      if (replaced === NONE || this.#memory.peek(replaced) !== undefined) this.#evict(oldest);
      else this.#drop(replaced, this.#index.keyOf(replaced));
    });
  }

  #moveToDisk(entry: number, key: string, bytes: Uint8Array): void {
    this.#disk.write(entry, key, bytes);
    this.#memory.remove(entry);
    this.#disk.list(entry);
    this.#counts.spills++;
  }

  #evict(entry: number): void {
    if (this.#dropIfExpired(entry)) return;
    this.#drop(entry, this.#index.keyOf(entry));
    this.#counts.evictions++;
  }

  #sweep(): void {
    const index = this.#index;
    for (let step = 0; step < SWEEP_STEPS && index.size > 0; step++) {
      this.#lastSwept = (this.#lastSwept % index.lastEntry) + 1;
      if (index.isLive(this.#lastSwept)) this.#dropIfExpired(this.#lastSwept);
    }
  }

  #dropIfExpired(entry: number): boolean {
    const expiry = this.#index.get(entry, EXPIRY_HIGH) * TWO_TO_32 + this.#index.get(entry, EXPIRY_LOW);
    if (expiry === 0 || Date.now() < expiry) return false;
    this.#drop(entry, this.#index.keyOf(entry));
    this.#counts.expirations++;
    return true;
  }

  #drop(entry: number, key: string): void {
    this.#takeOut(entry, key);
    this.#index.delete(key);
  }

  #takeOut(entry: number, key: string): void {
    if (!this.#memory.remove(entry)) this.#disk.remove(entry, key);
  }
}
