import type { Checksum } from '../checksum/crc-tables.js';
import { damagedError, type FileBucketError } from '../error.js';
import type { BufferedFile } from '../file/buffered-file.js';
import type { ScratchFile } from '../file/scratch-file.js';
import type { KeyIndex } from '../keys/key-index.js';
import type { Space } from '../space/space.js';
import { BLOCKS, CHECKSUM, LENGTH, START } from './columns.js';
import type { Storage } from './storage.js';

/** Reads and writes the value of an entry, so that a failure loses nothing and damage is noticed. */
export class Records {
  readonly #index: KeyIndex;
  readonly #disk: ScratchFile;
  readonly #file: BufferedFile;
  readonly #space: Space;
  readonly #checksum: Checksum;
  /** Values whose only copy on disk was spoilt by a write that failed halfway, until they can be written. */
  readonly #held = new Map<number, Uint8Array>();

  constructor({ index, disk, file, space }: Storage, checksum: Checksum) {
    this.#index = index;
    this.#disk = disk;
    this.#file = file;
    this.#space = space;
    this.#checksum = checksum;
  }

  /** If this throws, the entry has its old value. */
  write(entry: number, bytes: Uint8Array): void {
    if (this.#held.size > 0) this.writeHeld();
    const index = this.#index;
    const checksum = this.#checksum(bytes);
    const blocks = this.#space.blocksFor(bytes.length);
    // A rewrite can end in holding a value, so there is none while one is held: that bounds the memory.
    const canRewrite =
      blocks <= index.get(entry, BLOCKS) &&
      this.#held.size === 0 &&
      !this.#space.isPinned(index.get(entry, START));

    if (canRewrite) this.#rewrite(entry, bytes);
    else this.#move(entry, blocks === 0 ? 0 : this.#space.store(bytes, blocks), blocks);
    index.set(entry, LENGTH, bytes.length);
    index.set(entry, CHECKSUM, checksum);
  }

  /** Writes a value, which is not empty, to new blocks. The entry gets it if it `isStillWanted` by then. */
  async writeAsync(entry: number, bytes: Uint8Array, isStillWanted: () => boolean): Promise<void> {
    const checksum = this.#checksum(bytes);
    const blocks = this.#space.blocksFor(bytes.length);
    const start = await this.#space.storeAsync(bytes, blocks);
    if (isStillWanted()) {
      this.#move(entry, start, blocks);
      this.#index.set(entry, LENGTH, bytes.length);
      this.#index.set(entry, CHECKSUM, checksum);
    } else {
      this.#space.release(start, blocks);
    }
    this.#space.unpin(start);
  }

  read(entry: number): Uint8Array<ArrayBuffer> {
    const length = this.#index.get(entry, LENGTH);
    const position = this.#positionOf(entry);
    const bytes = this.#isInFile(entry)
      ? this.#file.read(position, length)
      : (this.#held.get(entry)?.slice() ?? new Uint8Array(0));
    this.#verify(entry, bytes);
    return bytes;
  }

  /** `target` has exactly the value's length. */
  readInto(entry: number, target: Uint8Array): void {
    if (this.#isInFile(entry)) this.#file.readInto(this.#positionOf(entry), target);
    else target.set(this.#held.get(entry) ?? []);
    this.#verify(entry, target);
  }

  /** The value that the entry has now, whatever happens to it meanwhile. */
  async readAsync(entry: number, key: string): Promise<Uint8Array<ArrayBuffer>> {
    if (!this.#isInFile(entry)) return this.read(entry);
    const index = this.#index;
    const start = index.get(entry, START);
    const position = this.#positionOf(entry);
    const checksum = index.get(entry, CHECKSUM);
    this.#space.pin(start, index.get(entry, BLOCKS));
    try {
      const bytes = await this.#file.readAsync(position, index.get(entry, LENGTH));
      if (this.#checksum(bytes) !== checksum) throw this.#damaged(key, position);
      return bytes;
    } finally {
      this.#space.unpin(start);
    }
  }

  /** Frees what the entry has, before it is deleted. */
  release(entry: number): void {
    this.#move(entry, 0, 0);
  }

  /** Lets go of what is in memory or pinned, before every entry is deleted. */
  releaseAll(): void {
    this.#held.clear();
    for (const { start, blocks } of this.#space.pinned()) this.#space.release(start, blocks);
  }

  /** Keeps a copy of the entry's value in memory. The caller sees to its blocks. */
  hold(entry: number, bytes: Uint8Array): void {
    this.#held.set(entry, new Uint8Array(bytes));
    this.#index.set(entry, BLOCKS, 0);
  }

  /** Returns held values to the file, as far as it takes them. */
  writeHeld(): void {
    for (const [entry, bytes] of this.#held) {
      const blocks = this.#space.blocksFor(bytes.length);
      try {
        this.#move(entry, this.#space.store(bytes, blocks), blocks);
      } catch {
        // They are safe where they are, and the next write tries again.
        return;
      }
    }
  }

  #rewrite(entry: number, bytes: Uint8Array): void {
    const writtenBefore = this.#disk.bytesWritten;
    try {
      this.#file.write(this.#positionOf(entry), bytes);
    } catch (error) {
      if (this.#disk.bytesWritten === writtenBefore) throw error;
      // The old value is gone, so the only way to lose nothing is to accept the new one.
      this.release(entry);
      this.hold(entry, bytes);
    }
  }

  #move(entry: number, start: number, blocks: number): void {
    const index = this.#index;
    if (this.#held.size > 0) this.#held.delete(entry);
    this.#space.release(index.get(entry, START), index.get(entry, BLOCKS));
    index.set(entry, START, start);
    index.set(entry, BLOCKS, blocks);
  }

  #isInFile(entry: number): boolean {
    return this.#index.get(entry, BLOCKS) > 0 && this.#index.get(entry, LENGTH) > 0;
  }

  #positionOf(entry: number): number {
    return this.#index.get(entry, START) * this.#space.blockSize;
  }

  #verify(entry: number, bytes: Uint8Array): void {
    if (this.#checksum(bytes) === this.#index.get(entry, CHECKSUM)) return;
    throw this.#damaged(this.#index.keyOf(entry), this.#positionOf(entry));
  }

  #damaged(key: string, position: number): FileBucketError {
    return damagedError(key, position, this.#disk.handle.name);
  }
}
