import type { Bytes } from '@x/buffer';
import { wrongType } from '@x/internal';
import { BufferedWriter } from './buffered-writer.js';
import type { Elements, ElementType } from './typed-arrays.js';
import type { Writable } from './values.js';

/** What the writers of typed values share: arrays, objects and line ends. */
export abstract class BaseWriter extends BufferedWriter {
  /** Writes the element count, unless the caller gives it, and then the elements. So do the other arrays. */
  bytes(values: Bytes | readonly number[], count?: number): this {
    return this.array('u8', values, count);
  }

  i8Array(values: Int8Array | readonly number[], count?: number): this {
    return this.array('i8', values, count);
  }

  u16Array(values: Uint16Array | readonly number[], count?: number): this {
    return this.array('u16', values, count);
  }

  i16Array(values: Int16Array | readonly number[], count?: number): this {
    return this.array('i16', values, count);
  }

  u32Array(values: Uint32Array | readonly number[], count?: number): this {
    return this.array('u32', values, count);
  }

  i32Array(values: Int32Array | readonly number[], count?: number): this {
    return this.array('i32', values, count);
  }

  u64Array(values: BigUint64Array | readonly bigint[], count?: number): this {
    return this.array('u64', values, count);
  }

  i64Array(values: BigInt64Array | readonly bigint[], count?: number): this {
    return this.array('i64', values, count);
  }

  f32Array(values: Float32Array | readonly number[], count?: number): this {
    return this.array('f32', values, count);
  }

  f64Array(values: Float64Array | readonly number[], count?: number): this {
    return this.array('f64', values, count);
  }

  f80Array(values: Float64Array | readonly number[], count?: number): this {
    return this.array('f80', values, count);
  }

  /** Lets an object write itself. Its bytes stay in the buffer until it is done, and are dropped if it throws. */
  put(writable: Writable<this>): this {
    if (typeof writable?.write !== 'function') throw wrongType('put()', 'given a Writable', writable);
    return this.atomically(writeObject, writable);
  }

  /** Ends the line. */
  newline(): this {
    this.endLine();
    return this.afterNewline();
  }

  /** @internal */
  abstract array(type: ElementType, values: Elements, count: number | undefined): this;

  /** @internal */
  protected abstract endLine(): void;
}

function writeObject<To>(writer: To, writable: Writable<To>): void {
  writable.write(writer);
}
