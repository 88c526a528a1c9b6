export type { ByteSink, ByteSource, Channel, SeekAnchor } from './conduit/channel.js';
export { Conduit, type CopyOptions, type LoadOptions, type TextOptions } from './conduit/conduit.js';
export { MemoryConduit, type MemoryConduitOptions } from './conduit/memory-conduit.js';
export { ConduitFilter } from './filter/conduit-filter.js';
export { IOError, type IOErrorCode, type IOErrorDetails } from './io-error.js';
export { detectBom } from './text/bom.js';
export type { Decoder, Encoding, EncodingOptions } from './text/encoding.js';
export { getEncoding } from './text/get-encoding.js';
export { decodeUtf8, encodeUtf8Into, utf8Length } from './text/utf8.js';
