/** Where the rows and fields of a block of CSV lie. */
import { isSpace } from '../ascii.js';
import type { FieldSplitter } from '../delimited/field-splitter.js';
import type { Kernel } from '../simd/instance.js';
import {
  BYTE,
  CELL_SIZE,
  CELLS,
  DOUBLED,
  END,
  FIRST_CELL,
  FLAGS,
  LINE,
  MISQUOTED,
  NOT_ASCII,
  QUOTED,
  ROW_SIZE,
  ROWS,
  START,
} from '../simd/layout.js';

function atLeast(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

export class RowIndex {
  cells = new Int32Array(16 * CELL_SIZE);
  /** The whole rows. A comment is a row without fields. */
  rowCount = 0;
  #rows = new Int32Array(4 * ROW_SIZE);

  /** The index in `cells` of a row's first field. */
  firstCell(row: number): number {
    return this.#rows[row * ROW_SIZE + FIRST_CELL];
  }

  width(row: number): number {
    return (this.firstCell(row + 1) - this.firstCell(row)) / CELL_SIZE;
  }

  bytesBefore(row: number): number {
    return this.#rows[row * ROW_SIZE + BYTE];
  }

  linesBefore(row: number): number {
    return this.#rows[row * ROW_SIZE + LINE];
  }

  isMisquoted(row: number): boolean {
    return this.#rows[row * ROW_SIZE + MISQUOTED] === 1;
  }

  /** Whether a row has nothing but white space and delimiters. The block lies in `bytes` from `base`. */
  isBlank(row: number, bytes: Uint8Array, base: number): boolean {
    const { cells } = this;
    for (let cell = this.firstCell(row); cell < this.firstCell(row + 1); cell += CELL_SIZE) {
      if (cells[cell + FLAGS] & QUOTED) return false;
      for (let at = cells[cell + START]; at < cells[cell + END]; at++) {
        if (!isSpace(bytes[base + at])) return false;
      }
    }
    return true;
  }

  clear(): void {
    this.rowCount = this.#rows[MISQUOTED] = 0;
  }

  /** Adds the rows that the kernel has found. */
  addRows(kernel: Kernel, count: number): void {
    const firstCell = this.firstCell(this.rowCount);
    const entry = (this.rowCount + 1) * ROW_SIZE;
    this.#rows = atLeast(this.#rows, entry + count * ROW_SIZE);
    this.#rows.set(kernel.table(ROWS, count * ROW_SIZE), entry);
    this.rowCount += count;
    const end = this.firstCell(this.rowCount);
    this.cells = atLeast(this.cells, end);
    this.cells.set(kernel.table(CELLS, end - firstCell), firstCell);
  }

  /** Notes the field that a splitter has found in a block that begins at index `base`. */
  setCell(cell: number, { start, end, quoted, doubled, isAscii }: FieldSplitter, base: number): void {
    const cells = (this.cells = atLeast(this.cells, cell + CELL_SIZE));
    cells[cell + START] = start - base;
    cells[cell + END] = end - base;
    cells[cell + FLAGS] = (quoted ? QUOTED : 0) | (doubled ? DOUBLED : 0) | (isAscii ? 0 : NOT_ASCII);
  }

  /** Flags the row that has not ended yet. */
  markMisquoted(): void {
    this.#rows[this.rowCount * ROW_SIZE + MISQUOTED] = 1;
  }

  /** Ends a row. The arguments count all that the block has up to there. */
  endRow(cell: number, byteCount: number, lineBreaks: number): void {
    const entry = ++this.rowCount * ROW_SIZE;
    const rows = (this.#rows = atLeast(this.#rows, entry + ROW_SIZE));
    rows[entry + FIRST_CELL] = cell;
    rows[entry + BYTE] = byteCount;
    rows[entry + LINE] = lineBreaks;
    rows[entry + MISQUOTED] = 0;
  }
}
