import { checkChoice, checkInteger, wrongType } from '@x/internal';
import type { Sink } from '../io/endpoints.js';
import { displayWidth } from './display-width.js';
import { DisplayWriter, type DisplayWriterOptions } from './display-writer.js';

/** How wide a column is, and how its cells are aligned. */
export interface Column {
  /** In terminal cells. */
  width: number;
  /** Default: `left`. */
  align?: 'left' | 'right' | undefined;
}

/** The options of a ColumnWriter. */
export interface ColumnWriterOptions extends DisplayWriterOptions {
  /** Each column, or just its width. Cells beyond the last follow one another. */
  columns: readonly (number | Column)[];
  /** The spaces between columns. Default: 2. */
  gap?: number | undefined;
}

/** The characters that would move the cursor out of a cell, and how they are shown. */
const ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\v': '\\v', '\f': '\\f', '\r': '\\r' };

/**
 * A DisplayWriter on which each call fills one cell of a table. Widths are those on a terminal, so CJK and
 * emoji line up. A cell that is too wide is not cut: it pushes the next ones on, until there is slack.
 */
export class ColumnWriter extends DisplayWriter {
  /** The cell at which each column's text starts or, if it is aligned right, ends. */
  readonly #anchors: { at: number; right: boolean }[];
  readonly #gap: number;

  constructor(sink: Sink, options: ColumnWriterOptions) {
    super(sink, options);
    const { columns, gap = 2 } = options;
    if (typeof columns?.map !== 'function') throw wrongType('columns', 'an array', columns);
    this.#gap = checkInteger('gap', gap);
    let end = -gap;
    this.#anchors = columns.map((column) => {
      const { width, align = 'left' }: Column = typeof column === 'object' ? column : { width: column };
      const right = checkChoice('align', align, ['left', 'right']) === 'right';
      end += gap + checkInteger('width', width);
      return { at: right ? end : end - width, right };
    });
    this.#anchors.push({ at: end + gap, right: false });
  }

  /** @internal */
  protected override field(content: string): this {
    // Padding is written before a cell, never after, so no line ends in spaces.
    if (content !== '') {
      const text = content.replace(/[\t-\r]/g, (character) => ESCAPES[character]);
      const width = displayWidth(text);
      const { at, right } = this.#anchors[Math.min(this.column, this.#anchors.length - 1)];
      const padding = Math.max((right ? at - width : at) - this.width, this.width === 0 ? 0 : this.#gap);
      this.append(' '.repeat(padding) + text);
      this.width += padding + width;
    }
    this.column++;
    return this;
  }
}
