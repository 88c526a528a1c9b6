/** A codec for each method of Reader and Writer, under the same name. */
import type { Reader } from '../binary/reader.js';
import type { Writer } from '../binary/writer.js';
import { Codec } from './codec.js';

function scalar<Value>(
  minBytes: number,
  read: (reader: Reader) => Value,
  write: (writer: Writer, value: Value) => Writer,
): Codec<Value> {
  return new Codec({ read, write, minBytes });
}

export const bool: Codec<boolean> = /* @__PURE__ */ scalar(
  1,
  (r) => r.bool(),
  (w, value) => w.bool(value),
);
export const u8: Codec<number> = /* @__PURE__ */ scalar(
  1,
  (r) => r.u8(),
  (w, value) => w.u8(value),
);
export const i8: Codec<number> = /* @__PURE__ */ scalar(
  1,
  (r) => r.i8(),
  (w, value) => w.i8(value),
);
export const u16: Codec<number> = /* @__PURE__ */ scalar(
  2,
  (r) => r.u16(),
  (w, value) => w.u16(value),
);
export const i16: Codec<number> = /* @__PURE__ */ scalar(
  2,
  (r) => r.i16(),
  (w, value) => w.i16(value),
);
export const u32: Codec<number> = /* @__PURE__ */ scalar(
  4,
  (r) => r.u32(),
  (w, value) => w.u32(value),
);
export const i32: Codec<number> = /* @__PURE__ */ scalar(
  4,
  (r) => r.i32(),
  (w, value) => w.i32(value),
);
export const u64: Codec<bigint> = /* @__PURE__ */ scalar(
  8,
  (r) => r.u64(),
  (w, value) => w.u64(value),
);
export const i64: Codec<bigint> = /* @__PURE__ */ scalar(
  8,
  (r) => r.i64(),
  (w, value) => w.i64(value),
);
export const f32: Codec<number> = /* @__PURE__ */ scalar(
  4,
  (r) => r.f32(),
  (w, value) => w.f32(value),
);
export const f64: Codec<number> = /* @__PURE__ */ scalar(
  8,
  (r) => r.f64(),
  (w, value) => w.f64(value),
);
export const f80: Codec<number> = /* @__PURE__ */ scalar(
  10,
  (r) => r.f80(),
  (w, value) => w.f80(value),
);
export const char8: Codec<string> = /* @__PURE__ */ scalar(
  1,
  (r) => r.char8(),
  (w, value) => w.char8(value),
);
export const char16: Codec<string> = /* @__PURE__ */ scalar(
  2,
  (r) => r.char16(),
  (w, value) => w.char16(value),
);
export const char32: Codec<string> = /* @__PURE__ */ scalar(
  4,
  (r) => r.char32(),
  (w, value) => w.char32(value),
);
export const varint: Codec<number> = /* @__PURE__ */ scalar(
  1,
  (r) => r.varint(),
  (w, value) => w.varint(value),
);
export const varint64: Codec<bigint> = /* @__PURE__ */ scalar(
  1,
  (r) => r.varint64(),
  (w, value) => w.varint64(value),
);
export const zigzag: Codec<number> = /* @__PURE__ */ scalar(
  1,
  (r) => r.zigzag(),
  (w, value) => w.zigzag(value),
);
export const zigzag64: Codec<bigint> = /* @__PURE__ */ scalar(
  1,
  (r) => r.zigzag64(),
  (w, value) => w.zigzag64(value),
);
export const string: Codec<string> = /* @__PURE__ */ scalar(
  4,
  (r) => r.string(),
  (w, value) => w.string(value),
);
export const cstring: Codec<string> = /* @__PURE__ */ scalar(
  1,
  (r) => r.cstring(),
  (w, value) => w.cstring(value),
);
export const bytes: Codec<Uint8Array> = /* @__PURE__ */ scalar(
  4,
  (r) => r.bytes(),
  (w, value) => w.bytes(value),
);
