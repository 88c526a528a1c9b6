/**
 * A fast way through ordinary rows. It finds the delimiters and line breaks of 32 bytes at a time, and has the
 * splitter read quoted fields. It stops before any row that is in doubt, and leaves that to RowTable.
 */
import { CR, LF, MAX_ASCII } from '../ascii.js';
import { type FieldSplitter, FOUND } from '../delimited/field-splitter.js';
import { gatherMarks, TOP_BITS } from '../delimited/line-breaks.js';
import type { Scan } from '../tokens/scan.js';
import { CELL_SIZE, END, FLAGS, NOT_ASCII, type RowIndex, START } from './row-index.js';

const STEP_BYTES = 32;
const EACH_BYTE = 0x0101_0101;
const LOW_BITS = 0x7f7f_7f7f;
/** Added to each byte of seven bits, this sets the top bit of those above CR. */
const PAST_CR = 0x7272_7272;

/** Sets the top bit of each byte that is the delimiter, is at most CR, or is not ASCII. */
function mark(word: number, delimiters: number): number {
  const low = word & LOW_BITS;
  return (~(((low ^ delimiters) + LOW_BITS) & (low + PAST_CR)) | word) & TOP_BITS;
}

/** A bit for each of the 32 bytes at `at`, set if `mark` marks it. */
function marksAt(view: DataView, at: number, delimiters: number): number {
  let marks = 0;
  for (let i = 0; i < STEP_BYTES; i += 8) {
    const first = mark(view.getInt32(at + i, true), delimiters);
    marks |= gatherMarks(first, mark(view.getInt32(at + i + 4, true), delimiters)) << i;
  }
  return marks;
}

/**
 * Adds the ordinary rows that end before the index `end`.
 * @param splitter Its delimiter must be one byte.
 * @param stopByte A row that begins with this byte is not ordinary.
 */
export function scanPlainRows(
  index: RowIndex,
  { bytes, view, start: base }: Pick<Scan, 'bytes' | 'view' | 'start'>,
  end: number,
  splitter: FieldSplitter,
  stopByte: number,
  maxFields: number,
): void {
  const { quote } = splitter;
  const delimiter = splitter.delimiter[0];
  const delimiters = Math.imul(delimiter, EACH_BYTE);
  let rowCell = index.firstCell(index.rowCount);
  let cell = rowCell;
  let lineBreaks = index.linesBefore(index.rowCount);
  let fieldStart = base + index.bytesBefore(index.rowCount);
  let flags = 0;

  // The last byte is left, so that the one after a mark can always be looked at.
  for (let step = fieldStart; step + STEP_BYTES < end;) {
    if (cell === rowCell && bytes[fieldStart] === stopByte) return;
    if (bytes[fieldStart] === quote) {
      if (splitter.split(bytes, fieldStart, end, false, 0) !== FOUND) return;
      index.setCell(cell, splitter, base);
      cell += CELL_SIZE;
      lineBreaks += splitter.lineBreaks;
      step = fieldStart = splitter.next;
      if (!splitter.endsRow) continue;
      if (cell - rowCell > maxFields * CELL_SIZE) return;
      index.endRow((rowCell = cell), fieldStart - base, ++lineBreaks);
      continue;
    }
    const cells = index.cellsUpTo(cell + STEP_BYTES * CELL_SIZE);
    let marks = marksAt(view, step, delimiters);
    let nextStep = step + STEP_BYTES;
    for (; marks !== 0; marks &= marks - 1) {
      const at = step + 31 - Math.clz32(marks & -marks);
      const byte = bytes[at];
      if (byte !== delimiter && byte !== LF && byte !== CR) {
        if (byte > MAX_ASCII) flags = NOT_ASCII;
        continue;
      }
      // This is the LF of a CRLF.
      if (at < fieldStart) continue;
      cells[cell + START] = fieldStart - base;
      cells[cell + END] = at - base;
      cells[cell + FLAGS] = flags;
      cell += CELL_SIZE;
      flags = 0;
      fieldStart = at + 1;
      if (byte !== delimiter) {
        if (cell - rowCell > maxFields * CELL_SIZE) return;
        if (byte === CR && bytes[fieldStart] === LF) fieldStart++;
        index.endRow((rowCell = cell), fieldStart - base, ++lineBreaks);
        if (bytes[fieldStart] === stopByte) return;
      }
      if (bytes[fieldStart] === quote) {
        nextStep = fieldStart;
        break;
      }
    }
    step = nextStep;
  }
}
