/** The codecs of single values. Most are the method of Reader and Writer that has the same name. */
import { fromF16, toF16 } from '../binary/f16.js';
import type { Reader } from '../binary/reader.js';
import { readSleb128, writeSleb128 } from '../binary/varint.js';
import type { Writer } from '../binary/writer.js';
import { BOXED_BYTES, TYPED_ARRAY_BYTES } from '../heap-budget.js';
import { checkFits, checkFloat } from '../ranges.js';
import { type Codec, fromPlan } from './codec.js';
import { makePlan } from './plan.js';

type Read<Value> = (reader: Reader) => Value;
type Write<Value> = (writer: Writer, value: Value) => unknown;

function heapBytesOf(type: string): number {
  if (type === 'bytes') return TYPED_ARRAY_BYTES;
  return /^char|string$|^(?:u|i|varint|zigzag)64$/.test(type) ? BOXED_BYTES : 0;
}

function fixed<Value>(type: string, size: number, read: Read<Value>, write: Write<Value>): Codec<Value> {
  return fromPlan(
    makePlan({ shape: { kind: 'scalar', type }, size, heapBytes: heapBytesOf(type), read, write }),
  );
}

function varying<Value>(
  type: string,
  minBytes: number,
  read: Read<Value>,
  write: Write<Value>,
): Codec<Value> {
  return fromPlan(
    makePlan({ shape: { kind: 'scalar', type }, minBytes, heapBytes: heapBytesOf(type), read, write }),
  );
}

function readU24(reader: Reader): number {
  const at = reader.take(3);
  const { bytes } = reader.buffer;
  const low = reader.little ? 0 : 2;
  return bytes[at + low] | (bytes[at + 1] << 8) | (bytes[at + 2 - low] << 16);
}

function write24(writer: Writer, value: number): void {
  const at = writer.output.claim(3);
  const { bytes } = writer.buffer;
  for (let i = 0; i < 3; i++) bytes[at + (writer.little ? i : 2 - i)] = value >> (8 * i);
}

/** One byte, 0 or 1. Any other is an error. */
export const bool: Codec<boolean> = /* @__PURE__ */ fixed(
  'bool',
  1,
  (r) => r.bool(),
  (w, value) => w.bool(value),
);
/** An unsigned integer of 8 bits. */
export const u8: Codec<number> = /* @__PURE__ */ fixed(
  'u8',
  1,
  (r) => r.u8(),
  (w, value) => w.u8(value),
);
/** A signed integer of 8 bits. */
export const i8: Codec<number> = /* @__PURE__ */ fixed(
  'i8',
  1,
  (r) => r.i8(),
  (w, value) => w.i8(value),
);
/** An unsigned integer of 16 bits. */
export const u16: Codec<number> = /* @__PURE__ */ fixed(
  'u16',
  2,
  (r) => r.u16(),
  (w, value) => w.u16(value),
);
/** A signed integer of 16 bits. */
export const i16: Codec<number> = /* @__PURE__ */ fixed(
  'i16',
  2,
  (r) => r.i16(),
  (w, value) => w.i16(value),
);
/** An unsigned integer of 24 bits. */
export const u24: Codec<number> = /* @__PURE__ */ fixed('u24', 3, readU24, (w, value) =>
  write24(w, checkFits('u24', value)),
);
/** A signed integer of 24 bits. */
export const i24: Codec<number> = /* @__PURE__ */ fixed(
  'i24',
  3,
  (r) => (readU24(r) << 8) >> 8,
  (w, value) => write24(w, checkFits('i24', value)),
);
/** An unsigned integer of 32 bits. */
export const u32: Codec<number> = /* @__PURE__ */ fixed(
  'u32',
  4,
  (r) => r.u32(),
  (w, value) => w.u32(value),
);
/** A signed integer of 32 bits. */
export const i32: Codec<number> = /* @__PURE__ */ fixed(
  'i32',
  4,
  (r) => r.i32(),
  (w, value) => w.i32(value),
);
/** An unsigned integer of 64 bits, as a bigint. */
export const u64: Codec<bigint> = /* @__PURE__ */ fixed(
  'u64',
  8,
  (r) => r.u64(),
  (w, value) => w.u64(value),
);
/** A signed integer of 64 bits, as a bigint. */
export const i64: Codec<bigint> = /* @__PURE__ */ fixed(
  'i64',
  8,
  (r) => r.i64(),
  (w, value) => w.i64(value),
);
/** An IEEE 754 float of half precision. Writing rounds to the nearest. */
export const f16: Codec<number> = /* @__PURE__ */ fixed(
  'f16',
  2,
  (r) => fromF16(r.u16()),
  (w, value) => w.u16(toF16(checkFloat('f16', value))),
);
/** An IEEE 754 float of single precision. Writing rounds to the nearest. */
export const f32: Codec<number> = /* @__PURE__ */ fixed(
  'f32',
  4,
  (r) => r.f32(),
  (w, value) => w.f32(value),
);
/** An IEEE 754 float of double precision. */
export const f64: Codec<number> = /* @__PURE__ */ fixed(
  'f64',
  8,
  (r) => r.f64(),
  (w, value) => w.f64(value),
);
/** An x87 extended float, read to the nearest number. */
export const f80: Codec<number> = /* @__PURE__ */ fixed(
  'f80',
  10,
  (r) => r.f80(),
  (w, value) => w.f80(value),
);
/** A character that takes one byte. */
export const char8: Codec<string> = /* @__PURE__ */ fixed(
  'char8',
  1,
  (r) => r.char8(),
  (w, value) => w.char8(value),
);
/** A UTF-16 code unit. */
export const char16: Codec<string> = /* @__PURE__ */ fixed(
  'char16',
  2,
  (r) => r.char16(),
  (w, value) => w.char16(value),
);
/** A code point in four bytes. */
export const char32: Codec<string> = /* @__PURE__ */ fixed(
  'char32',
  4,
  (r) => r.char32(),
  (w, value) => w.char32(value),
);
/** A safe integer from 0 up, in unsigned LEB128. */
export const varint: Codec<number> = /* @__PURE__ */ varying(
  'varint',
  1,
  (r) => r.varint(),
  (w, value) => w.varint(value),
);
/** The same format as `varint`, up to 2^64 - 1. */
export const varint64: Codec<bigint> = /* @__PURE__ */ varying(
  'varint64',
  1,
  (r) => r.varint64(),
  (w, value) => w.varint64(value),
);
/** A safe integer of either sign, as Protocol Buffers write a `sint64`. */
export const zigzag: Codec<number> = /* @__PURE__ */ varying(
  'zigzag',
  1,
  (r) => r.zigzag(),
  (w, value) => w.zigzag(value),
);
/** The same format as `zigzag`, for any signed 64-bit integer. */
export const zigzag64: Codec<bigint> = /* @__PURE__ */ varying(
  'zigzag64',
  1,
  (r) => r.zigzag64(),
  (w, value) => w.zigzag64(value),
);
/** A safe integer in signed LEB128, as DWARF and WebAssembly write it. */
export const sleb128: Codec<number> = /* @__PURE__ */ varying(
  'sleb128',
  1,
  (r) => readSleb128(r.input),
  (w, value) => writeSleb128(w.output, checkFits('sleb128', value)),
);
/** A `u32` count of code units, and then the text. */
export const string: Codec<string> = /* @__PURE__ */ varying(
  'string',
  4,
  (r) => r.string(),
  (w, value) => w.string(value),
);
/** Text that ends in a NUL. */
export const cstring: Codec<string> = /* @__PURE__ */ varying(
  'cstring',
  1,
  (r) => r.cstring(),
  (w, value) => w.cstring(value),
);
/** A `u32` count, and then that many bytes. */
export const bytes: Codec<Uint8Array> = /* @__PURE__ */ varying(
  'bytes',
  4,
  (r) => r.bytes(),
  (w, value) => w.bytes(value),
);
