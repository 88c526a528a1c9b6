/** Codecs that write a tag of their own before the value. */
import { checkObject, outOfRange } from '@x/internal';
import { OBJECT_BYTES } from '../heap-budget.js';
import { checkSettings } from '../settings.js';
import { type Codec, fromPlan, type Infer, type InferInput, type LengthNames, planOf } from './codec.js';
import { inField } from './field-path.js';
import { commonSize, integerFor, makePlan } from './plan.js';
import { u8 } from './scalars.js';
import { type Fields, toFields } from './struct.js';

/** A bool, and then the value unless it is `undefined`. */
export function optional<Value, Draft = never, Names = never>(
  codec: Codec<Value, Draft, Names>,
): Codec<Value | undefined, Draft, Names>;
export function optional(codec: Codec<unknown>): Codec<unknown> {
  const inner = planOf('the optional value', codec);
  const { read, write } = inner;
  const plan = makePlan(
    {
      shape: { kind: 'optional', inner },
      minBytes: 1,
      heapBytes: inner.heapBytes,
      read: (reader, scope) => (reader.bool() ? read(reader, scope) : undefined),
      write(writer, value, scope) {
        writer.bool(value !== undefined);
        if (value !== undefined) write(writer, value, scope);
      },
    },
    [inner],
  );
  return fromPlan(plan);
}

/** The name of a variant, and a value of that variant. */
export type UnionValue<Of> = { [Key in keyof Of]: { type: Key; value: Infer<Of[Key]> } }[keyof Of];

type UnionDraft<Of> = { [Key in keyof Of]: { type: Key; value: InferInput<Of[Key]> } }[keyof Of];

/** The options of a union. */
export interface UnionOptions<Of> {
  /** The codec of the tag. Default: `u8`. */
  prefix?: Codec<number> | Codec<bigint> | undefined;
  /** The tag of each variant. Default: 0, 1, 2, … in the order given, so add new variants at the end. */
  tags?: Record<keyof Of, number> | undefined;
}

/** A tag, and then the value of that variant. In a program it is `{ type, value }`, with the variant's name. */
export function union<Of extends Fields>(
  variants: Of,
  options?: UnionOptions<Of>,
): Codec<UnionValue<Of>, UnionDraft<Of>, LengthNames<Of[keyof Of]>>;
export function union(codecs: Fields, options: UnionOptions<Fields> = {}): Codec<UnionValue<Fields>> {
  const { prefix: prefixCodec = u8, tags } = checkSettings(options);
  const prefix = planOf<unknown>('prefix', prefixCodec);
  const variants = toFields('variant', codecs).map(({ name, plan }, index) => {
    const tag = tags ? tags[name] : index;
    if (!Number.isInteger(tag)) throw outOfRange(`the tag of ${name}`, 'an integer', tag);
    const stored = integerFor(prefix, tag);
    try {
      fromPlan(prefix).encode(stored);
    } catch (cause) {
      throw new RangeError(`the tag of ${name}, ${tag}, does not fit the prefix`, { cause });
    }
    return { name, plan, tag: stored };
  });
  const byTag = new Map<unknown, (typeof variants)[number]>(
    variants.map((variant) => [variant.tag, variant]),
  );
  const byName = new Map(variants.map((variant) => [variant.name, variant]));
  if (variants.length === 0 || byTag.size < variants.length) {
    throw new RangeError('a union needs at least one variant, and a different tag for each');
  }
  const plans = variants.map(({ plan }) => plan);
  const size = commonSize(plans);

  const plan = makePlan<UnionValue<Fields>>(
    {
      shape: { kind: 'union', prefix, variants },
      size: size === undefined || prefix.size === undefined ? undefined : prefix.size + size,
      minBytes: prefix.minBytes + Math.min(...plans.map(({ minBytes }) => minBytes)),
      heapBytes: OBJECT_BYTES + Math.max(...plans.map(({ heapBytes }) => heapBytes)),
      read(reader, scope) {
        const { offset } = reader;
        const tag = prefix.read(reader, scope);
        const variant = byTag.get(tag);
        if (!variant) {
          const known = [...byTag.keys()].join(', ');
          throw reader.input.error('corrupt', `the tag ${String(tag)} is none of ${known}`, { offset });
        }
        try {
          return { type: variant.name, value: variant.plan.read(reader, scope) };
        } catch (error) {
          throw inField(error, 'value', reader.offset);
        }
      },
      write(writer, chosen, scope) {
        const variant = byName.get(checkObject('a union', chosen).type);
        if (!variant) throw outOfRange('type', `one of ${[...byName.keys()].join(', ')}`, chosen.type);
        prefix.write(writer, variant.tag, scope);
        try {
          variant.plan.write(writer, chosen.value, scope);
        } catch (error) {
          throw inField(error, 'value', writer.offset);
        }
      },
    },
    [prefix, ...plans],
  );
  return fromPlan(plan);
}
