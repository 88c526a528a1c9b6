export { BlockSize } from './block-size.js';
export { FileBucket } from './bucket/file-bucket.js';
export type { AsyncOptions, FileBucketOptions } from './bucket/options.js';
export { type Codec, codecs } from './cache/codecs.js';
export {
  type FetchOptions,
  type SetOptions,
  SpillCache,
  type SpillCacheOptions,
} from './cache/spill-cache.js';
export type { CacheStats } from './cache/tiers.js';
export { FileBucketError, type FileBucketErrorCode } from './error.js';
export type { Storable } from './value-bytes.js';
