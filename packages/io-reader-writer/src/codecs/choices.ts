/** Codecs whose layout depends on the value. */
import { checkObject, checkOptions, outOfRange, wrongType } from '@x/internal';
import { checkCodec, Codec, type Infer } from './codec.js';
import { inField } from './field-path.js';
import { u8 } from './scalars.js';
import { type Fields, orderedEntries } from './struct.js';

/** A bool, and then the value unless it is `undefined`. */
export function optional<Value>(codec: Codec<Value>): Codec<Value | undefined> {
  const { read, write } = checkCodec('the optional value', codec).definition;
  return new Codec({
    read: (reader) => (reader.bool() ? read(reader) : undefined),
    write(writer, value) {
      writer.bool(value !== undefined);
      if (value !== undefined) write(writer, value);
    },
  });
}

export type UnionValue<Of> = { [Key in keyof Of]: { type: Key; value: Infer<Of[Key]> } }[keyof Of];

export interface UnionOptions<Of> {
  /** The codec of the tag. Default: `u8`. */
  prefix?: Codec<number> | undefined;
  /** The tag of each variant. Default: 0, 1, 2, … in the order given, so add new variants at the end. */
  tags?: Record<keyof Of, number> | undefined;
}

/** A tag, and then the value of that variant. In a program it is `{ type, value }`, with the variant's name. */
export function union<Of extends Fields>(variants: Of, options?: UnionOptions<Of>): Codec<UnionValue<Of>>;
export function union(variants: Fields, options: UnionOptions<Fields> = {}): Codec<UnionValue<Fields>> {
  const { prefix = u8, tags } = checkOptions(options);
  checkCodec('prefix', prefix);
  const all = orderedEntries('variant', variants).map(([type, codec], index) => {
    const tag = tags ? tags[type] : index;
    if (!Number.isInteger(tag)) throw outOfRange(`the tag of ${type}`, 'an integer', tag);
    try {
      prefix.encode(tag);
    } catch (cause) {
      throw new RangeError(`the tag of ${type}, ${tag}, does not fit the prefix`, { cause });
    }
    return { type, tag, codec };
  });
  const byTag = new Map(all.map((variant) => [variant.tag, variant]));
  const byType = new Map(all.map((variant) => [variant.type, variant]));
  if (all.length === 0 || byTag.size < all.length) {
    throw new RangeError('a union needs at least one variant, and a different tag for each');
  }

  return new Codec({
    minBytes: prefix.minBytes + Math.min(...all.map(({ codec }) => codec.minBytes)),
    read(reader) {
      const { offset } = reader;
      const tag = prefix.definition.read(reader);
      const variant = byTag.get(tag);
      if (!variant) {
        const known = [...byTag.keys()].join(', ');
        throw reader.input.error('corrupt', `the tag ${tag} is none of ${known}`, { offset });
      }
      try {
        return { type: variant.type, value: variant.codec.definition.read(reader) };
      } catch (error) {
        throw inField(error, 'value', reader.offset);
      }
    },
    write(writer, choice) {
      const variant = byType.get(checkObject('a union', choice).type);
      if (!variant) throw outOfRange('type', `one of ${[...byType.keys()].join(', ')}`, choice.type);
      prefix.definition.write(writer, variant.tag);
      try {
        variant.codec.definition.write(writer, choice.value);
      } catch (error) {
        throw inField(error, 'value', writer.offset);
      }
    },
  });
}

/** A codec that is looked up when first used, so that a type can contain itself. Each use counts to `maxDepth`. */
export function lazy<Value>(resolve: () => Codec<Value>): Codec<Value> {
  if (typeof resolve !== 'function') throw wrongType('lazy()', 'given a function', resolve);
  let codec: Codec<Value> | undefined;
  const target = (): Codec<Value> => (codec ??= checkCodec('the result of lazy()', resolve()));
  return new Codec({
    read: (reader) => target().read(reader),
    write: (writer, value) => target().write(writer, value),
  });
}
