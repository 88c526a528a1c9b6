import { NONE } from './columns.js';

/**
 * One entry in the log of nodes that have left their parents. A loop over `children` reads the log to learn that
 * the node it was about to visit is gone, and where to go instead. Each entry points only to the one after it, and
 * the store holds only the newest, so the collector frees the entries that no loop can still reach.
 */
export interface Departure {
  readonly node: number;
  /** The sibling that followed it when it left. */
  readonly next: number;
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
  lastDeparture: Departure = { node: NONE, next: NONE, later: null };
  /** By node number, what has been edited; see marks.ts. */
  marks: Uint8Array | null = null;
  /** By element. See edit/attribute-table.ts. */
  attributeTables: Map<number, AttributeTable> | null = null;
  /** Prefixes that an edit has used where nothing declared them. */
  undeclaredPrefixes: Set<string> | null = null;
  /** By element, the text node that an empty value removed, for the next value to use again. */
  spareText: Map<number, number> | null = null;
}
