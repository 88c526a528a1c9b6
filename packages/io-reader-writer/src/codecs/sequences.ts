/** Codecs for many values of one type. */
import { checkInteger, checkOptions, checkString, outOfRange, wrongType } from '@x/internal';
import { wireSize } from '../binary/read-array.js';
import type { Reader } from '../binary/reader.js';
import { decodeAhead, isNul } from '../binary/read-text.js';
import { PREFIX_BYTES } from '../binary/wire.js';
import type { Writer } from '../binary/writer.js';
import { ARRAY_CLASSES, checkLength, type ElementType, type TypedArrays } from '../typed-arrays.js';
import { checkCodec, Codec } from './codec.js';
import { inField } from './field-path.js';
import { u32 } from './scalars.js';

export interface ListOptions {
  /** The codec of the count. Default: `u32`. */
  prefix?: Codec<number> | undefined;
}

function readItems<Item>(reader: Reader, item: Codec<Item>, count: number): Item[] {
  const { read } = item.definition;
  const items: Item[] = [];
  try {
    while (items.length < count) items.push(read(reader));
  } catch (error) {
    throw inField(error, items.length, reader.offset);
  }
  return items;
}

function checkItems(items: unknown[]): number {
  if (!Array.isArray(items)) throw wrongType('a list', 'an array', items);
  return items.length;
}

function writeItems<Item>(writer: Writer, item: Codec<Item>, items: Item[]): void {
  const { write } = item.definition;
  let i = 0;
  try {
    for (; i < items.length; i++) write(writer, items[i]);
  } catch (error) {
    throw inField(error, i, writer.offset);
  }
}

/** A count, and then that many items. */
export function list<Item>(item: Codec<Item>, options: ListOptions = {}): Codec<Item[]> {
  const prefix = checkCodec('prefix', checkOptions(options).prefix ?? u32);
  if (checkCodec('item', item).minBytes === 0) {
    throw new RangeError(
      'the items of a list must take at least one byte, or a false count could fill memory',
    );
  }
  return new Codec({
    minBytes: prefix.minBytes,
    read(reader) {
      const { offset } = reader;
      const count = prefix.definition.read(reader);
      if (!Number.isInteger(count) || count < 0) {
        throw reader.input.error('corrupt', `a count must be a whole number, got ${count}`, { offset });
      }
      reader.expect(count * item.minBytes);
      return readItems(reader, item, count);
    },
    write(writer, items) {
      prefix.definition.write(writer, checkItems(items));
      writeItems(writer, item, items);
    },
  });
}

/** Exactly `count` items, with no prefix. */
export function array<Item>(item: Codec<Item>, count: number): Codec<Item[]> {
  return new Codec({
    minBytes: checkCodec('item', item).minBytes * checkInteger('count', count),
    read: (reader) => readItems(reader, item, count),
    write(writer, items) {
      checkLength('items', checkItems(items), count);
      writeItems(writer, item, items);
    },
  });
}

/** The same bytes as a `list` of numbers, or with a `count` as an `array`, but moved in one piece. */
export function typedArray<Type extends ElementType>(type: Type, count?: number): Codec<TypedArrays[Type]> {
  if (typeof type !== 'string' || !Object.hasOwn(ARRAY_CLASSES, type)) {
    throw outOfRange('type', `one of ${Object.keys(ARRAY_CLASSES).join(', ')}`, type);
  }
  return new Codec<TypedArrays[Type]>({
    minBytes: count === undefined ? PREFIX_BYTES : checkInteger('count', count) * wireSize(type),
    read: (reader) => reader.array(type, count),
    write: (writer, values) => writer.array(type, values, count),
  });
}

/** Text in exactly `count` code units, as C's `char[count]`: padded with NULs, and read up to the first. */
export function fixedString(count: number): Codec<string> {
  return new Codec({
    minBytes: checkInteger('count', count),
    read(reader) {
      const { buffer, encoding, input } = reader;
      const { unitSize } = encoding;
      const byteCount = count * unitSize;
      const at = reader.expect(byteCount);
      // What follows the NUL is often stale memory, which need not be text.
      let length = 0;
      while (length < byteCount && !isNul(buffer.bytes, at + length, unitSize)) length += unitSize;
      const text = decodeAhead(input, encoding, 0, length);
      buffer.position = at + byteCount;
      return text;
    },
    write(writer, text) {
      const { encoding } = writer;
      const encoded = encoding.encode(checkString('a string', text));
      const padded = new Uint8Array(count * encoding.unitSize);
      if (encoded.length > padded.length || text.includes('\0')) {
        throw outOfRange(
          'the string',
          `at most ${count} code units of ${encoding.name}, and free of NUL`,
          text,
        );
      }
      padded.set(encoded);
      writer.output.append(padded);
    },
  });
}
