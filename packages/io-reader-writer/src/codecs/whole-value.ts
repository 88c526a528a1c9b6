/** One value to or from bytes of its own. For a small value, making a Reader or Writer would be most of the work. */
import { ByteBuffer, GrowBuffer } from '@x/buffer';
import { isBytes } from '@x/internal';
import { Reader } from '../binary/reader.js';
import type { ReaderOptions } from '../binary/reader-options.js';
import { Writer, type WriterOptions } from '../binary/writer.js';
import type { Source } from '../tokens/source.js';
import type { Plan } from './plan.js';

interface WholeCodec<Value> {
  readonly plan: Plan;
  read(reader: Reader): Value;
  write(writer: Writer, value: Value): unknown;
}

const SPARE_BYTES = 8192;

// Each is taken away while it is in use, since a codec may itself call encode() or decode().
let spareReader: Reader | undefined;
let spareWriter: Writer | undefined;

export function decodeWhole<Value>(codec: WholeCodec<Value>, source: Source, options?: ReaderOptions): Value {
  if (options !== undefined || codec.plan.isOpaque || !isBytes(source) || source.length > SPARE_BYTES) {
    return readAll(codec, new Reader(source, options));
  }
  const reader = spareReader ?? new Reader(new ByteBuffer(SPARE_BYTES));
  spareReader = undefined;
  const { buffer } = reader;
  // Copying a few kilobytes costs less than making a DataView of them does.
  buffer.bytes.set(source);
  buffer.position = reader.pointerCount = 0;
  buffer.limit = source.length;
  const value = readAll(codec, reader);
  spareReader = reader;
  return value;
}

function readAll<Value>(codec: WholeCodec<Value>, reader: Reader): Value {
  const value = codec.read(reader);
  const left = reader.buffer.readable;
  if (left === 0 || codec.plan.hasPointer || reader.pointerCount > 0) return value;
  throw reader.input.error('corrupt', `the value ends here, with ${left} of the bytes unread`);
}

export function encodeWhole<Value>(
  codec: WholeCodec<Value>,
  value: Value,
  options?: WriterOptions,
): Uint8Array<ArrayBuffer> {
  const spare = spareWriter ?? new Writer(new GrowBuffer(SPARE_BYTES));
  spareWriter = undefined;
  const { buffer } = spare;
  codec.write(options === undefined && !codec.plan.isOpaque ? spare : new Writer(buffer, options), value);
  const bytes = buffer.bytes.slice(0, buffer.limit);
  if (buffer.capacity === SPARE_BYTES && buffer.offset === 0) {
    buffer.limit = 0;
    spareWriter = spare;
  }
  return bytes;
}
