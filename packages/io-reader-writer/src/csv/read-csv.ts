import { INSPECT, optionsOrIndex, quote, shownAs } from '@x/internal';
import { DataError } from '../data-error.js';
import { checkSettings } from '../settings.js';
import type { TextSource } from '../tokens/source.js';
import { OpenText } from '../tokens/open-text.js';
import { Cursor, type Sequence } from '../tokens/sequence.js';
import type { CsvColumns, CsvRow } from './columns.js';
import { CsvReader } from './csv-reader.js';
import { checkCsvOptions, type CsvOptions } from './options.js';

/** The rows of a file, to be gone through once: with `for…of` or, from a stream, `for await…of`. */
export interface CsvRows<Row> extends Iterable<Row>, AsyncIterable<Row> {
  /** The delimiter in use. From a stream, it is known once the first row has been read. */
  readonly delimiter: string | undefined;
  /** The names in the header, as the file has them. From a stream, they are known once the first row has been read. */
  readonly header: readonly string[] | undefined;
  /** The same rows in arrays of those that are at hand. From a stream that is faster, as it waits less often. */
  batches(): Sequence<Row[]>;
}

/** How much of a file is searched for its header, even if rows must be shorter. */
const MIN_WINDOW_BYTES = 0x10_0000;
const FILE_NAME = /^[^\r\n,;\t|"]{1,1000}\.(?:csv|tsv|txt)$/i;

class RowCursor extends Cursor<object> implements CsvRows<object> {
  readonly #text: OpenText;
  readonly #reader: CsvReader;
  /** What was thrown while a batch was being filled. It waits until the rows before it have been taken. */
  #failure: { error: unknown } | undefined;

  constructor(source: TextSource, options: CsvOptions) {
    const settings = checkCsvOptions(options);
    const { encoding, signal, timeout } = options;
    const maxTokenLength = Math.max(settings.dialect.maxRowBytes, MIN_WINDOW_BYTES);
    const text = new OpenText(source, { encoding, signal, timeout, maxTokenLength });
    super(text);
    this.#text = text;
    this.#reader = new CsvReader(text.scanner, settings);
  }

  get delimiter(): string | undefined {
    return this.#opened().delimiter;
  }

  get header(): readonly string[] | undefined {
    return this.#opened().header;
  }

  batches(): Sequence<object[]> {
    return new BatchCursor(this.#text, () => this.#pollBatch());
  }

  poll(): object | null | undefined {
    const failure = this.#failure;
    if (!failure) return this.#reader.next();
    this.#failure = undefined;
    throw failure.error;
  }

  /** @internal */
  override [INSPECT](): object {
    const { delimiter, header } = this.#reader;
    return shownAs('CsvRows', { delimiter, header, ...this.scanner.preview() });
  }

  #pollBatch(): object[] | null | undefined {
    const first = this.poll();
    if (!first) return first;
    const batch = [first];
    try {
      for (let row; (row = this.#reader.nextAtHand());) batch.push(row);
    } catch (error) {
      this.#failure = { error };
    }
    return batch;
  }

  #opened(): CsvReader {
    try {
      if (!this.#text.isReleased) this.#reader.open();
    } catch (error) {
      // Reading the rows meets the same fault again.
      if (!(error instanceof DataError)) throw error;
    }
    return this.#reader;
  }
}

class BatchCursor extends Cursor<object[]> {
  readonly poll: () => object[] | null | undefined;

  constructor(text: OpenText, poll: () => object[] | null | undefined) {
    super(text);
    this.poll = poll;
  }
}

/**
 * Reads CSV as objects by the names in its header, or as arrays with `header: false`. Every value is a string,
 * unless `columns` gives its type. Bad data is a DataError with the `line`, thrown when the loop gets there.
 *
 * @param source A string is the text itself, not the name of a file.
 * @example
 * ```ts
 * import { readCsv } from '@x/io-reader-writer/csv';
 *
 * const rows = readCsv('Item;Price\nTea;2,50\n', { columns: { item: 'string', price: 'number' }, decimal: ',' });
 * for (const row of rows) console.log(row); // => { item: 'Tea', price: 2.5 }
 * console.log(rows.delimiter); // => ;
 * ```
 */
export function readCsv<const Columns extends CsvColumns>(
  source: TextSource,
  options: CsvOptions & { columns: Columns },
): CsvRows<CsvRow<Columns>>;
/** Without a header or `columns`, each row is an array of strings. */
export function readCsv(
  source: TextSource,
  options: CsvOptions & { header: false; columns?: undefined },
): CsvRows<string[]>;
/** Without `columns`, each row is an object of strings. */
export function readCsv(
  source: TextSource,
  options?: CsvOptions & { header?: true | undefined; columns?: undefined },
): CsvRows<Record<string, string>>;
/** With options that are known only at run time, a row may be any of those. */
export function readCsv(source: TextSource, options: CsvOptions): CsvRows<Record<string, unknown> | string[]>;
export function readCsv(source: TextSource, options?: CsvOptions): CsvRows<object> {
  if (typeof source === 'string' && FILE_NAME.test(source)) {
    throw new TypeError(`readCsv() takes the content of a file, not its name: open ${quote(source)} first`);
  }
  return new RowCursor(source, checkSettings(optionsOrIndex(options)));
}
