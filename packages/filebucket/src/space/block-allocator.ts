import { FileBucketError } from '../error.js';
import { HoleTree } from './hole-tree.js';

/** Block numbers are 32 bits wide. */
export const MAX_BLOCKS = 2 ** 32 - 1;

/** Hands out runs of blocks: from the lowest hole that fits, or else from the end. Adjacent holes merge. */
export class BlockAllocator {
  #holes = new HoleTree();
  #end = 0;

  /** The block after the last one in use. */
  get end(): number {
    return this.#end;
  }

  /** Whether `allocate` would find this many blocks below the block `limit`, if all in use are below it. */
  fits(blocks: number, limit: number): boolean {
    return blocks <= this.#holes.longest || this.#end + blocks <= limit;
  }

  /** Returns the first of `blocks` blocks, at least one. */
  allocate(blocks: number): number {
    if (blocks <= this.#holes.longest) return this.#holes.take(blocks);
    const start = this.#end;
    if (start + blocks > MAX_BLOCKS) {
      throw new FileBucketError(
        'full',
        `A bucket holds at most ${MAX_BLOCKS} blocks; use a larger blockSize`,
      );
    }
    this.#end += blocks;
    return start;
  }

  free(start: number, blocks: number): void {
    const from = start - this.#holes.removeEndingAt(start);
    const end = start + blocks;
    if (end === this.#end) this.#end = from;
    else this.#holes.add(from, end + this.#holes.removeStartingAt(end) - from);
  }

  /** Frees every block. */
  reset(): void {
    this.#holes = new HoleTree();
    this.#end = 0;
  }

  /** Marks a run at or past the end as in use. What it skips becomes a hole. */
  claim(start: number, blocks: number): void {
    if (start > this.#end) this.#holes.add(this.#end, start - this.#end);
    this.#end = start + blocks;
  }
}
