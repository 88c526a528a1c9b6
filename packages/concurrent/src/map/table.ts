/** A segment's table, as its one writer sees it. `mask` picks the bits of a hash below the segment's. */
import { BUCKETS, HASH, NEXT, SHIFT } from './layout.js';

export function bucketCount(words: Int32Array, table: number, mask: number): number {
  return (mask >>> words[table + SHIFT]) + 1;
}

/** The address of the word that links to the first entry of a hash's chain. */
export function bucketFor(words: Int32Array, table: number, mask: number, hash: number): number {
  return table + BUCKETS + ((hash & mask) >>> words[table + SHIFT]);
}

/** Points each bucket of an empty table at its first entry in the old table's chains, changing no entry. */
export function indexChains(words: Int32Array, table: number, old: number, mask: number): void {
  forEachEntry(words, old, mask, (entry) => {
    const bucket = bucketFor(words, table, mask, words[entry + HASH]);
    if (words[bucket] === 0) words[bucket] = entry;
  });
}

/** Ends each chain at the last entry of its own bucket. Readers get the same answers before and after. */
export function cutChains(words: Int32Array, table: number, mask: number): void {
  const end = table + BUCKETS + bucketCount(words, table, mask);
  for (let bucket = table + BUCKETS; bucket < end; bucket++) {
    let link = bucket;
    while (words[link] !== 0 && bucketFor(words, table, mask, words[words[link] + HASH]) === bucket) {
      link = words[link] + NEXT;
    }
    if (words[link] !== 0) Atomics.store(words, link, 0);
  }
}

/** `visit` may free the entry. */
export function forEachEntry(
  words: Int32Array,
  table: number,
  mask: number,
  visit: (entry: number) => void,
): void {
  const end = table + BUCKETS + bucketCount(words, table, mask);
  for (let bucket = table + BUCKETS; bucket < end; bucket++) {
    for (let entry = words[bucket]; entry !== 0;) {
      const next = words[entry + NEXT];
      visit(entry);
      entry = next;
    }
  }
}

export function isLinked(words: Int32Array, table: number, mask: number, block: number): boolean {
  let entry = words[bucketFor(words, table, mask, words[block + HASH])];
  while (entry !== 0 && entry !== block) entry = words[entry + NEXT];
  return entry === block;
}
