/**
 * Closes the holes of a shared bucket. A record is never written over, not even by its own move: its thread might
 * die halfway, and others may be reading it. So one that is longer than the hole before it first goes to the end
 * of the file, which widens that hole, and comes back last.
 */
import type { Placement } from './placement.js';
import type { SharedStorage } from './shared-storage.js';
import type { SharedWriter } from './shared-writer.js';

/** For the holder of the lock. If it throws, every value is still readable. */
export function compactShared(storage: SharedStorage, writer: SharedWriter): void {
  const { index, allocator, space, file, mapping } = storage;

  // The old checksum goes along, so that damage stays as plain as it was.
  const move = (key: string, record: Placement, start: number): void => {
    let bytes: Uint8Array;
    try {
      bytes = file.read(record.start * space.blockSize, record.length);
    } catch (error) {
      space.release(start, space.blocksFor(record.length));
      throw error;
    } finally {
      mapping?.leave();
    }
    writer.put(key, bytes, record.checksum, start);
  };

  const queue = [...index].filter(([, { length }]) => length > 0).sort(([, a], [, b]) => a.start - b.start);
  const firstCount = queue.length;
  let packedEnd = 0;
  for (const [place, [key, record]] of queue.entries()) {
    const blocks = space.blocksFor(record.length);
    if (allocator.fitsBefore(blocks, record.start)) {
      const start = allocator.allocate(blocks);
      move(key, record, start);
      packedEnd = Math.max(packedEnd, start + blocks);
    } else if (record.start > packedEnd && place < firstCount) {
      const start = allocator.allocateAtEnd(blocks);
      move(key, record, start);
      queue.push([key, { ...record, start }]);
    } else {
      packedEnd = record.start + blocks;
    }
  }
  space.shrink();
}
