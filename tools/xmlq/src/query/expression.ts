import { type XmlNode, XPath, XPathError, type XPathOptions } from '@x/xml-dom';
import type { Query } from '../commands/request.js';
import { Mistake } from '../report/failure.js';
import { inTermsOfFlags } from '../report/remedies.js';
import type { Match } from './match.js';

/** A compiled expression, with the namespaces and variables of the command line. */
export class Expression {
  readonly #xpath: XPath;
  readonly #options: XPathOptions;

  /** @throws Mistake if the expression is wrong whatever the document. */
  constructor({ xpath, options }: Query) {
    this.#options = options;
    try {
      this.#xpath = new XPath(xpath, options).check(options);
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      throw new Mistake(`XPath: ${inTermsOfFlags(error)}`, error.excerpt);
    }
  }

  /** The nodes found, or the one string, number or boolean. */
  matches(context: XmlNode): Match[] {
    const value = context.evaluate(this.#xpath, this.#options);
    return typeof value === 'object' ? value : [value];
  }

  /** @throws Mistake if the value is not a set of nodes. */
  nodes(context: XmlNode): XmlNode[] {
    const value = context.evaluate(this.#xpath, this.#options);
    if (typeof value === 'object') return value;
    throw new Mistake(`the expression must find nodes, but it gives a ${typeof value}`);
  }
}
