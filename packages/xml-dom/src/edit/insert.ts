/** Puts a fragment of XML into a tree. Everything is checked before anything changes. */
import { checkBoolean, checkChoice, checkOptions } from '@x/internal';
import { parseFragment } from '../parse/fragment.js';
import { DECLARATION, DOCUMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import { DOCUMENT_NODE, NEXT, NONE } from '../tree/columns.js';
import { firstLineEnd } from '../tree/line-ends.js';
import { childrenOf, firstChild } from '../tree/links.js';
import { addMarks, OPENED, SHARES_LINE } from '../tree/marks.js';
import { bindingsInside } from '../tree/namespaces.js';
import { holdsText, isWhiteSpace } from '../tree/spacing.js';
import type { Handle, Store } from '../tree/store.js';
import { findLineGap, isLayoutFree, linkOnLines } from './layout.js';
import { beside, checkPlacement, inside, type Place } from './placement.js';
import { rebind } from './rebind.js';
import { linkChild } from './splice.js';
import { isDropped, type Style, transcribe } from './transcribe.js';

/** Where `insert` puts a fragment: as the first or last content of a node, or before or after the node. */
export type InsertPosition = 'first' | 'last' | 'before' | 'after';

/** The options of `insert`. */
export interface InsertOptions {
  /** Whether to lay the fragment out as its neighbours are. If false, it goes in as it is written. Default: true. */
  layout?: boolean | undefined;
}

/** Returns the new nodes, but for the white space that lays them out. */
export function insertFragment(
  target: Handle,
  xml: string,
  where: InsertPosition,
  options: InsertOptions,
): number[] {
  const layout = checkBoolean('layout', checkOptions(options).layout ?? true);
  const place = placeFor(target, checkChoice('where', where, ['first', 'last', 'before', 'after']));
  const { store, parent, next } = place;
  const isTopLevel = store.kind(parent) === DOCUMENT;
  if (!isTopLevel) checkPlacement(store, parent, ELEMENT, next);
  const fragment = parseFragment(xml, store, bindingsInside(store, parent));
  const tops = childrenOf(fragment.rows, DOCUMENT_NODE);
  const markup = tops.filter((node) => !isWhiteSpace(fragment, node));
  if (isTopLevel) return insertAtTopLevel(place, fragment, markup, layout);

  const takesLayout =
    layout && markup.length > 0 && !holdsText(fragment, DOCUMENT_NODE) && isLayoutFree(store, parent);
  const side = where === 'last' || where === 'after' ? 'back' : 'forward';
  const gap = takesLayout ? findLineGap(store, parent, next, side) : null;
  const style: Style = gap ?? (takesLayout ? 'one-line' : 'as-written');
  const nodes = tops
    .filter((node) => fragment.kind(node) !== TEXT || !isDropped(fragment, node, style))
    .map((node) => transcribe(fragment, node, store, style));
  if (firstChild(store.rows, parent) === NONE && nodes.length > 0) addMarks(store, parent, OPENED);
  if (gap) linkOnLines(store, gap, nodes);
  else for (const node of nodes) linkChild(store, parent, node, next);
  for (const node of nodes) rebind(store, node);
  return nodes;
}

function placeFor(target: Handle, where: InsertPosition): Place {
  const { row } = target;
  const store = target.store.live();
  if (where === 'before') return beside(target, row, NONE);
  if (where === 'after') return beside(target, store.rows[row + NEXT], NONE);
  if (where === 'last') return inside(target);
  const first = firstChild(store.rows, row);
  const isDeclaration = first !== NONE && store.kind(first) === DECLARATION;
  return { ...inside(target), next: isDeclaration ? store.rows[first + NEXT] : first };
}

/** Around the root, white space is no node: the printer puts each new node on a line, unless it is marked. */
function insertAtTopLevel(
  { store, parent, next }: Place,
  fragment: Store,
  markup: number[],
  layout: boolean,
): number[] {
  for (const node of markup) checkPlacement(store, parent, fragment.kind(node), next);
  if (markup.filter((node) => fragment.kind(node) === ELEMENT).length > 1)
    throw new TypeError('a document can have only one root element');
  const sharesLine = !layout || (store.source.length > 0 && firstLineEnd(store) === '');
  return markup.map((node) => {
    const made = transcribe(fragment, node, store, 'as-written');
    if (sharesLine) addMarks(store, made, SHARES_LINE);
    linkChild(store, parent, made, next);
    rebind(store, made);
    return made;
  });
}
