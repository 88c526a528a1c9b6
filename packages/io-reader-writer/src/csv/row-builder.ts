/** Makes the object or array for a row, or the error that says why it cannot. */
import type { Remedy } from '@x/buffer';
import { messageOf, quote } from '@x/internal';
import type { DataError } from '../data-error.js';
import { TEXT_FOLLOWS_PROBLEM } from '../delimited/field-splitter.js';
import { unescapeFormula } from '../delimited/formula.js';
import { RecordMaker } from '../record-maker.js';
import { parseDecimal, parseInteger } from '../tokens/parse-number.js';
import { errorAt } from '../tokens/place.js';
import type { Block } from './block.js';
import type { Column } from './columns.js';
import { Mismatch } from './converters.js';
import { type Binding, SET_COLUMNS } from './header.js';
import type { Settings } from './options.js';
import { CELL_SIZE, END, START } from '../simd/layout.js';

const SET_TRIM: Remedy = {
  action: 'set',
  option: 'trim',
  value: true,
  text: 'if spaces stand before a quote, set the trim option',
};

export class RowBuilder {
  readonly #binding: Binding;
  readonly #settings: Settings;
  readonly #maker: RecordMaker | undefined;
  /** Until a row has fitted, the header itself may be what is wrong. */
  #hasFitted = false;

  constructor(binding: Binding, settings: Settings) {
    this.#binding = binding;
    this.#settings = settings;
    this.#maker = binding.keys && RecordMaker.for(binding.keys);
  }

  /** @returns the error, for a bad row. Undecodable text is thrown, as it is not the row's fault alone. */
  build(block: Block, row: number): object | DataError {
    const { table } = block;
    if (table.isMisquoted(row)) return errorAt(block.placeOf(row), 'corrupt', TEXT_FOLLOWS_PROBLEM);
    if (table.width(row) !== this.#binding.width && !this.#hasEmptyTail(block, row))
      return this.#ragged(block, row);
    this.#hasFitted = true;
    const maker = this.#maker;
    const { columns, escapeFormulas } = this.#settings;
    if (!maker) return escapeFormulas ? block.fields(row).map(unescapeFormula) : block.fields(row);
    if (columns) return this.#typed(block, row, maker, columns);
    return escapeFormulas ? this.#unescaped(block, row, maker) : block.record(row, maker);
  }

  #unescaped(block: Block, row: number, maker: RecordMaker): object {
    const record = maker.create();
    const fields = block.fields(row);
    for (let i = 0; i < maker.keys.length; i++) maker.set(record, i, unescapeFormula(fields[i]));
    return record;
  }

  #typed(block: Block, row: number, maker: RecordMaker, columns: Column[]): object | DataError {
    const record = maker.create();
    const firstCell = block.table.firstCell(row);
    const { indexes } = this.#binding;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      const index = indexes[i];
      let value: unknown;
      if (index !== undefined) {
        const cell = firstCell + index * CELL_SIZE;
        value = this.#plainNumber(block, cell, column);
        if (value === undefined) {
          const text = this.#text(block, cell);
          try {
            if (!column.optional || text.trim() !== '')
              value = column.type === 'string' ? text : column.convert(text);
          } catch (cause) {
            return badValue(block, row, column, cause);
          }
        }
      }
      maker.set(record, i, value);
    }
    return record;
  }

  /** Most numbers can be read from the bytes, with no string made. Undefined leaves the field to its converter. */
  #plainNumber({ bytes, table: { cells } }: Block, cell: number, { type }: Column): number | undefined {
    if (type === 'integer') {
      const value = parseInteger(bytes, cells[cell + START], cells[cell + END]);
      return Number.isSafeInteger(value) ? value : undefined;
    }
    if (type !== 'number' || this.#settings.decimal === ',') return undefined;
    const value = parseDecimal(bytes, cells[cell + START], cells[cell + END]);
    return Number.isNaN(value) ? undefined : value;
  }

  #text(block: Block, cell: number): string {
    return this.#settings.escapeFormulas ? unescapeFormula(block.text(cell)) : block.text(cell);
  }

  /** Whether the row is longer only by fields under no name, which are empty or not asked for. */
  #hasEmptyTail(block: Block, row: number): boolean {
    const { width, maxWidth } = this.#binding;
    const actual = block.table.width(row);
    if (actual < width || actual > maxWidth) return false;
    if (this.#settings.columns) return true;
    return block.fields(row).every((text, index) => index < width || text.trim() === '');
  }

  #ragged(block: Block, row: number): DataError {
    const { width, maxWidth } = this.#binding;
    const { header, columns } = this.#settings;
    const fields = block.fields(row);
    const count = `${fields.length} ${fields.length === 1 ? 'field' : 'fields'}`;
    const model = header ? `the header names ${width}` : `each must have ${maxWidth}`;
    const problem = `the row has ${count}, but ${model} (the delimiter is ${quote(block.table.dialect.delimiter)})`;
    let remedy: Remedy | undefined;
    if (fields.some((text) => /^[ \t]+"/.test(text))) remedy = SET_TRIM;
    else if (header && !columns && !this.#hasFitted) remedy = SET_COLUMNS;
    return errorAt(block.placeOf(row), 'corrupt', problem, { remedy });
  }
}

function badValue(block: Block, row: number, { name }: Column, cause: unknown): DataError {
  const details = cause instanceof Mismatch ? { remedy: cause.remedy } : { cause };
  return errorAt(block.placeOf(row), 'corrupt', `column ${quote(name)}: ${messageOf(cause)}`, {
    ...details,
    field: name,
  });
}
