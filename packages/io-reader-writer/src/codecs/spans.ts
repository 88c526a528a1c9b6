/** Codecs for a run of bytes: as they are, as text, or as another codec reads them. */
import type { Encoding } from '@x/buffer';
import { checkInteger, checkString, outOfRange } from '@x/internal';
import type { Reader } from '../binary/reader.js';
import { isNul } from '../binary/read-text.js';
import { wireEncodings } from '../binary/wire.js';
import type { Writer } from '../binary/writer.js';
import { BOXED_BYTES, TYPED_ARRAY_BYTES } from '../heap-budget.js';
import { checkSettings } from '../settings.js';
import { checkArray } from '../typed-arrays.js';
import { type Codec, fromPlan, planOf } from './codec.js';
import {
  type AnyLength,
  countedBy,
  fillGap,
  leaveGap,
  type Length,
  readCount,
  toCount,
  writeCount,
} from './length.js';
import { type Count, makePlan, type Plan } from './plan.js';
import type { EarlierFields, Scope } from './scope.js';

/** The options of `text`. */
export interface TextOptions {
  /** A label or an Encoding of `@x/buffer`. Default: that of the Reader or Writer, and in the end `utf-8`. */
  encoding?: string | Encoding | undefined;
}

function readLength(reader: Reader, count: Count | undefined, scope: Scope | undefined): number {
  return count ? readCount(reader, count, scope) : reader.measureRest();
}

function writeSpan(
  writer: Writer,
  count: Count | undefined,
  bytes: Uint8Array,
  scope: Scope | undefined,
): void {
  if (count) writeCount(writer, count, bytes.length, 'bytes', scope);
  writer.output.append(bytes);
}

/** `length` bytes as they are. Without a length, all that is left of the input or of `sized`. */
export function blob<Name extends string = never, Fields = EarlierFields>(
  length?: Length<Name, Fields>,
): Codec<Uint8Array, never, Name>;
export function blob(length?: AnyLength): Codec<Uint8Array> {
  const count = length === undefined ? undefined : toCount('length', length);
  const plan = makePlan<Uint8Array>(
    {
      ...countedBy(count),
      shape: { kind: 'blob', count },
      heapBytes: TYPED_ARRAY_BYTES,
      read: (reader, scope) => reader.array('u8', readLength(reader, count, scope)),
      write: (writer, bytes, scope) => writeSpan(writer, count, checkArray('u8', bytes, undefined), scope),
    },
    [count],
  );
  return fromPlan(plan);
}

/** Text in exactly `length` bytes, with nothing trimmed. Without a length, all that is left of the input or of `sized`. */
export function text<Name extends string = never, Fields = EarlierFields>(
  length?: Length<Name, Fields>,
  options?: TextOptions,
): Codec<string, never, Name>;
export function text(length?: AnyLength, options: TextOptions = {}): Codec<string> {
  const count = length === undefined ? undefined : toCount('length', length);
  const { encoding } = checkSettings(options);
  const encodings = encoding === undefined ? undefined : wireEncodings(encoding);
  const encodingOf = (stream: Reader | Writer): Encoding =>
    encodings ? (stream.little ? encodings.little : encodings.big) : stream.encoding;
  const plan = makePlan<string>(
    {
      ...countedBy(count),
      shape: { kind: 'text', count, encodings },
      heapBytes: BOXED_BYTES,
      read: (reader, scope) => reader.takeText(encodingOf(reader), 0, readLength(reader, count, scope), 0),
      write: (writer, value, scope) =>
        writeSpan(writer, count, encodingOf(writer).encode(checkString('a text', value)), scope),
    },
    [count],
  );
  return fromPlan(plan);
}

/** Text in exactly `count` code units, as C's `char[count]`: padded with NULs, and read up to the first. */
export function fixedString(count: number): Codec<string> {
  const plan = makePlan<string>({
    shape: { kind: 'fixedString', count },
    size: checkInteger('count', count),
    heapBytes: BOXED_BYTES,
    read(reader) {
      const { buffer, encoding } = reader;
      const { unitSize } = encoding;
      const byteCount = count * unitSize;
      const at = reader.expect(byteCount);
      // What follows the NUL is often stale memory, which need not be text.
      let length = 0;
      while (length < byteCount && !isNul(buffer.bytes, at + length, unitSize)) length += unitSize;
      return reader.takeText(encoding, 0, length, byteCount - length);
    },
    write(writer, value) {
      const { encoding, output } = writer;
      const encoded = encoding.encode(checkString('a string', value));
      const padding = count * encoding.unitSize - encoded.length;
      if (padding < 0 || value.includes('\0')) {
        throw outOfRange(
          'the string',
          `at most ${count} code units of ${encoding.name}, and free of NUL`,
          value,
        );
      }
      output.append(encoded);
      output.appendZeros(padding);
    },
  });
  return fromPlan(plan);
}

/**
 * A value that takes exactly `length` bytes. Its codec sees no others: to it, they are the whole input.
 * Bytes that it leaves unread are an error, unless it has a `pointer`.
 */
export function sized<
  Value,
  Draft = never,
  Names = never,
  Name extends string = never,
  Fields = EarlierFields,
>(codec: Codec<Value, Draft, Names>, length: Length<Name, Fields>): Codec<Value, Draft, Names | Name>;
export function sized(codec: Codec<unknown>, length: AnyLength): Codec<unknown> {
  const inner = planOf('the sized value', codec);
  const count = toCount('length', length);
  const counted = countedBy(count);
  const plan = makePlan(
    {
      ...counted,
      shape: { kind: 'sized', inner, count },
      lengthNames: [...counted.lengthNames, ...inner.lengthNames],
      heapBytes: inner.heapBytes,
      hasPointer: false,
      read: (reader, scope) => readWindow(reader, inner, readCount(reader, count, scope), scope),
      write(writer, value, scope) {
        const gap = count.kind === 'prefix' ? leaveGap(writer, count.prefix) : 0;
        const byteCount = writeWindow(writer, inner, value, scope);
        if (count.kind === 'prefix') fillGap(writer, count.prefix, gap, byteCount, scope);
        else writeCount(writer, count, byteCount, 'bytes', scope);
      },
    },
    [inner, count],
  );
  return fromPlan(plan);
}

function readWindow(reader: Reader, inner: Plan, byteCount: number, scope: Scope | undefined): unknown {
  const { input, buffer, pointerCount } = reader;
  const { windowOffset, windowEnd } = input;
  const end = reader.expect(byteCount) + byteCount;
  input.windowOffset = buffer.offset;
  input.windowEnd = end;
  reader.pointerCount = 0;
  try {
    const value = inner.read(reader, scope);
    const left = end - buffer.position;
    if (left < 0) throw input.error('corrupt', `the value is longer than its ${byteCount} bytes`);
    if (left > 0 && !inner.hasPointer && reader.pointerCount === 0) {
      const problem = `the value ends here, with ${left} of its ${byteCount} bytes unread (a last field of blob() takes them)`;
      throw input.error('corrupt', problem);
    }
    buffer.position = end;
    return value;
  } finally {
    input.windowOffset = windowOffset;
    input.windowEnd = windowEnd;
    reader.pointerCount = pointerCount;
  }
}

/** Returns the number of bytes written. */
function writeWindow(writer: Writer, inner: Plan, value: unknown, scope: Scope | undefined): number {
  const { offset, windowOffset, alignCount } = writer;
  writer.windowOffset = offset;
  try {
    inner.write(writer, value, scope);
    return writer.offset - offset;
  } finally {
    writer.windowOffset = windowOffset;
    writer.alignCount = alignCount;
  }
}
