/** The kinds of node. The scanner's tokens use the same numbers. */

export const DOCUMENT = 0;
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const COMMENT = 5;
export const PI = 6;
export const DOCTYPE = 7;
export const DECLARATION = 8;
