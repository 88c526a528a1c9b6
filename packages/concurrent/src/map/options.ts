import { checkInteger, checkOptions, isIterable, outOfRange, wrongType } from '@x/internal';
import { Memory, refuseHandle } from '../shared/memory.js';
import type { ValueCodec } from '../values/codecs.js';
import {
  BLOCK_UNIT,
  blockSizeFor,
  BUCKETS,
  CAPACITY,
  HASH_BITS,
  HEAP_START,
  HEAP_TOP,
  INITIAL_BUCKET_BITS,
  LOAD_FACTOR,
  SEED,
  SEGMENT_BITS,
  segmentAt,
} from './layout.js';

/** The options of `new ConcurrentHashMap`. */
export interface MapOptions<Value> {
  /** The number of entries to size the tables for. Default: 16. */
  initialCapacity?: number | undefined;
  /** The entries per bucket at which a segment doubles its table. Default: 0.75. */
  loadFactor?: number | undefined;
  /** How many threads may write at once: the number of segments, rounded up to a power of two. Default: 16. */
  concurrencyLevel?: number | undefined;
  /** The most memory that the map may take, up to 4 GiB. It is taken only as needed. Default: 1 GiB. */
  maxBytes?: number | undefined;
  /** How values become bytes. Default: `codecs.string`. */
  values?: ValueCodec<Value> | undefined;
}

export const KIND = 'ConcurrentHashMap';

const MAX_CAPACITY = 2 ** 30;
const MAX_SEGMENTS = 2 ** 16;
const DEFAULT_MAX_BYTES = 2 ** 30;
/** Node 20 grows a buffer no further, and addresses must fit in a word. */
const LARGEST_MAX_BYTES = 2 ** 32;

function bitsFor(count: number): number {
  return Math.ceil(Math.log2(Math.max(count, 1)));
}

/** Checks the options, and lays out an empty map. */
export function createMemory(options: MapOptions<unknown>): Memory {
  refuseHandle(KIND, options);
  if (isIterable(options)) throw wrongType('options', 'an object of options, not of entries', options);
  checkOptions(options);
  const { initialCapacity = 16, loadFactor = 0.75, concurrencyLevel = 16 } = options;
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  checkInteger('initialCapacity', initialCapacity, 0, MAX_CAPACITY);
  checkInteger('concurrencyLevel', concurrencyLevel, 1, MAX_SEGMENTS);
  checkInteger('maxBytes', maxBytes, 1, LARGEST_MAX_BYTES);
  if (typeof loadFactor !== 'number') throw wrongType('loadFactor', 'a number', loadFactor);
  if (!(loadFactor > 0)) throw outOfRange('loadFactor', 'above zero', loadFactor);

  const segmentBits = bitsFor(concurrencyLevel);
  const segmentCount = 1 << segmentBits;
  const wantedBits = bitsFor(Math.max(initialCapacity / segmentCount, 1) / loadFactor);
  const bucketBits = Math.min(wantedBits, HASH_BITS - segmentBits);
  const heapStart = segmentAt(segmentCount);
  const leastBytes = 4 * (heapStart + segmentCount * blockSizeFor(BUCKETS + 2 ** bucketBits));
  if (maxBytes < leastBytes) {
    const reason = 'for this initialCapacity, loadFactor and concurrencyLevel';
    throw outOfRange('maxBytes', `at least ${leastBytes} ${reason}`, maxBytes);
  }

  const memory = Memory.create(KIND, heapStart, Math.floor(maxBytes / 4 / BLOCK_UNIT) * BLOCK_UNIT);
  const { words } = memory;
  words.set(crypto.getRandomValues(new Int32Array(2)), SEED);
  words[SEGMENT_BITS] = segmentBits;
  words[INITIAL_BUCKET_BITS] = bucketBits;
  words[HEAP_START] = words[HEAP_TOP] = words[CAPACITY] = heapStart;
  new Float64Array(memory.buffer, LOAD_FACTOR * 4, 1)[0] = loadFactor;
  return memory;
}

export function loadFactorOf(memory: Memory): number {
  return new Float64Array(memory.buffer, LOAD_FACTOR * 4, 1)[0];
}
