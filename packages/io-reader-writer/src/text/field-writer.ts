import { type Encoding, getEncoding } from '@x/buffer';
import { checkString, wrongType } from '@x/internal';
import { BaseWriter } from '../base-writer.js';
import type { BaseWriterOptions } from '../buffered-writer.js';
import type { Sink } from '../io/endpoints.js';
import { checkBigInteger, checkBool, checkChar, checkFloat, checkFits } from '../ranges.js';
import { checkArray, type Elements, type ElementType } from '../typed-arrays.js';
import type { ValueWriter } from '../values.js';

/** What `row` takes. */
export type FieldValue = string | number | bigint | boolean;

/** Nine digits tell any two floats apart. */
const F32_DIGITS = 9;

function numberText(value: number | bigint): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** The fewest digits that give the same float: 0.1, not 0.10000000149011612. */
function f32Text(value: number): string {
  const float = Math.fround(value);
  for (let digits = 1; digits <= F32_DIGITS && float !== 0; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return String(short);
  }
  return numberText(float);
}

/** The checked elements of an array, as text. */
export function elementTexts(type: ElementType, values: Elements, count: number | undefined): string[] {
  const elements: ArrayLike<number | bigint> = checkArray(type, values, count);
  return Array.from(elements, (value) => (type === 'f32' ? f32Text(Number(value)) : numberText(value)));
}

/** Writer's typed methods, with the same checks, for text. A subclass lays the fields out. */
export abstract class FieldWriter extends BaseWriter implements ValueWriter {
  /** @internal */
  protected readonly encoding: Encoding;
  /**
   * The fields in the line so far.
   * @internal
   */
  protected column = 0;
  /**
   * Their display width, if the subclass measures it.
   * @internal
   */
  protected width = 0;

  /** @internal */
  constructor(sink: Sink, options: BaseWriterOptions) {
    super(sink, options);
    this.encoding = getEncoding(options.encoding ?? 'utf-8');
  }

  bool(value: boolean): this {
    return this.field(String(checkBool(value)), false);
  }

  u8(value: number): this {
    return this.field(String(checkFits('u8', value)), false);
  }

  i8(value: number): this {
    return this.field(String(checkFits('i8', value)), false);
  }

  u16(value: number): this {
    return this.field(String(checkFits('u16', value)), false);
  }

  i16(value: number): this {
    return this.field(String(checkFits('i16', value)), false);
  }

  u32(value: number): this {
    return this.field(String(checkFits('u32', value)), false);
  }

  i32(value: number): this {
    return this.field(String(checkFits('i32', value)), false);
  }

  u64(value: bigint): this {
    return this.field(String(checkBigInteger('u64', value)), false);
  }

  i64(value: bigint): this {
    return this.field(String(checkBigInteger('i64', value)), false);
  }

  f32(value: number): this {
    return this.field(f32Text(checkFloat('f32', value)), false);
  }

  f64(value: number): this {
    return this.field(numberText(checkFloat('f64', value)), false);
  }

  f80(value: number): this {
    return this.field(numberText(checkFloat('f80', value)), false);
  }

  char8(value: string): this {
    checkChar('char8', value, this.encoding);
    return this.field(value, true);
  }

  char16(value: string): this {
    checkChar('char16', value, this.encoding);
    return this.field(value, true);
  }

  char32(value: string): this {
    checkChar('char32', value, this.encoding);
    return this.field(value, true);
  }

  string(value: string): this {
    return this.field(checkString('string', value), true);
  }

  /** Writes each value as a field, and ends the line. */
  row(values: readonly FieldValue[]): this {
    if (!Array.isArray(values)) throw wrongType('a row', 'an array', values);
    return this.atomically(() => {
      for (let i = 0; i < values.length; i++) this.#anyField(values[i], i);
      this.newline();
    }, undefined);
  }

  /** @internal */
  override atomically<Value>(write: (writer: this, value: Value) => unknown, value: Value): this {
    const { column, width } = this;
    try {
      return super.atomically(write, value);
    } catch (error) {
      this.column = column;
      this.width = width;
      throw error;
    }
  }

  /**
   * @param isText False for a number or bool, which can do no harm in a spreadsheet.
   * @internal
   */
  protected abstract field(text: string, isText: boolean): this;

  /** @internal */
  protected append(text: string): void {
    this.output.appendText(text, this.encoding);
  }

  /** @internal */
  protected endLine(): void {
    this.append(this.lineEnd);
    this.column = this.width = 0;
  }

  #anyField(value: unknown, index: number): this {
    if (typeof value === 'string') return this.field(value, true);
    if (typeof value === 'boolean') return this.bool(value);
    if (typeof value === 'number' || typeof value === 'bigint') return this.field(numberText(value), false);
    throw wrongType(`field ${index + 1}`, 'a string, number, bigint or boolean', value);
  }
}
