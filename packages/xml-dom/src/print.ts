import { type ByteBuffer, type Conduit, getEncoding } from '@x/buffer';
import { nodeOf, type XmlDocument } from './document.js';
import type { XmlNode } from './node.js';
import { collectText } from './print/output.js';
import { printTree } from './print/printer.js';
import { declarationFor } from './print/serialize.js';
import { DOCUMENT_NODE } from './tree/columns.js';

export interface PrintOptions {
  /** A number of spaces, or a string of spaces and tabs, for each level. `0` minifies. Default: as written. */
  indent?: number | string | undefined;
}

export interface PrintToOptions extends PrintOptions {
  /** Takes the output as UTF-8, in pieces. It is neither flushed nor closed. */
  to: Conduit | ByteBuffer;
}

const WIDEST_INDENT = 64;

/**
 * A document or a node as XML that stands alone: a subtree gets the namespace declarations, entity texts
 * and attribute defaults it needs, and a declaration that names an encoding is made to name UTF-8.
 * Indenting leaves mixed content and `xml:space="preserve"` as they are.
 * @throws RangeError if an edit left a prefix undeclared.
 */
export function print(node: XmlNode | XmlDocument, options: PrintToOptions): void;
export function print(node: XmlNode | XmlDocument, options?: PrintOptions): string;
export function print(node: XmlNode | XmlDocument, options: Partial<PrintToOptions> = {}): string | void {
  const { store, row } = nodeOf(node);
  const layout = {
    indent: indentText(options.indent),
    declaration: row === DOCUMENT_NODE ? declarationFor(store, getEncoding('utf-8')) : null,
    respell: null,
  };
  const { to } = options;
  if (to === undefined) return collectText((drain) => printTree(store, row, layout, drain));
  printTree(store, row, layout, (bytes) => ('writeAll' in to ? to.writeAll(bytes) : to.append(bytes)));
}

function indentText(indent: number | string | undefined): string | null {
  if (indent === undefined) return null;
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= WIDEST_INDENT)
    return ' '.repeat(indent);
  throw new RangeError(
    `indent must be 0 to ${WIDEST_INDENT}, or a string of spaces and tabs; got ${JSON.stringify(indent)}`,
  );
}
