import { optionsOrIndex } from '@x/internal';
import { nodeAt, type XmlNode } from './node.js';
import { Converter } from './object/converter.js';
import { type ChoiceOf, type ConversionOptions, rulesFor } from './object/options.js';
import type { XmlObject } from './object/shape.js';
import type { ParseOptions } from './parse/options.js';
import { readSubject, type XmlSubject } from './subject.js';
import { DOCUMENT, ELEMENT } from './syntax/kinds.js';
import { NONE } from './tree/columns.js';
import { firstChildOfKind } from './tree/links.js';

/** Element names, as written or as `{uri}local`; or a test. */
export type ElementChoice = ChoiceOf<XmlNode>;

/** The shape of the result and, if `toObject` is given input, how to parse it. */
export interface ToObjectOptions extends ConversionOptions<XmlNode>, ParseOptions {}

/**
 * An element, or the root of a document or of input, as `{ name: content }`; see `XmlObject`. Comments, processing
 * instructions and white space that only lays out elements are left out. `Shape` is taken on trust.
 * The nodes of input, which the options' functions are given, are stale once this returns.
 * @throws XmlError if input is not well-formed; RangeError if the XML does not fit `single` or `plain`.
 * @example
 * ```ts
 * import { toObject } from '@x/xml-dom';
 *
 * const order = toObject('<order id="7"><item>Lamp</item></order>', { compact: true, arrays: ['item'] });
 * console.log(JSON.stringify(order)); // => {"order":{"@id":"7","item":["Lamp"]}}
 * ```
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- it spares callers a cast
export function toObject<Shape = XmlObject>(node: XmlSubject, options: ToObjectOptions = {}): Shape {
  const checked = optionsOrIndex(options);
  // The caller knows the document, and so the shape.
  return readSubject(node, checked, (top) => objectOf(top, checked)) as Shape;
}

function objectOf(node: XmlNode, options: ToObjectOptions): XmlObject {
  const { store, row } = node;
  const top = store.kind(row) === DOCUMENT ? firstChildOfKind(store, row, ELEMENT) : row;
  if (top !== NONE && store.kind(top) !== ELEMENT) {
    throw new TypeError(`toObject takes an element or a document; got a node of type ${node.type}`);
  }
  const result: XmlObject = {};
  if (top !== NONE) new Converter(store, rulesFor(store, options, nodeAt)).convert(top, result);
  return result;
}
