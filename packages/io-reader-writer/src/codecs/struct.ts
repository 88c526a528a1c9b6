import { checkObject } from '@x/internal';
import type { Reader } from '../binary/reader.js';
import { type Endian, isLittle } from '../binary/wire.js';
import type { Writer } from '../binary/writer.js';
import { OBJECT_BYTES, PROPERTY_BYTES } from '../heap-budget.js';
import { RecordMaker, setAt } from '../record-maker.js';
import { checkSettings } from '../settings.js';
import { type Codec, fromPlan, type Infer, type InferInput, type LengthNames, planOf } from './codec.js';
import { inField } from './field-path.js';
import type { Filler } from './fillers.js';
import { fillGap, leaveGap } from './length.js';
import { kindOf, NOT_A_NUMBER, numberAt, SIZE_BITS } from './numbers.js';
import { type Field, integerFor, makePlan, type Plan } from './plan.js';
import { type FieldValues, GAP, type Scope } from './scope.js';

/** Codecs by name, in the order of their bytes. */
export type Fields = Record<string, Codec<unknown>>;

/** The options of a struct. */
export interface StructOptions {
  /** The byte order of all that is inside it. Default: that of what is around it, and in the end `little`. */
  endian?: Endian | undefined;
}

type FillerKeys<Of> = { [Key in keyof Of]: Of[Key] extends Filler ? Key : never }[keyof Of];
type OptionalKeys<Of> = { [Key in keyof Of]: undefined extends Infer<Of[Key]> ? Key : never }[keyof Of];
type Flatten<Of> = { [Key in keyof Of]: Of[Key] } & {};

/** A property for each field, apart from `magic`, `pad` and `align`. One that is `optional` may be left out. */
export type StructValue<Of> = Flatten<
  { [Key in Exclude<keyof Of, OptionalKeys<Of>>]: Infer<Of[Key]> } & {
    [Key in Exclude<OptionalKeys<Of>, FillerKeys<Of>>]?: Infer<Of[Key]>;
  }
>;

type OmissibleKeys<Of> = OptionalKeys<Of> | (keyof Of & LengthNames<Of[keyof Of]>);

/** A struct's value for writing, in which a field that another names as its length may be left out too. */
export type StructDraft<Of> = Flatten<
  { [Key in Exclude<keyof Of, OmissibleKeys<Of>>]: InferInput<Of[Key]> } & {
    [Key in Exclude<OmissibleKeys<Of>, FillerKeys<Of>>]?: InferInput<Of[Key]> | undefined;
  }
>;

/** The entries of an object whose order matters. */
export function orderedEntries<Value>(role: string, entries: Record<string, Value>): [string, Value][] {
  const ordered = Object.entries(checkObject(`the ${role}s`, entries));
  const [name] = ordered.find(([key]) => key === '__proto__' || /^\d+$/.test(key)) ?? [];
  if (name === undefined) return ordered;
  throw new RangeError(`a ${role} cannot be named ${name}: an object does not keep that key in its place`);
}

export function toFields(role: string, codecs: Fields): Field[] {
  return orderedEntries(role, codecs).map(([name, codec]) => ({
    name,
    plan: planOf(`the ${role} ${name}`, codec),
  }));
}

export function structHeapBytes(fields: readonly Field[]): number {
  return fields.reduce((sum, { plan }) => sum + Math.max(PROPERTY_BYTES, plan.heapBytes), OBJECT_BYTES);
}

/**
 * An object whose fields are written one after another, in the order given, with no names, tags or padding.
 *
 * @example
 * ```ts
 * import { array, struct, u8, u16 } from '@x/io-reader-writer';
 *
 * const Samples = struct({ count: u8, values: array(u16, 'count') }, { endian: 'big' });
 * const bytes = Samples.encode({ values: [1, 2] });
 * console.log(bytes.join(' ')); // => 2 0 1 0 2
 * console.log(Samples.decode(bytes)); // => { count: 2, values: [ 1, 2 ] }
 * ```
 */
export function struct<Of extends Fields>(
  fields: Of,
  options?: StructOptions,
): Codec<StructValue<Of>, StructDraft<Of>, Exclude<LengthNames<Of[keyof Of]>, keyof Of>>;
export function struct(codecs: Fields, options: StructOptions | number | null = {}): Codec<FieldValues> {
  const fields = toFields('field', codecs);
  // A number is the index that `map` passes.
  const { endian } = typeof options === 'number' || options === null ? {} : checkSettings(options);
  const little = endian === undefined ? undefined : isLittle(endian);
  const plans = fields.map(({ plan }) => plan);
  const looksBack = plans.some((plan) => plan.usesScope);
  const read = structReader(fields, looksBack);
  const write = looksBack ? scopedWriter(fields) : plainWriter(fields);
  const outerNames = fields.flatMap(({ plan }, index) =>
    plan.lengthNames.filter((name) => !fields.slice(0, index).some((earlier) => earlier.name === name)),
  );
  const draft = {
    shape: { kind: 'struct', fields, little } as const,
    size: plans.reduce<number | undefined>(
      (sum, { size }) => (sum === undefined || size === undefined ? undefined : sum + size),
      0,
    ),
    minBytes: plans.reduce((sum, { minBytes }) => sum + minBytes, 0),
    lengthNames: [...new Set(outerNames)],
    read: inByteOrder(little, read),
    write: inByteOrder(little, write),
  };
  return fromPlan(makePlan(draft, plans));
}

/** Makes a read or a write run in the given byte order, if one is given. */
export function inByteOrder<Stream extends { little: boolean }, First, Result>(
  little: boolean | undefined,
  run: (stream: Stream, first: First, scope?: Scope) => Result,
): typeof run {
  if (little === undefined) return run;
  return (stream, first, scope) => {
    const outer = stream.little;
    stream.little = little;
    try {
      return run(stream, first, scope);
    } finally {
      stream.little = outer;
    }
  };
}

function structReader(fields: Field[], looksBack: boolean): Plan<FieldValues>['read'] {
  const maker = RecordMaker.for(fields.filter(({ plan }) => !plan.isFiller).map(({ name }) => name));
  const { keys, places } = maker;
  const plans = fields.map(({ plan }) => plan);
  const kinds = plans.map(kindOf);
  const heapBytes = structHeapBytes(fields);
  return (reader: Reader, outer) => {
    reader.spend(heapBytes);
    const { buffer, input, little } = reader;
    const value = maker.create();
    const scope = looksBack ? { fields: value, outer } : undefined;
    let { view, position: at } = buffer;
    let end = input.limit;
    let i = 0;
    try {
      for (let key = 0; i < kinds.length; i++) {
        const kind = kinds[i];
        let field: unknown;
        if (kind !== NOT_A_NUMBER && at + (kind & SIZE_BITS) <= end) {
          field = numberAt(kind, view, at, little);
          at += kind & SIZE_BITS;
        } else {
          const plan = plans[i];
          buffer.position = at;
          field = plan.read(reader, scope);
          ({ view, position: at } = buffer);
          end = input.limit;
          if (plan.isFiller) continue;
        }
        setAt(places[key], value, keys[key++], field);
      }
    } catch (error) {
      throw inField(error, fields[i].name, reader.offset);
    }
    buffer.position = at;
    return value;
  };
}

function plainWriter(fields: Field[]): Plan<FieldValues>['write'] {
  return (writer, value) => {
    checkObject('a struct', value);
    let i = 0;
    try {
      for (; i < fields.length; i++) fields[i].plan.write(writer, value[fields[i].name]);
    } catch (error) {
      throw inField(error, fields[i].name, writer.offset);
    }
  };
}

interface Gap extends Field {
  readonly offset: number;
  /** The writer's count of alignments when the gap was left. */
  readonly alignCount: number;
}

/** For a struct in which fields depend on earlier ones, and lengths may have to be filled in. */
function scopedWriter(fields: Field[]): Plan<FieldValues>['write'] {
  const isLength = fields.map(
    ({ name, plan }, index) =>
      plan.shape.kind !== 'optional' &&
      fields.some((later, at) => at > index && later.plan.lengthNames.includes(name)),
  );
  return function write(writer, value, outer): void {
    checkObject('a struct', value);
    const { offset } = writer;
    const end = writer.buffer.writeOffset;
    const scope: Scope = { fields: {}, outer };
    const gaps: Gap[] = [];
    let i = 0;
    try {
      for (; i < fields.length; i++) {
        const { name, plan } = fields[i];
        const field = value[name];
        const isGap = field === undefined && isLength[i];
        if (isGap) gaps.push({ name, plan, offset: leaveGap(writer, plan), alignCount: writer.alignCount });
        else plan.write(writer, field, scope);
        if (!plan.isFiller) scope.fields[name] = isGap ? GAP : field;
      }
    } catch (error) {
      throw inField(error, fields[i].name, writer.offset);
    }
    if (fillGaps(writer, gaps, scope)) return;
    // With all the lengths known, the alignments come out right.
    writer.output.takeBack(offset, end);
    for (const { name, plan } of gaps) scope.fields[name] = integerFor(plan, Number(scope.fields[name]));
    write(writer, scope.fields, outer);
  };
}

/** False if a length of varying size has shifted an `align` field, so that the struct must be written again. */
function fillGaps(writer: Writer, gaps: Gap[], scope: Scope): boolean {
  let isAligned = true;
  // From the last, so that a shift moves no gap that is still open.
  for (let i = gaps.length - 1; i >= 0; i--) {
    const { name, plan, offset, alignCount } = gaps[i];
    try {
      const length = scope.fields[name];
      if (length === GAP)
        throw new TypeError('the value must give this length, as nothing that it measures is written');
      if (fillGap(writer, plan, offset, length, scope) && alignCount !== writer.alignCount) isAligned = false;
    } catch (error) {
      throw inField(error, name, offset);
    }
  }
  return isAligned;
}
