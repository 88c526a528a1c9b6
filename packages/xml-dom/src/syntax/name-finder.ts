import { decodeUtf8 } from '@x/buffer';
import { type Name, wordMask } from './names.js';

/** UTF-8 in memory that reaches at least four bytes past `end`. */
interface Scanned {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly end: number;
}

const CACHE_BITS = 11;
const CACHE_PROBES = 4;
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

function markNameEnds(): Uint8Array {
  const marks = new Uint8Array(256);
  for (const character of ' \t\r\n=/>') marks[character.charCodeAt(0)] = 1;
  return marks;
}

/** Non-zero for each byte that may follow a name in a start tag. */
const ENDS_NAME: Uint8Array = /* @__PURE__ */ markNameEnds();

/** Finds a table's names from their bytes. */
export class NameFinder {
  readonly #intern: (text: string) => Name;
  /** Only a cache before `intern`, so colliding names cost a constant. */
  readonly #cache: Name[];
  /** See `guess`. The context is the id of the last name read. */
  readonly #guesses: Name[];
  #context = 0;
  #missedSlot = 0;

  constructor(intern: (text: string) => Name) {
    this.#intern = intern;
    // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
    this.#cache = new Array<Name>(1 << CACHE_BITS).fill(intern(''));
    this.#guesses = this.#cache.slice();
  }

  /**
   * The name at `start`, if it is the one that followed the last name last time and began with the same four
   * bytes. Documents repeat themselves so much that this nearly always spares scanning and hashing it.
   */
  guess({ bytes, view, end }: Scanned, start: number): Name | null {
    const slot = Math.imul(view.getInt32(start, true) + this.#context, HASH_MULTIPLIER) >>> (32 - CACHE_BITS);
    const name = this.#guesses[slot];
    const after = start + name.byteLength;
    if (after > start && after < end && ENDS_NAME[bytes[after]] !== 0 && name.isAt(view, start)) {
      this.#context = name.id;
      return name;
    }
    this.#missedSlot = slot;
    return null;
  }

  /** Takes the right answer to a guess that failed. */
  learn(name: Name): Name {
    this.#guesses[this.#missedSlot] = name;
    this.#context = name.id;
    return name;
  }

  /** As `intern`, from UTF-8 bytes, and with no string made for a name met before. */
  internBytes({ bytes, view }: Scanned, start: number, end: number): Name {
    let hash = 0;
    for (let position = start; position < end; position += 4) {
      hash = Math.imul(hash ^ (view.getInt32(position, true) & wordMask(end - position)), HASH_MULTIPLIER);
    }
    const home = hash >>> (32 - CACHE_BITS);
    let slot = home;
    for (let probe = 0; probe < CACHE_PROBES; probe++) {
      slot = home ^ probe;
      const cached = this.#cache[slot];
      if (cached.byteLength === 0) break;
      if (cached.byteLength === end - start && cached.isAt(view, start)) return cached;
    }
    const name = this.#intern(decodeUtf8(bytes, start, end));
    name.learnSpelling(view, start);
    this.#cache[slot] = name;
    return name;
  }
}
