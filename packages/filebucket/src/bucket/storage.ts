import { BufferedFile } from '../file/buffered-file.js';
import { FileMapping } from '../file/file-mapping.js';
import { ScratchFile } from '../file/scratch-file.js';
import { KeyIndex } from '../keys/key-index.js';
import { Space } from '../space/space.js';
import { COLUMNS } from './columns.js';
import type { Settings } from './options.js';

/** The parts of one bucket. */
export interface Storage {
  index: KeyIndex;
  disk: ScratchFile;
  file: BufferedFile;
  space: Space;
}

/** Creates the file. If this throws, there is none. */
export function openStorage({ location, blockSize, initialRecords, mapped }: Settings): Storage {
  const index = new KeyIndex(COLUMNS, initialRecords);
  const disk = new ScratchFile(location);
  try {
    const file = new BufferedFile(disk, mapped ? new FileMapping(disk) : undefined);
    if (initialRecords > 0) disk.resize(initialRecords * blockSize);
    return { index, disk, file, space: new Space(file, blockSize) };
  } catch (error) {
    disk.handle.abandon();
    disk.close();
    throw error;
  }
}
