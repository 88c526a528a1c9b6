/** Lets structs and arrays read the commonest numbers themselves. A call to a plan takes longer than that does. */
import type { Plan } from './plan.js';

/** A kind is a number's size in bytes, in its low bits, and above those its form. */
export const SIZE_BITS = 0xf;
export const NOT_A_NUMBER = 0;
const U8 = 0x01;
const U16 = 0x02;
const U32 = 0x04;
const I16 = 0x12;
const I32 = 0x14;
const F32 = 0x24;
const F64 = 0x28;
const KINDS: Record<string, number | undefined> = {
  u8: U8,
  u16: U16,
  u32: U32,
  i16: I16,
  i32: I32,
  f32: F32,
  f64: F64,
};

export function kindOf({ shape }: Plan): number {
  return (shape.kind === 'scalar' ? KINDS[shape.type] : undefined) ?? NOT_A_NUMBER;
}

export function numberAt(kind: number, view: DataView, at: number, little: boolean): number {
  switch (kind) {
    case U8:
      return view.getUint8(at);
    case U16:
      return view.getUint16(at, little);
    case U32:
      return view.getUint32(at, little);
    case I16:
      return view.getInt16(at, little);
    case I32:
      return view.getInt32(at, little);
    case F32:
      return view.getFloat32(at, little);
    default:
      return view.getFloat64(at, little);
  }
}
