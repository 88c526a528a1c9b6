/** The attributes that XPath keeps indexes of: IDs and namespace declarations. */
import { ATTRIBUTE, DOCTYPE } from '../syntax/kinds.js';
import { NONE, PARENT } from './columns.js';
import { firstAttribute, firstChild } from './links.js';
import type { Store } from './store.js';

/** Whether an attribute is `xml:id`, or one that the DTD types as ID. */
export function isId(store: Store, attribute: number): boolean {
  const name = store.name(attribute).text;
  const element = store.name(store.rows[attribute + PARENT]).text;
  return name === 'xml:id' || store.origin.doctype?.attributes.get(element)?.types.get(name) === 'ID';
}

/** Call when a node has come, is about to go, or changes its value. */
export function noteKeys(store: Store, node: number): void {
  const { rows } = store;
  const kind = store.kind(node);
  const mayMatter =
    kind === ATTRIBUTE
      ? store.name(node).declares !== null || isId(store, node)
      : kind === DOCTYPE || firstChild(rows, node) !== NONE || firstAttribute(store, node) !== NONE;
  if (mayMatter) store.edits.keyVersion++;
}
