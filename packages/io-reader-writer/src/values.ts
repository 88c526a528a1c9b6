/** What the binary and the text classes have in common, so that one object can serve them all. */

/** How deep objects may nest: far beyond real data, and well within any engine's stack. */
export const DEFAULT_MAX_DEPTH = 500;

export function tooDeep(maxDepth: number): string {
  return `the data nests deeper than maxDepth (${maxDepth})`;
}

/** The methods of Writer, TextWriter, DisplayWriter and ColumnWriter alike. */
export interface ValueWriter {
  bool(value: boolean): this;
  u8(value: number): this;
  i8(value: number): this;
  u16(value: number): this;
  i16(value: number): this;
  u32(value: number): this;
  i32(value: number): this;
  u64(value: bigint): this;
  i64(value: bigint): this;
  f32(value: number): this;
  f64(value: number): this;
  f80(value: number): this;
  char8(value: string): this;
  char16(value: string): this;
  char32(value: string): this;
  string(value: string): this;
  bytes(values: Uint8Array | readonly number[], count?: number): this;
  i8Array(values: Int8Array | readonly number[], count?: number): this;
  u16Array(values: Uint16Array | readonly number[], count?: number): this;
  i16Array(values: Int16Array | readonly number[], count?: number): this;
  u32Array(values: Uint32Array | readonly number[], count?: number): this;
  i32Array(values: Int32Array | readonly number[], count?: number): this;
  u64Array(values: BigUint64Array | readonly bigint[], count?: number): this;
  i64Array(values: BigInt64Array | readonly bigint[], count?: number): this;
  f32Array(values: Float32Array | readonly number[], count?: number): this;
  f64Array(values: Float64Array | readonly number[], count?: number): this;
  f80Array(values: Float64Array | readonly number[], count?: number): this;
  put(writable: Writable<ValueWriter>): this;
  newline(): this;
  flush(): this;
}

/** The methods of Reader and TextReader alike. */
export interface ValueReader {
  bool(): boolean;
  u8(): number;
  i8(): number;
  u16(): number;
  i16(): number;
  u32(): number;
  i32(): number;
  u64(): bigint;
  i64(): bigint;
  f32(): number;
  f64(): number;
  f80(): number;
  char8(): string;
  char16(): string;
  char32(): string;
  string(): string;
  bytes(count?: number): Uint8Array;
  i8Array(count?: number): Int8Array;
  u16Array(count?: number): Uint16Array;
  i16Array(count?: number): Int16Array;
  u32Array(count?: number): Uint32Array;
  i32Array(count?: number): Int32Array;
  u64Array(count?: number): BigUint64Array;
  i64Array(count?: number): BigInt64Array;
  f32Array(count?: number): Float32Array;
  f64Array(count?: number): Float64Array;
  f80Array(count?: number): Float64Array;
  get<Result>(readable: Readable<Result, ValueReader>): Result;
}

/** An object that writes itself. It may ask for one kind of writer, or take any as a ValueWriter. */
export interface Writable<To = ValueWriter> {
  write(writer: To): unknown;
}

/** An object that fills itself in, or a codec that returns a new value. */
export interface Readable<Result = unknown, From = ValueReader> {
  read(reader: From): Result;
}
