import { FileBucketError } from '../error.js';
import { HoleTree } from './hole-tree.js';
import { END, PrivateWords, WATERLINE, type Words } from './words.js';

/** Block numbers are 32 bits wide. */
export const MAX_BLOCKS = 2 ** 32 - 1;

/** Hands out runs of blocks: from the lowest hole that fits, or else from the end. Adjacent holes merge. */
export class BlockAllocator {
  readonly #words: Words;
  readonly #holes: HoleTree;

  constructor(words: Words = new PrivateWords()) {
    this.#words = words;
    this.#holes = new HoleTree(words);
  }

  /** The block after the last one in use. */
  get end(): number {
    return this.#words.array[END];
  }

  /** For the owner: the furthest block that it has written up to. */
  get waterline(): number {
    return this.#words.array[WATERLINE];
  }

  set waterline(block: number) {
    this.#words.array[WATERLINE] = block;
  }

  /** Call it before each use, if other threads use the same words. */
  catchUp(): void {
    this.#holes.catchUp();
  }

  /** Whether `allocate` would find this many blocks below the block `limit`, if all in use are below it. */
  fits(blocks: number, limit: number): boolean {
    return blocks <= this.#holes.longest || this.end + blocks <= limit;
  }

  /** Whether `allocate` would find this many blocks in a hole that starts before `block`. */
  fitsBefore(blocks: number, block: number): boolean {
    return blocks <= this.#holes.longest && this.#holes.lowest(blocks) < block;
  }

  /** Returns the first of `blocks` blocks, at least one. */
  allocate(blocks: number): number {
    if (blocks <= this.#holes.longest) return this.#holes.take(blocks);
    return this.allocateAtEnd(blocks);
  }

  allocateAtEnd(blocks: number): number {
    const start = this.end;
    if (start + blocks > MAX_BLOCKS) {
      throw new FileBucketError(
        'full',
        `A bucket holds at most ${MAX_BLOCKS} blocks; use a larger blockSize`,
      );
    }
    this.#words.array[END] += blocks;
    return start;
  }

  free(start: number, blocks: number): void {
    const from = start - this.#holes.removeEndingAt(start);
    const end = start + blocks;
    if (end === this.end) this.#words.array[END] = from;
    else this.#holes.add(from, end + this.#holes.removeStartingAt(end) - from);
  }

  /** Frees every block. */
  reset(): void {
    this.#holes.clear();
    this.#words.array[END] = 0;
  }

  /** Marks a run at or past the end as in use. What it skips becomes a hole. */
  claim(start: number, blocks: number): void {
    if (start > this.end) this.#holes.add(this.end, start - this.end);
    this.#words.array[END] = start + blocks;
  }
}
