/** The characters that XML's grammar names. Each is one byte in UTF-8 and one code unit in a string. */

export const NUL = 0x00;
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const COMMA = 0x2c;
export const HYPHEN = 0x2d;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const CLOSE_BRACKET = 0x5d;
export const LOWER_X = 0x78;
export const BAR = 0x7c;
export const FIRST_NON_ASCII = 0x80;

/** For testing four bytes at once: a character times the first is that character in each; the second is their ASCII bits. */
export const EACH_BYTE = 0x01010101;
export const LOW_BITS = 0x7f7f7f7f;
