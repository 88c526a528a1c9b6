/** Finds the rows and fields of a block of CSV, and notes where they lie. It makes no strings. */
import { SPACE, TAB } from '../ascii.js';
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
import { kernelWith } from '../simd/instance.js';
import { CELL_SIZE, MAX_ROWS_BYTES } from '../simd/layout.js';
import type { Scan } from '../tokens/scan.js';
import { RowIndex } from './row-index.js';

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

const NO_BYTE = -1;

export class RowTable extends RowIndex {
  obstacle: Obstacle | undefined;
  readonly dialect: Dialect;
  readonly #splitter: FieldSplitter;
  /** How far scanning has got: in `cells`, in the block, in its lines, and within the field that is there. */
  #cell = 0;
  #at = 0;
  #lineBreaks = 0;
  #searched = 0;
  /** Whether that place is just after a closing quote, where a delimiter should have been. */
  #afterQuote = false;

  constructor(dialect: Dialect) {
    super();
    this.dialect = dialect;
    this.#splitter = new FieldSplitter(dialect.delimiter, dialect.quote);
  }

  /** Makes ready for a new block. */
  override clear(): void {
    super.clear();
    this.#cell = this.#at = this.#lineBreaks = this.#searched = 0;
    this.#afterQuote = false;
    this.obstacle = undefined;
  }

  /**
   * Adds rows until they take `byteCount` bytes or the window is used up. Without a `clear`, it can be called
   * again when the window has grown, and goes on in mid-row.
   */
  scan(window: Window, byteCount: number): void {
    do this.#scanPlainRows(window, byteCount);
    while (this.bytesBefore(this.rowCount) < byteCount && this.#scanRow(window));
  }

  /** Has the kernel add as many ordinary rows as it can. */
  #scanPlainRows({ bytes, start, end }: Window, byteCount: number): void {
    const { trim, quote, comment, maxRowBytes, maxFields } = this.dialect;
    const { delimiter } = this.#splitter;
    const at = this.#at;
    const stopByte = comment?.[0] ?? NO_BYTE;
    const isAtRowStart = at === this.bytesBefore(this.rowCount) && this.#searched === 0;
    if (!isAtRowStart || trim || delimiter.length > 1 || bytes[start + at] === stopByte) return;
    const length = Math.min(end - start - at, byteCount - at, maxRowBytes, MAX_ROWS_BYTES);
    const kernel = kernelWith(bytes, start + at, start + at + length);
    if (!kernel) return;
    const { findRows } = kernel.exports;
    this.addRows(
      kernel,
      findRows(length, delimiter[0], quote, stopByte, maxFields, this.#cell, at, this.#lineBreaks),
    );
    this.#cell = this.firstCell(this.rowCount);
    this.#at = this.bytesBefore(this.rowCount);
    this.#lineBreaks = this.linesBefore(this.rowCount);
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
    if (isWhole) this.endRow(this.#cell, this.#at, ++this.#lineBreaks);
    return isWhole;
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
    this.setCell(this.#cell, splitter, start);
    this.#cell += CELL_SIZE;
    this.#lineBreaks += splitter.lineBreaks;
    return outcome;
  }

  /** Passes over the text up to the next delimiter, so that the rows after a misquoted one can be read. */
  #scanAfterQuote({ bytes, start, end, final }: Window): Outcome {
    const splitter = this.#splitter;
    const outcome = splitter.splitBare(bytes, start + this.#at, end, final, this.#searched);
    if (outcome === NEEDS_MORE) return outcome;
    const isPadding = this.dialect.trim && this.#skipPadding(bytes, splitter.start, end) >= splitter.end;
    if (!isPadding) this.markMisquoted();
    return outcome;
  }

  #skipPadding(bytes: Uint8Array, start: number, end: number): number {
    const [delimiter] = this.#splitter.delimiter;
    let at = start;
    while (at < end && (bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== delimiter) at++;
    return at;
  }
}
