import { INSPECT, optionsOrIndex, previewText, shownAs } from '@x/internal';
import { compile } from './compile/compiler.js';
import { type CompileOptions, maxDepthFrom } from './options.js';
import type { Program } from './run/program.js';

/** A compiled expression: the part of the class XPath that does not mention nodes. */
export class Expression {
  readonly #program: Program;

  /** @throws XPathError if the syntax is wrong, or one of XPath's own functions or operators is misused. */
  constructor(text: string, options: CompileOptions = {}) {
    if (typeof text !== 'string')
      throw new TypeError(`an XPath expression must be a string; got ${typeof text}`);
    this.#program = compile(text, maxDepthFrom(optionsOrIndex(options)));
  }

  /** @internal */
  get program(): Program {
    return this.#program;
  }

  /** The text of the expression. */
  toString(): string {
    return this.#program.text;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('XPath', { text: previewText(this.#program.text) });
  }
}
