import { isObject, isSharedArrayBuffer, wrongType } from '@x/internal';
import type { Handle } from './handle.js';

/** Raise this with any change to a layout, so that two releases never misread each other's memory. */
const LAYOUT_VERSION = 1;

/** The word that says what the memory holds. Every layout starts after it. */
const STAMP = 0;

/** The largest count that a word holds. */
export const MAX_INT32 = 0x7fffffff;

export function wordsFor(byteCount: number): number {
  return (byteCount >>> 2) + (byteCount & 3 ? 1 : 0);
}

/** Refuses a handle, or what has one or is part of one, as the argument of a constructor: it would share nothing. */
export function refuseHandle(kind: string, given: unknown): void {
  if (!isObject(given)) return;
  const handle = 'handle' in given ? given.handle : given;
  const buffer = isObject(handle) && 'buffer' in handle ? handle.buffer : handle;
  if (!isSharedArrayBuffer(buffer)) return;
  throw new TypeError(`new ${kind}() makes a new one: to share one, pass its handle to ${kind}.from()`);
}

function stampOf(kind: string): number {
  let stamp = LAYOUT_VERSION;
  for (let i = 0; i < kind.length; i++) stamp = (Math.imul(stamp, 31) + kind.charCodeAt(i)) | 0;
  return stamp;
}

/** One thread's view of a shared object's memory, as 32-bit words. */
export class Memory {
  readonly buffer: SharedArrayBuffer;
  readonly maxWords: number;
  /**
   * A view of fixed length, since one that tracks a growable buffer is 20 times slower. Growth replaces
   * it; an old view stays good for the words that it covers.
   */
  words: Int32Array;

  private constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.maxWords = buffer.maxByteLength / 4;
    this.words = new Int32Array(buffer, 0, Math.floor(buffer.byteLength / 4));
  }

  /** New, zeroed memory, which can grow if `maxWords` is given. */
  static create(kind: string, wordCount: number, maxWords?: number): Memory {
    if (typeof SharedArrayBuffer === 'undefined') {
      throw new TypeError(`a ${kind} needs SharedArrayBuffer, which only a cross-origin isolated page has`);
    }
    const growth = maxWords === undefined ? undefined : { maxByteLength: maxWords * 4 };
    const memory = new Memory(new SharedArrayBuffer(wordCount * 4, growth));
    memory.words[STAMP] = stampOf(kind);
    return memory;
  }

  /** The memory behind a handle. @throws TypeError if that is not a handle of this kind. */
  static open<Kind extends string>(kind: Kind, handle: Handle<Kind>): Memory {
    if (!isSharedArrayBuffer(handle?.buffer) || typeof handle.kind !== 'string') {
      throw wrongType('handle', `the handle of a ${kind}`, handle);
    }
    if (handle.kind !== kind) {
      throw new TypeError(`handle must be the handle of a ${kind}, got that of a ${handle.kind}`);
    }
    const memory = new Memory(handle.buffer);
    if (memory.words[STAMP] !== stampOf(kind)) {
      throw new TypeError(`the handle's buffer does not hold a ${kind} of this release of @x/concurrent`);
    }
    return memory;
  }

  /** Catches up with growth by other threads. */
  refresh(): Int32Array {
    const length = this.buffer.byteLength / 4;
    if (length > this.words.length) this.words = new Int32Array(this.buffer, 0, length);
    return this.words;
  }

  /** Grows to at least `wordCount` words. Several threads may do so at once. */
  growTo(wordCount: number): Int32Array {
    try {
      this.buffer.grow(wordCount * 4);
    } catch (error) {
      // `grow` also throws when another thread has gone further.
      if (this.buffer.byteLength < wordCount * 4) throw error;
    }
    return this.refresh();
  }
}
