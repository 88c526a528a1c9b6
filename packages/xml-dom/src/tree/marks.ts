/** What edits have done to each node, so that the printer can copy the rest from the source. */
import { allocateBytes } from '../syntax/slabs.js';
import { FROM_ENTITY, NONE, PARENT, ROW_LENGTH } from './columns.js';
import type { Store } from './store.js';

/** The node, or something in it, differs from its range of the source. */
export const TOUCHED = 1;
/** Children that came from an entity have changed, so the reference no longer stands for them. */
export const ENTITIES_EXPANDED = 2;
/** An `xmlns` attribute that was added to keep a subtree's meaning away from its ancestors. */
export const CARRIED = 4;
/** Text that an empty value removed, and that has not been put anywhere since. */
export const SPARE = 8;
/** An element that was empty until `insert` put something into it. `remove` makes it empty again. */
export const OPENED = 16;
/** A new node around the root that gets no line of its own. */
export const SHARES_LINE = 32;
/** A new attribute whose value stands between apostrophes. */
export const APOSTROPHES = 64;
/** A new element that is written `<a></a>` even when it is empty. */
export const END_TAG_KEPT = 128;

export function marksOf(store: Store, node: number): number {
  if (store.edits.marks === null) return 0;
  const number = node / ROW_LENGTH;
  return number < store.edits.marks.length ? store.edits.marks[number] : 0;
}

export function setMarks(store: Store, node: number, marks: number): void {
  const number = node / ROW_LENGTH;
  if (store.edits.marks === null || number >= store.edits.marks.length) {
    const grown = allocateBytes(Math.max(store.size / ROW_LENGTH, 2 * (store.edits.marks?.length ?? 0)));
    if (store.edits.marks) grown.set(store.edits.marks);
    store.edits.marks = grown;
  }
  store.edits.marks[number] = marks;
}

export function addMarks(store: Store, node: number, marks: number): void {
  setMarks(store, node, marksOf(store, node) | marks);
}

export function clearMarks(store: Store, node: number, marks: number): void {
  if ((marksOf(store, node) & marks) !== 0) setMarks(store, node, marksOf(store, node) & ~marks);
}

/** Records an edit of `node`, on it and on its ancestors. */
export function touch(store: Store, node: number): void {
  store.edits.version++;
  for (let current = node; current !== NONE && (marksOf(store, current) & TOUCHED) === 0;) {
    addMarks(store, current, TOUCHED);
    const parent = store.rows[current + PARENT];
    if (parent !== NONE && store.hasFlag(current, FROM_ENTITY)) addMarks(store, parent, ENTITIES_EXPANDED);
    current = parent;
  }
}
