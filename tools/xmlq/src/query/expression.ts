import { XmlDocument, type XmlNode, XPath, XPathError, type XPathOptions, type XPathValue } from '@x/xml-dom';
import { Mistake } from '../report/failure.js';
import { inTermsOfFlags } from '../report/remedies.js';
import type { Match } from './match.js';
import type { Query } from './scope.js';

/** No document can declare this, since XML has no NUL. */
const NO_SUCH_NAMESPACE = '\0';

/** A compiled expression, with the namespaces and variables of the command line. */
export class Expression {
  readonly #xpath: XPath;
  readonly #options: XPathOptions;
  readonly #isForRecords: boolean;
  /** Why every record so far has lacked a prefix; `null` once one has had them all. */
  #undeclared: XPathError | null | undefined;

  /**
   * @param isForRecords lets a prefix that a record does not declare match nothing there: another may declare it.
   * @throws Mistake if the expression is wrong whatever the document.
   */
  constructor({ xpath, options }: Query, isForRecords = false) {
    this.#options = options;
    this.#isForRecords = isForRecords;
    try {
      this.#xpath = new XPath(xpath, options).check(options);
    } catch (error) {
      throw asMistake(error);
    }
  }

  /** The nodes found, or the one string, number or boolean. */
  matches(context: XmlNode): Match[] {
    const value = this.#isForRecords
      ? this.#evaluateLeniently(context, this.#options)
      : context.evaluate(this.#xpath, this.#options);
    return typeof value === 'object' ? value : [value];
  }

  /** The nodes found by an expression that `requireNodes` has passed. */
  nodes(context: XmlNode): XmlNode[] {
    return context.select(this.#xpath, this.#options);
  }

  /** @throws Mistake if the value is not a set of nodes. In XPath 1.0 that is the same for every document. */
  requireNodes(): this {
    let value: XPathValue;
    try {
      value = this.#evaluateLeniently(new XmlDocument().tree, this.#options);
    } catch (error) {
      throw asMistake(error);
    }
    if (typeof value === 'object') return this;
    throw new Mistake(`the expression must find nodes, but it gives a ${typeof value}`);
  }

  /**
   * Visits the matches in the contexts of one input, and says whether there were any.
   * @throws XPathError if there were none, and each record lacked a prefix.
   */
  search(contexts: Iterable<XmlNode>, visit: (match: Match, context: XmlNode) => void): boolean {
    this.#undeclared = undefined;
    let found = false;
    for (const context of contexts) {
      for (const match of this.matches(context)) {
        visit(match, context);
        found = true;
      }
    }
    return found || this.#explainNoMatch();
  }

  #explainNoMatch(): false {
    if (this.#undeclared) throw this.#undeclared;
    return false;
  }

  #evaluateLeniently(context: XmlNode, options: XPathOptions): XPathValue {
    try {
      const value = context.evaluate(this.#xpath, options);
      if (options === this.#options) this.#undeclared = null;
      return value;
    } catch (error) {
      if (!(error instanceof XPathError && error.code === 'unknown-prefix')) throw error;
      const [prefix] = error.expression.slice(error.offset).split(':');
      if (options.namespaces?.[prefix] === NO_SUCH_NAMESPACE) throw error;
      if (this.#undeclared === undefined) this.#undeclared = error;
      const namespaces = { ...options.namespaces, [prefix]: NO_SUCH_NAMESPACE };
      return this.#evaluateLeniently(context, { ...options, namespaces });
    }
  }
}

function asMistake(error: unknown): unknown {
  return error instanceof XPathError ? new Mistake(`XPath: ${inTermsOfFlags(error)}`, error.excerpt) : error;
}
