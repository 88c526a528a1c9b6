import type { Bytes } from '@x/buffer';
import { checkInteger, INSPECT, previewItems, shownAs, wrongType } from '@x/internal';
import { Reader } from '../binary/reader.js';
import type { ReaderOptions } from '../binary/reader-options.js';
import { Writer, type WriterOptions } from '../binary/writer.js';
import { OBJECT_BYTES } from '../heap-budget.js';
import type { Readable } from '../values.js';
import { mapPlan } from './mapped.js';
import { makePlan, type Plan } from './plan.js';
import { decodeWhole, encodeWhole } from './whole-value.js';

/** How a codec of your own reads and writes. */
export interface CodecDefinition<Value> {
  read(this: void, reader: Reader): Value;
  write(this: void, writer: Writer, value: Value): unknown;
  /** The fewest bytes that a value takes, by which a list tells a false count. Default: `size`, or else 1. */
  minBytes?: number | undefined;
  /** The bytes that every value takes, if that is fixed. */
  size?: number | undefined;
}

/** The type of a codec's values. */
export type Infer<Of> = Of extends { read(reader: Reader): infer Value } ? Value : never;

/** The type of what a codec can write: its values, and those values without the lengths that it fills in. */
export type InferInput<Of> = Of extends Codec<infer Value, infer Draft, infer _Names> ? Value | Draft : never;

/** The names of the fields outside a codec that it uses as lengths. */
export type LengthNames<Of> = Of extends Codec<infer _Value, infer _Draft, infer Names> ? Names : never;

/** The key under which this package's own functions hand the constructor a finished plan. */
const PLAN: unique symbol = /* @__PURE__ */ Symbol('plan');

/**
 * How one type of value is read and written. Construct one for a type of your own.
 *
 * Only `Value` need be written out. `Draft` is a value without the lengths that writing fills in, and `_Names`
 * are the earlier fields that serve as its lengths.
 */
export class Codec<Value, Draft = never, _Names = never> implements Readable<Value, Reader> {
  /** @internal */
  declare readonly plan: Plan<Value>;

  constructor(definition: CodecDefinition<Value>) {
    // Only `fromPlan` has the key.
    const plan = (definition as { [PLAN]?: Plan<Value> } | undefined)?.[PLAN];
    this.plan = plan ?? customPlan(definition);
  }

  /**
   * The bytes that every value takes; undefined if that varies. A `fixedString` counts one byte for each code
   * unit, so it takes more in a stream of UTF-16 or UTF-32.
   */
  get size(): number | undefined {
    return this.plan.size;
  }

  /** Reads a whole value or nothing. An error within it is a DataError with the `field` and `offset`. */
  read(reader: Reader): Value {
    if (!(reader instanceof Reader)) throw wrongType('reader', 'a Reader; for bytes, call decode()', reader);
    return reader.atomically(this.plan.read);
  }

  /** Writes a whole value or nothing. Counts are written even where the writer has `arrayPrefix` off. */
  write(writer: Writer, value: Value | Draft): Writer {
    if (!(writer instanceof Writer)) throw wrongType('writer', 'a Writer; for bytes, call encode()', writer);
    const { write }: Plan = this.plan;
    if (writer.arrayPrefix) return writer.atomically(write, value);
    writer.arrayPrefix = true;
    try {
      return writer.atomically(write, value);
    } finally {
      writer.arrayPrefix = false;
    }
  }

  /** The bytes of one value, which are the caller's own. */
  encode<Own extends Uint8Array<ArrayBuffer>>(value: Value | Draft, options?: WriterOptions): NoInfer<Own>;
  /** The same, as a subclass may declare it. */
  encode(value: Value | Draft, options?: WriterOptions): Uint8Array;
  encode(value: Value | Draft, options?: WriterOptions): Uint8Array<ArrayBuffer> {
    return encodeWhole<Value | Draft>(this, value, options);
  }

  /**
   * The value that takes up all of `bytes`.
   * @throws IOError `corrupt` if bytes are left over, unless the codec has a `pointer`.
   */
  decode(bytes: Bytes, options?: ReaderOptions): Value {
    return decodeWhole<Value>(this, bytes, options);
  }

  /**
   * A codec with the same bytes, whose values are converted. Either function may throw to refuse a value.
   * @param encode The inverse of `decode`. Without it, the codec can only read.
   */
  map<Mapped>(
    decode: (value: Value) => Mapped,
    encode?: (value: Mapped) => Value | Draft,
  ): Codec<Mapped, never, _Names> {
    // The plan writes drafts too, which its type does not say.
    return fromPlan(mapPlan(this.plan, decode, encode as ((value: Mapped) => Value) | undefined));
  }

  /** @internal */
  [INSPECT](): object {
    const { shape, size } = this.plan;
    const kind = shape.kind === 'scalar' ? shape.type : shape.kind;
    if (!('fields' in shape)) return shownAs('Codec', { kind, size });
    const names = shape.fields.map(({ name }) => name);
    return shownAs('Codec', { kind, size, fields: previewItems(names, names.length) });
  }
}

function customPlan<Value>(definition: CodecDefinition<Value>): Plan<Value> {
  if (typeof definition?.read !== 'function' || typeof definition.write !== 'function') {
    throw wrongType('a codec definition', 'an object with read and write functions', definition);
  }
  const { read, write, size, minBytes = size } = definition;
  return makePlan({
    read: (reader) => read(reader),
    write: (writer, value) => write(writer, value),
    size: size === undefined ? undefined : checkInteger('size', size),
    minBytes: checkInteger('minBytes', minBytes ?? 1),
    heapBytes: OBJECT_BYTES,
    isOpaque: true,
  });
}

export function fromPlan<Value, Draft = never, Names = never>(plan: Plan<Value>): Codec<Value, Draft, Names> {
  const definition = { read: plan.read, write: plan.write, [PLAN]: plan };
  return new Codec(definition);
}

/** The plan of an argument that must be a codec. */
export function planOf<Value>(name: string, codec: Codec<Value>): Plan<Value> {
  if (codec instanceof Codec) return codec.plan;
  throw wrongType(name, 'a codec', codec);
}
