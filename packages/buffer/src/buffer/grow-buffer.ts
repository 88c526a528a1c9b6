import { checkInteger, checkLimit, checkOptions } from '@x/internal';
import { type Bytes, DEFAULT_MAX_BYTES } from '../bytes.js';
import type { AsyncConduit } from '../async/async-conduit.js';
import type { Conduit } from '../conduit/conduit.js';
import { ByteBuffer, type ByteBufferOptions } from './byte-buffer.js';

/** Options of a GrowBuffer. */
export interface GrowBufferOptions extends ByteBufferOptions {
  /** Where growth stops, in bytes. Default: 2 GiB less a byte. */
  maxCapacity?: number | undefined;
}

/** Each allocation costs as much as dozens of appends, whatever its size, so a short message should need one. */
const DEFAULT_CAPACITY = 1024;

/**
 * A ByteBuffer that doubles when it is full. With a synchronous conduit it drains rather than grows, and grows
 * only for a single read or reservation that is larger than it is.
 */
export class GrowBuffer extends ByteBuffer {
  readonly #maxCapacity: number;

  /** @param source The initial capacity in bytes (default: 1024), or a conduit. */
  constructor(source?: number | Conduit | AsyncConduit, options: GrowBufferOptions = {}) {
    const { maxCapacity = DEFAULT_MAX_BYTES, capacity } = checkOptions(options);
    checkLimit('maxCapacity', maxCapacity);
    const usual = typeof source === 'object' ? source?.bufferSize : DEFAULT_CAPACITY;
    const initial = typeof source === 'number' ? source : (capacity ?? Math.min(usual ?? 0, maxCapacity));
    checkInteger('capacity', initial, 0, maxCapacity);
    super(source === undefined ? initial : source, { capacity: initial });
    this.#maxCapacity = maxCapacity;
  }

  /** A buffer that starts out over `bytes`, uncopied, and leaves them when it grows. */
  static override wrap(bytes: Bytes, readable?: number): GrowBuffer {
    return new GrowBuffer(0).assign(bytes, readable);
  }

  override get maxCapacity(): number {
    return Math.max(this.#maxCapacity, this.capacity);
  }

  /** @internal */
  protected override get growthLimit(): number {
    return this.maxCapacity;
  }
}
