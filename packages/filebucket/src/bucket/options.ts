import { checkBoolean, checkInteger, checkOptions, describe, isUrl, wrongType } from '@x/internal';
import { toPath } from '../arguments.js';
import { BlockSize } from '../block-size.js';
import type { Location } from '../file/file-handle.js';
import { MAX_KEYS } from '../keys/key-index.js';

/** The options of `new FileBucket` and `new SharedFileBucket`. */
export interface FileBucketOptions {
  /** The file to create. Default: a temporary file with no name, which not even `kill -9` leaves behind. */
  path?: string | URL | undefined;
  /** Where the temporary file goes when there is no `path`. Default: `os.tmpdir()`. */
  directory?: string | URL | undefined;
  /** Replace a regular file that is already at `path`. Default: false. */
  overwrite?: boolean | undefined;
  /** Default: `BlockSize.EighthK`, which wastes least. Larger blocks let a value grow more before it moves. */
  blockSize?: BlockSize | undefined;
  /** Makes the file this many blocks long from the start, and the index ready for as many keys. */
  initialRecords?: number | undefined;
  /** Read through a memory mapping, which is faster and needs the koffi package. Default: false. */
  mapped?: boolean | undefined;
  /** Check each value that is read against a checksum taken when it was stored. Default: true. */
  checksum?: boolean | undefined;
}

/** The options of `putAsync` and `getAsync`. */
export interface AsyncOptions {
  /** Checked before the transfer and after it, since the system cannot interrupt one. */
  signal?: AbortSignal | undefined;
}

/** @internal */
export interface Settings {
  location: Location;
  blockSize: BlockSize;
  initialRecords: number;
  mapped: boolean;
  checksum: boolean;
}

/** @internal Checks the options and fills in the defaults. */
export function settle(options: FileBucketOptions): Settings {
  checkOptions(options);
  if (isUrl(options)) throw wrongType('options', 'an object, such as { path }', options);
  const { overwrite = false, blockSize = BlockSize.EighthK } = options;
  const { initialRecords = 0, mapped = false, checksum = true } = options;
  const path = toPath('path', options.path);
  const directory = toPath('directory', options.directory);
  if (path !== undefined && directory !== undefined) {
    throw new TypeError('directory is for the temporary file; give either it or path, not both');
  }
  const sizes = Object.values(BlockSize);
  if (!sizes.includes(blockSize)) {
    throw new RangeError(`blockSize must be a BlockSize (${sizes.join(', ')}), got ${describe(blockSize)}`);
  }
  checkInteger('initialRecords', initialRecords, 0, MAX_KEYS);
  checkBoolean('overwrite', overwrite);
  checkBoolean('mapped', mapped);
  checkBoolean('checksum', checksum);
  return { location: { path, directory, overwrite }, blockSize, initialRecords, mapped, checksum };
}
