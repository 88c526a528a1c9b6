/**
 * Finds lines and ordinary rows of CSV, 64 bytes at a time. This is AssemblyScript. It reports no errors:
 * it stops before whatever is in doubt, and leaves that to the TypeScript side, which defines the grammar.
 */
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
} from '../layout.js';

const LF = 0x0a;
const CR = 0x0d;
const MAX_ASCII = 0x7f;
const STEP = 64;

function byteAt(at: i32): i32 {
  return i32(load<u8>(at));
}

function setColumn(entry: i32, column: i32, value: i32): void {
  store<i32>(entry + column * 4, value);
}

function splat(byte: i32): v128 {
  return i8x16.splat(i8(byte));
}

function lineBreaksIn(bytes: v128, lf: v128, cr: v128): v128 {
  return v128.or(i8x16.eq(bytes, lf), i8x16.eq(bytes, cr));
}

function stopsIn(bytes: v128, lf: v128, cr: v128, delimiter: v128, quote: v128): i64 {
  const syntax = v128.or(i8x16.eq(bytes, delimiter), i8x16.eq(bytes, quote));
  return i64(i8x16.bitmask(v128.or(v128.or(lineBreaksIn(bytes, lf, cr), syntax), bytes)));
}

/** A bit for each line break, delimiter, quote and byte that is not ASCII, among the STEP bytes at `at`. */
function stopsAt(at: i32, lf: v128, cr: v128, delimiter: v128, quote: v128): i64 {
  return (
    stopsIn(v128.load(at), lf, cr, delimiter, quote) |
    (stopsIn(v128.load(at, 16), lf, cr, delimiter, quote) << 16) |
    (stopsIn(v128.load(at, 32), lf, cr, delimiter, quote) << 32) |
    (stopsIn(v128.load(at, 48), lf, cr, delimiter, quote) << 48)
  );
}

function breaksAt(at: i32): i64 {
  return i64(i8x16.bitmask(lineBreaksIn(v128.load(at), splat(LF), splat(CR))));
}

/** Notes each line break at CELLS, as twice its index, plus one for a CRLF. Returns how many there are. */
export function findLines(length: i32): i32 {
  memory.fill(length, 0, STEP);
  let note = CELLS;
  let lineStart = 0;
  for (let step = 0; step < length; step += STEP) {
    let breaks =
      breaksAt(step) |
      (breaksAt(step + 16) << 16) |
      (breaksAt(step + 32) << 32) |
      (breaksAt(step + 48) << 48);
    for (; breaks !== 0; breaks &= breaks - 1) {
      const at = step + i32(ctz(breaks));
      // The LF of a CRLF is passed over, and so is a last CR, which an LF may yet follow.
      if (at < lineStart || (at === length - 1 && byteAt(at) === CR)) continue;
      const isPair = i32(load<u16>(at) === (CR | (LF << 8)));
      store<i32>(note, (at << 1) | isPair);
      note += 4;
      lineStart = at + 1 + isPair;
    }
  }
  return (note - CELLS) / 4;
}

/**
 * Writes the fields at CELLS and the ends of the rows at ROWS, and returns the number of rows. `cells`, `base`
 * and `lines` count what the block has before this input. A later row that begins with `stopByte` is left.
 */
export function findRows(
  length: i32,
  delimiter: i32,
  quote: i32,
  stopByte: i32,
  maxFields: i32,
  cells: i32,
  base: i32,
  lines: i32,
): i32 {
  // The byte after a stop must be known too.
  const last = length - 1;
  const delimiters = splat(delimiter);
  const quotes = splat(quote);
  let rowCount = 0;
  let cell = CELLS;
  let width = 0;
  let fieldStart = 0;
  let flags = 0;
  let isInQuotes = false;
  /** The second byte of a CRLF or of a doubled quote. */
  let passed = -1;
  for (let step = 0; step < last; step += STEP) {
    for (
      let stops = stopsAt(step, splat(LF), splat(CR), delimiters, quotes);
      stops !== 0;
      stops &= stops - 1
    ) {
      const at = step + i32(ctz(stops));
      const byte = byteAt(at);
      if (at >= last) return rowCount;
      if (at === passed) continue;
      if (byte > MAX_ASCII) {
        flags |= NOT_ASCII;
      } else if (byte === quote) {
        const next = byteAt(at + 1);
        if (at === fieldStart) {
          isInQuotes = true;
          flags = QUOTED;
        } else if (isInQuotes && next === quote) {
          flags |= DOUBLED;
          passed = at + 1;
        } else if (isInQuotes) {
          if (next !== delimiter && next !== LF && next !== CR) return rowCount;
          isInQuotes = false;
        }
      } else if (isInQuotes) {
        lines += i32(byte === CR || (byte === LF && byteAt(at - 1) !== CR));
      } else {
        const quoteBytes = flags & QUOTED;
        setColumn(cell, START, base + fieldStart + quoteBytes);
        setColumn(cell, END, base + at - quoteBytes);
        setColumn(cell, FLAGS, flags);
        cell += CELL_SIZE * 4;
        width++;
        flags = 0;
        fieldStart = at + 1;
        if (byte === delimiter) continue;
        if (width > maxFields) return rowCount;
        if (byte === CR && byteAt(fieldStart) === LF) passed = fieldStart++;
        endRow(rowCount++, cells + ((cell - CELLS) >> 2), base + fieldStart, ++lines);
        if (byteAt(fieldStart) === stopByte) return rowCount;
        width = 0;
      }
    }
  }
  return rowCount;
}

function endRow(index: i32, cells: i32, byteCount: i32, lines: i32): void {
  const row = ROWS + index * ROW_SIZE * 4;
  setColumn(row, FIRST_CELL, cells);
  setColumn(row, BYTE, byteCount);
  setColumn(row, LINE, lines);
  setColumn(row, MISQUOTED, 0);
}
