/** The bytes that the scanners look for. */

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const LOWER_E = 0x65;
/** Set in a lower-case letter and clear in its capital. */
export const LOWER_CASE_BIT = 0x20;
export const MAX_ASCII = 0x7f;

/** Space, tab, LF, vertical tab, form feed or CR. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || (byte >= TAB && byte <= CR);
}
