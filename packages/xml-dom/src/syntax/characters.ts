/** XML's character classes, by code point. https://www.w3.org/TR/xml/#charsets */
import { CARRIAGE_RETURN, FIRST_NON_ASCII, LINE_FEED, SPACE, TAB } from './ascii.js';

/** `NAME_BYTES[byte]` for an ASCII character that may start a name. */
export const STARTS_NAME = 2;
const CONTINUES_NAME = 1;

function classifyNameBytes(): Uint8Array {
  const classes = new Uint8Array(256);
  const mark = (first: string, last: string, kind: number): void => {
    classes.fill(kind, first.charCodeAt(0), last.charCodeAt(0) + 1);
  };
  mark('A', 'Z', STARTS_NAME);
  mark('a', 'z', STARTS_NAME);
  mark('_', '_', STARTS_NAME);
  mark(':', ':', STARTS_NAME);
  mark('0', '9', CONTINUES_NAME);
  mark('-', '.', CONTINUES_NAME);
  return classes;
}

/** Non-zero for each ASCII character that may stand in a name. */
export const NAME_BYTES: Uint8Array = /* @__PURE__ */ classifyNameBytes();

export function isSpace(code: number): boolean {
  return code === SPACE || code === LINE_FEED || code === TAB || code === CARRIAGE_RETURN;
}

/** The index after any white space. */
export function skipSpace(bytes: Uint8Array, start: number): number {
  let position = start;
  while (bytes[position] <= SPACE && isSpace(bytes[position])) position++;
  return position;
}

export function isChar(code: number): boolean {
  if (code < SPACE) return isSpace(code);
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

export function isNameStartChar(code: number): boolean {
  if (code < FIRST_NON_ASCII) return NAME_BYTES[code] === STARTS_NAME;
  return (
    (code >= 0xc0 && code <= 0x2ff && code !== 0xd7 && code !== 0xf7) ||
    (code >= 0x370 && code <= 0x1fff && code !== 0x37e) ||
    (code >= 0x200c && code <= 0x200d) ||
    (code >= 0x2070 && code <= 0x218f) ||
    (code >= 0x2c00 && code <= 0x2fef) ||
    (code >= 0x3001 && code <= 0xd7ff) ||
    (code >= 0xf900 && code <= 0xfdcf) ||
    (code >= 0xfdf0 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= 0xeffff)
  );
}

export function isNameChar(code: number): boolean {
  if (code < FIRST_NON_ASCII) return NAME_BYTES[code] !== 0;
  return (
    isNameStartChar(code) ||
    code === 0xb7 ||
    (code >= 0x300 && code <= 0x36f) ||
    (code >= 0x203f && code <= 0x2040)
  );
}

/** https://www.w3.org/TR/xml/#NT-Name */
export function isName(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (!(index === 0 ? isNameStartChar(code) : isNameChar(code))) return false;
    if (code > 0xffff) index++;
  }
  return text !== '';
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** `U+00A0`. */
export function codePointLabel(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
