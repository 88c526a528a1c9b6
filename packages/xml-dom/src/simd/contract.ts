/** The numbers that the kernel and its host agree on. Both compilers read this file. */
import { ROW_LENGTH } from '../tree/columns.js';

/** How many bytes the kernel looks at in one step. */
export const BLOCK_BYTES = 16;
/** The most input that the kernel holds at once. With its rows it stays in the processor's cache. */
export const WINDOW_BYTES = 65_536;
/** The address of the window. The kernel's own tables lie below it, and then a block of zeros. */
export const WINDOW = 8192;
/**
 * The address of the rows of a run. Before them is room for the window's NUL, and to read blocks across it.
 * They start in the middle of a page, since some processors copy five times slower between like places in two pages.
 */
export const ROWS = WINDOW + WINDOW_BYTES + 2048;
/** `<a>x` makes a row of every two bytes, and nothing makes more. So no run needs to test for room. */
export const ROWS_BYTES = (WINDOW_BYTES / 2 + 2) * ROW_LENGTH * 4;

/** How much text is decoded at once. */
export const TEXT_BLOCK_BYTES = 4096;
const MIXED_ROOM = TEXT_BLOCK_BYTES + 2 * BLOCK_BYTES;
/** For a block of text: its UTF-8, its UTF-16, and by each byte's index that of its code unit, in 16 bits. */
export const MIXED_BYTES = ROWS + ROWS_BYTES;
export const MIXED_UNITS = MIXED_BYTES + MIXED_ROOM;
export const MIXED_INDICES = MIXED_UNITS + 2 * MIXED_ROOM;
/** The kernel's own working memory starts here. */
export const SHARED_END = MIXED_INDICES + 2 * MIXED_ROOM;

/** Prefixes are numbered from 0 up to this. */
export const PREFIX_COUNT = 16_384;
/** Vocabularies are numbered from 1 up to this. */
export const VOCABULARY_COUNT = 0x10_0000;

/** What the host answers for a name or a namespace that only the TypeScript scanner may deal with. */
export const REFUSED = 0;

/** What `encodeUtf8` answers for text that holds half a surrogate pair. */
export const HALF_A_PAIR = -1;

/** The traits of a name: what the kernel must do when it meets one. Most names have none. */
export const HAS_PREFIX = 1;
/** It is `xmlns` or `xmlns:p`. */
export const DECLARES = 2;
/** The DTD gives an attribute of this name a type whose spaces collapse. */
export const IS_TOKENIZED = 4;
/** The DTD gives an element of this name default attributes. */
export const HAS_DEFAULTS = 8;
/** A stream is looking for elements of this name. */
export const IS_SOUGHT = 16;
/** It cannot be the target of a processing instruction. */
export const IS_NO_TARGET = 32;

/** What a run reads. This one: all it can, up to the end tag of an element that was open before it. */
export const READ_CONTENT = 0;
/** One element. */
export const READ_ELEMENT = 1;
/** As READ_CONTENT, but only as far as a start tag that IS_SOUGHT, whose rows are then the only ones. */
export const SEEK_ELEMENT = 2;
/** From the start of a document: all that stands before the root, and then as READ_ELEMENT. Or nothing at all. */
export const READ_DOCUMENT = 3;

/** What a prolog may say that matters later. */
export const IS_STANDALONE = 1;
export const HAS_DOCTYPE = 2;
export const HAS_EXTERNAL_SUBSET = 4;
