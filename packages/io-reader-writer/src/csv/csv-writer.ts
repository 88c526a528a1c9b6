import { type Encoding, getEncoding } from '@x/buffer';
import {
  checkBoolean,
  checkChoice,
  checkString,
  isArray,
  isDate,
  isIterable,
  isObject,
  isPlainObject,
  outOfRange,
  quote,
  wrongType,
} from '@x/internal';
import { type BaseWriterOptions, BufferedWriter } from '../buffered-writer.js';
import { checkFieldDelimiter } from '../delimited/field-splitter.js';
import { escapeFormula } from '../delimited/formula.js';
import { BOM, inQuotes, looksLikeBom, needsQuotes } from '../delimited/quoting.js';
import type { Sink } from '../io/endpoints.js';

/** What a cell can hold. Null and undefined are empty, and a Date is written in ISO 8601, in UTC. */
export type CsvValue = string | number | bigint | boolean | Date | null | undefined;

/** The options of a CsvWriter. */
export interface CsvWriterOptions extends Omit<BaseWriterOptions, 'maxDepth'> {
  /** The names of the columns, in order. Default: the keys of the first row, if that is an object. */
  columns?: readonly string[] | undefined;
  /** Whether the names of the columns are written as the first row. Default: true. */
  header?: boolean | undefined;
  /** What separates fields. Default: a comma. */
  delimiter?: string | undefined;
  /** The decimal mark of numbers. Default: a point. */
  decimal?: '.' | ',' | undefined;
  /** Put an apostrophe before text that a spreadsheet would run as a formula. Default: true. */
  escapeFormulas?: boolean | undefined;
  /** Begin with a byte order mark, by which Excel knows UTF-8. Default: false. */
  bom?: boolean | undefined;
}

const NEGATIVE_NUMBER = /^-(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** What a reader that has to find the delimiter could take for one, or for Excel's line that names it. */
const MISLEADS_DETECTION = /[,;\t|]|^sep=/i;

/**
 * Writes objects or arrays as rows of CSV. A row that is refused writes nothing.
 *
 * @example
 * ```ts
 * import { GrowBuffer } from '@x/buffer';
 * import { CsvWriter } from '@x/io-reader-writer/csv';
 *
 * const buffer = new GrowBuffer();
 * new CsvWriter(buffer).row({ item: 'Tea, green', change: -2, note: '=A1' }).close();
 * console.log(buffer.toString());
 * // => item,change,note
 * // => "Tea, green",-2,'=A1
 * ```
 */
export class CsvWriter extends BufferedWriter {
  readonly #encoding: Encoding;
  readonly #delimiter: string;
  readonly #decimal: string;
  readonly #escapeFormulas: boolean;
  readonly #writesHeader: boolean;
  #columns: readonly string[] | undefined;
  /** Set if the first row gave the columns. Nobody chose them then, so another key must not be dropped. */
  #onlyKeys: Set<string> | undefined;
  #isFirstLine = true;

  constructor(sink: Sink, options: CsvWriterOptions = {}) {
    super(sink, options);
    const { columns, header = true, delimiter = ',', decimal = '.', escapeFormulas = true } = options;
    checkFieldDelimiter(delimiter);
    this.#encoding = getEncoding(options.encoding ?? 'utf-8');
    this.#delimiter = delimiter;
    this.#decimal = checkChoice('decimal', decimal, ['.', ',']);
    this.#escapeFormulas = checkBoolean('escapeFormulas', escapeFormulas);
    this.#writesHeader = checkBoolean('header', header);
    this.#columns = columns === undefined ? undefined : checkColumns(columns);
    if (checkBoolean('bom', options.bom ?? false)) this.output.appendText(BOM, this.#encoding);
    if (this.#columns && header) this.#send(this.#line(this.#columns, true));
  }

  /**
   * Writes one row: an array of values in the order of the columns, or an object with a property for each.
   * @throws RangeError for an array of another length than `columns`, and for a key that the first row lacked
   * if that row gave the columns.
   */
  row<Row extends { readonly [Key in keyof Row]: CsvValue }>(row: Row | readonly CsvValue[]): this {
    if (isArray(row)) return this.#send(this.#line(this.#checkWidth(row), this.#isFirstLine));
    if (!isObject(row) || isIterable(row)) throw wrongType('a row', 'an object or an array', row);
    if (!this.#columns) return this.#firstObject(row);
    const stray = this.#onlyKeys && Object.keys(row).find((key) => !this.#onlyKeys?.has(key));
    if (stray !== undefined) {
      throw new RangeError(
        `the first row had no column ${quote(stray)}; name them all in the columns option`,
      );
    }
    const values = this.#columns.map((name) => valueOf(row, name));
    return this.#send(this.#line(values, this.#isFirstLine));
  }

  #firstObject(row: object): this {
    if (!this.#isFirstLine) throw new TypeError('to write objects after arrays, set the columns option');
    const names = checkColumns(Object.keys(row));
    const header = this.#writesHeader ? this.#line(names, true) : '';
    this.#send(header + this.#line(Object.values(row), !this.#writesHeader, names));
    this.#columns = names;
    this.#onlyKeys = new Set(names);
    return this;
  }

  #checkWidth(values: readonly unknown[]): readonly unknown[] {
    const width = this.#columns?.length;
    if (width === undefined ? values.length > 0 : values.length === width) return values;
    throw new RangeError(`a row must have ${width ?? '1 or more'} values, got ${values.length}`);
  }

  #send(lines: string): this {
    this.output.appendText(lines, this.#encoding);
    this.#isFirstLine = false;
    return this.afterNewline();
  }

  #line(values: readonly unknown[], isFirst: boolean, names = this.#columns): string {
    const texts = Array.from(values, (value, index) => this.#text(value, names?.[index] ?? index + 1));
    const showsDelimiter = isFirst || texts.length === 1;
    // Left bare, the row would be skipped as blank, or lose its first character.
    const guardsRow =
      texts.every((text) => text.trim() === '') || looksLikeBom(texts[0], this.#encoding, this.offset);
    const fields = texts.map((text, index) =>
      needsQuotes(text, this.#delimiter, this.#escapeFormulas && typeof values[index] === 'string') ||
      (showsDelimiter && MISLEADS_DETECTION.test(text)) ||
      (guardsRow && index === 0)
        ? inQuotes(text)
        : text,
    );
    return fields.join(this.#delimiter) + this.lineEnd;
  }

  #text(value: unknown, column: string | number): string {
    if (typeof value === 'string') {
      return this.#escapeFormulas && !NEGATIVE_NUMBER.test(value) ? escapeFormula(value) : value;
    }
    if (typeof value === 'number') return String(value).replace('.', this.#decimal);
    if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
    if (value === null || value === undefined) return '';
    const name = `column ${typeof column === 'string' ? quote(column) : column}`;
    if (!isDate(value)) throw wrongType(name, 'a string, number, bigint, boolean, Date or null', value);
    if (Number.isNaN(value.getTime())) throw outOfRange(name, 'a valid Date', NaN);
    return value.toISOString();
  }
}

function checkColumns(columns: readonly string[]): string[] {
  if (!isArray(columns)) throw wrongType('columns', 'an array of names', columns);
  if (columns.length === 0) throw new RangeError('there must be at least one column');
  const names = new Set<string>();
  for (const name of columns) {
    if (names.has(checkString('a column name', name))) {
      throw new RangeError(`two columns are named ${quote(name)}`);
    }
    names.add(name);
  }
  return [...names];
}

/** A class may have getters for its columns. What a plain object inherits, such as `constructor`, is no value. */
function valueOf(row: object, name: string): unknown {
  return Object.hasOwn(row, name) || !isPlainObject(row) ? Reflect.get(row, name) : undefined;
}
