export type { SharedBucketHandle } from './sharing/handle.js';
export { SharedFileBucket } from './sharing/shared-file-bucket.js';
