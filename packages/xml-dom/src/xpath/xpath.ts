import { compile } from './compile/compiler.js';
import { maxDepthFrom, type XPathOptions } from './options.js';
import type { Program } from './run/program.js';
import { functionFor, variableFor } from './run/user-values.js';

/** A compiled XPath 1.0 expression, for use with any document wherever its text would do. */
export class XPath {
  /** @internal */
  readonly program: Program;

  /** @throws XPathError if the syntax is wrong, or one of XPath's own functions or operators is misused. */
  constructor(text: string, options: Pick<XPathOptions, 'maxDepth'> = {}) {
    if (typeof text !== 'string')
      throw new TypeError(`an XPath expression must be a string; got ${typeof text}`);
    this.program = compile(text, maxDepthFrom(options));
  }

  /**
   * Finds, with no document at hand, what evaluating with these options would find missing.
   * @throws XPathError if the expression uses a variable or a function that `options` lacks.
   */
  check(options: XPathOptions = {}): this {
    const program = this.program;
    for (const variable of program.variables) variableFor(program, variable, options);
    for (const call of program.calls) functionFor(program, call, options);
    return this;
  }

  /** The text of the expression. */
  toString(): string {
    return this.program.text;
  }
}
