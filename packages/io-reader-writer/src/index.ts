export { type Allocator, Arena } from './binary/allocator.js';
export { Reader } from './binary/reader.js';
export type { ReaderOptions } from './binary/reader-options.js';
export type { Endian } from './binary/wire.js';
export { Writer, type WriterOptions } from './binary/writer.js';
export { bits, type BitsOptions } from './codecs/bits.js';
export { choice } from './codecs/choice.js';
export { Codec, type CodecDefinition, type Infer, type InferInput } from './codecs/codec.js';
export { enumeration } from './codecs/enumeration.js';
export { align, type Filler, magic, pad } from './codecs/fillers.js';
export { lazy } from './codecs/lazy.js';
export type { Length } from './codecs/length.js';
export { type Picklable, PickleRegistry } from './codecs/pickle.js';
export { pointer } from './codecs/pointer.js';
export {
  bool,
  bytes,
  char8,
  char16,
  char32,
  cstring,
  f16,
  f32,
  f64,
  f80,
  i8,
  i16,
  i24,
  i32,
  i64,
  sleb128,
  string,
  u8,
  u16,
  u24,
  u32,
  u64,
  varint,
  varint64,
  zigzag,
  zigzag64,
} from './codecs/scalars.js';
export type { EarlierFields } from './codecs/scope.js';
export {
  array,
  type ArrayOptions,
  list,
  type ListOptions,
  repeat,
  type RepeatOptions,
  typedArray,
} from './codecs/sequences.js';
export { blob, fixedString, sized, text, type TextOptions } from './codecs/spans.js';
export { struct, type StructOptions, type StructValue } from './codecs/struct.js';
export { optional, union, type UnionOptions, type UnionValue } from './codecs/unions.js';
export { DataError } from './data-error.js';
export type { Sink } from './io/endpoints.js';
export type { Source, TextSource } from './tokens/source.js';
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
