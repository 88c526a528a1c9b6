import { type ByteBuffer, type Conduit, getEncoding } from '@x/buffer';
import { isObject, optionsOrIndex, wrongType } from '@x/internal';
import { nodeOf, type XmlDocument } from './document.js';
import type { XmlNode } from './node.js';
import { indentText } from './print/indent.js';
import { collectText } from './print/output.js';
import { printTree } from './print/printer.js';
import { declarationFor } from './print/serialize.js';
import { DOCUMENT_NODE } from './tree/columns.js';

/** The options of `print`. */
export interface PrintOptions {
  /** A number of spaces, or a string of spaces and tabs, for each level. `0` minifies. Default: as written. */
  indent?: number | string | undefined;
}

/** The options of `print` for output that goes to a conduit or buffer, rather than into a string. */
export interface PrintToOptions extends PrintOptions {
  /** Takes the output as UTF-8, in pieces. It is neither flushed nor closed. */
  to: Conduit | ByteBuffer;
}

/**
 * A document or a node as XML that stands alone: a subtree gets the namespace declarations, entity texts
 * and attribute defaults it needs, and a declaration that names an encoding is made to name UTF-8.
 * Indenting leaves mixed content and `xml:space="preserve"` as they are.
 * @throws RangeError if an edit left a prefix undeclared.
 * @example
 * ```ts
 * import { parse, print } from '@x/xml-dom';
 *
 * console.log(print(parse('<list><item>tea</item></list>'), { indent: 2 }));
 * // => <list>
 * // =>   <item>tea</item>
 * // => </list>
 * ```
 */
export function print(node: XmlNode | XmlDocument, options: PrintToOptions): void;
/** The same, returned as a string. */
export function print(node: XmlNode | XmlDocument, options?: PrintOptions): string;
export function print(node: XmlNode | XmlDocument, options?: Partial<PrintToOptions>): string | void {
  const { indent, to } = optionsOrIndex(options);
  const { store, row } = nodeOf(node);
  const layout = {
    indent: indentText(indent),
    declaration: row === DOCUMENT_NODE ? declarationFor(store, getEncoding('utf-8')) : null,
    respell: null,
  };
  if (to === undefined) return collectText((drain) => printTree(store, row, layout, drain));
  printTree(store, row, layout, drainFor(to));
}

function drainFor(to: Conduit | ByteBuffer): (bytes: Uint8Array) => void {
  if (isObject(to) && 'writeAll' in to) return (bytes) => to.writeAll(bytes);
  if (isObject(to) && 'append' in to) return (bytes) => to.append(bytes);
  const expected =
    "a conduit or a ByteBuffer, such as stdout() from '@x/buffer/node' (XmlWriter takes streams)";
  throw wrongType('to', expected, to);
}
