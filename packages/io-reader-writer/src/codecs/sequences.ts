/** Codecs for many values of one type. */
import { checkFunction, checkInteger, outOfRange, wrongType } from '@x/internal';
import { wireSize } from '../binary/read-array.js';
import type { Reader } from '../binary/reader.js';
import { PREFIX_BYTES } from '../binary/wire.js';
import type { Writer } from '../binary/writer.js';
import { ITEM_BYTES, MAX_ARRAY_ITEMS, OBJECT_BYTES, TYPED_ARRAY_BYTES } from '../heap-budget.js';
import { checkSettings } from '../settings.js';
import { ARRAY_CLASSES, checkArray, type ElementType, type TypedArrays } from '../typed-arrays.js';
import { type Codec, fromPlan, planOf } from './codec.js';
import { inField } from './field-path.js';
import {
  type AnyLength,
  checkPrefix,
  countedBy,
  type Length,
  readCount,
  toCount,
  writeCount,
} from './length.js';
import { kindOf, NOT_A_NUMBER, numberAt, SIZE_BITS } from './numbers.js';
import { type Count, makePlan, type Plan } from './plan.js';
import { u32 } from './scalars.js';
import type { EarlierFields, Scope } from './scope.js';

/** The options of a list. */
export interface ListOptions {
  /** The codec of the count. Default: `u32`. */
  prefix?: Codec<number> | Codec<bigint> | undefined;
}

/** The options of an array. */
export interface ArrayOptions<Item> {
  /** How much an item counts towards the length, from 1 up. Default: 1 for each. */
  countAs?: ((item: Item) => number) | undefined;
}

/** The options of `repeat`. */
export interface RepeatOptions<Item> {
  /** True of the last item, which is kept. Default: items follow up to the end of the input or of `sized`. */
  until?: ((item: Item) => boolean) | undefined;
}

/** Items that may take no bytes are believed up to this count. Beyond it, each must have a byte of the input. */
const MAX_UNBACKED_ITEMS = 65_536;
/** Allocating an array whole is faster, but engines make a slow kind for a very large length. */
export const MAX_PREALLOCATED = 0x10_0000;
const EMPTY_ITEM = 'an item takes no bytes, so the repetition would never end';

/** The bytes that must be there before a count from the data is believed. */
export function bytesBehind(count: number, itemBytes: number): number {
  return itemBytes === 0 && count > MAX_UNBACKED_ITEMS ? count : count * itemBytes;
}

export function itemHeapBytes(item: Plan): number {
  return ITEM_BYTES + item.heapBytes;
}

function checkItemCount(reader: Reader, count: number): void {
  if (count <= MAX_ARRAY_ITEMS) return;
  throw reader.input.error(
    'overflow',
    `${count} items are more than an array can hold; use typedArray or blob`,
  );
}

function checkItems<Item>(items: Item[]): Item[] {
  if (!Array.isArray(items)) throw wrongType('a list', 'an array', items);
  return items;
}

function writeItems<Item>(
  writer: Writer,
  { write }: Plan<Item>,
  items: Item[],
  scope: Scope | undefined,
): void {
  let i = 0;
  try {
    for (; i < items.length; i++) write(writer, items[i], scope);
  } catch (error) {
    throw inField(error, i, writer.offset);
  }
}

/** An array that will get `length` items. */
function arrayFor(length: number): unknown[] {
  // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` would fill it first.
  return new Array<unknown>(length > MAX_PREALLOCATED ? 0 : length);
}

function readNumbers(reader: Reader, kind: number, length: number): unknown[] {
  const size = kind & SIZE_BITS;
  const at = reader.take(length * size);
  const {
    buffer: { view },
    little,
  } = reader;
  const items = arrayFor(length);
  for (let i = 0; i < length; i++) items[i] = numberAt(kind, view, at + i * size, little);
  return items;
}

export function arrayPlan(item: Plan, count: Count): Plan<unknown[]> {
  const { read, minBytes } = item;
  const kind = kindOf(item);
  const heapBytes = itemHeapBytes(item);
  return makePlan<unknown[]>(
    {
      ...countedBy(count, item),
      shape: { kind: 'array', item, count },
      read(reader, scope) {
        const length = readCount(reader, count, scope);
        if (count.kind !== 'fixed') reader.expect(bytesBehind(length, minBytes));
        checkItemCount(reader, length);
        reader.spend(OBJECT_BYTES + length * heapBytes);
        if (kind !== NOT_A_NUMBER && length * minBytes <= reader.input.readable)
          return readNumbers(reader, kind, length);
        const items = arrayFor(length);
        let i = 0;
        try {
          for (; i < length; i++) items[i] = read(reader, scope);
        } catch (error) {
          throw inField(error, i, reader.offset);
        }
        return items;
      },
      write(writer, items, scope) {
        writeCount(writer, count, checkItems(items).length, 'items', scope);
        writeItems(writer, item, items, scope);
      },
    },
    [item, count],
  );
}

/** Reads the next of a number of items that is not known beforehand. */
function readOneMore<Item>(reader: Reader, item: Plan<Item>, items: Item[], scope: Scope | undefined): Item {
  const { offset } = reader;
  try {
    checkItemCount(reader, items.length + 1);
    reader.spend(itemHeapBytes(item));
    const value = item.read(reader, scope);
    if (reader.offset === offset) throw reader.input.error('corrupt', EMPTY_ITEM);
    items.push(value);
    return value;
  } catch (error) {
    throw inField(error, items.length, reader.offset);
  }
}

function weightedPlan<Item>(item: Plan<Item>, count: Count, countAs: (item: Item) => number): Plan<Item[]> {
  const weigh = (value: Item): number => checkInteger('the result of countAs', countAs(value), 1);
  return makePlan<Item[]>(
    {
      minBytes: count.kind === 'prefix' ? count.prefix.minBytes : 0,
      lengthNames: countedBy(count, item).lengthNames,
      heapBytes: OBJECT_BYTES,
      read(reader, scope) {
        const length = readCount(reader, count, scope);
        const items: Item[] = [];
        let sum = 0;
        while (sum < length) sum += weigh(readOneMore(reader, item, items, scope));
        if (sum > length)
          throw reader.input.error('corrupt', `the items count as ${sum}, but the length is ${length}`);
        return items;
      },
      write(writer, items, scope) {
        writeCount(
          writer,
          count,
          checkItems(items).reduce((sum, value) => sum + weigh(value), 0),
          'items',
          scope,
        );
        writeItems(writer, item, items, scope);
      },
    },
    [item, count],
  );
}

/** A count, and then that many items. */
export function list<Item, Draft = never, Names = never>(
  item: Codec<Item, Draft, Names>,
  options?: ListOptions,
): Codec<Item[], (Item | Draft)[], Names>;
export function list(item: Codec<unknown>, options: ListOptions = {}): Codec<unknown[]> {
  const prefix = checkPrefix(planOf<unknown>('prefix', checkSettings(options).prefix ?? u32));
  const plan = planOf('item', item);
  if (plan.size === 0 && !plan.hasPointer) {
    throw new RangeError(
      'the items of a list must take at least one byte, or a false count could fill memory',
    );
  }
  return fromPlan(arrayPlan(plan, { kind: 'prefix', prefix }));
}

/** As many items as `length` says. */
export function array<
  Item,
  Draft = never,
  Names = never,
  Name extends string = never,
  Fields = EarlierFields,
>(
  item: Codec<Item, Draft, Names>,
  length: Length<Name, Fields>,
  options?: ArrayOptions<Item>,
): Codec<Item[], (Item | Draft)[], Names | Name>;
export function array(
  item: Codec<unknown>,
  length: AnyLength,
  options: ArrayOptions<unknown> = {},
): Codec<unknown[]> {
  const { countAs } = checkSettings(options);
  const plan = planOf('item', item);
  const count = toCount('count', length);
  return fromPlan(
    countAs === undefined
      ? arrayPlan(plan, count)
      : weightedPlan(plan, count, checkFunction('countAs', countAs)),
  );
}

/** Items up to the one that `until` is true of or, without it, up to the end of the input or of `sized`. */
export function repeat<Item, Draft = never, Names = never>(
  item: Codec<Item, Draft, Names>,
  options?: RepeatOptions<Item>,
): Codec<Item[], (Item | Draft)[], Names>;
export function repeat(codec: Codec<unknown>, options: RepeatOptions<unknown> = {}): Codec<unknown[]> {
  const item = planOf('item', codec);
  const { until } = checkSettings(options);
  if (until !== undefined) checkFunction('until', until);
  const plan = makePlan<unknown[]>(
    {
      shape: { kind: 'repeat', item, until },
      minBytes: until ? item.minBytes : 0,
      heapBytes: OBJECT_BYTES,
      read(reader, scope) {
        const items: unknown[] = [];
        if (until) while (!until(readOneMore(reader, item, items, scope)));
        else while (!reader.atEnd()) readOneMore(reader, item, items, scope);
        return items;
      },
      write(writer, items, scope) {
        if (checkItems(items).length === 0 && until)
          throw new RangeError('there must be a last item, which until() is true of');
        for (let i = 0; i < items.length; i++) {
          const { offset } = writer;
          try {
            item.write(writer, items[i], scope);
            if (writer.offset === offset) throw new RangeError(EMPTY_ITEM);
            if (until && Boolean(until(items[i])) !== (i === items.length - 1)) {
              throw new RangeError('until() must be true of the last item, and of no other');
            }
          } catch (error) {
            throw inField(error, i, offset);
          }
        }
      },
    },
    [item],
  );
  return fromPlan(plan);
}

/** The same bytes as a `list` of numbers or, with a `length`, as an `array`, but moved in one piece. */
export function typedArray<Type extends ElementType, Name extends string = never, Fields = EarlierFields>(
  type: Type,
  length?: Length<Name, Fields>,
): Codec<TypedArrays[Type], never, Name>;
export function typedArray(type: ElementType, length?: AnyLength): Codec<TypedArrays[ElementType]> {
  if (typeof type !== 'string' || !Object.hasOwn(ARRAY_CLASSES, type)) {
    throw outOfRange('type', `one of ${Object.keys(ARRAY_CLASSES).join(', ')}`, type);
  }
  const count = length === undefined ? undefined : toCount('count', length);
  const counted = countedBy(count);
  const size = counted.size === undefined ? undefined : counted.size * wireSize(type);
  const plan = makePlan<TypedArrays[ElementType]>(
    {
      size,
      minBytes: count ? (size ?? counted.minBytes) : PREFIX_BYTES,
      lengthNames: counted.lengthNames,
      heapBytes: TYPED_ARRAY_BYTES,
      read: (reader, scope) => reader.array(type, count && readCount(reader, count, scope)),
      write(writer, values, scope) {
        const elements = checkArray(type, values, undefined);
        if (count) writeCount(writer, count, elements.length, 'elements', scope);
        writer.array(type, elements, count && elements.length);
      },
    },
    [count],
  );
  return fromPlan(plan);
}
