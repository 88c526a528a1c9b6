import { NONE } from './columns.js';

/**
 * A record that a node was taken from its parent.
 *
 * A loop over `children` remembers which node it will visit next. If the body of the loop detaches that very node, the
 * loop must go on with the sibling that followed it. So every removal is recorded, and before each step the loop reads
 * the records made since its last step (see chain.ts).
 *
 * The records form a list from the oldest to the newest. The store holds only the newest, and a loop holds the last one
 * that it has read. Older records are thus garbage, and the list does not grow while no loop is running.
 */
export interface Departure {
  /** The node that was taken away. */
  readonly node: number;
  /** The sibling that followed it at that time, or NONE. */
  readonly next: number;
  /** The record of the next removal; `null` until there is one. */
  later: Departure | null;
}

/** The attributes of an element that has many. */
export interface AttributeTable {
  readonly byName: Map<string, number>;
  last: number;
}

/** What edits have changed in a tree, and what they keep in order to be fast. */
export class Edits {
  /** Goes up with every edit. */
  version = 0;
  /** Goes up with every edit that may change the IDs or the declared prefixes of a tree. */
  keyVersion = 0;
  /** The newest record of a removal. The first one stands for none. */
  lastDeparture: Departure = { node: NONE, next: NONE, later: null };
  /** By node number, what has been edited; see marks.ts. */
  marks: Uint8Array | null = null;
  /** By node number, an element's first attribute where that is not in the next row; see first-attribute.ts. */
  firstAttributes: Int32Array | null = null;
  /** By element. See edit/attribute-table.ts. */
  attributeTables: Map<number, AttributeTable> | null = null;
  /** Prefixes that an edit has used where nothing declared them. */
  undeclaredPrefixes: Set<string> | null = null;
  /** By element, the text node that an empty value removed, for the next value to use again. */
  spareText: Map<number, number> | null = null;
  /** For nodes from a fragment, unusual white space in a tag: before an attribute, or before an element's `/>`. */
  tagSpaces: Map<number, string> | null = null;
  /** By element, a child that is text rather than layout, or NONE. See `holdsText`. */
  textChildren: Map<number, number> | null = null;
  /** See line-ends.ts. */
  firstLineEnd: string | null = null;
}
