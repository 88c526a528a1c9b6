import { type Encoding, getEncoding, type WaitOptions } from '@x/buffer';
import { checkInteger, checkLimit, INSPECT, shownAs } from '@x/internal';
import { BaseReader } from '../base-reader.js';
import { unescapeFormula } from '../delimited/formula.js';
import {
  BOXED_BYTES,
  HeapBudget,
  ITEM_BYTES,
  MAX_ARRAY_ITEMS,
  raise,
  STRING_UNIT_BYTES,
} from '../heap-budget.js';
import {
  bigIntegerRange,
  CHAR_RANGES,
  charCode,
  type CharType,
  F32_RANGE,
  fitsBigInteger,
  fitsF32,
  fitsInteger,
  integerRange,
  type IntegerType,
} from '../ranges.js';
import { openText, type TextSource } from '../tokens/source.js';
import { openScanner, type TokenOptions } from '../tokens/open-text.js';
import { errorAt, type Place } from '../tokens/place.js';
import { LAST_FIELD } from '../tokens/quoted-field.js';
import type { Scanner } from '../tokens/scanner.js';
import type { Token } from '../tokens/token.js';
import { checkArray, type ElementType, type TypedArrays } from '../typed-arrays.js';
import { DEFAULT_MAX_DEPTH, tooDeep, type ValueReader } from '../values.js';
import { FieldQueue } from './field-queue.js';

/** The options of a TextReader. */
export interface TextReaderOptions extends Omit<TokenOptions, keyof WaitOptions> {
  /** What separates fields. Default: a comma. */
  delimiter?: string | undefined;
  /** Remove the apostrophes that TextWriter's option of this name adds. */
  escapeFormulas?: boolean | undefined;
  /** If false, a blank line is a row of one empty field. Default: true. */
  skipBlankLines?: boolean | undefined;
  /** How deep objects may nest. Default: 500. */
  maxDepth?: number | undefined;
  /** The most fields in a row that is read or awaited whole, or in an array or object. Default: 16,777,216. */
  maxFields?: number | undefined;
  /** The most of the JavaScript heap that those fields may take, by an estimate. Default: half of the heap. */
  maxHeapBytes?: number | undefined;
}

const DEFAULT_MAX_FIELDS = 0x100_0000;

function toFloat(token: Token): number {
  return token.equals('NaN') ? NaN : token.toFloat();
}

/**
 * Reads typed fields from delimited text: the inverse of TextWriter. A field that is not of the type asked for
 * is a DataError with the `line`, and stays unread. Reads stop at the end of a row, until `newline()`.
 */
export class TextReader extends BaseReader implements ValueReader {
  readonly #scanner: Scanner;
  readonly #fields: FieldQueue;
  readonly #encoding: Encoding;
  readonly #escapeFormulas: boolean;
  readonly #maxDepth: number;
  #depth = 0;
  #inRow = false;
  /** Where the row ended, once its last field has been read. */
  #rowEnd: Place | undefined;

  constructor(source: TextSource, options: TextReaderOptions = {}) {
    const input = openText(source);
    super(input.buffer);
    const scanner = openScanner(source, input, options);
    this.#fields = new FieldQueue(scanner, {
      delimiter: options.delimiter,
      skipBlankLines: options.skipBlankLines ?? true,
      maxFields: Math.min(checkLimit('maxFields', options.maxFields ?? DEFAULT_MAX_FIELDS), MAX_ARRAY_ITEMS),
      heap: new HeapBudget(options.maxHeapBytes),
    });
    this.#scanner = scanner;
    this.#encoding = getEncoding(options.encoding ?? 'utf-8');
    this.#escapeFormulas = options.escapeFormulas ?? false;
    this.#maxDepth = checkLimit('maxDepth', options.maxDepth ?? DEFAULT_MAX_DEPTH);
  }

  /** `true` or `false` in any letter case, or 1 or 0. */
  bool(): boolean {
    const token = this.#peek();
    const text = token.toString().trim().toLowerCase();
    const value = text === 'true' || text === '1';
    if (!value && text !== 'false' && text !== '0') throw token.error('corrupt', 'true or false');
    return this.#accept(token, value);
  }

  u8(): number {
    return this.#integer('u8');
  }

  i8(): number {
    return this.#integer('i8');
  }

  u16(): number {
    return this.#integer('u16');
  }

  i16(): number {
    return this.#integer('i16');
  }

  u32(): number {
    return this.#integer('u32');
  }

  i32(): number {
    return this.#integer('i32');
  }

  u64(): bigint {
    return this.#bigInteger('u64');
  }

  i64(): bigint {
    return this.#bigInteger('i64');
  }

  f32(): number {
    const token = this.#peek();
    const value = toFloat(token);
    if (!fitsF32(value)) throw token.error('overflow', `a number ${F32_RANGE}`);
    return this.#accept(token, Math.fround(value));
  }

  f64(): number {
    const token = this.#peek();
    return this.#accept(token, toFloat(token));
  }

  f80(): number {
    return this.f64();
  }

  char8(): string {
    return this.#char('char8');
  }

  char16(): string {
    return this.#char('char16');
  }

  char32(): string {
    return this.#char('char32');
  }

  string(): string {
    const token = this.#peek();
    return this.#accept(token, this.#text(token));
  }

  /** The remaining fields of the row, as strings, and moves on to the next row; null at the end of the input. */
  row(): string[] | null {
    this.#followSeek();
    if (!this.#inRow && this.atEnd()) return null;
    const fields: string[] = [];
    for (let heapBytes = 0; !this.#rowEnd;) {
      const token = this.#peek();
      heapBytes += ITEM_BYTES + (token.length > 1 ? BOXED_BYTES + token.length * STRING_UNIT_BYTES : 0);
      this.#fields.checkSize(token, fields.length + 1, heapBytes);
      fields.push(this.#accept(token, this.#text(token)));
    }
    this.newline();
    return fields;
  }

  /**
   * Moves on to the next row. Between rows it does nothing.
   * @throws DataError `corrupt` if this row has more fields; `row()` passes over them.
   */
  newline(): this {
    this.#followSeek();
    if (this.#inRow && !this.#rowEnd) throw this.#peek().error('corrupt', 'the end of the row');
    this.#inRow = false;
    this.#rowEnd = undefined;
    return this;
  }

  /** Whether the last field of the row has been read. */
  atRowEnd(): boolean {
    this.#followSeek();
    return this.#rowEnd !== undefined;
  }

  /** Whether no field is left in the input. */
  atEnd(): boolean {
    this.#followSeek();
    return this.#fields.peek() === null;
  }

  /** `atEnd` for a stream. When it resolves to false, a whole row can be read without waiting. */
  async atEndAsync(options?: WaitOptions): Promise<boolean> {
    this.#followSeek();
    return !(await this.#fields.loadRow(options));
  }

  /** @internal */
  atomically<Result>(read: (reader: this) => Result): Result {
    if (this.#depth >= this.#maxDepth)
      throw this.#fields.error('overflow', tooDeep(this.#maxDepth), raise('maxDepth'));
    this.#depth++;
    try {
      return this.#allOrNothing(read);
    } finally {
      this.#depth--;
    }
  }

  #allOrNothing<Result>(read: (reader: this) => Result): Result {
    this.#followSeek();
    const fields = this.#fields;
    const { held } = fields;
    const index = fields.hold();
    const inRow = this.#inRow;
    const rowEnd = this.#rowEnd;
    try {
      return read(this);
    } catch (error) {
      fields.index = index;
      this.#inRow = inRow;
      this.#rowEnd = rowEnd;
      throw error;
    } finally {
      fields.held = held;
    }
  }

  /** @internal */
  array<Type extends ElementType>(type: Type, count: number | undefined): TypedArrays[Type] {
    return this.#allOrNothing(() => {
      const length = count === undefined ? this.u32() : checkInteger('count', count);
      // It grows with the fields that are there, so a false count costs no memory.
      const elements: (number | bigint)[] = [];
      while (elements.length < length) elements.push(this[type]());
      return checkArray(type, elements, undefined);
    });
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('TextReader', this.#scanner.preview());
  }

  /** After a seek, reading starts afresh with a row. */
  #followSeek(): void {
    if (!this.#fields.followSeek()) return;
    this.#inRow = false;
    this.#rowEnd = undefined;
  }

  #peek(): Token {
    this.#followSeek();
    if (this.#rowEnd) {
      throw errorAt(this.#rowEnd, 'corrupt', 'the row has no more fields; newline() moves on to the next');
    }
    const token = this.#fields.peek();
    if (!token) throw this.#fields.error('eof', 'expected a field, but the input has ended');
    return token;
  }

  #accept<Value>(token: Token, value: Value): Value {
    this.#fields.index++;
    this.#inRow = true;
    if (token.type === LAST_FIELD)
      this.#rowEnd = { origin: token.origin, line: token.line, offset: token.offset };
    return value;
  }

  #text(token: Token): string {
    return this.#escapeFormulas ? unescapeFormula(token.toString()) : token.toString();
  }

  #integer(type: IntegerType): number {
    const token = this.#peek();
    const value = token.toInt();
    if (!fitsInteger(type, value)) throw token.error('overflow', integerRange(type));
    return this.#accept(token, value);
  }

  #bigInteger(type: 'u64' | 'i64'): bigint {
    const token = this.#peek();
    const value = token.toBigInt();
    if (!fitsBigInteger(type, value)) throw token.error('overflow', `an integer ${bigIntegerRange(type)}`);
    return this.#accept(token, value);
  }

  #char(type: CharType): string {
    const token = this.#peek();
    const text = this.#text(token);
    if (charCode(type, text, this.#encoding) === undefined) throw token.error('corrupt', CHAR_RANGES[type]);
    return this.#accept(token, text);
  }
}
