/** `insert`, `delete` and `rename`. */
import { escapeText, parse, XmlError, type XmlNode } from '@x/xml-dom';
import { Expression } from '../query/expression.js';
import { piecesOf } from '../query/match.js';
import { Refusal, refusing } from '../refusal.js';
import { Mistake } from '../report/failure.js';
import { inTermsOfFlags } from '../report/remedies.js';
import type { DeleteRequest, EditRequest, Handler, InsertRequest, RenameRequest } from './request.js';
import { editHandler } from './rewrite.js';

function forEachMatch(request: EditRequest, change: (node: XmlNode) => void): Handler {
  const expression = new Expression(request.query).requireNodes();
  return editHandler(request, (tree) => {
    const nodes = expression.nodes(tree);
    for (const node of nodes) refusing(() => change(node), node);
    return nodes.length > 0 ? 'changed' : 'no-match';
  });
}

/** Tries an operand on an element where any prefix and any entity will do. What fails there fails in every document. */
function checkOperand(role: string, use: (element: XmlNode) => void): void {
  try {
    use(parse('<!DOCTYPE any SYSTEM ""><any/>', { namespaces: false }).root);
  } catch (error) {
    if (error instanceof XmlError) throw new Mistake(fragmentFault(error), error.excerpt);
    throw error instanceof RangeError ? new Mistake(`${role}: ${error.message}`) : error;
  }
}

function fragmentFault(error: XmlError): string {
  return `the fragment, at ${error.line}:${error.column}: ${inTermsOfFlags(error)}`;
}

export function insertHandler(request: InsertRequest): Handler {
  const { where, layout, isText } = request;
  let { fragment } = request;
  checkOperand('the text', (element) =>
    element.insert(isText ? (fragment = escapeText(fragment)) : fragment),
  );
  return forEachMatch(request, (node) => {
    const target = where === 'after' ? (piecesOf(node).at(-1) ?? node) : node;
    try {
      target.insert(fragment, where, { layout: layout && !isText });
    } catch (error) {
      throw error instanceof XmlError ? new Refusal(fragmentFault(error), node.position) : error;
    }
  });
}

export function deleteHandler(request: DeleteRequest): Handler {
  return forEachMatch(request, (node) => {
    if (node.type === 'document' || (node.type === 'element' && node.parent?.type === 'document'))
      throw new Refusal('a document must keep its root element', node.position);
    for (const piece of piecesOf(node)) piece.remove();
  });
}

export function renameHandler(request: RenameRequest): Handler {
  checkOperand('the new name', (element) => (element.name = request.name));
  return forEachMatch(request, (node) => (node.name = request.name));
}
