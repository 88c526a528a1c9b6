/** What an expression finds, and its text. */
import { XmlDocument, type XmlNode, XPath } from '@x/xml-dom';

export type Match = XmlNode | string | number | boolean;

/** XPath's `string()` of a match. */
export function textOf(match: Match): string {
  if (typeof match === 'number') return numberToText(match);
  return typeof match === 'object' ? match.wholeText : String(match);
}

/** To XPath, adjacent text and CDATA are one node, which it gives as the first of them. These are all of them. */
export function piecesOf(node: XmlNode): XmlNode[] {
  const pieces = [node];
  if (!isCharacterData(node)) return pieces;
  for (let next = node.nextSibling; next && isCharacterData(next); next = next.nextSibling) pieces.push(next);
  return pieces;
}

function isCharacterData({ type }: XmlNode): boolean {
  return type === 'text' || type === 'cdata';
}

/** XPath spells a number as JavaScript does, except that it never uses an exponent. */
function numberToText(number: number): string {
  const text = String(number);
  if (!text.includes('e')) return text;
  const spelled = new XmlDocument().evaluate(new XPath('string($number)'), { variables: { number } });
  return typeof spelled === 'string' ? spelled : text;
}
