import { GrowBuffer } from '@x/buffer';
import { checkInteger, wrongType } from '@x/internal';
import { Reader, type ReaderOptions } from '../binary/reader.js';
import { Writer, type WriterOptions } from '../binary/writer.js';
import type { Readable } from '../values.js';

export interface CodecDefinition<Value> {
  read(this: void, reader: Reader): Value;
  write(this: void, writer: Writer, value: Value): unknown;
  /** The fewest bytes that a value takes, by which a list tells a false count. Default: 1. */
  minBytes?: number | undefined;
}

/** The type of a codec's values. */
export type Infer<Of> = Of extends { read(reader: Reader): infer Value } ? Value : never;

/** How one type of value is read and written. Construct one for a type of your own. */
export class Codec<Value> implements Readable<Value, Reader> {
  /** @internal */
  readonly definition: CodecDefinition<Value>;
  /** @internal */
  readonly minBytes: number;

  constructor(definition: CodecDefinition<Value>) {
    if (typeof definition?.read !== 'function' || typeof definition.write !== 'function') {
      throw wrongType('a codec definition', 'an object with read and write functions', definition);
    }
    this.definition = definition;
    this.minBytes = checkInteger('minBytes', definition.minBytes ?? 1);
  }

  /** Reads a whole value or nothing. An error within it is a DataError with the `field` and `offset`. */
  read(reader: Reader): Value {
    if (!(reader instanceof Reader)) throw wrongType('reader', 'a Reader; for bytes, call decode()', reader);
    return reader.atomically(this.definition.read);
  }

  /** Writes a whole value or nothing. Counts are written even where the writer has `arrayPrefix` off. */
  write(writer: Writer, value: Value): Writer {
    if (!(writer instanceof Writer)) throw wrongType('writer', 'a Writer; for bytes, call encode()', writer);
    if (writer.arrayPrefix) return writer.atomically(this.definition.write, value);
    writer.arrayPrefix = true;
    try {
      return writer.atomically(this.definition.write, value);
    } finally {
      writer.arrayPrefix = false;
    }
  }

  /** The bytes of one value, which are the caller's own. */
  encode(value: Value, options?: WriterOptions): Uint8Array {
    // Allocating a buffer costs more than filling it does. It is lent, since a codec may call encode() itself.
    const buffer = spare ?? new GrowBuffer(SPARE_BYTES);
    spare = undefined;
    this.write(new Writer(buffer, options), value);
    const bytes = buffer.bytes.slice(0, buffer.limit);
    if (buffer.capacity === SPARE_BYTES) spare = buffer.assign(buffer.bytes, 0);
    return bytes;
  }

  /**
   * The value that takes up all of `bytes`.
   * @throws IOError `corrupt` if bytes are left over.
   */
  decode(bytes: Uint8Array, options?: ReaderOptions): Value {
    const reader = new Reader(bytes, options);
    const value = this.read(reader);
    const left = reader.buffer.readable;
    if (left > 0)
      throw reader.input.error('corrupt', `the value ends here, with ${left} of the bytes unread`);
    return value;
  }
}

const SPARE_BYTES = 8192;
let spare: GrowBuffer | undefined;

export function checkCodec<Value>(name: string, codec: Codec<Value>): Codec<Value> {
  if (codec instanceof Codec) return codec;
  throw wrongType(name, 'a codec', codec);
}
