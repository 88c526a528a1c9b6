import type { XmlNode, XPathOptions } from './node.js';
import { Expression } from './xpath/expression.js';
import { checkedOptions, type FunctionOf, type InputOf } from './xpath/options.js';
import { functionFor, variableFor } from './xpath/run/user-values.js';

/** What a variable may hold and a function may return. Nodes must belong to the document being queried. */
export type XPathInput = InputOf<XmlNode>;

/** It must not edit the document, and should depend on its arguments alone: results may be reused. */
export type XPathFunction = FunctionOf<XmlNode>;

/** A compiled XPath 1.0 expression, for use with any document wherever its text would do. */
export class XPath extends Expression {
  /**
   * Finds, with no document at hand, what evaluating with these options would find missing.
   * @throws XPathError if the expression uses a variable or a function that `options` lacks.
   */
  check(options: XPathOptions = {}): this {
    const { program } = this;
    const checked = checkedOptions(options);
    for (const variable of program.variables) variableFor(program, variable, checked);
    for (const call of program.calls) functionFor(program, call, checked);
    return this;
  }
}
