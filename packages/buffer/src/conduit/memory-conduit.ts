import {
  checkInteger,
  checkLimit,
  checkOptions,
  INSPECT,
  isBinary,
  plainView,
  previewBytes,
  toBytes,
  wrongType,
} from '@x/internal';
import { type Bytes, DEFAULT_MAX_BYTES, enlarge } from '../bytes.js';
import { type SeekAnchor, seekTarget, sinkFull } from './channel.js';
import { Conduit } from './conduit.js';

/** Options of a MemoryConduit. */
export interface MemoryConduitOptions {
  /** Enlarge the memory when a write needs it. Default: only when no bytes or capacity are given. */
  grow?: boolean | undefined;
  /** Where growth stops. Default: 2 GiB less a byte. */
  maxCapacity?: number | undefined;
}

/**
 * A file in memory: reads and writes share one position, which `seek` moves.
 * @example
 * ```ts
 * import { MemoryConduit } from '@x/buffer';
 *
 * console.log(new MemoryConduit().writeAll('hello').rewind().text()); // => hello
 * ```
 */
export class MemoryConduit extends Conduit {
  #memory: Uint8Array;
  #size: number;
  #position = 0;
  readonly #maxCapacity: number;

  /** @param content The bytes to read and overwrite, which are not copied; or the capacity of an empty conduit. */
  constructor(content?: Bytes | number, options: MemoryConduitOptions = {}) {
    super();
    const { grow = content === undefined, maxCapacity = DEFAULT_MAX_BYTES } = checkOptions(options);
    if (isBinary(content)) {
      this.#memory = plainView(toBytes('content', content));
      this.#size = content.byteLength;
    } else if (content === undefined || typeof content === 'number') {
      this.#memory = new Uint8Array(checkInteger('capacity', content ?? 0));
      this.#size = 0;
    } else {
      throw wrongType('content', 'bytes or a capacity', content);
    }
    this.#maxCapacity = grow ? checkLimit('maxCapacity', maxCapacity) : this.capacity;
    if (grow) checkInteger('capacity', this.capacity, 0, maxCapacity);
  }

  /** A view of the whole content, wherever the position is; valid until the next write, and after `close`. */
  get bytes(): Uint8Array {
    return this.#memory.subarray(0, this.#size);
  }

  /** The length of the content, in bytes. */
  get size(): number {
    return this.#size;
  }

  /** The bytes it can hold without growing. */
  get capacity(): number {
    return this.#memory.length;
  }

  /** Where the next read or write happens. */
  get position(): number {
    return this.#position;
  }

  read(target: Bytes): number | null {
    const dst = toBytes('dst', target);
    this.assertOpen();
    if (dst.length === 0) return 0;
    const count = Math.min(dst.length, this.sizeHint());
    if (count === 0) return null;
    dst.set(this.#memory.subarray(this.#position, this.#position + count));
    this.#position += count;
    return count;
  }

  write(bytes: Bytes): number | null {
    const src = toBytes('src', bytes);
    this.assertOpen();
    if (src.length === 0) return 0;
    const count = Math.min(src.length, this.#maxCapacity - this.#position);
    if (count <= 0) return null;
    const end = this.#position + count;
    if (end > this.#size) this.#extend(end, this.#position);
    this.#memory.set(count < src.length ? src.subarray(0, count) : src, this.#position);
    this.#position = end;
    return count;
  }

  /** As in a file, the position may pass the end, and a write there leaves zeros in the gap. */
  override seek(offset: number, anchor: SeekAnchor = 'start'): number {
    this.assertOpen();
    this.#position = seekTarget(offset, anchor, this.#position, () => this.#size);
    return this.#position;
  }

  /** Cuts the content, or pads it with zeros, to `size` bytes (default: the position, which does not move). */
  truncate(size: number = this.#position): this {
    this.assertOpen();
    if (checkInteger('size', size) > this.#maxCapacity) throw sinkFull(this, size - this.#size);
    if (size > this.#size) this.#extend(size, size);
    this.#size = size;
    return this;
  }

  /** @internal */
  override get isEmptyOutput(): boolean {
    return this.#size === 0 && this.#maxCapacity > 0;
  }

  /** @internal */
  override [INSPECT](): object {
    const content = { position: this.#position, size: this.#size, bytes: previewBytes(this.bytes) };
    return Object.assign(super[INSPECT](), content);
  }

  protected override sizeHint(): number {
    return Math.max(0, this.#size - this.#position);
  }

  /** Lengthens the content to `size`, with zeros up to `gapEnd`. */
  #extend(size: number, gapEnd: number): void {
    if (size > this.capacity) this.#memory = enlarge(this.#memory, this.#size, size, this.#maxCapacity);
    else if (gapEnd > this.#size) this.#memory.fill(0, this.#size, gapEnd);
    this.#size = size;
  }
}
