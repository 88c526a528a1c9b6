import type { Handle, MapHandle } from '@x/concurrent';
import { isSharedArrayBuffer, wrongType } from '@x/internal';
import type { BlockSize } from '../block-size.js';
import type { FileIdentity } from './reopen.js';

export const KIND = 'SharedFileBucket';

/** Raise this with any change to what the threads share, so that two releases never misread each other. */
export const LAYOUT_VERSION = 1;

/** Stands for a shared bucket in `postMessage` and `workerData`. Pass it to `SharedFileBucket.from`. */
export interface SharedBucketHandle extends Handle<'SharedFileBucket'> {
  /** @internal */
  readonly parts: HandleParts;
}

/** @internal */
export interface HandleParts {
  readonly layoutVersion: number;
  /** Random. It tells whether two handles, which may be copies, stand for one bucket. */
  readonly id: string;
  readonly file: FileIdentity;
  readonly blockSize: BlockSize;
  readonly mapped: boolean;
  readonly checksum: boolean;
  readonly lock: Handle<'Lock'>;
  readonly index: MapHandle;
  readonly reservations: MapHandle;
  readonly holes: SharedArrayBuffer;
}

/** @internal */
export function checkHandle(handle: SharedBucketHandle): void {
  if (handle?.kind !== KIND || !isSharedArrayBuffer(handle.buffer)) {
    throw wrongType('handle', `the handle of a ${KIND}`, handle);
  }
  if (handle.parts?.layoutVersion !== LAYOUT_VERSION) {
    throw new TypeError(`handle is not that of a ${KIND} of this release of @x/filebucket`);
  }
}
