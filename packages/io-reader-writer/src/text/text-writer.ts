import type { BaseWriterOptions } from '../buffered-writer.js';
import { checkFieldDelimiter } from '../delimited/field-splitter.js';
import { escapeFormula } from '../delimited/formula.js';
import { BOM, inQuotes, looksLikeBom, needsQuotes } from '../delimited/quoting.js';
import type { Sink } from '../io/endpoints.js';
import type { Elements, ElementType } from '../typed-arrays.js';
import { elementTexts, FieldWriter } from './field-writer.js';

/** The options of a TextWriter. */
export interface TextWriterOptions extends BaseWriterOptions {
  /** What separates fields. Default: a comma. */
  delimiter?: string | undefined;
  /** Put an apostrophe before text that a spreadsheet would take for a formula. Numbers are left alone. */
  escapeFormulas?: boolean | undefined;
  /** Begin with a byte order mark, by which Excel knows UTF-8 and TextReader knows UTF-16. */
  bom?: boolean | undefined;
  /** Whether a field with the count comes before each array. Default: true. */
  arrayPrefix?: boolean | undefined;
}

/** Writes values as delimited text, with the quoting of RFC 4180. TextReader reads it back. */
export class TextWriter extends FieldWriter {
  readonly #delimiter: string;
  readonly #escapeFormulas: boolean;
  readonly #arrayPrefix: boolean;

  constructor(sink: Sink, options: TextWriterOptions = {}) {
    super(sink, options);
    this.#delimiter = options.delimiter ?? ',';
    checkFieldDelimiter(this.#delimiter);
    this.#escapeFormulas = options.escapeFormulas ?? false;
    this.#arrayPrefix = options.arrayPrefix ?? true;
    if (options.bom) this.append(BOM);
  }

  /** @internal */
  array(type: ElementType, values: Elements, count: number | undefined): this {
    const texts = elementTexts(type, values, count);
    if (count === undefined && this.#arrayPrefix) texts.unshift(String(texts.length));
    return this.atomically(() => texts.forEach((text) => this.field(text, false)), undefined);
  }

  /** @internal */
  protected field(content: string, isText: boolean): this {
    const text = isText && this.#escapeFormulas ? escapeFormula(content) : content;
    const quoted = this.#needsQuotes(text) ? inQuotes(text) : text;
    this.append(this.column === 0 ? quoted : this.#delimiter + quoted);
    this.column++;
    return this;
  }

  #needsQuotes(text: string): boolean {
    // Left bare, these would be read as a blank line and as a byte order mark.
    if (this.column === 0 && (text === '' || looksLikeBom(text, this.encoding, this.offset))) return true;
    return needsQuotes(text, this.#delimiter, this.#escapeFormulas);
  }
}
