/**
 * Gives a node a line of its own, and takes that line away again. Both work on whole lines of the white space between
 * siblings, so one undoes the other exactly.
 */
import { ATTRIBUTE, ELEMENT, TEXT } from '../syntax/kinds.js';
import { normalizeLineEnds } from '../syntax/values.js';
import { NEXT, NONE, PARENT } from '../tree/columns.js';
import { lineEndOf } from '../tree/line-ends.js';
import { firstChild, isCharacterData, lastChild, previousSibling } from '../tree/links.js';
import { clearMarks, marksOf, OPENED } from '../tree/marks.js';
import { holdsText, isWhiteSpace, preservesSpace } from '../tree/spacing.js';
import type { OwnedValue, Store } from '../tree/store.js';
import { writeValue } from './cells.js';
import { detach } from './graft.js';
import {
  breaksLine,
  type Direction,
  indentOf,
  lastLineStart,
  modelNear,
  nearestBreak,
  secondLineStart,
  unitNear,
} from './lines.js';
import { linkChild, unlink } from './splice.js';

/** How new lines are to look. */
export interface LineStyle {
  readonly lineEnd: string;
  readonly indent: string;
  /** What each further level adds to `indent`. */
  readonly unit: string;
}

/** A place between two lines. */
export interface LineGap extends LineStyle {
  readonly parent: number;
  /** The white space that holds the place; NONE if the parent is empty. */
  readonly space: number;
  /** That white space as written, up to the start of the line, and from there on. */
  readonly head: string;
  readonly tail: string;
}

function spaceValue(written: string): OwnedValue {
  return { value: normalizeLineEnds(written), rawValue: written };
}

export function createSpace(store: Store, written: string): number {
  return store.create(TEXT, null, spaceValue(written));
}

/** Whether white space among an element's children means nothing. */
export function isLayoutFree(store: Store, element: number): boolean {
  return store.kind(element) === ELEMENT && !holdsText(store, element) && !preservesSpace(store, element);
}

/**
 * Where new lines can go for the place before `next` in `parent`; `null` if the nodes there share a line.
 * @param side where the node is that the new lines are to keep close to.
 */
export function findLineGap(store: Store, parent: number, next: number, side: Direction): LineGap | null {
  if (firstChild(store.rows, parent) === NONE) return gapInEmpty(store, parent);
  const previous = next === NONE ? lastChild(store, parent) : previousSibling(store, next);
  const ahead = nearestBreak(store, next, 'forward');
  const behind = nearestBreak(store, previous, 'back');
  const isBehind = behind !== NONE && (ahead === NONE || (isWhiteSpace(store, previous) && ahead !== next));
  const space = isBehind ? behind : ahead;
  if (space === NONE) return null;

  const model = modelNear(store, space, side);
  const unit = unitNear(store, model === NONE ? parent : model);
  const indent = model === NONE ? (indentOf(store, parent) ?? '') + unit : (indentOf(store, model) ?? '');
  const written = store.rawValue(space);
  const cut = side === 'back' ? secondLineStart(written) : lastLineStart(written);
  const head = written.slice(0, cut);
  const lineEnd = head.endsWith('\r\n') ? '\r\n' : head.slice(-1);
  return { parent, space, head, tail: written.slice(cut), lineEnd, indent, unit };
}

/** An empty element is opened if it starts a line itself. */
function gapInEmpty(store: Store, parent: number): LineGap | null {
  const tail = indentOf(store, parent);
  const outer = store.rows[parent + PARENT];
  if (tail === undefined || (outer !== NONE && holdsText(store, outer))) return null;
  const unit = unitNear(store, parent);
  const lineEnd = lineEndOf(store);
  return { parent, space: NONE, head: lineEnd, tail, lineEnd, indent: tail + unit, unit };
}

/** Links each of these parentless nodes on a line of its own. */
export function linkOnLines(store: Store, gap: LineGap, nodes: readonly number[]): void {
  const { parent, head, tail, lineEnd, indent } = gap;
  let { space } = gap;
  if (space === NONE) {
    linkChild(store, parent, (space = createSpace(store, head + indent)), NONE);
  } else {
    writeValue(store, space, spaceValue(head + indent));
  }
  const next = store.rows[space + NEXT];
  for (const node of nodes) {
    linkChild(store, parent, node, next);
    linkChild(store, parent, createSpace(store, lineEnd + (node === nodes.at(-1) ? tail : indent)), next);
  }
}

/** Detaches a node, with its line if it is alone there. */
export function removeWithLine(store: Store, node: number): void {
  const parent = store.rows[node + PARENT];
  const kind = store.kind(node);
  if (parent === NONE || kind === ATTRIBUTE || isCharacterData(kind)) return detach(store, node);
  const before = previousSibling(store, node);
  const after = store.rows[node + NEXT];
  detach(store, node);
  if (!breaksLine(store, before) || !breaksLine(store, after) || !isLayoutFree(store, parent)) return;

  const head = store.rawValue(before);
  const tail = store.rawValue(after);
  writeValue(
    store,
    before,
    spaceValue(head.slice(0, lastLineStart(head)) + tail.slice(secondLineStart(tail))),
  );
  unlink(store, after);
  const isEmptyAgain = firstChild(store.rows, parent) === before && store.rows[before + NEXT] === NONE;
  if (isEmptyAgain && (marksOf(store, parent) & OPENED) !== 0) {
    unlink(store, before);
    clearMarks(store, parent, OPENED);
  }
}
