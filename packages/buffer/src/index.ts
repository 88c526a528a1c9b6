export { AsyncConduit, type AsyncConduitOptions } from './async/async-conduit.js';
export type { AsyncEndpoint } from './async/open-transport.js';
export {
  type ChunkSource,
  readChunks,
  readChunksAsync,
  sourceKind,
  type SyncChunkSource,
} from './async/read-chunks.js';
export { toReadableStream, toWritableStream } from './async/to-web-stream.js';
export type { WaitOptions } from './async/waits.js';
export { ByteBuffer, type ByteBufferOptions, type Scanner } from './buffer/byte-buffer.js';
export { GrowBuffer, type GrowBufferOptions } from './buffer/grow-buffer.js';
export type { Bytes } from './bytes.js';
export type { ByteSink, ByteSource, Channel, SeekAnchor } from './conduit/channel.js';
export { Conduit, type CopyOptions, type TextOptions } from './conduit/conduit.js';
export type { LoadOptions } from './conduit/load.js';
export { MemoryConduit, type MemoryConduitOptions } from './conduit/memory-conduit.js';
export { ByteSwapFilter } from './filter/byte-swap-filter.js';
export { ConduitFilter } from './filter/conduit-filter.js';
export { TranscodeFilter, type TranscodeOptions } from './filter/transcode-filter.js';
export { IOError, type IOErrorCode, type IOErrorDetails } from './io-error.js';
export type { Remedy } from './remedy.js';
export { detectBom, type ResolvedEncoding, resolveEncoding } from './text/bom.js';
export { ChunkDecoder, type ChunkDecoderOptions } from './text/chunk-decoder.js';
export type { BuiltInEncoding, Decoder, Encoding, EncodingOptions } from './text/encoding.js';
export { getEncoding } from './text/get-encoding.js';
export { encodeUtf8Into } from './text/utf8.js';
export { decodeUtf8 } from './text/utf8-decoding.js';
export { utf8Length } from './text/utf8-length.js';
