/** Tokens that are no kind of node; the others have the numbers of kinds.ts. A start tag is ELEMENT. */

export const END_TAG = 9;
/** An entity that holds markup begins or ends. The scanner keeps this one to itself. */
export const ENTITY_EDGE = 10;
export const END_OF_DOCUMENT = 11;

/** A pause depth that no document reaches, so that the scanner returns each token. */
export const EVERY_TOKEN = 0x3fff_ffff;
