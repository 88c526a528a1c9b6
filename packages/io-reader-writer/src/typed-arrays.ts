/** The typed arrays, and the checks of an array that is about to be written. */
import type { Bytes } from '@x/buffer';
import { asBytes, checkInteger, isArray, typedArrayName, wrongType } from '@x/internal';
import { checkBigInteger, checkFloat, checkFits } from './ranges.js';

export interface TypedArrays {
  u8: Uint8Array;
  i8: Int8Array;
  u16: Uint16Array;
  i16: Int16Array;
  u32: Uint32Array;
  i32: Int32Array;
  u64: BigUint64Array;
  i64: BigInt64Array;
  f32: Float32Array;
  f64: Float64Array;
  f80: Float64Array;
}

export type ElementType = keyof TypedArrays;
/** Bytes may also come as any buffer or view. */
export type Elements = ArrayLike<number | bigint> | Bytes;

interface TypedArrayClass<Instance> {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Instance;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Instance;
}

export const ARRAY_CLASSES: { [Type in ElementType]: TypedArrayClass<TypedArrays[Type]> } = {
  u8: Uint8Array,
  i8: Int8Array,
  u16: Uint16Array,
  i16: Int16Array,
  u32: Uint32Array,
  i32: Int32Array,
  u64: BigUint64Array,
  i64: BigInt64Array,
  f32: Float32Array,
  f64: Float64Array,
  f80: Float64Array,
};

function checkElement(type: ElementType, value: unknown): number | bigint {
  // Each check tests the type that its cast claims.
  if (type === 'u64' || type === 'i64') return checkBigInteger(type, value as bigint);
  if (type === 'f32' || type === 'f64' || type === 'f80') return checkFloat(type, value as number);
  return checkFits(type, value as number);
}

/** `values` as the typed array of `type`. A plain array is checked and converted. */
export function checkArray<Type extends ElementType>(
  type: Type,
  elements: Elements,
  count: number | undefined,
): TypedArrays[Type] {
  const ArrayClass = ARRAY_CLASSES[type];
  const values = (type === 'u8' ? asBytes(elements) : undefined) ?? elements;
  if (typedArrayName(values) === ArrayClass.name) {
    // Its class is known by name.
    const typed = values as TypedArrays[Type];
    checkLength('elements', typed.length, count);
    return typed;
  }
  if (!isArray(values)) throw wrongType(`an array of ${type}`, `a plain array or ${ArrayClass.name}`, values);
  checkLength('elements', values.length, count);
  const converted = new ArrayClass(values.length);
  for (let i = 0; i < values.length; i++) converted[i] = checkElement(type, values[i]);
  return converted;
}

/** A given count must be the true one: nothing is cut or padded. */
export function checkLength(unit: string, length: number, count: number | undefined): void {
  if (count === undefined || checkInteger('count', count) === length) return;
  throw new RangeError(`expected ${count} ${unit}, got ${length}`);
}
