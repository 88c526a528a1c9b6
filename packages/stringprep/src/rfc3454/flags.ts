/** What a profile remembers about each code point. */

export const MAPPED = 1;
export const MAY_NORMALIZE = 2;
export const UNASSIGNED = 4;
export const PROHIBITED = 8;
/** A lone surrogate that the profile prohibits and does not map. */
export const STRAY_SURROGATE = 16;
export const RIGHT_TO_LEFT = 32;
export const LEFT_TO_RIGHT = 64;
