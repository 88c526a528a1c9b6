import { quote } from '@x/internal';

/**
 * Why a call failed.
 * - `exists`: something is at `path` that may not be overwritten.
 * - `full`: the disk, a quota, the file size limit or one of the bucket's own limits is used up.
 * - `corrupt`: something else changed or shortened the file.
 * - `closed`: used after `close()`.
 * - `unsupported`: `mapped: true` cannot work here.
 * - `io`: any other failure of the system, which is the `cause`.
 */
export type FileBucketErrorCode = 'exists' | 'full' | 'corrupt' | 'closed' | 'unsupported' | 'io';

/** A failure of the file or of the data in it. Wrong arguments throw `TypeError` or `RangeError`. */
export class FileBucketError extends Error {
  override readonly name = 'FileBucketError';
  readonly code: FileBucketErrorCode;
  /** The key whose value is damaged. */
  readonly key: string | undefined;
  /** The offset in the file, in bytes, of the read or write that failed. */
  readonly position: number | undefined;

  constructor(
    code: FileBucketErrorCode,
    message: string,
    details: { key?: string; position?: number; cause?: unknown } = {},
  ) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.key = details.key;
    this.position = details.position;
  }
}

/** @internal */
export function closedError(what: 'bucket' | 'cache'): FileBucketError {
  return new FileBucketError('closed', `The ${what} is closed`);
}

/** @internal */
export function damagedError(key: string, position: number, fileName: string): FileBucketError {
  const place = `at byte ${position} of ${fileName}`;
  const message = `The value of ${quote(key)}, ${place}, fails its checksum: something has changed the file`;
  return new FileBucketError('corrupt', message, { key, position });
}
