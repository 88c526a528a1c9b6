/** Where a node may stand. https://www.w3.org/TR/xml/#NT-document */
import { ATTRIBUTE, DECLARATION, DOCTYPE, DOCUMENT, ELEMENT } from '../syntax/kinds.js';
import { NONE, PARENT } from '../tree/columns.js';
import { childrenOf, isCharacterData, isContainer } from '../tree/links.js';
import { describeKind } from '../tree/spelling.js';
import type { Handle, Store } from '../tree/store.js';

/** A place for a node: in `parent`, before `next` or last, and instead of `replaced` unless that is NONE. */
export interface Place {
  readonly store: Store;
  readonly parent: number;
  readonly next: number;
  readonly replaced: number;
  /** Whether the place is given as just "in `parent`", which is one for an attribute too. */
  readonly takesAttribute: boolean;
}

export function inside({ store, row }: Handle): Place {
  return { store: store.live(), parent: row, next: NONE, replaced: NONE, takesAttribute: true };
}

export function beside({ store, row }: Handle, next: number, replaced: number): Place {
  const parent = store.live().rows[row + PARENT];
  if (parent === NONE || store.kind(row) === ATTRIBUTE)
    throw new TypeError('only a child can have a node put beside it');
  return { store, parent, next, replaced, takesAttribute: false };
}

/**
 * Throws unless a node of this kind may become a child of `parent` before `next`, once the nodes in
 * `leaving` have gone.
 */
export function checkPlacement(
  store: Store,
  parent: number,
  kind: number,
  next: number,
  leaving: number[] = [],
): void {
  const parentKind = store.kind(parent);
  if (!isContainer(parentKind)) throw new TypeError(`${describeKind(parentKind)} cannot have children`);
  if (kind === DOCUMENT) throw new TypeError('a document node cannot be a child; use its root');
  if (kind === ATTRIBUTE) throw new TypeError('an attribute cannot stand among children');
  if (kind === DOCTYPE || kind === DECLARATION) {
    throw new TypeError(`${describeKind(kind)} cannot be moved or copied; use doctype() or header()`);
  }
  if (parentKind !== DOCUMENT) return;
  if (isCharacterData(kind)) throw new TypeError('text cannot stand outside the root element');
  if (kind !== ELEMENT && next === NONE) return;

  const children = childrenOf(store.rows, parent);
  const kindsOf = (nodes: number[]): number[] =>
    nodes.filter((node) => !leaving.includes(node)).map((node) => store.kind(node));
  const following = next === NONE ? [] : kindsOf(children.slice(children.indexOf(next)));
  if (following.includes(DECLARATION)) throw new TypeError('nothing can stand before the XML declaration');
  if (kind !== ELEMENT) return;
  if (following.includes(DOCTYPE)) throw new TypeError('the root element cannot stand before the DOCTYPE');
  if (kindsOf(children).includes(ELEMENT)) throw new TypeError('the document already has a root element');
}
