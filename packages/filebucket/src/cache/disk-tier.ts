import type { FileBucket } from '../bucket/file-bucket.js';
import { type KeyIndex, NONE } from '../keys/key-index.js';
import { RecencyList } from './recency-list.js';

/** Compaction rewrites the whole file, so it waits until it would free an eighth of the bound. */
const MAX_FILL_TO_COMPACT = 7 / 8;

/** The values that are in the bucket, by recency, with the file kept within a bound. */
export class DiskTier {
  readonly maxBytes: number;
  readonly #bucket: FileBucket;
  readonly #order: RecencyList;
  #byteLength = 0;

  constructor(index: KeyIndex, bucket: FileBucket, maxBytes: number) {
    this.maxBytes = maxBytes;
    this.#bucket = bucket;
    this.#order = new RecencyList(index);
  }

  get byteLength(): number {
    return this.#byteLength;
  }

  /** Whether the tier could take the value if it held nothing else. */
  admits(byteLength: number): boolean {
    return this.#cost(byteLength) <= this.maxBytes;
  }

  /** Calls `evict`, which must remove an entry of this tier, until a value that the tier admits has room. */
  makeRoom(byteLength: number, evict: (oldest: number) => void): void {
    let hasCompacted = false;
    for (;;) {
      const total = this.#byteLength + this.#cost(byteLength);
      if (total <= this.maxBytes && this.#bucket.fits(byteLength, this.maxBytes)) return;
      if (!hasCompacted && total <= this.maxBytes * MAX_FILL_TO_COMPACT) {
        this.#bucket.compact();
        hasCompacted = true;
      } else if (this.#order.oldest === NONE) {
        // Only a caller that goes behind the cache's back to the bucket can bring this about.
        return;
      } else {
        evict(this.#order.oldest);
      }
    }
  }

  /** Writes the value, replacing one that is on disk. The entry must then be `list`ed. */
  write(entry: number, key: string, bytes: Uint8Array): void {
    const oldLength = this.#bucket.byteLengthOf(key);
    this.#bucket.put(key, bytes);
    this.#byteLength += this.#cost(bytes.length);
    if (oldLength !== undefined) this.#unlist(entry, oldLength);
  }

  /** Makes an entry that is in no list the most recently used. */
  list(entry: number): void {
    this.#order.push(entry);
  }

  /** Reads the value, and makes it the most recently used. */
  read(entry: number, key: string): Uint8Array | undefined {
    this.#order.remove(entry);
    this.#order.push(entry);
    return this.#bucket.get(key);
  }

  remove(entry: number, key: string): void {
    this.#unlist(entry, this.#bucket.byteLengthOf(key) ?? 0);
    this.#bucket.remove(key);
  }

  /** Forgets the entries. The caller clears or closes the bucket. */
  clear(): void {
    this.#order.clear();
    this.#byteLength = 0;
  }

  #unlist(entry: number, byteLength: number): void {
    this.#order.remove(entry);
    this.#byteLength -= this.#cost(byteLength);
  }

  /** An empty value counts as a block, so that the bound limits the number of keys too. */
  #cost(byteLength: number): number {
    const { blockSize } = this.#bucket;
    return Math.max(1, Math.ceil(byteLength / blockSize)) * blockSize;
  }
}
