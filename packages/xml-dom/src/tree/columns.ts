/**
 * The layout of the node table. A node is a row of six 32-bit integers, and is known by the index of its
 * first: `rows[node + PARENT]` is its parent. All columns share one Int32Array, so that a document needs
 * one allocation. No column leads to an element's attributes: see `firstAttribute`.
 */

/** The kind in bits 0-3, the flags below in bits 4-7, and the name's id in bits 8-31. */
export const INFO = 0;
/** Of an attribute, its element. */
export const PARENT = 1;
/** The next sibling, or the next attribute. */
export const NEXT = 2;
/** Of an element or the document. `firstChild` reads it for a node of any kind. */
export const FIRST_CHILD = 3;
/** The same column in other nodes: where the value starts in the source or, if OWNED, its index in `owned`. */
export const VALUE = 3;
/** The node's bytes in the source, from its first markup to its last. */
export const START = 4;
export const END = 5;
export const ROW_LENGTH = 6;

/** The first row is no node, so that a link of zero leads nowhere. */
export const NONE = 0;
export const DOCUMENT_NODE = ROW_LENGTH;
/** The first node that is scanned. */
export const FIRST_NODE = 2 * ROW_LENGTH;
/** START and END of a node that was not parsed from the source. */
export const NOT_IN_SOURCE = -1;

export const KIND_MASK = 0xf;
/** Text or an attribute whose value differs from what is written: it holds a reference, a CR or the like. */
export const NEEDS_DECODING = 0x10;
/** The value is a string in `owned`, not a range of the source. */
export const OWNED = 0x20;
/** Made by an entity that holds markup. START and END cover the reference, and any text joined to it. */
export const FROM_ENTITY = 0x40;
/** An attribute that the DTD supplied. START and END are both the start of its element. */
export const DEFAULTED = 0x80;
export const NAME_SHIFT = 8;
