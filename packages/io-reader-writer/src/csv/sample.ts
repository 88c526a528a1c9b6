/** A look at the first rows of a file, as one dialect would read them. */
import { getEncoding } from '@x/buffer';
import { CELL_SIZE, END, FLAGS, QUOTED, START } from '../simd/layout.js';
import { type Dialect, RowTable, type Window } from './row-table.js';

/** The start of a file. */
export interface Head extends Window {
  /** Whether no more of it can be seen: the file ends here, or the window is full. */
  readonly isWhole: boolean;
}

export interface SampleRow {
  /** Indexes of the head's bytes. */
  readonly start: number;
  readonly end: number;
  readonly width: number;
  readonly isMisquoted: boolean;
  /** Whether a field without quotes around it has one inside, which hints that the delimiter is another. */
  readonly hasStrayQuote: boolean;
}

/** A longer field is no column's name, and is not decoded to find that out. */
const MAX_NAME_BYTES = 4096;

/** Gives the rows that are not blank, one at a time. */
export class Sampler {
  /** Set once a row is unfinished, or missing, only because more of the file has yet to arrive. */
  needsMore = false;
  readonly #head: Head;
  readonly #table: RowTable;
  #start: number;
  #next: number;

  constructor(head: Head, dialect: Dialect) {
    this.#head = head;
    this.#table = new RowTable(dialect);
    this.#start = this.#next = head.start;
  }

  next(): SampleRow | undefined {
    const { bytes, view, end, final, isWhole } = this.#head;
    const table = this.#table;
    do {
      this.#start = this.#next;
      table.clear();
      table.scan({ bytes, view, start: this.#start, end, final }, 1);
      if (table.rowCount === 0) {
        this.needsMore = !isWhole && table.obstacle === undefined;
        return undefined;
      }
      this.#next += table.bytesBefore(1);
    } while (table.isBlank(0, bytes, this.#start));
    return {
      start: this.#start,
      end: this.#next,
      width: table.width(0),
      isMisquoted: table.isMisquoted(0),
      hasStrayQuote: this.#hasStrayQuote(),
    };
  }

  /** The fields of the last row, well enough to compare them with names. */
  names(): string[] {
    const utf8 = getEncoding('utf-8');
    const quote = String.fromCharCode(this.#table.dialect.quote);
    return Array.from({ length: this.#table.width(0) }, (_, index) => {
      const content = this.#content(index * CELL_SIZE).subarray(0, MAX_NAME_BYTES);
      return utf8.decode(content, { replace: true }).replaceAll(quote + quote, quote);
    });
  }

  #hasStrayQuote(): boolean {
    const table = this.#table;
    for (let cell = 0; cell < table.firstCell(1); cell += CELL_SIZE) {
      const isBare = (table.cells[cell + FLAGS] & QUOTED) === 0;
      if (isBare && this.#content(cell).includes(table.dialect.quote)) return true;
    }
    return false;
  }

  #content(cell: number): Uint8Array {
    const { cells } = this.#table;
    return this.#head.bytes.subarray(this.#start + cells[cell + START], this.#start + cells[cell + END]);
  }
}
