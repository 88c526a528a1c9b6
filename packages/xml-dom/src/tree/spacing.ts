/** Which white space is layout, and which is content. The pretty-printer and `toObject` share this rule. */
import { CARRIAGE_RETURN, EACH_BYTE, LINE_FEED, LOW_BITS, SPACE } from '../syntax/ascii.js';
import { isSpace } from '../syntax/characters.js';
import { CDATA, ELEMENT, TEXT } from '../syntax/kinds.js';
import { XML_NAMESPACE } from '../syntax/names.js';
import type { Source } from '../syntax/source.js';
import { END, NEXT, NONE, OWNED, PARENT, VALUE } from './columns.js';
import { firstAttribute, firstChild, isCharacterData } from './links.js';
import type { Store } from './store.js';

const CONTENT = 0;
const SPACES = 1;
const LINE_BREAK = 2;

/** Added to four ASCII bytes, it sets the top bit of each that is above a space. */
const PAST_SPACE = (0x7f - SPACE) * EACH_BYTE;

/** Tests four bytes at once. In text that has been scanned, every byte up to a space is white space. */
function isBlank(view: DataView, start: number, end: number): boolean {
  for (let index = start; index < end; index += 4) {
    const word = view.getInt32(index);
    const solid = (((word & LOW_BITS) + PAST_SPACE) | word) & ~LOW_BITS;
    if (solid !== 0) return index + (Math.clz32(solid) >> 3) >= end;
  }
  return true;
}

/** A space written as a reference is content. */
function classify(store: Store, text: number): number {
  const { bytes, view } = store.source;
  const start = store.rows[text + VALUE];
  if (store.hasFlag(text, OWNED) || (bytes[start] !== LINE_FEED && bytes[start] !== CARRIAGE_RETURN))
    return classifyUnusual(store, text);
  return isBlank(view, start + 1, store.rows[text + END]) ? LINE_BREAK : CONTENT;
}

/** Text that does not start with a line end in the source, as indentation does. */
function classifyUnusual(store: Store, text: number): number {
  if (store.hasFlag(text, OWNED)) {
    const raw = store.rawValue(text);
    return /[^ \t\r\n]/.test(raw) ? CONTENT : /[\r\n]/.test(raw) ? LINE_BREAK : SPACES;
  }
  const { bytes } = store.source;
  const end = store.rows[text + END];
  let found = SPACES;
  for (let index = store.rows[text + VALUE]; index < end; index++) {
    const byte = bytes[index];
    if (!isSpace(byte)) return CONTENT;
    if (byte === LINE_FEED || byte === CARRIAGE_RETURN) found = LINE_BREAK;
  }
  return found;
}

/** Whether a node is text of nothing but white space. */
export function isWhiteSpace(store: Store, node: number): boolean {
  return store.kind(node) === TEXT && classify(store, node) !== CONTENT;
}

/** Whether a text node is white space with a line end in it. */
export function isLineBreak(store: Store, text: number): boolean {
  return classify(store, text) === LINE_BREAK;
}

function isContent(store: Store, node: number): boolean {
  return isCharacterData(store.kind(node)) && !isWhiteSpace(store, node);
}

/** Whether a child is CDATA, or text other than white space. The answer is kept, as each edit of a long list asks. */
export function holdsText(store: Store, parent: number): boolean {
  const known = (store.edits.textChildren ??= new Map<number, number>());
  let child = known.get(parent);
  if (
    child === undefined ||
    (child !== NONE && (store.rows[child + PARENT] !== parent || !isContent(store, child)))
  ) {
    child = firstChild(store.rows, parent);
    while (child !== NONE && !isContent(store, child)) child = store.rows[child + NEXT];
    known.set(parent, child);
  }
  return child !== NONE;
}

/** Call when a node has become a child, or has a new value. */
export function noteText(store: Store, node: number): void {
  const known = store.edits.textChildren;
  const parent = store.rows[node + PARENT];
  if (known?.get(parent) === NONE && isContent(store, node)) known.set(parent, node);
}

/** Where the white space that ends at `index` of the source starts. */
export function spaceBefore({ bytes }: Source, index: number): number {
  let start = index;
  while (start > 0 && isSpace(bytes[start - 1])) start--;
  return start;
}

/**
 * Whether an element holds markup with nothing but layout between. It does not if it has text or CDATA,
 * if it has only white space, or if spaces on one line part two elements, as in `<b>a</b> <b>b</b>`.
 */
export function holdsOnlyMarkup(store: Store, element: number): boolean {
  const rows = store.rows;
  let hasMarkup = false;
  let isOnElementLine = false;
  let hasSpaceSince = false;
  for (let child = firstChild(rows, element); child !== NONE; child = rows[child + NEXT]) {
    const kind = store.kind(child);
    if (kind === TEXT) {
      const spacing = classify(store, child);
      if (spacing === CONTENT) return false;
      if (spacing === LINE_BREAK) isOnElementLine = false;
      hasSpaceSince = true;
      continue;
    }
    if (kind === CDATA) return false;
    hasMarkup = true;
    if (kind !== ELEMENT) continue;
    if (isOnElementLine && hasSpaceSince) return false;
    isOnElementLine = true;
    hasSpaceSince = false;
  }
  return hasMarkup;
}

/** The value of an element's own `xml:space`. */
export function xmlSpace(store: Store, element: number): string | undefined {
  const rows = store.rows;
  for (
    let attribute = firstAttribute(store, element);
    attribute !== NONE;
    attribute = rows[attribute + NEXT]
  ) {
    const name = store.name(attribute);
    const mayBeIt = name.namespace === XML_NAMESPACE || !store.names.namespaceAware;
    if (mayBeIt && name.text === 'xml:space') return store.value(attribute);
  }
  return undefined;
}

/** Whether `xml:space="preserve"` is in force on a node, from itself or an ancestor. */
export function preservesSpace(store: Store, node: number): boolean {
  for (let current = node; current !== NONE; current = store.rows[current + PARENT]) {
    const value = xmlSpace(store, current);
    if (value !== undefined) return value === 'preserve';
  }
  return false;
}
