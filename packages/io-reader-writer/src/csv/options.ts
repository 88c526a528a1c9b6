/** The options of `readCsv`, and their checks. */
import type { Encoding, WaitOptions } from '@x/buffer';
import { checkBoolean, checkChoice, checkFunction, checkLimit, checkString, outOfRange } from '@x/internal';
import type { DataError } from '../data-error.js';
import { checkFieldDelimiter, NO_QUOTE } from '../delimited/field-splitter.js';
import { encodeDelimiter } from '../delimited/patterns.js';
import { MAX_ARRAY_ITEMS, MAX_STRING_UNITS } from '../heap-budget.js';
import { checkColumns, type Column, type CsvColumns } from './columns.js';
import type { Decimal } from './converters.js';
import type { Dialect } from './row-table.js';

/** The options of `readCsv`. The `signal` and `timeout` apply to `for await`. */
export interface CsvOptions extends WaitOptions {
  /** Whether the first row names the columns. Default: true. */
  header?: boolean | undefined;
  /** The columns to read, with the type of each. Without a header, they are the first columns, in order. */
  columns?: CsvColumns | undefined;
  /** What separates fields. Default: whichever of comma, semicolon, tab and bar the file uses. */
  delimiter?: string | undefined;
  /** The ASCII character that encloses a field, or false if there is none. Default: `"`. */
  quote?: string | false | undefined;
  /** A line that begins with this text is skipped. */
  comment?: string | undefined;
  /**
   * Drop white space around each field, outside its quotes. Default: only if `columns` is given and the header
   * has a space after every delimiter.
   */
  trim?: boolean | undefined;
  /** The decimal mark of numbers. Once it is given, digits may be grouped too, as in `1.234,5`. */
  decimal?: '.' | ',' | undefined;
  /** If false, a row of nothing but delimiters and spaces is kept. An empty line never is. Default: true. */
  skipBlankRows?: boolean | undefined;
  /** Remove the apostrophes that CsvWriter puts before formulas. Default: false. */
  escapeFormulas?: boolean | undefined;
  /** Takes a row that is ragged, misquoted or has a value of the wrong type, which is then skipped. */
  onBadRow?: ((error: DataError, fields: string[]) => void) | undefined;
  /** A label or an Encoding of `@x/buffer`. A byte order mark overrules it. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** The most bytes of UTF-8 in a row, and so in a field. Default: 64 MiB. */
  maxRowBytes?: number | undefined;
  /** The most fields in a row. Default: 65,536. */
  maxFields?: number | undefined;
}

export interface Settings {
  readonly header: boolean;
  readonly columns: Column[] | undefined;
  readonly delimiter: string | undefined;
  readonly trim: boolean | undefined;
  readonly decimal: Decimal;
  readonly dialect: Omit<Dialect, 'delimiter'>;
  readonly skipBlankRows: boolean;
  readonly escapeFormulas: boolean;
  readonly onBadRow: CsvOptions['onBadRow'];
}

const DEFAULT_MAX_ROW_BYTES = 0x400_0000;
const DEFAULT_MAX_FIELDS = 65_536;

function quoteByte(quote: string | false, delimiter: string | undefined): number {
  if (quote === false) return NO_QUOTE;
  if (/^[!-~]$/.test(checkString('quote', quote)) && !(delimiter ?? ',;|').includes(quote)) {
    return quote.charCodeAt(0);
  }
  throw outOfRange('quote', 'false, or one ASCII character that is no delimiter', quote);
}

export function checkCsvOptions(options: CsvOptions): Settings {
  const { columns, delimiter, comment, trim, decimal, onBadRow } = options;
  const { maxRowBytes = DEFAULT_MAX_ROW_BYTES, maxFields = DEFAULT_MAX_FIELDS } = options;
  if (delimiter !== undefined) checkFieldDelimiter(delimiter);
  if (decimal !== undefined) checkChoice('decimal', decimal, ['.', ',']);
  return {
    header: checkBoolean('header', options.header ?? true),
    columns: columns === undefined ? undefined : checkColumns(columns, decimal),
    delimiter,
    trim,
    decimal,
    dialect: {
      quote: quoteByte(options.quote ?? '"', delimiter),
      comment: comment === undefined ? undefined : encodeDelimiter(comment, 'comment'),
      trim: checkBoolean('trim', trim ?? false),
      maxRowBytes: Math.min(checkLimit('maxRowBytes', maxRowBytes, 1), MAX_STRING_UNITS),
      maxFields: Math.min(checkLimit('maxFields', maxFields, 1), MAX_ARRAY_ITEMS),
    },
    skipBlankRows: checkBoolean('skipBlankRows', options.skipBlankRows ?? true),
    escapeFormulas: checkBoolean('escapeFormulas', options.escapeFormulas ?? false),
    onBadRow: onBadRow === undefined ? undefined : checkFunction('onBadRow', onBadRow),
  };
}
