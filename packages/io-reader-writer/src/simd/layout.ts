/** The kernel's memory, and the tables that it writes. Both TypeScript and AssemblyScript read this file. */

/** The columns of a table of fields. Places count from the start of the block. */
export const START = 0;
export const END = 1;
export const FLAGS = 2;
export const CELL_SIZE = 3;

export const QUOTED = 1;
export const DOUBLED = 2;
export const NOT_ASCII = 4;

/** The columns of a table of rows. Each says where the row begins; the entry after the last says where all end. */
export const FIRST_CELL = 0;
export const BYTE = 1;
export const LINE = 2;
/** 1 if text follows a closing quote in the row. */
export const MISQUOTED = 3;
export const ROW_SIZE = 4;

/** The most bytes that one call may search. */
export const MAX_LINES_BYTES = 65_536;
export const MAX_ROWS_BYTES = 32_768;

/** Addresses. The input is at 0, and each table has room for an entry for every byte of it. */
export const CELLS = 0x2_0000;
export const ROWS = 0x9_0000;
