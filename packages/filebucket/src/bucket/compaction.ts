/** Slides records down over the holes, in place, so that it needs no room for a second copy. */
import { NONE } from '../keys/key-index.js';
import type { Extent } from '../space/space.js';
import { BLOCKS, LENGTH, START } from './columns.js';
import type { Records } from './records.js';
import type { Storage } from './storage.js';

/** Records that lie within this many bytes are moved with one read and one write. */
const BATCH_BYTES = 1024 * 1024;
/** The unit in which file systems commonly give out room. */
const PAGE_BYTES = 4096;

/** The entries that have blocks and may be moved, by position. */
function movableEntries({ index, space }: Storage): Uint32Array {
  // Sorting numbers natively is many times faster than sorting with a comparison function.
  const order = new BigUint64Array(index.size);
  let count = 0;
  for (let entry = index.after(NONE); entry !== NONE; entry = index.after(entry)) {
    const start = index.get(entry, START);
    if (index.get(entry, BLOCKS) === 0 || space.isPinned(start)) continue;
    order[count++] = (BigInt(start) << 32n) | BigInt(entry);
  }
  order.subarray(0, count).sort();
  const entries = new Uint32Array(count);
  for (let i = 0; i < count; i++) entries[i] = Number(BigInt.asUintN(32, order[i]));
  return entries;
}

class Compaction {
  readonly #storage: Storage;
  readonly #records: Records;
  readonly #entries: Uint32Array;
  readonly #pins: Extent[];
  #scratch = new Uint8Array(0);

  constructor(storage: Storage, records: Records) {
    this.#storage = storage;
    this.#records = records;
    this.#entries = movableEntries(storage);
    this.#pins = [...storage.space.pinned()].sort((a, b) => a.start - b.start);
  }

  /** Packs each stretch between pins against its beginning. */
  slide(): void {
    const { index } = this.#storage;
    const entries = this.#entries;
    let next = 0;
    let free = 0;
    for (const pin of [...this.#pins, { start: Infinity, blocks: 0 }]) {
      while (next < entries.length && index.get(entries[next], START) < pin.start) {
        const end = this.#endOfBatch(next, free, pin.start);
        free = this.#moveBatch(entries.subarray(next, end), free);
        next = end;
      }
      free = pin.start + pin.blocks;
    }
  }

  /** What is in use, in order, however far `slide` has come. */
  *extents(): Generator<Extent> {
    const { index } = this.#storage;
    const pins = this.#pins;
    let nextPin = 0;
    for (const entry of this.#entries) {
      const extent = { start: index.get(entry, START), blocks: index.get(entry, BLOCKS) };
      if (extent.blocks === 0) continue;
      while (nextPin < pins.length && pins[nextPin].start < extent.start) yield pins[nextPin++];
      yield extent;
    }
    yield* pins.slice(nextPin);
  }

  #endOfBatch(first: number, free: number, barrier: number): number {
    const { index } = this.#storage;
    const entries = this.#entries;
    if (index.get(entries[first], START) === free) return first + 1;
    const limit = this.#positionOf(entries[first]) + BATCH_BYTES;
    let end = first + 1;
    while (end < entries.length && index.get(entries[end], START) < barrier) {
      if (this.#positionOf(entries[end]) + index.get(entries[end], LENGTH) > limit) break;
      // A batch is written with its padding, and a page of that takes no room until it is written.
      if (this.#paddingOf(entries[end - 1]) >= PAGE_BYTES) break;
      end++;
    }
    return end;
  }

  /** Returns the block after the batch. */
  #moveBatch(batch: Uint32Array, free: number): number {
    const { index, space } = this.#storage;
    if (index.get(batch[0], START) !== free) this.#writeBatch(batch, this.#readBatch(batch), free);
    for (const entry of batch) {
      const blocks = space.blocksFor(index.get(entry, LENGTH));
      index.set(entry, START, free);
      index.set(entry, BLOCKS, blocks);
      free += blocks;
    }
    return free;
  }

  /** The values of the batch, laid out as they will be. */
  #readBatch(batch: Uint32Array): Uint8Array {
    const { index, file, space } = this.#storage;
    const last = batch[batch.length - 1];
    const base = this.#positionOf(batch[0]);
    const span = this.#positionOf(last) + index.get(last, LENGTH) - base;
    if (span > this.#scratch.length) this.#scratch = new Uint8Array(span);
    const run = this.#scratch.subarray(0, span);
    file.readRun(base, run);

    let offset = 0;
    let end = 0;
    for (const entry of batch) {
      const from = this.#positionOf(entry) - base;
      const length = index.get(entry, LENGTH);
      if (length === 0) continue;
      run.copyWithin(offset, from, from + length);
      end = offset + length;
      offset += space.blocksFor(length) * space.blockSize;
    }
    return run.subarray(0, end);
  }

  #writeBatch(batch: Uint32Array, packed: Uint8Array, free: number): void {
    const { index, disk, file, space } = this.#storage;
    const writtenBefore = disk.bytesWritten;
    try {
      file.write(free * space.blockSize, packed);
    } catch (error) {
      if (disk.bytesWritten === writtenBefore) throw error;
      // Half a write may have spoilt the very records that it was moving.
      let offset = 0;
      for (const entry of batch) {
        const length = index.get(entry, LENGTH);
        if (length > 0) this.#records.hold(entry, packed.subarray(offset, offset + length));
        offset += space.blocksFor(length) * space.blockSize;
      }
      throw error;
    }
  }

  #paddingOf(entry: number): number {
    const { index, space } = this.#storage;
    const length = index.get(entry, LENGTH);
    return space.blocksFor(length) * space.blockSize - length;
  }

  #positionOf(entry: number): number {
    return this.#storage.index.get(entry, START) * this.#storage.space.blockSize;
  }
}

/** Closes the holes and shrinks the file. If it throws, every value is still readable. */
export function compact(storage: Storage, records: Records): void {
  const compaction = new Compaction(storage, records);
  try {
    compaction.slide();
  } finally {
    storage.space.rebuild(compaction.extents());
  }
  storage.space.shrink();
  records.writeHeld();
}
