export { type Allocator, Arena } from './binary/allocator.js';
export { Reader, type ReaderOptions } from './binary/reader.js';
export type { Endian } from './binary/wire.js';
export { Writer, type WriterOptions } from './binary/writer.js';
export { lazy, optional, union, type UnionOptions, type UnionValue } from './codecs/choices.js';
export { Codec, type CodecDefinition, type Infer } from './codecs/codec.js';
export { type Picklable, PickleRegistry } from './codecs/pickle.js';
export {
  bool,
  bytes,
  char8,
  char16,
  char32,
  cstring,
  f32,
  f64,
  f80,
  i8,
  i16,
  i32,
  i64,
  string,
  u8,
  u16,
  u32,
  u64,
  varint,
  varint64,
  zigzag,
  zigzag64,
} from './codecs/scalars.js';
export { array, fixedString, list, type ListOptions, typedArray } from './codecs/sequences.js';
export { struct, type StructValue } from './codecs/struct.js';
export { DataError } from './data-error.js';
export type { Sink } from './io/endpoints.js';
export type { Source, TextSource } from './source.js';
export { type Column, ColumnWriter, type ColumnWriterOptions } from './text/column-writer.js';
export { DisplayWriter, type DisplayWriterOptions } from './text/display-writer.js';
export { TextReader, type TextReaderOptions } from './text/text-reader.js';
export { TextWriter, type TextWriterOptions } from './text/text-writer.js';
export { lines } from './tokens/lines.js';
export type { TokenOptions } from './tokens/open-text.js';
export type { Scan, Tokenizer } from './tokens/scan.js';
export type { Sequence } from './tokens/sequence.js';
export { Token } from './tokens/token.js';
export { tokenizers } from './tokens/tokenizers.js';
export { tokens } from './tokens/tokens.js';
export type { Readable, ValueReader, ValueWriter, Writable } from './values.js';
