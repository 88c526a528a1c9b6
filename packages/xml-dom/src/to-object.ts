import { nodeOf, type XmlDocument } from './document.js';
import { nodeAt, type XmlNode } from './node.js';
import { type ChoiceOf, type ConversionOptions, Converter } from './object/converter.js';
import type { XmlObject } from './object/shape.js';
import { DOCUMENT, ELEMENT } from './syntax/kinds.js';
import { NONE } from './tree/columns.js';
import { firstChildOfKind } from './tree/links.js';

/** Element names as written, or a test. */
export type ElementChoice = ChoiceOf<XmlNode>;

export interface ToObjectOptions extends ConversionOptions<XmlNode> {}

/**
 * An element, or a document's root, as `{ name: content }`; see `XmlObject`. Comments, processing
 * instructions and white space that only lays out elements are left out. `Shape` is taken on trust.
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- it spares callers a cast
export function toObject<Shape = XmlObject>(
  node: XmlNode | XmlDocument,
  options: ToObjectOptions = {},
): Shape {
  const { store, row } = nodeOf(node);
  const top = store.kind(row) === DOCUMENT ? firstChildOfKind(store, row, ELEMENT) : row;
  if (top !== NONE && store.kind(top) !== ELEMENT) {
    throw new TypeError(`toObject takes an element or a document; got a node of type ${nodeOf(node).type}`);
  }
  const result: XmlObject = {};
  if (top !== NONE) new Converter(store, options, nodeAt).convert(top, result);
  // The caller knows the document, and so the shape.
  return result as Shape;
}
