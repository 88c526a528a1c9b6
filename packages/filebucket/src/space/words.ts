/** The memory that an allocator keeps all of its state in, so that threads can share it. */
export interface Words {
  readonly array: Uint32Array;
  /** Makes `array` at least this long. */
  growTo(length: number): void;
}

// Words 0 to 5 stay zero, as the tree's empty node. The counters follow, and then the other nodes.
export const END = 6;
export const WATERLINE = 7;
export const ROOT = 8;
export const NODE_COUNT = 9;
export const FIRST_SPARE = 10;
export const FIRST_NODE = 12;

/** Memory for one thread. */
export class PrivateWords implements Words {
  array = new Uint32Array(128);

  growTo(length: number): void {
    const array = new Uint32Array(2 * length);
    array.set(this.array);
    this.array = array;
  }
}
