/** Reads how the elements around a place are laid out on lines. */
import { COMMENT, DOCUMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import { FROM_ENTITY, NEXT, NONE, PARENT } from '../tree/columns.js';
import { firstLineEnd } from '../tree/line-ends.js';
import { firstChild, previousSibling } from '../tree/links.js';
import { isLineBreak, isWhiteSpace } from '../tree/spacing.js';
import type { Store } from '../tree/store.js';

export type Direction = 'back' | 'forward';

/** How many siblings are looked at for an example to follow, so that an edit takes constant time. */
const MOST_SEARCHED = 64;
const USUAL_UNIT = '  ';

export function sibling(store: Store, node: number, direction: Direction): number {
  return direction === 'back' ? previousSibling(store, node) : store.rows[node + NEXT];
}

/** Whether a node, which may be NONE, is white space with a line break that an edit can cut. */
export function breaksLine(store: Store, node: number): boolean {
  return (
    node !== NONE &&
    store.kind(node) === TEXT &&
    !store.hasFlag(node, FROM_ENTITY) &&
    isLineBreak(store, node)
  );
}

/** The first line break from `start` on, if only spaces and comments come before it; otherwise NONE. */
export function nearestBreak(store: Store, start: number, direction: Direction): number {
  let node = start;
  for (let count = 0; node !== NONE && count < MOST_SEARCHED; count++) {
    if (breaksLine(store, node)) return node;
    if (store.kind(node) !== COMMENT && !isWhiteSpace(store, node)) break;
    node = sibling(store, node, direction);
  }
  return NONE;
}

/** Where the last line of a text starts. */
export function lastLineStart(written: string): number {
  return Math.max(written.lastIndexOf('\n'), written.lastIndexOf('\r')) + 1;
}

/** Where the second line of a text starts. The text must have one. */
export function secondLineStart(written: string): number {
  const index = written.search(/[\r\n]/);
  return index + (written.startsWith('\r\n', index) ? 2 : 1);
}

/** The white space before a node that starts a line; `undefined` for any other. */
export function indentOf(store: Store, node: number): string | undefined {
  const parent = store.rows[node + PARENT];
  if (parent === NONE || store.kind(parent) === DOCUMENT) return firstLineEnd(store) === '' ? undefined : '';
  const before = previousSibling(store, node);
  if (!breaksLine(store, before)) return undefined;
  const written = store.rawValue(before);
  return written.slice(lastLineStart(written));
}

/**
 * The sibling whose indentation a new node at `start` should have: the nearest element that starts a line, looking in
 * `direction` first. Comments come last, as they are often indented otherwise. NONE if no sibling starts a line.
 */
export function modelNear(store: Store, start: number, direction: Direction): number {
  let other = NONE;
  for (const way of [direction, direction === 'back' ? 'forward' : 'back'] as const) {
    let node = start;
    for (let count = 0; node !== NONE && count < MOST_SEARCHED; count++) {
      if (store.kind(node) !== TEXT && indentOf(store, node) !== undefined) {
        if (store.kind(node) === ELEMENT) return node;
        if (other === NONE) other = node;
      }
      node = sibling(store, node, way);
    }
  }
  return other;
}

/** What one level adds to the indentation, as seen inside `node` or else on the way up from it. */
export function unitNear(store: Store, node: number): string {
  const { rows } = store;
  const child = modelNear(store, firstChild(rows, node), 'forward');
  for (
    let inner = child === NONE ? node : child;
    rows[inner + PARENT] !== NONE;
    inner = rows[inner + PARENT]
  ) {
    const outer = rows[inner + PARENT];
    if (store.kind(outer) === DOCUMENT) break;
    const deeper = indentOf(store, inner);
    const shallower = indentOf(store, outer);
    if (shallower !== undefined && deeper?.startsWith(shallower)) return deeper.slice(shallower.length);
  }
  return USUAL_UNIT;
}
