/** The classes of characters that an escape stands for. https://www.w3.org/TR/xmlschema-2/#charcter-classes */
import { isNameChar, isNameStartChar, isSpace } from '../../syntax/characters.js';
import { BLOCKS } from './blocks.js';

/** Whether a code point belongs. The matcher remembers the answers, so a class need not be fast. */
export type CharacterClass = (code: number) => boolean;

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

export function range(first: number, last: number): CharacterClass {
  return (code) => code >= first && code <= last;
}

export function anyOf(classes: readonly CharacterClass[]): CharacterClass {
  return (code) => classes.some((has) => has(code));
}

export function not(has: CharacterClass): CharacterClass {
  return (code) => !has(code);
}

function matching(expression: RegExp): CharacterClass {
  return (code) => expression.test(String.fromCodePoint(code));
}

/** What `.` matches. */
export function isNotLineEnd(code: number): boolean {
  return code !== 0x0a && code !== 0x0d;
}

/** The class of `\d` and the like, by its lower-case letter. */
export function classOfLetter(letter: string): CharacterClass | undefined {
  if (letter === 's') return isSpace;
  if (letter === 'i') return isNameStartChar;
  if (letter === 'c') return isNameChar;
  if (letter === 'd') return matching(/\p{Nd}/u);
  return letter === 'w' ? matching(/[^\p{P}\p{Z}\p{C}]/u) : undefined;
}

/** The class of `\p{name}`. Categories are those of the engine's version of Unicode. */
export function classOfProperty(name: string): CharacterClass | undefined {
  if (CATEGORY.test(name)) return matching(new RegExp(`\\p{${name}}`, 'u'));
  if (!name.startsWith('Is') || !Object.hasOwn(BLOCKS, name.slice(2))) return undefined;
  const bounds = BLOCKS[name.slice(2)];
  return anyOf(bounds.flatMap((first, index) => (index % 2 === 0 ? [range(first, bounds[index + 1])] : [])));
}
