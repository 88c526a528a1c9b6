/** The values of each scalar type. A writer that is given another throws what is built here. */
import { type Encoding, getEncoding } from '@x/buffer';
import { checkString, outOfRange, wrongType } from '@x/internal';
import { MAX_ASCII } from './ascii.js';

const INTEGER_RANGES = {
  u8: [0, 0xff],
  i8: [-0x80, 0x7f],
  u16: [0, 0xffff],
  i16: [-0x8000, 0x7fff],
  u24: [0, 0xff_ffff],
  i24: [-0x80_0000, 0x7f_ffff],
  u32: [0, 0xffff_ffff],
  i32: [-0x8000_0000, 0x7fff_ffff],
  varint: [0, 0x1f_ffff_ffff_ffff],
  sleb128: [-0x1f_ffff_ffff_ffff, 0x1f_ffff_ffff_ffff],
  zigzag: [-0x1f_ffff_ffff_ffff, 0x1f_ffff_ffff_ffff],
};

export type IntegerType = keyof typeof INTEGER_RANGES;
export type BigIntegerType = 'u64' | 'i64' | 'varint64' | 'zigzag64';
export type CharType = 'char8' | 'char16' | 'char32';

export function integerRange(type: IntegerType): string {
  return `an integer from ${INTEGER_RANGES[type].join(' to ')}`;
}

export function fitsInteger(type: IntegerType, value: number): boolean {
  const range = INTEGER_RANGES[type];
  return Number.isInteger(value) && value >= range[0] && value <= range[1];
}

export function badInteger(type: IntegerType, value: unknown): Error {
  return (typeof value === 'number' ? outOfRange : wrongType)(type, integerRange(type), value);
}

export function checkFits(type: IntegerType, value: number): number {
  if (fitsInteger(type, value)) return value;
  throw badInteger(type, value);
}

function isSigned(type: BigIntegerType): boolean {
  return type === 'i64' || type === 'zigzag64';
}

export function bigIntegerRange(type: BigIntegerType): string {
  return isSigned(type) ? 'from -2^63 to 2^63 - 1' : 'from 0 to 2^64 - 1';
}

export function fitsBigInteger(type: BigIntegerType, value: bigint): boolean {
  return (isSigned(type) ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) === value;
}

export function checkBigInteger(type: BigIntegerType, value: bigint): bigint {
  if (typeof value !== 'bigint') throw wrongType(type, 'a bigint', value);
  if (!fitsBigInteger(type, value)) throw outOfRange(type, bigIntegerRange(type), value);
  return value;
}

export const F32_RANGE = 'within ±3.4028235e38';

/** Rounding is in the nature of a float; turning into an infinity is not. */
export function fitsF32(value: number): boolean {
  return Number.isFinite(Math.fround(value)) || !Number.isFinite(value);
}

export function checkFloat(type: 'f16' | 'f32' | 'f64' | 'f80', value: number): number {
  if (typeof value !== 'number') throw wrongType(type, 'a number', value);
  if (type === 'f32' && !fitsF32(value)) throw outOfRange(type, F32_RANGE, value);
  return value;
}

export function checkBool(value: boolean): boolean {
  if (typeof value !== 'boolean') throw wrongType('bool', 'true or false', value);
  return value;
}

/** The encoding of a `char8`: the stream's if its units are bytes, and otherwise UTF-8. */
export function byteEncoding(encoding: Encoding): Encoding {
  return encoding.unitSize === 1 ? encoding : getEncoding('utf-8');
}

export function isScalarValue(codePoint: number): boolean {
  return codePoint <= 0x10_ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
}

export const CHAR_RANGES = {
  char8: 'a character of one byte',
  char16: 'one UTF-16 code unit',
  char32: 'one code point',
};

/** The number that stands for a character; undefined if `text` is not one character of that type. */
export function charCode(type: CharType, text: string, encoding: Encoding): number | undefined {
  const code = text.codePointAt(0);
  if (code === undefined || text.length !== (code > 0xffff ? 2 : 1)) return undefined;
  if (type === 'char16') return text.length === 1 ? code : undefined;
  if (!isScalarValue(code)) return undefined;
  if (type === 'char32' || code <= MAX_ASCII) return code;
  const bytes = byteEncoding(encoding).encode(text);
  return bytes.length === 1 ? bytes[0] : undefined;
}

export function checkChar(type: CharType, value: string, encoding: Encoding): number {
  const code = charCode(type, checkString(type, value), encoding);
  if (code === undefined) throw outOfRange(type, CHAR_RANGES[type], value);
  return code;
}
