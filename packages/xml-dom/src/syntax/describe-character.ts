import { SPACE } from './ascii.js';
import { codePointLabel, isSpace } from './characters.js';

/** Whether text has a character of these Unicode categories. A literal pattern would cost a millisecond on import. */
export function hasCategory(text: string, ...categories: string[]): boolean {
  return categories.some((category) => new RegExp(`\\p{${category}}`, 'u').test(text));
}

/** How a message shows a character that was found. */
export function describeCharacter(code: number): string {
  if (isSpace(code)) return 'white space';
  const character = String.fromCodePoint(code);
  if (code > SPACE && code < 0x7f) return character === "'" ? `"'"` : `'${character}'`;
  return hasCategory(character, 'C', 'Z') ? codePointLabel(code) : `'${character}' (${codePointLabel(code)})`;
}
