/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteBuffer, WaitOptions } from '@x/buffer';
import { wrongType } from '@x/internal';
import type { ElementType, TypedArrays } from './typed-arrays.js';
import type { Readable } from './values.js';

/** What Reader and TextReader share: arrays, objects and closing. */
export abstract class BaseReader {
  // `declare` keeps the field from starting as undefined, which would make the engine check its type at each use.
  /** The buffer that was given, or the one made for the source. */
  declare readonly buffer: ByteBuffer;

  /** @internal */
  constructor(buffer: ByteBuffer) {
    this.buffer = buffer;
  }

  /** Reads the element count, unless the caller gives it, and then the elements. So do the other arrays. */
  bytes(count?: number): Uint8Array {
    return this.array('u8', count);
  }

  i8Array(count?: number): Int8Array {
    return this.array('i8', count);
  }

  u16Array(count?: number): Uint16Array {
    return this.array('u16', count);
  }

  i16Array(count?: number): Int16Array {
    return this.array('i16', count);
  }

  u32Array(count?: number): Uint32Array {
    return this.array('u32', count);
  }

  i32Array(count?: number): Int32Array {
    return this.array('i32', count);
  }

  u64Array(count?: number): BigUint64Array {
    return this.array('u64', count);
  }

  i64Array(count?: number): BigInt64Array {
    return this.array('i64', count);
  }

  f32Array(count?: number): Float32Array {
    return this.array('f32', count);
  }

  f64Array(count?: number): Float64Array {
    return this.array('f64', count);
  }

  f80Array(count?: number): Float64Array {
    return this.array('f80', count);
  }

  /** Calls `readable.read` and returns its result. If that throws, the reader goes back to where it began. */
  get<Result>(readable: Readable<Result, this>): Result {
    if (typeof readable?.read !== 'function') throw wrongType('get()', 'given a Readable', readable);
    return this.atomically((reader) => readable.read(reader));
  }

  /** Closes the conduit, if there is one. */
  close(): void {
    this.buffer.close();
  }

  /** `close` for any conduit. */
  closeAsync(options?: WaitOptions): Promise<void> {
    return this.buffer.closeAsync(options);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.closeAsync();
  }

  /**
   * Consumes all that `read` does or, if it throws, nothing.
   * @internal
   */
  abstract atomically<Result>(read: (reader: this) => Result): Result;

  /** @internal */
  abstract array<Type extends ElementType>(type: Type, count: number | undefined): TypedArrays[Type];
}
