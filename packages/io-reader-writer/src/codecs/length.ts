/** How many items or bytes follow: a number, a prefix, an earlier field, or a function of the earlier fields. */
import { GrowBuffer } from '@x/buffer';
import { checkInteger, describe, quote, wrongType } from '@x/internal';
import type { Reader } from '../binary/reader.js';
import { Writer } from '../binary/writer.js';
import { Codec } from './codec.js';
import { type Count, type Earlier, integerFor, type Plan } from './plan.js';
import {
  type EarlierFields,
  type FieldFunction,
  GAP,
  knownFields,
  ownerOf,
  type Scope,
  valueOf,
  visibleFields,
} from './scope.js';

/**
 * A length: a number, an integer codec that is read just before, the name of an earlier field, or a function of
 * the earlier fields. On writing, a named field is filled in if the value lacks it, and checked otherwise.
 */
export type Length<Name extends string = string, Fields = EarlierFields> =
  | number
  | Codec<number>
  | Codec<bigint>
  | Name
  | ((earlier: Fields) => number | bigint);

export type AnyLength = Length<string, never>;

export const NO_COUNT = -1;

export function toEarlier(name: string, source: unknown, expected: string): Earlier {
  if (typeof source === 'string') return { kind: 'field', name: source };
  // Its parameter's type is the caller's own word.
  if (typeof source === 'function') return { kind: 'function', compute: source as FieldFunction };
  throw wrongType(name, expected, source);
}

export function toCount(name: string, length: AnyLength): Count {
  if (typeof length === 'number') return { kind: 'fixed', count: checkInteger(name, length) };
  if (length instanceof Codec) return { kind: 'prefix', prefix: checkPrefix(length.plan) };
  return toEarlier(name, length, 'a number, an integer codec, the name of a field or a function');
}

export function checkPrefix(plan: Plan): Plan {
  const { shape } = plan;
  const isNumeric =
    shape.kind === 'scalar'
      ? /^[uif]\d|^varint|^zigzag|^sleb/.test(shape.type)
      : !('fields' in shape || 'count' in shape);
  if (isNumeric) return plan;
  throw new TypeError(
    `a prefix must be the codec of a number, got ${'type' in shape ? shape.type : shape.kind}`,
  );
}

/** The sizes and names that a run of `count` items, or of bytes, has on account of its count. */
export function countedBy(
  count: Count | undefined,
  item?: Plan,
): Pick<Plan, 'size' | 'minBytes' | 'lengthNames'> {
  const lengthNames = [...(count?.kind === 'field' ? [count.name] : []), ...(item?.lengthNames ?? [])];
  if (count?.kind !== 'fixed') {
    return { size: undefined, minBytes: count?.kind === 'prefix' ? count.prefix.minBytes : 0, lengthNames };
  }
  const itemSize = item ? item.size : 1;
  const size = itemSize === undefined ? undefined : itemSize * count.count;
  return { size, minBytes: (item?.minBytes ?? 1) * count.count, lengthNames };
}

/** A value as a count; NO_COUNT if it is not a safe integer from 0 up. */
export function asCount(value: unknown): number {
  const count = typeof value === 'bigint' ? Number(value) : value;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : NO_COUNT;
}

export function readEarlier(source: Earlier, scope: Scope | undefined): unknown {
  return source.kind === 'field' ? valueOf(scope, source.name) : source.compute(visibleFields(scope));
}

/** `readEarlier` while writing. */
export function recallEarlier(source: Earlier, scope: Scope | undefined): unknown {
  return source.kind === 'field' ? valueOf(scope, source.name) : source.compute(knownFields(scope));
}

export function readCount(reader: Reader, source: Count, scope: Scope | undefined): number {
  if (source.kind === 'fixed') return source.count;
  const { offset } = reader;
  const value = source.kind === 'prefix' ? source.prefix.read(reader, scope) : readEarlier(source, scope);
  const count = asCount(value);
  if (count !== NO_COUNT) return count;
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw wrongType(nameOf(source), 'a number', value);
  const isTooLarge = value > Number.MAX_SAFE_INTEGER;
  const problem = `${nameOf(source)} must be ${isTooLarge ? 'a safe integer' : 'a whole number'}, got ${value}`;
  throw reader.input.error(isTooLarge ? 'overflow' : 'corrupt', problem, { offset });
}

/** Writes a prefix, fills in a named field that was left out, or checks the count against what was given. */
export function writeCount(
  writer: Writer,
  source: Count,
  count: number,
  unit: string,
  scope: Scope | undefined,
): void {
  if (source.kind === 'prefix') {
    source.prefix.write(writer, integerFor(source.prefix, count), scope);
    return;
  }
  if (source.kind === 'field') {
    const fields = ownerOf(scope, source.name);
    if (fields[source.name] === GAP) fields[source.name] = count;
  }
  const given = source.kind === 'fixed' ? source.count : recallEarlier(source, scope);
  if (asCount(given) === count) return;
  if (source.kind === 'fixed') throw new RangeError(`expected ${source.count} ${unit}, got ${count}`);
  throw new RangeError(`${nameOf(source)} is ${describe(given)}, but there are ${count} ${unit}`);
}

/** Leaves room for a length that is known only later, and returns where. If its size varies, no room is left. */
export function leaveGap(writer: Writer, plan: Plan): number {
  const { offset } = writer;
  writer.output.appendZeros(plan.size ?? 0);
  return offset;
}

/** Writes a value where `leaveGap` left room. True if that has shifted the bytes after it. */
export function fillGap(
  writer: Writer,
  plan: Plan,
  offset: number,
  value: unknown,
  scope: Scope | undefined,
): boolean {
  const scratch = (writer.scratch ??= new Writer(new GrowBuffer(16), { encoding: writer.encoding }));
  const { buffer } = scratch;
  buffer.limit = 0;
  scratch.little = writer.little;
  plan.write(scratch, typeof value === 'number' ? integerFor(plan, value) : value, scope);
  writer.output.replace(offset, plan.size ?? 0, buffer.bytes.subarray(0, buffer.limit));
  return buffer.limit !== (plan.size ?? 0);
}

function nameOf(source: Count): string {
  if (source.kind === 'field') return `the field ${quote(source.name)}`;
  return source.kind === 'function' ? 'the computed length' : 'a count';
}
