/**
 * Where everything is in a map's memory; docs/concurrent-memory.md gives the picture and the reasons.
 * Addresses and sizes count 32-bit words, and address 0 means none. Words that different threads write
 * often are on different cache lines, of 16 words each.
 */
import { wordsFor } from '../shared/memory.js';

// The map's header: fixed at creation.
export const SEED = 1; // two words
export const SEGMENT_BITS = 3;
export const LOAD_FACTOR = 4; // a double
export const INITIAL_BUCKET_BITS = 6;
export const HEAP_START = 7;
// Seldom written.
/** Counts calls to `clear`. A segment of an earlier epoch is empty, whatever it still holds. */
export const EPOCH = 8;
/** The length of the buffer, which is quicker to read here. */
export const CAPACITY = 9;
export const CENSUS_ASKED = 10;
export const CENSUS_ANSWERED = 11;
// The heap's state.
export const HEAP_MUTEX = 16; // two words
export const HEAP_DIRTY = 18;
export const HEAP_TOP = 19;
export const BIN_BITMAP = 24;
export const BINS = 32;
export const BIN_COUNT = 224;

export const SEGMENTS = 256;
export const SEGMENT_WORDS = 64;

// A segment's header: what readers read.
/** Raised after anything is unlinked, and before its memory is used again. */
export const VERSION = 0;
export const TABLE = 1;
export const SEGMENT_EPOCH = 2;
// What writers use.
export const SEGMENT_MUTEX = 16; // two words
/** Set during a change. Whoever takes the mutex and finds it set must repair the segment. */
export const SEGMENT_DIRTY = 18;
/** Twice the number of changes to the count, plus one while a change is under way. */
export const TALLY = 19;
export const COUNTS = 20; // two words, used in turn
export const PENDING_LINK = 22;
export const PENDING_TARGET = 23;
export const ANSWER_TICKET = 24;
export const ANSWER = 25;
export const CACHED_WORDS = 26;
export const CACHE = 32;
export const CACHE_CLASSES = 32;

// Every block on the heap.
/** The size, which is a multiple of BLOCK_UNIT, plus two flags. */
export const HEADER = 0;
/** An entry's hash. In any block in use, the top bits name the segment that owns it. */
export const HASH = 1;
export const BLOCK_UNIT = 4;

// An entry. Once it is linked, only NEXT changes.
export const NEXT = 2;
/** The segment's version when the entry was made. */
export const BIRTH = 3;
export const KEY_BYTES = 4;
export const VALUE_BYTES = 5;
/** The key, then the value, each padded with zeros to whole words. */
export const DATA = 6;

// A table.
/** How far to shift a hash, less its segment's bits, to get its bucket. */
export const SHIFT = 2;
/** The first entry of each chain. Buckets and chains are both in order of hash. */
export const BUCKETS = 4;

/** Hashes are this short so that they stay small integers in every engine. */
export const HASH_BITS = 30;

export function segmentAt(index: number): number {
  return SEGMENTS + index * SEGMENT_WORDS;
}

export function blockSizeFor(wordCount: number): number {
  return wordCount + (-wordCount & (BLOCK_UNIT - 1));
}

export function valueAddress(words: Int32Array, entry: number): number {
  return entry + DATA + wordsFor(words[entry + KEY_BYTES]);
}
