/** What the index holds for each key. Nothing but the value is in the file. */

/** The first block. */
export const START = 0;
/** How many blocks the record has, which is more than its value needs if that has shrunk. */
export const BLOCKS = 1;
/** The value's length in bytes. With a length but no blocks, the value is held in memory. */
export const LENGTH = 2;
export const CHECKSUM = 3;
export const COLUMNS = 4;
