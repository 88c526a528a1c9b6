/** https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace */
import { SPACE } from '../../syntax/ascii.js';
import { isSpace } from '../../syntax/characters.js';

/** From the weakest to the strongest. */
export const WHITE_SPACE_RULES = ['preserve', 'replace', 'collapse'] as const;
export type WhiteSpace = (typeof WHITE_SPACE_RULES)[number];

export function normalize(text: string, rule: WhiteSpace): string {
  if (rule === 'collapse') return collapse(text);
  return rule === 'preserve' ? text : text.replace(/[\t\n\r]/g, ' ');
}

export function collapse(text: string): string {
  let before = SPACE;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= SPACE && (code !== SPACE || before === SPACE || index === text.length - 1))
      return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
    before = code;
  }
  return text;
}

/** The items of a list. */
export function words(text: string): string[] {
  const collapsed = collapse(text);
  return collapsed === '' ? [] : collapsed.split(' ');
}

export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (!isSpace(text.charCodeAt(index))) return false;
  return true;
}
