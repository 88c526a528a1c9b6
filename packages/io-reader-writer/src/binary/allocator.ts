/** Where the arrays that a Reader returns get their memory. */
import { checkInteger, INSPECT, outOfRange, shownAs, wrongType } from '@x/internal';

/** A supplier of memory for arrays. */
export interface Allocator {
  /** Returns `byteCount` bytes whose `byteOffset` is a multiple of `alignment`. Their content is overwritten. */
  allocate(byteCount: number, alignment: number): Uint8Array;
}

/**
 * - `copy`: each array has memory of its own.
 * - `view`: an array is a borrowed view of the buffer where alignment and byte order allow, and a copy where
 *   not. It is valid until the buffer next fills: over a conduit, until the next read.
 * - an Allocator, such as an Arena.
 */
export type AllocatorChoice = 'copy' | 'view' | Allocator;

export function checkAllocator(allocator: AllocatorChoice): AllocatorChoice {
  if (allocator === 'copy' || allocator === 'view' || typeof allocator?.allocate === 'function')
    return allocator;
  throw wrongType('allocator', '"copy", "view" or an Allocator', allocator);
}

export function allocate(allocator: AllocatorChoice, byteCount: number, alignment: number): Uint8Array {
  if (typeof allocator === 'string') return new Uint8Array(byteCount);
  const bytes = allocator.allocate(byteCount, alignment);
  if (bytes?.length === byteCount && bytes.byteOffset % alignment === 0) return bytes;
  throw outOfRange('the result of allocate()', `${byteCount} bytes aligned to ${alignment}`, bytes);
}

/** Hands out pieces of one block, and takes them all back at `reset`: for reading record after record. */
export class Arena implements Allocator {
  #block: ArrayBuffer;
  #used = 0;

  /** @param capacity The first size of the block, in bytes. It is replaced by a larger one when it runs out. */
  constructor(capacity = 8192) {
    this.#block = new ArrayBuffer(checkInteger('capacity', capacity));
  }

  /** The size of the current block, in bytes. */
  get capacity(): number {
    return this.#block.byteLength;
  }

  /** Returns borrowed memory, which is valid until `reset`. */
  allocate(byteCount: number, alignment = 1): Uint8Array {
    checkInteger('byteCount', byteCount);
    if (checkInteger('alignment', alignment) === 0) throw outOfRange('alignment', 'at least 1', alignment);
    let start = Math.ceil(this.#used / alignment) * alignment;
    if (start + byteCount > this.capacity) {
      this.#block = new ArrayBuffer(Math.max(byteCount, this.capacity * 2));
      start = 0;
    }
    this.#used = start + byteCount;
    return new Uint8Array(this.#block, start, byteCount);
  }

  /** Frees all the pieces. Later arrays overwrite the earlier ones. */
  reset(): void {
    this.#used = 0;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Arena', { used: this.#used, capacity: this.capacity });
  }
}
