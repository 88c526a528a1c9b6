import { toBytes } from '@x/internal';
import { halfSipHash } from './half-sip-hash.js';
import { DATA, HASH_BITS, KEY_BYTES, SEED } from './layout.js';
import { Scratch } from '../values/scratch.js';

/** Bytes are compared by content. A string never equals bytes, not even its own UTF-8. */
export type MapKey = string | Uint8Array;

/** The lowest bit of a hash tells which type of key it belongs to. */
const IS_BYTES = 1;

/** A key, encoded and hashed for one map. Reused from call to call. */
export class Key {
  readonly data = new Scratch();
  hash = 0;
  readonly #seed0: number;
  readonly #seed1: number;

  constructor(mapWords: Int32Array) {
    this.#seed0 = mapWords[SEED];
    this.#seed1 = mapWords[SEED + 1];
  }

  set(key: MapKey): void {
    const { data } = this;
    if (typeof key === 'string') data.setText(key);
    else data.setBytes(toBytes('key', key, 'a string or bytes'));
    const hash = halfSipHash(data.words, data.byteLength, this.#seed0, this.#seed1) >>> (32 - HASH_BITS);
    this.hash = typeof key === 'string' ? hash & ~IS_BYTES : hash | IS_BYTES;
  }

  /** Whether an entry with this hash has this key. */
  matches(words: Int32Array, entry: number): boolean {
    return this.data.equals(words, entry + DATA, words[entry + KEY_BYTES] >>> 0);
  }
}

export function decodeKey(data: Scratch, hash: number): MapKey {
  return hash & IS_BYTES ? data.toBytes() : data.toText();
}
