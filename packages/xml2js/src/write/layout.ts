import type { RenderOptions } from '../options.js';

/** With the older spellings that xml2js also takes. */
type GivenOptions = RenderOptions & { dontprettytextnodes?: boolean; spacebeforeslash?: boolean | string };

/** The white space of the output. */
export class Layout {
  /** `''` unless the output is pretty. */
  readonly newline: string;
  /** What goes before `/>`, and before the end of the declaration and the DOCTYPE. */
  readonly beforeSlash: string;
  readonly allowsEmpty: boolean;
  readonly keepsMixedContent: boolean;
  readonly #indent: string;
  readonly #offset: number;
  readonly #margins: string[] = [];

  constructor(options: GivenOptions) {
    const beforeSlash = options.spaceBeforeSlash ?? options.spacebeforeslash ?? '';
    this.newline = options.pretty ? (options.newline ?? '\n') : '';
    this.beforeSlash = beforeSlash === true ? ' ' : String(beforeSlash);
    this.allowsEmpty = Boolean(options.allowEmpty);
    this.keepsMixedContent = Boolean(options.dontPrettyTextNodes ?? options.dontprettytextnodes);
    this.#indent = options.pretty ? String(options.indent ?? '  ') : '';
    this.#offset = options.offset ?? 0;
  }

  /** What starts a line at a depth. */
  margin(depth: number): string {
    return (this.#margins[depth] ??= this.#indent.repeat(Math.max(depth + this.#offset, 0)));
  }

  /** The same, without line ends and margins. */
  flat(): Layout {
    return new Layout({ allowEmpty: this.allowsEmpty, spaceBeforeSlash: this.beforeSlash });
  }
}
