/** Finds the rows and fields of a block of CSV, and notes where they lie. It makes no strings. */
import { isSpace, SPACE, TAB } from '../ascii.js';
import {
  FieldSplitter,
  FOUND,
  NEEDS_MORE,
  type Outcome,
  TEXT_FOLLOWS,
  UNCLOSED,
} from '../delimited/field-splitter.js';
import { afterLineBreak, findLineBreak } from '../delimited/line-breaks.js';
import { matchLength } from '../delimited/patterns.js';
import type { Scan } from '../tokens/scan.js';

/** How a file is written, and how large its rows may be. */
export interface Dialect {
  readonly delimiter: string;
  readonly quote: number;
  readonly comment: Uint8Array | undefined;
  readonly trim: boolean;
  readonly maxRowBytes: number;
  readonly maxFields: number;
}

export type Window = Pick<Scan, 'bytes' | 'view' | 'start' | 'end' | 'final'>;

/** Why the row after the last whole one cannot be read. */
export type Obstacle = 'unclosed' | 'tooLong' | 'tooWide';

/** The columns of `cells`. Places count from the start of the block. */
export const START = 0;
export const END = 1;
export const FLAGS = 2;
export const CELL_SIZE = 3;

export const QUOTED = 1;
export const DOUBLED = 2;
export const NOT_ASCII = 4;

/** The columns of `rows`. Each says where the row begins; the entry after the last row says where they all end. */
const FIRST_CELL = 0;
const BYTE = 1;
const LINE = 2;
/** 1 if text follows a closing quote in the row. */
const MISQUOTED = 3;
const ROW_SIZE = 4;

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

export class RowTable {
  cells = new Int32Array(16 * CELL_SIZE);
  /** The whole rows. A comment is a row without fields. */
  rowCount = 0;
  obstacle: Obstacle | undefined;
  readonly dialect: Dialect;
  readonly #splitter: FieldSplitter;
  #rows = new Int32Array(4 * ROW_SIZE);
  /** How far scanning has got: in `cells`, in the block, in its lines, and within the field that is there. */
  #cell = 0;
  #at = 0;
  #lineBreaks = 0;
  #searched = 0;
  /** Whether that place is just after a closing quote, where a delimiter should have been. */
  #afterQuote = false;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.#splitter = new FieldSplitter(dialect.delimiter, dialect.quote);
  }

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
      for (let at = cells[cell + START]; at < cells[cell + END]; at++)
        if (!isSpace(bytes[base + at])) return false;
    }
    return true;
  }

  /** Makes ready for a new block. */
  clear(): void {
    this.rowCount = this.#cell = this.#at = this.#lineBreaks = this.#searched = 0;
    this.#rows[MISQUOTED] = 0;
    this.#afterQuote = false;
    this.obstacle = undefined;
  }

  /**
   * Adds rows until they take `byteCount` bytes or the window is used up. Without a `clear`, it can be called
   * again when the window has grown, and goes on in mid-row.
   */
  scan(window: Window, byteCount: number): void {
    while (this.bytesBefore(this.rowCount) < byteCount && this.#scanRow(window));
  }

  /** False if the row is not whole. */
  #scanRow(window: Window): boolean {
    const length = window.end - window.start;
    const rowStart = this.bytesBefore(this.rowCount);
    if (rowStart === length) return false;
    const isWhole = this.#isComment(window, rowStart) ? this.#skipComment(window) : this.#scanFields(window);
    if ((isWhole ? this.#at : length) - rowStart > this.dialect.maxRowBytes) {
      if (this.obstacle !== 'tooWide' || this.#at - rowStart > this.dialect.maxRowBytes)
        this.obstacle = 'tooLong';
      return false;
    }
    if (isWhole) this.#endRow();
    return isWhole;
  }

  #endRow(): void {
    const entry = ++this.rowCount * ROW_SIZE;
    if (entry === this.#rows.length) this.#rows = doubled(this.#rows);
    const rows = this.#rows;
    rows[entry + FIRST_CELL] = this.#cell;
    rows[entry + BYTE] = this.#at;
    rows[entry + LINE] = ++this.#lineBreaks;
    rows[entry + MISQUOTED] = 0;
  }

  /** What may yet become a comment counts as one, for then more input is asked for. */
  #isComment({ bytes, start, end, final }: Window, rowStart: number): boolean {
    const { comment } = this.dialect;
    if (!comment) return false;
    const matched = matchLength(bytes, start + rowStart, end, comment);
    return matched === comment.length || (!final && start + rowStart + matched === end);
  }

  #skipComment({ bytes, view, start, end, final }: Window): boolean {
    const from = start + this.#at;
    const at = findLineBreak(bytes, view, from + this.#searched, end);
    const next = at === end && final ? end : afterLineBreak(bytes, at, end, final);
    const isCertain = at - from >= (this.dialect.comment?.length ?? 0);
    this.#searched = next === undefined && isCertain ? at - from : 0;
    if (next !== undefined) this.#at = next - start;
    return next !== undefined;
  }

  #scanFields(window: Window): boolean {
    const splitter = this.#splitter;
    const lastCell = this.firstCell(this.rowCount) + this.dialect.maxFields * CELL_SIZE;
    for (;;) {
      if (this.#cell === lastCell && !this.#afterQuote) {
        this.obstacle = 'tooWide';
        return false;
      }
      const outcome = this.#afterQuote ? this.#scanAfterQuote(window) : this.#scanField(window);
      if (outcome === UNCLOSED) this.obstacle = 'unclosed';
      this.#searched = outcome === NEEDS_MORE ? splitter.searched : 0;
      if (outcome === NEEDS_MORE || outcome === UNCLOSED) return false;
      this.#at = splitter.next - window.start;
      this.#afterQuote = outcome === TEXT_FOLLOWS;
      if (outcome === FOUND && splitter.endsRow) return true;
    }
  }

  #scanField({ bytes, start, end, final }: Window): Outcome {
    const splitter = this.#splitter;
    if (this.dialect.trim) this.#at = this.#skipPadding(bytes, start + this.#at, end) - start;
    const outcome = splitter.split(bytes, start + this.#at, end, final, this.#searched);
    if (outcome === NEEDS_MORE || outcome === UNCLOSED) return outcome;
    const cell = this.#cell;
    if (cell === this.cells.length) this.cells = doubled(this.cells);
    const { cells } = this;
    cells[cell + START] = splitter.start - start;
    cells[cell + END] = splitter.end - start;
    cells[cell + FLAGS] =
      (splitter.quoted ? QUOTED : 0) | (splitter.doubled ? DOUBLED : 0) | (splitter.isAscii ? 0 : NOT_ASCII);
    this.#cell = cell + CELL_SIZE;
    this.#lineBreaks += splitter.lineBreaks;
    return outcome;
  }

  /** Passes over the text up to the next delimiter, so that the rows after a misquoted one can be read. */
  #scanAfterQuote({ bytes, start, end, final }: Window): Outcome {
    const splitter = this.#splitter;
    const outcome = splitter.splitBare(bytes, start + this.#at, end, final, this.#searched);
    if (outcome === NEEDS_MORE) return outcome;
    const isPadding = this.dialect.trim && this.#skipPadding(bytes, splitter.start, end) >= splitter.end;
    if (!isPadding) this.#rows[this.rowCount * ROW_SIZE + MISQUOTED] = 1;
    return outcome;
  }

  #skipPadding(bytes: Uint8Array, start: number, end: number): number {
    const [delimiter] = this.#splitter.delimiter;
    let at = start;
    while (at < end && (bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== delimiter) at++;
    return at;
  }
}
