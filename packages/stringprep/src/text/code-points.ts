/** Walks a string by code point. A lone surrogate counts as one. */
import type { MappingTable } from '../tables/table.js';

export const LAST_BMP = 0xffff;
export const LAST_CODE_POINT = 0x10ffff;

/** Refuses what is not a string, naming only its type: the value may be a password in a Buffer. */
export function requireString(text: unknown): void {
  if (typeof text !== 'string') {
    throw new TypeError(`Expected string, got ${text === null ? 'null' : typeof text}`);
  }
}

/** The code point at an index that lies within the text. */
export function codePointAt(text: string, index: number): number {
  return text.codePointAt(index) ?? 0;
}

/** How many UTF-16 code units a code point takes. */
export function unitCount(codePoint: number): number {
  return codePoint > LAST_BMP ? 2 : 1;
}

/** Where the code point that ends at `index` starts. */
export function previousIndex(text: string, index: number): number {
  return index - (index < 2 ? 1 : unitCount(codePointAt(text, index - 2)));
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

/** Replaces each code point that the table maps, once. */
export function mapCodePoints(text: string, table: MappingTable): string {
  let mapped = '';
  let copied = 0;
  for (let index = 0; index < text.length;) {
    const codePoint = codePointAt(text, index);
    const next = index + unitCount(codePoint);
    const replacement = table.get(codePoint);
    if (replacement !== undefined) {
      mapped += text.slice(copied, index) + replacement;
      copied = next;
    }
    index = next;
  }
  return mapped + text.slice(copied);
}
