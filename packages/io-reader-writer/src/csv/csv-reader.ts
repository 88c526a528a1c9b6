/** Goes through a file block by block: first its layout, then its header, then its rows. */
import { DataError } from '../data-error.js';
import { TEXT_FOLLOWS_PROBLEM, UNCLOSED_PROBLEM } from '../delimited/field-splitter.js';
import { unescapeFormula } from '../delimited/formula.js';
import { findLineBreak } from '../delimited/line-breaks.js';
import { raise } from '../heap-budget.js';
import { errorAt } from '../tokens/place.js';
import type { Scanner } from '../tokens/scanner.js';
import { Block } from './block.js';
import { bindByName, bindByPosition, missingColumns } from './header.js';
import { findLayout } from './layout.js';
import type { Settings } from './options.js';
import { RowBuilder } from './row-builder.js';
import { END, START } from '../simd/layout.js';
import { type Obstacle, RowTable } from './row-table.js';

/** A field may share its memory with the others of its block, so keeping one keeps this much. */
const BLOCK_BYTES = 32_768;
/** After this many looks at the start of a file, the next waits until it has doubled, to keep the time linear. */
const EAGER_LOOKS = 256;

export class CsvReader {
  /** The names in the header, once it has been read. */
  header: string[] | undefined;
  readonly #scanner: Scanner;
  readonly #settings: Settings;
  #table: RowTable | undefined;
  #builder: RowBuilder | undefined;
  #block: Block | undefined;
  /** The next row of the block. */
  #row = 0;
  #looks = 0;
  #lookedAtBytes = 0;

  constructor(scanner: Scanner, settings: Settings) {
    this.#scanner = scanner;
    this.#settings = settings;
  }

  get delimiter(): string | undefined {
    return this.#table?.dialect.delimiter;
  }

  /** Reads up to the first row of data. Null if there is none, and undefined if it takes a wait. */
  open(): RowBuilder | null | undefined {
    const settings = this.#settings;
    while (!this.#builder) {
      const block = this.#block;
      if (block && this.#findRow(block)) {
        this.#builder = settings.header
          ? this.#readHeader(block)
          : new RowBuilder(bindByPosition(block.table.width(this.#row), settings.columns), settings);
      } else {
        const loaded = this.#load();
        if (loaded === null && settings.header && settings.columns) {
          throw missingColumns(this.#scanner.placeOf(this.#scanner.end), settings.columns, undefined);
        }
        if (!loaded) return loaded;
      }
    }
    return this.#builder;
  }

  /** The next row; null at the end, and undefined if it takes a wait. */
  next(): object | null | undefined {
    for (;;) {
      const builder = this.#builder ?? this.open();
      if (!builder) return builder;
      const row = this.nextAtHand();
      if (row) return row;
      const loaded = this.#load();
      if (!loaded) return loaded;
    }
  }

  /** The next row of the block that has been scanned, if it has one more. */
  nextAtHand(): object | undefined {
    const block = this.#block;
    const builder = this.#builder;
    if (!block || !builder || this.#scanner.hasMoved) return undefined;
    while (this.#findRow(block)) {
      const index = this.#row++;
      const row = builder.build(block, index);
      if (!(row instanceof DataError)) return row;
      const { onBadRow } = this.#settings;
      if (!onBadRow) throw row;
      onBadRow(row, block.fields(index));
    }
    return undefined;
  }

  /** Passes over comments and blank rows; false at the end of the block. */
  #findRow(block: Block): boolean {
    const { table } = block;
    for (; this.#row < table.rowCount; this.#row++) {
      if (!block.isBlank(this.#row)) return true;
      if (this.#settings.skipBlankRows || !this.#builder) continue;
      const width = table.width(this.#row);
      const cell = table.firstCell(this.#row);
      if (width > 1 || (width === 1 && table.cells[cell + END] > table.cells[cell + START])) return true;
    }
    return false;
  }

  #readHeader(block: Block): RowBuilder {
    const settings = this.#settings;
    const place = block.placeOf(this.#row);
    if (block.table.isMisquoted(this.#row)) throw errorAt(place, 'corrupt', TEXT_FOLLOWS_PROBLEM);
    const fields = block.fields(this.#row);
    const header = settings.escapeFormulas ? fields.map(unescapeFormula) : fields;
    const builder = new RowBuilder(bindByName(header, settings.columns, place), settings);
    this.header = header;
    this.#row++;
    return builder;
  }

  #load(): true | null | undefined {
    if (this.#table && this.#scanner.hasMoved) {
      throw new TypeError('a seek has moved the source of the rows; call readCsv() again');
    }
    this.#block = undefined;
    const token = this.#scanner.next(this.#table ? this.#scanBlock : this.#scanLayout);
    return token && true;
  }

  /** A tokenizer that consumes what stands above the table. */
  readonly #scanLayout = (): boolean => {
    const scanner = this.#scanner;
    if (!this.#isWorthALook()) return false;
    const layout = findLayout(scanner, this.#settings);
    if (!layout) return false;
    this.#table = new RowTable(layout.dialect);
    return scanner.emit(scanner.start, scanner.start, layout.start);
  };

  #isWorthALook(): boolean {
    const { bytes, view, start, resume, end, final, isFull } = this.#scanner;
    if (final || isFull) return true;
    const hasNewLine = findLineBreak(bytes, view, Math.max(start, resume - 1), end) < end;
    if (!hasNewLine || (this.#looks >= EAGER_LOOKS && end - start < this.#lookedAtBytes * 2)) return false;
    this.#looks++;
    this.#lookedAtBytes = end - start;
    return true;
  }

  /** A tokenizer that consumes a block of whole rows. */
  readonly #scanBlock = (): boolean => {
    const scanner = this.#scanner;
    const table = this.#table;
    if (!table) return false;
    const { bytes, start } = scanner;
    if (scanner.resume === start) table.clear();
    table.scan(scanner, BLOCK_BYTES);
    if (table.rowCount === 0) {
      if (table.obstacle) throw this.#blocked(table.obstacle);
      return false;
    }
    this.#block = new Block(table, bytes, start, scanner.placeOf(start));
    this.#row = 0;
    scanner.lineBreaks = table.linesBefore(table.rowCount);
    return scanner.emit(start, start, start + table.bytesBefore(table.rowCount));
  };

  #blocked(obstacle: Obstacle): DataError {
    const place = this.#scanner.placeOf(this.#scanner.start);
    const { maxRowBytes, maxFields } = this.#settings.dialect;
    if (obstacle === 'unclosed') return errorAt(place, 'corrupt', UNCLOSED_PROBLEM);
    if (obstacle === 'tooWide') {
      return errorAt(place, 'overflow', `the row has more than maxFields (${maxFields}) fields`, {
        remedy: raise('maxFields'),
      });
    }
    const problem = `the row is longer than maxRowBytes (${maxRowBytes}), or a quote in it is never closed`;
    return errorAt(place, 'overflow', problem, { remedy: raise('maxRowBytes') });
  }
}
