import type { BufferedFile } from '../file/buffered-file.js';
import { BlockAllocator } from './block-allocator.js';

/** A run of blocks. */
export interface Extent {
  start: number;
  blocks: number;
}

interface Pin extends Extent {
  users: number;
  /** Its record has gone, so the last user frees it. */
  isReleased: boolean;
}

/**
 * Who has which blocks of the file. An extent that another thread is reading or writing is pinned:
 * until that is over it must not be rewritten, moved or handed out again.
 */
export class Space {
  readonly blockSize: number;
  readonly #file: BufferedFile;
  readonly #allocator: BlockAllocator;
  readonly #pins = new Map<number, Pin>();

  constructor(file: BufferedFile, blockSize: number, allocator = new BlockAllocator()) {
    this.#allocator = allocator;
    this.#file = file;
    this.blockSize = blockSize;
  }

  /** In bytes, the furthest that records have reached since the last `rebuild`. */
  get waterline(): number {
    return this.#allocator.waterline * this.blockSize;
  }

  blocksFor(byteLength: number): number {
    return Math.ceil(byteLength / this.blockSize);
  }

  /** Whether a new value can be stored without the waterline passing `limit` bytes. */
  fits(byteLength: number, limit: number): boolean {
    return this.#allocator.fits(this.blocksFor(byteLength), Math.floor(limit / this.blockSize));
  }

  /** Writes a value, which is not empty, to free blocks, and returns the first of them. Give `start` if they are allocated already. */
  store(bytes: Uint8Array, blocks: number, start = this.#allocator.allocate(blocks)): number {
    const position = start * this.blockSize;
    try {
      if (start + blocks === this.#allocator.end) this.#file.append(position, bytes, blocks * this.blockSize);
      else this.#file.write(position, bytes);
    } catch (error) {
      this.takeBack(start, blocks);
      throw error;
    }
    this.raiseWaterline(start + blocks);
    return start;
  }

  /** As `store`. The blocks stay pinned if it succeeds, for the caller to `unpin`. */
  async storeAsync(bytes: Uint8Array, blocks: number): Promise<number> {
    const start = this.#allocator.allocate(blocks);
    this.pin(start, blocks);
    try {
      await this.#file.writeAsync(start * this.blockSize, bytes);
    } catch (error) {
      this.#pins.delete(start);
      this.takeBack(start, blocks);
      throw error;
    }
    this.raiseWaterline(start + blocks);
    return start;
  }

  raiseWaterline(block: number): void {
    if (block > this.#allocator.waterline) this.#allocator.waterline = block;
  }

  release(start: number, blocks: number): void {
    if (blocks === 0) return;
    const pin = this.#pins.size > 0 ? this.#pins.get(start) : undefined;
    if (pin !== undefined) {
      pin.isReleased = true;
      return;
    }
    this.#allocator.free(start, blocks);
    this.#file.discardFrom(this.#allocator.end * this.blockSize);
  }

  isPinned(start: number): boolean {
    return this.#pins.size > 0 && this.#pins.has(start);
  }

  pinned(): Iterable<Extent> {
    return this.#pins.values();
  }

  pin(start: number, blocks: number): void {
    const pin = this.#pins.get(start);
    if (pin === undefined) this.#pins.set(start, { start, blocks, users: 1, isReleased: false });
    else pin.users++;
  }

  unpin(start: number): void {
    const pin = this.#pins.get(start);
    if (pin === undefined || --pin.users > 0) return;
    this.#pins.delete(start);
    if (pin.isReleased) this.release(start, pin.blocks);
  }

  /** Frees everything but these extents, which are in order and include the pinned ones. */
  rebuild(inUse: Iterable<Extent>): void {
    this.#allocator.reset();
    for (const { start, blocks } of inUse) this.#allocator.claim(start, blocks);
    this.#file.discardFrom(this.#allocator.end * this.blockSize);
  }

  /** Cuts the file after the last block in use. */
  shrink(): void {
    this.#file.truncate(this.#allocator.end * this.blockSize);
    this.#allocator.waterline = this.#allocator.end;
  }

  /** Undoes an allocation whose write failed. Half a value must not keep what room the disk had. */
  takeBack(start: number, blocks: number): void {
    this.release(start, blocks);
    try {
      if (this.#allocator.end <= start) this.#file.truncate(this.#allocator.end * this.blockSize);
    } catch {
      // The failed write is the error to report, and the next append uses the space anyway.
    }
  }
}
