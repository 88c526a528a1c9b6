/** Makes new nodes, and sets names and values. Each function checks everything before it changes anything. */
import { ATTRIBUTE, CDATA, COMMENT, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import { FIRST_CHILD, FROM_ENTITY, NONE } from '../tree/columns.js';
import { childrenOf, isCharacterData, lastChild } from '../tree/links.js';
import { addMarks, clearMarks, marksOf, SPARE } from '../tree/marks.js';
import { checkedName, describeKind, spelledFor } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { ownText, runAround } from '../tree/text.js';
import { renameAttribute, setAttributeValue, settle, spellOut } from './attributes.js';
import { writeName, writeValue } from './cells.js';
import { detach } from './graft.js';
import { checkPlacement } from './placement.js';
import { boundInside } from './rebind.js';
import { linkChild, unlink } from './splice.js';

export function appendElement(store: Store, parent: number, nameText: string, text: string): number {
  checkPlacement(store, parent, ELEMENT, NONE);
  const name = checkedName(store, ELEMENT, nameText);
  const content = text === '' ? null : spelledFor(store, TEXT, text);
  const element = store.create(ELEMENT, boundInside(store, parent, name, ELEMENT), null);
  linkChild(store, parent, element, NONE);
  settle(store, element, false);
  if (content) linkChild(store, element, store.create(TEXT, null, content), NONE);
  return element;
}

/** Text joins the text before it, as it would when parsed. */
export function appendText(store: Store, parent: number, text: string): void {
  checkPlacement(store, parent, TEXT, NONE);
  const owned = spelledFor(store, TEXT, text);
  if (text === '') return;
  const last = lastChild(store, parent);
  if (last === NONE || store.kind(last) !== TEXT)
    return linkChild(store, parent, store.create(TEXT, null, owned), NONE);
  const value = store.value(last);
  let written = store.hasFlag(last, FROM_ENTITY)
    ? spelledFor(store, TEXT, value).rawValue
    : store.rawValue(last);
  // A last CR would take a line feed after it for its own.
  if (written.endsWith('\r') && owned.rawValue.startsWith('\n')) written += '\n';
  writeValue(store, last, { value: value + text, rawValue: written + owned.rawValue });
}

/** A CDATA section, comment or processing instruction. */
export function appendLeaf(
  store: Store,
  parent: number,
  kind: number,
  target: string | null,
  value: string,
): void {
  checkPlacement(store, parent, kind, NONE);
  const name = kind === PI ? checkedName(store, PI, target ?? '') : null;
  linkChild(store, parent, store.create(kind, name, spelledFor(store, kind, value)), NONE);
}

export function setName(store: Store, node: number, text: string): void {
  const kind = store.kind(node);
  if (kind === ATTRIBUTE) return renameAttribute(store, node, text);
  if (kind !== ELEMENT && kind !== PI) throw new TypeError(`${describeKind(kind)} cannot be renamed`);
  const name = checkedName(store, kind, text);
  if (kind === PI) return writeName(store, node, name);
  if (store.name(node).text === text) return;
  spellOut(store, node);
  writeName(store, node, boundInside(store, node, name, ELEMENT));
  settle(store, node, false);
}

export function setValue(store: Store, node: number, value: string): void {
  const kind = store.kind(node);
  if (kind === ATTRIBUTE) return setAttributeValue(store, node, value);
  if (kind === ELEMENT) return setOwnText(store, node, value);
  if (kind !== TEXT && kind !== CDATA && kind !== COMMENT && kind !== PI) {
    throw new TypeError(`the value of ${describeKind(kind)} cannot be set`);
  }
  const owned = spelledFor(store, kind, value);
  if (value !== store.value(node)) writeValue(store, node, owned);
}

/** For an element, replaces all its children. */
export function setText(store: Store, node: number, text: string): void {
  setValue(store, node, text);
  for (const child of childrenOf(store.rows, node)) {
    if (!isCharacterData(store.kind(child))) detach(store, child);
  }
}

/** Text or CDATA also replaces its neighbours of those kinds. */
export function setWholeText(store: Store, node: number, text: string): void {
  setText(store, node, text);
  for (const piece of runAround(store, node)) if (piece !== node) detach(store, piece);
}

/** The first CDATA child, or else the first text child, takes the value; the others go. Other children stay. */
function setOwnText(store: Store, element: number, value: string): void {
  const owned = spelledFor(store, TEXT, value);
  if (value === ownText(store, element, 'value')) return;
  const holders = childrenOf(store.rows, element).filter((child) => isCharacterData(store.kind(child)));
  const holder = holders.find((child) => store.kind(child) === CDATA) ?? holders.at(0);
  for (const other of holders) if (other !== holder) unlink(store, other);

  if (holder === undefined) {
    const spare = store.edits.spareText?.get(element) ?? NONE;
    const text = (marksOf(store, spare) & SPARE) !== 0 ? spare : store.create(TEXT, null, owned);
    clearMarks(store, text, SPARE);
    writeValue(store, text, owned);
    linkChild(store, element, text, store.rows[element + FIRST_CHILD]);
  } else if (value === '' && store.kind(holder) === TEXT) {
    unlink(store, holder);
    addMarks(store, holder, SPARE);
    (store.edits.spareText ??= new Map()).set(element, holder);
  } else {
    setValue(store, holder, value);
  }
}
