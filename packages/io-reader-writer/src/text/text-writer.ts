import { detectBom } from '@x/buffer';
import type { BaseWriterOptions } from '../base-writer.js';
import type { Sink } from '../io/endpoints.js';
import { checkFieldDelimiter } from '../tokens/quoted-field.js';
import type { Elements, ElementType } from '../typed-arrays.js';
import { elementTexts, FieldWriter } from './field-writer.js';
import { escapeFormula } from './formula.js';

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

const BOM = '\ufeff';
const NEEDS_QUOTES = /["\r\n]/;
/** A spreadsheet may split at another delimiter than ours, and so find a formula in the middle of a field. */
const NEEDS_QUOTES_IN_SPREADSHEET = /["\r\n\t,;]/;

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
    const quoted = this.#needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text;
    this.append(this.column === 0 ? quoted : this.#delimiter + quoted);
    this.column++;
    return this;
  }

  #needsQuotes(text: string): boolean {
    // Left bare, these would be read as a blank line and as a byte order mark.
    if (this.column === 0 && (text === '' || this.#looksLikeMark(text))) return true;
    if ((this.#escapeFormulas ? NEEDS_QUOTES_IN_SPREADSHEET : NEEDS_QUOTES).test(text)) return true;
    const delimiter = this.#delimiter;
    // The end of the text and the start of a long delimiter could together look like one.
    return delimiter.length === 1
      ? text.includes(delimiter)
      : (text + delimiter).indexOf(delimiter) < text.length;
  }

  /** In a code page, ordinary letters have the bytes of a mark: `ÿþ` in Latin-1, `яю` in windows-1251. */
  #looksLikeMark(text: string): boolean {
    return text.startsWith(BOM) || (this.offset === 0 && detectBom(this.encoding.encode(text)) !== undefined);
  }
}
