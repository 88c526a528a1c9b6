/** Sets and removes attributes. The DTD's defaults and types apply to edits as they do to the source. */
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { collapseSpaces } from '../syntax/values.js';
import { DEFAULTED, INFO, NONE, OWNED, PARENT } from '../tree/columns.js';
import { attributesOf, findAttribute, firstAttribute, previousSibling } from '../tree/links.js';
import { addMarks, APOSTROPHES, CARRIED, clearMarks, marksOf } from '../tree/marks.js';
import { checkDeclaration, checkedName, describeKind, quoteOf, spelled } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { attributeNamed, lastAttribute } from './attribute-table.js';
import { respell, specify, writeName, writeValue } from './cells.js';
import { boundInside, mayBeInUse, rebind } from './rebind.js';
import { linkAttribute, unlink } from './splice.js';

const MOST_NEIGHBOURS = 32;

/** Adds or replaces an attribute, and returns it. */
export function setAttribute(store: Store, element: number, nameText: string, value: string): number {
  if (store.kind(element) !== ELEMENT)
    throw new TypeError(`${describeKind(store.kind(element))} cannot have attributes`);
  let attribute = attributeNamed(store, element, nameText);
  if (attribute !== NONE) {
    setAttributeValue(store, attribute, value);
    return attribute;
  }
  const name = checkedName(store, ATTRIBUTE, nameText);
  const quote = neighboursQuote(store, element);
  const owned = spelled(ATTRIBUTE, value, quote);
  checkDeclaration(name, value);
  attribute = store.create(ATTRIBUTE, boundInside(store, element, name, ATTRIBUTE), owned);
  if (quote === "'") addMarks(store, attribute, APOSTROPHES);
  linkAttribute(store, element, attribute);
  settle(store, element, name.declares !== null && mayBeInUse(store, element, name.declares.text));
  return attribute;
}

/** The quote of the element's own attributes, or else of those on a nearby sibling or ancestor. */
function neighboursQuote(store: Store, element: number): '"' | "'" {
  const isWritten = (attribute: number): boolean =>
    attribute !== NONE && !store.hasFlag(attribute, DEFAULTED) && (marksOf(store, attribute) & CARRIED) === 0;
  const last = lastAttribute(store, element);
  if (isWritten(last)) return quoteOf(store, last);
  let node = element;
  for (let count = 0; node !== NONE && count < MOST_NEIGHBOURS; count++) {
    const first = firstAttribute(store, node);
    if (isWritten(first)) return quoteOf(store, first);
    const before = previousSibling(store, node);
    node = before === NONE ? store.rows[node + PARENT] : before;
  }
  return '"';
}

export function setAttributeValue(store: Store, attribute: number, value: string): void {
  const name = store.name(attribute);
  const owned = spelled(ATTRIBUTE, value, quoteOf(store, attribute));
  checkDeclaration(name, value);
  specify(store, attribute);
  clearMarks(store, attribute, CARRIED);
  if (value === store.value(attribute)) return;
  writeValue(store, attribute, owned);
  settle(store, store.rows[attribute + PARENT], name.declares !== null);
}

export function renameAttribute(store: Store, attribute: number, nameText: string): void {
  const element = store.rows[attribute + PARENT];
  const old = store.name(attribute);
  const name = checkedName(store, ATTRIBUTE, nameText);
  checkDeclaration(name, store.value(attribute));
  if (old.text === nameText) return;
  if (element !== NONE && findAttribute(store, element, nameText) !== NONE) {
    throw new RangeError(`<${store.name(element).text}> already has an attribute ${nameText}`);
  }
  specify(store, attribute);
  if (store.hasFlag(attribute, OWNED)) respell(store, attribute);
  writeName(store, attribute, element === NONE ? name : boundInside(store, element, name, ATTRIBUTE));
  settle(store, element, old.declares !== null || name.declares !== null);
}

/** If the DTD has a default for it, that takes its place. */
export function detachAttribute(store: Store, attribute: number): void {
  const element = store.rows[attribute + PARENT];
  unlink(store, attribute);
  settle(store, element, store.name(attribute).declares !== null);
}

/** Brings an element, which may be NONE, in line with the DTD and with the declarations in force. */
export function settle(store: Store, element: number, changedDeclaration: boolean): void {
  if (element === NONE) return;
  if (applyDoctype(store, element) || changedDeclaration) rebind(store, element);
}

/** Normalises values by their declared types and adds missing defaults. Returns whether a namespace may have changed. */
export function applyDoctype(store: Store, element: number): boolean {
  const declarations = store.origin.doctype?.attributes.get(store.name(element).text);
  if (declarations === undefined) return false;
  let mayRebind = false;
  const present = new Set<string>();
  for (const attribute of attributesOf(store, element)) {
    const name = store.name(attribute);
    present.add(name.text);
    if ((declarations.types.get(name.text) ?? 'CDATA') === 'CDATA') continue;
    const value = collapseSpaces(store.value(attribute));
    if (value === store.value(attribute)) continue;
    writeValue(store, attribute, spelled(ATTRIBUTE, value, quoteOf(store, attribute)));
    mayRebind ||= name.declares !== null;
  }
  for (const preset of declarations.defaults) {
    if (present.has(preset.name)) continue;
    const name = boundInside(store, element, store.names.intern(preset.name), ATTRIBUTE);
    const attribute = store.create(ATTRIBUTE, name, preset);
    store.rows[attribute + INFO] |= DEFAULTED;
    linkAttribute(store, element, attribute);
    mayRebind ||= name.declares !== null;
  }
  return mayRebind;
}

/** Spells out what the DTD gave an element's attributes, before it leaves the name or the DTD that this came with. */
export function spellOut(store: Store, element: number): void {
  for (const attribute of attributesOf(store, element)) {
    if (!store.hasFlag(attribute, OWNED)) continue;
    specify(store, attribute);
    respell(store, attribute);
  }
}
