/**
 * A cache from the bytes of a name or a namespace's URI to what the host knows of it. The host checks the spelling
 * when it is first met, so bytes that are found here need no check. The entries of several name tables live side by
 * side, each under the number of its vocabulary, so that parsers which take turns do not evict each other.
 */
import { NUL } from '../../syntax/ascii.js';
import { DEFAULT_PREFIX_ID } from '../../syntax/well-known-ids.js';
import { BLOCK_BYTES, DECLARES, HAS_PREFIX, REFUSED } from '../contract.js';
import { byteAt, firstLanes } from './bytes.js';
import { internName, internNamespace, localOf, prefixDeclaredBy, prefixOf, traitsOf } from './host.js';
import { ENTRIES, MEMORY_END, SLOT_BITS, SLOTS, WORD_BYTES } from './memory.js';
import { onTape } from './rows.js';

/** A key is the length in its low bits, then this flag, then the number of the vocabulary. */
const IS_URI = 0x400;
const LONGEST = IS_URI - 1;
const VOCABULARY_SHIFT = 11;

const SLOT_MASK = (1 << SLOT_BITS) - 1;
/** Names that are made to collide cost no more than this. */
const MOST_PROBES = 16;
const GOLDEN_RATIO: u64 = (u64(0x9e37_79b9) << 32) | 0x7f4a_7c15;

/** Its spelling follows it, filled up with zeros to whole blocks. An entry for a URI has only `key` and `id`. */
@unmanaged
export class Entry {
  key: i32 = 0;
  id: i32 = 0;
  length: i32 = 0;
  traits: i32 = 0;
  prefix: i32 = 0;
  local: i32 = 0;
  declaredPrefix: i32 = 0;
  /** The namespace that its prefix last had, and the name's id in that namespace. */
  namespace: i32 = 0;
  resolved: i32 = 0;
  /** Its id as an attribute that DECLARES, once that is known. */
  asDeclaration: i32 = 0;
  /** The last start tag that had an attribute of this name. */
  seenInTag: i32 = 0;
}

const SPELLING = (i32(offsetof<Entry>()) + BLOCK_BYTES - 1) & -BLOCK_BYTES;
const LARGEST_ENTRY = SPELLING + LONGEST + BLOCK_BYTES;
/** Equal to no namespace, known or unknown. */
const NEVER_RESOLVED = -1;

let vocabularyKey = 0;
let nextEntry = ENTRIES;

export function forgetVocabularies(): void {
  memory.fill(SLOTS, 0, WORD_BYTES << SLOT_BITS);
  nextEntry = ENTRIES;
}

function isFull(): bool {
  return nextEntry > MEMORY_END - LARGEST_ENTRY;
}

/** Call between runs: within one, entries must stay. */
export function useVocabulary(vocabulary: i32): void {
  vocabularyKey = vocabulary << VOCABULARY_SHIFT;
  if (isFull()) forgetVocabularies();
}

function spellingOf(entry: Entry): i32 {
  return changetype<i32>(entry) + SPELLING;
}

function isSame(left: v128, right: v128): bool {
  return !v128.any_true(v128.xor(left, right));
}

/** Whether the bytes at `start` begin with the entry's spelling. */
export function standsAt(entry: Entry, start: i32): bool {
  const spelling = spellingOf(entry);
  const length = entry.length;
  let offset = 0;
  for (; length - offset > BLOCK_BYTES; offset += BLOCK_BYTES) {
    if (!isSame(v128.load(start + offset), v128.load(spelling + offset))) return false;
  }
  return isSame(firstLanes(v128.load(start + offset), length - offset), v128.load(spelling + offset));
}

function mix(hash: u64, block: v128): u64 {
  return (hash ^ i64x2.extract_lane(block, 0) ^ rotl<u64>(i64x2.extract_lane(block, 1), 29)) * GOLDEN_RATIO;
}

function slotAddress(hash: u64, probe: i32): i32 {
  return SLOTS + ((i32(hash >>> (64 - SLOT_BITS)) + probe) & SLOT_MASK) * WORD_BYTES;
}

/** The entry of the name in this range; `null` if it is no name, or the kernel cannot take it. */
export function findName(start: i32, end: i32): Entry | null {
  const length = end - start;
  if (length <= BLOCK_BYTES) {
    // Nearly all names fit a block and are in their first slot, and this spares them the loops of `find`.
    const key = vocabularyKey | length;
    const block = firstLanes(v128.load(start), length);
    const entry = changetype<Entry>(load<i32>(slotAddress(mix(key, block), 0)));
    if (entry.key === key && isSame(block, v128.load(spellingOf(entry)))) return entry;
  }
  return find(start, length, 0);
}

/** The id of the namespace whose URI is in this range, or REFUSED. */
export function findNamespace(start: i32, end: i32): i32 {
  const entry = find(start, end - start, IS_URI);
  return entry === null ? REFUSED : entry.id;
}

function find(start: i32, length: i32, kind: i32): Entry | null {
  if (length > LONGEST) return null;
  const key = vocabularyKey | kind | length;
  let hash = u64(key);
  let offset = 0;
  for (; length - offset > BLOCK_BYTES; offset += BLOCK_BYTES)
    hash = rotl<u64>(mix(hash, v128.load(start + offset)), 32);
  hash = mix(hash, firstLanes(v128.load(start + offset), length - offset));

  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const slot = slotAddress(hash, probe);
    const entry = changetype<Entry | null>(load<i32>(slot));
    if (entry === null) return learn(slot, key, start, length);
    if (entry.key === key && standsAt(entry, start)) return entry;
  }
  return null;
}

function learn(slot: i32, key: i32, start: i32, length: i32): Entry | null {
  // What a NUL ends is cut, perhaps inside a character.
  if (isFull() || byteAt(start + length) === NUL) return null;
  const isUri = (key & IS_URI) !== 0;
  const first = onTape(start);
  const id = isUri ? internNamespace(first, first + length) : internName(first, first + length);
  if (id === REFUSED) return null;

  const entry = changetype<Entry>(nextEntry);
  const entryBytes = SPELLING + (length & -BLOCK_BYTES) + BLOCK_BYTES;
  memory.fill(nextEntry, 0, entryBytes);
  memory.copy(spellingOf(entry), start, length);
  entry.key = key;
  entry.id = id;
  entry.length = length;
  if (!isUri) describeName(entry);
  store<i32>(slot, nextEntry);
  nextEntry += entryBytes;
  return entry;
}

function describeName(name: Entry): void {
  name.traits = traitsOf(name.id);
  const hasPrefix = (name.traits & HAS_PREFIX) !== 0;
  name.prefix = hasPrefix ? prefixOf(name.id) : DEFAULT_PREFIX_ID;
  name.local = hasPrefix ? localOf(name.id) : name.id;
  name.namespace = NEVER_RESOLVED;
  if ((name.traits & DECLARES) !== 0) name.declaredPrefix = prefixDeclaredBy(name.id);
}
