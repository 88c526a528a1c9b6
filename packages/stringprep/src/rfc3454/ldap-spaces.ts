/** Insignificant space handling: RFC 4518, section 2.6.1. */
import { combiningMarks } from '../tables/unicode-3.2.js';
import { codePointAt } from '../text/code-points.js';

/** Where a substring stands in a filter such as `(cn=initial*any*final)`. */
export type Substring = 'initial' | 'any' | 'final';

const ROLES = [true, 'initial', 'any', 'final'];

/** The RFC's appendix A, which is definitive, and differs from Unicode 3.2 in three code points. */
function isCombiningMark(codePoint: number): boolean {
  if (codePoint === 0x094e || codePoint === 0x094f) return true;
  return codePoint !== 0x05bd && combiningMarks.has(codePoint);
}

/** Cuts at each space that carries no combining mark. Pieces between adjacent spaces are empty. */
function splitAtSpaces(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let space = text.indexOf(' '); space >= 0; space = text.indexOf(' ', space + 1)) {
    if (space + 1 < text.length && isCombiningMark(codePointAt(text, space + 1))) continue;
    pieces.push(text.slice(start, space));
    start = space + 1;
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** @param role `true` for a whole value. */
export function handleInsignificantSpaces(text: string, role: true | Substring): string {
  if (!ROLES.includes(role)) {
    throw new RangeError(`insignificantSpaces must be a boolean, 'initial', 'any' or 'final', got ${role}`);
  }
  const pieces = splitAtSpaces(text);
  const words = pieces.filter((piece) => piece !== '');
  if (words.length === 0) return role === true ? '  ' : ' ';

  const leading = role === true || role === 'initial' || pieces[0] === '';
  const trailing = role === true || role === 'final' || pieces.at(-1) === '';
  // Inner spaces are doubled in substrings too, or they could never match a value (errata 1757 and 1758).
  return `${leading ? ' ' : ''}${words.join('  ')}${trailing ? ' ' : ''}`;
}
