import { Formatter, type LayoutArguments, type PrintfArguments } from '@x/format';
import type { BaseWriterOptions } from '../buffered-writer.js';
import type { Sink } from '../io/endpoints.js';
import type { Elements, ElementType } from '../typed-arrays.js';
import { elementTexts, FieldWriter } from './field-writer.js';

/** The options of a DisplayWriter. */
export type DisplayWriterOptions = BaseWriterOptions;

/** Writes values for people to read: as text, with no counts, quotes or separators. An array is `[1, 2]`. */
export class DisplayWriter extends FieldWriter {
  readonly #formatter = new Formatter({ append: (text) => this.field(text) });

  constructor(sink: Sink, options: DisplayWriterOptions = {}) {
    super(sink, options);
  }

  /** Writes values of any type, each in its default style. None is read as a format. */
  print(...values: unknown[]): this {
    this.#formatter.print(...values);
    return this;
  }

  /** Formats as `sprintf` of `@x/format` does. */
  printf<Format extends string>(format: Format, ...args: PrintfArguments<Format>): this {
    this.#formatter.printf(format, ...args);
    return this;
  }

  /** Formats as `layout` of `@x/format` does. */
  layout<Format extends string>(format: Format, ...args: LayoutArguments<Format>): this {
    this.#formatter.layout(format, ...args);
    return this;
  }

  /** @internal */
  array(type: ElementType, values: Elements, count: number | undefined): this {
    return this.field(`[${elementTexts(type, values, count).join(', ')}]`);
  }

  /** @internal */
  protected field(text: string): this {
    this.append(text);
    return text.includes('\n') ? this.afterNewline() : this;
  }
}
