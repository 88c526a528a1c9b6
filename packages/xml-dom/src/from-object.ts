import { parse, type ParsedDocument, XmlDocument } from './document.js';
import { MarkupText } from './object/markup-text.js';
import { traverse } from './object/traversal.js';
import { XmlError } from './syntax/xml-error.js';

/**
 * A document from any form that `toObject` gives. Numbers, booleans and bigints become text, and a Date its
 * ISO 8601 form; `#cdata` is a CDATA section; `null` is an empty element, or no attribute; `undefined` is skipped.
 * @throws TypeError or RangeError, naming the element, for what XML cannot hold.
 * @example
 * ```ts
 * import { fromObject } from '@x/xml-dom';
 *
 * const doc = fromObject({ order: { '@id': 7, item: ['Lamp', 'Desk'] } });
 * console.log(doc.toString()); // => <order id="7"><item>Lamp</item><item>Desk</item></order>
 * ```
 */
export function fromObject(value: object): ParsedDocument {
  // Writing the XML and parsing it is faster than making each node by an edit.
  const markup = new MarkupText();
  traverse(value, markup);
  try {
    const document = parse(markup.xml, { limits: { maxDepth: Infinity, maxDocumentBytes: 2e9 } });
    document.tree.store.origin.isGenerated = true;
    return document;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return buildByEdits(value);
  }
}

/** Edits let a prefix be declared later, and name the element that breaks any other rule of namespaces. */
function buildByEdits(value: object): ParsedDocument {
  const document = new XmlDocument();
  let open = document.tree;
  traverse(value, {
    start: (name) => (open = open.element(name)),
    attribute: (name, text) => open.attribute(name, text),
    text: (text) => open.data(text),
    cdata: (text) => open.cdata(text),
    end: () => (open = open.parent ?? open),
  });
  // It has just been given a root.
  return document as ParsedDocument;
}
