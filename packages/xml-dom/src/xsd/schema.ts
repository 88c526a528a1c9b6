import { checkLimit, INSPECT, isBinary, liveSignalOf, optionsOrIndex, shownAs, wrongType } from '@x/internal';

import { sourceKind } from '@x/buffer';
import { parse, XmlDocument } from '../document.js';
import { XmlNode } from '../node.js';
import { type ParseOptions, settingsFrom } from '../parse/options.js';
import { asyncChunks, checkInput, type StreamOptions, syncChunks, type XmlSource } from '../stream/chunks.js';
import { DOCUMENT, ELEMENT, NODE_TYPES } from '../syntax/kinds.js';
import { NONE } from '../tree/columns.js';
import { firstChildOfKind } from '../tree/links.js';
import type { Components } from './components/components.js';
import { Plans } from './validate/plans.js';
import { StreamValidator } from './validate/stream.js';
import { validateTree } from './validate/tree.js';
import type { Violation } from './violation.js';

/** The options of `parse` apply to an input that is not a document yet. */
export interface ValidateOptions extends Omit<ParseOptions, 'namespaces'> {
  /** Stop after this many violations; the rest of a stream is then not read. Default: no limit. */
  maxViolations?: number | undefined;
}

/** The options of `Schema.validateAsync`. */
export interface ValidateAsyncOptions extends ValidateOptions {
  /** Stops the reading; the promise is then rejected with the signal's reason. */
  signal?: StreamOptions['signal'];
}

/** A compiled schema, from `compileSchema`. It validates any number of documents, also at the same time. */
export class Schema {
  readonly #plans: Plans;

  /** @internal */
  constructor(components: Components) {
    this.#plans = new Plans(components);
  }

  /**
   * All the ways in which a document breaks the schema, in document order; none if it is valid. An element is
   * validated as if it were the root. A conduit or an iterable of chunks is read as a stream.
   * @throws XmlError if the input is not well-formed; TypeError if it needs `validateAsync`.
   * @example
   * ```ts
   * import { compileSchema } from '@x/xml-dom/xsd';
   *
   * const schema = compileSchema(`<schema xmlns="http://www.w3.org/2001/XMLSchema">
   *   <element name="price" type="decimal"/>
   * </schema>`);
   * console.log(schema.validate('<price>12,5</price>')[0].message); // => '12,5' is not a decimal
   * ```
   */
  validate(input: XmlSource | XmlDocument | XmlNode, options?: ValidateOptions): Violation[] {
    const given = optionsOrIndex(options);
    const maxViolations = maxViolationsOf(given);
    if (input instanceof XmlDocument) return this.#validateNode(input.tree, maxViolations);
    if (input instanceof XmlNode) return this.#validateNode(input, maxViolations);
    if (typeof input === 'string' || isBinary(input)) {
      const document = parse(input, {
        ...given,
        namespaces: true,
      });
      try {
        return this.#validateNode(document.root, maxViolations);
      } finally {
        document.close();
      }
    }
    checkInput(input);
    if (sourceKind(input) === 'async') throw new TypeError('this source is asynchronous; use validateAsync');
    const validator = this.#streamValidator(given);
    for (const chunk of syncChunks(input)) if (!validator.push(chunk)) break;
    return validator.report.violations;
  }

  /**
   * `validate` for any input, such as a Node or web stream. Memory grows only with the document's IDs and keys, and
   * with the violations. A fault, an abort or `maxViolations` releases a stream; a conduit stays open.
   * @throws XmlError if the input is not well-formed; the signal's reason if it aborts.
   */
  async validateAsync(
    input: XmlSource | XmlDocument | XmlNode,
    options?: ValidateAsyncOptions,
  ): Promise<Violation[]> {
    const given = optionsOrIndex(options);
    const signal = liveSignalOf(given);
    if (input instanceof XmlDocument || input instanceof XmlNode) return this.validate(input, given);
    checkInput(input);
    const validator = this.#streamValidator(given);
    for await (const chunk of asyncChunks(input, { signal })) if (!validator.push(chunk)) break;
    return validator.report.violations;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Schema', { globalElements: this.#plans.components.elements.size });
  }

  #streamValidator(options: ValidateOptions): StreamValidator {
    return new StreamValidator(
      this.#plans,
      settingsFrom({ ...options, namespaces: true }),
      maxViolationsOf(options),
    );
  }

  #validateNode({ store, row }: XmlNode, maxViolations: number): Violation[] {
    const top = store.live().kind(row) === DOCUMENT ? firstChildOfKind(store, row, ELEMENT) : row;
    if (top === NONE) throw new TypeError('the document has no root element to validate');
    if (store.kind(top) !== ELEMENT)
      throw wrongType('the node', 'an element or a document', NODE_TYPES[store.kind(top)]);
    if (!store.names.namespaceAware)
      throw new TypeError('a schema needs namespaces; parse the document without `namespaces: false`');
    return validateTree(this.#plans, store, top, maxViolations);
  }
}

function maxViolationsOf({ maxViolations = Infinity }: ValidateOptions): number {
  return checkLimit('maxViolations', maxViolations, 1);
}
