/** Storage that closed documents have given back, for later ones. New memory costs more than scanning does. */
import type { Memory } from '../syntax/locate.js';

/** What a document lives in: its source's bytes and its rows. What they hold does not matter. */
export interface Storage {
  memory: Memory | null;
  rows: Int32Array | null;
}

const MOST_BYTES = 64 * 2 ** 20;
const MOST_ENTRIES = 16;
/** A document may be kept for ever, so it gets no storage that is more than this many times too large. */
const MOST_OVERSIZE = 3;

/** Oldest first. It is held weakly, so the collector frees it all when nothing is being parsed. */
let pool: WeakRef<Storage[]> | undefined;

function byteCountOf({ memory, rows }: Storage): number {
  return (memory?.bytes.length ?? 0) + (rows?.byteLength ?? 0);
}

/** Storage that suits a source of about this size; or none yet. */
export function takeStorage(byteCount: number): Storage {
  const entries = pool?.deref() ?? [];
  for (let index = entries.length - 1; index >= 0; index--) {
    const capacity = entries[index].memory?.bytes.length ?? 0;
    if (capacity > byteCount && capacity <= MOST_OVERSIZE * byteCount) return entries.splice(index, 1)[0];
  }
  return { memory: null, rows: null };
}

/** Nothing may use the storage afterwards. */
export function giveBack(storage: Storage): void {
  if (storage.memory === null || byteCountOf(storage) > MOST_BYTES || typeof WeakRef !== 'function') return;
  let entries = pool?.deref();
  if (entries === undefined) pool = new WeakRef((entries = []));
  entries.push(storage);
  let total = entries.reduce((sum, entry) => sum + byteCountOf(entry), 0);
  while (total > MOST_BYTES || entries.length > MOST_ENTRIES) total -= byteCountOf(entries.splice(0, 1)[0]);
}
