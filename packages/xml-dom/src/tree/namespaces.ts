/** Namespace declarations in the tree. A prefix of `null` is the default namespace; a URI of `''` is none. */
import { isNameChar } from '../syntax/characters.js';
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { type Name, XMLNS_NAMESPACE } from '../syntax/names.js';
import { NEXT, NONE, PARENT } from './columns.js';
import { firstAttribute, isCharacterData, walk } from './links.js';
import { addMarks, CARRIED } from './marks.js';
import { spelled } from './spelling.js';
import type { Store } from './store.js';

export type Bindings = Map<string | null, string>;

export function declarationName(prefix: string | null): string {
  return prefix === null ? 'xmlns' : `xmlns:${prefix}`;
}

/** A new declaration, not linked yet, for a subtree that has left the ancestor that made it. */
export function carriedDeclaration(store: Store, prefix: string | null, uri: string): number {
  const { names } = store;
  const plain = names.intern(declarationName(prefix));
  const name = names.namespaceAware ? names.resolve(plain, XMLNS_NAMESPACE) : plain;
  const attribute = store.create(ATTRIBUTE, name, spelled(ATTRIBUTE, uri));
  addMarks(store, attribute, CARRIED);
  return attribute;
}

/** Calls `visit` for each `xmlns` attribute of one element. */
export function forEachDeclaration(
  store: Store,
  element: number,
  visit: (prefix: string | null, attribute: number) => void,
): void {
  const rows = store.rows;
  for (
    let attribute = firstAttribute(store, element);
    attribute !== NONE;
    attribute = rows[attribute + NEXT]
  ) {
    const { declares } = store.name(attribute);
    if (declares !== null) visit(declares.text, attribute);
  }
}

/** The declarations in force inside `element`, which may be NONE. */
export function bindingsInside(store: Store, element: number): Bindings {
  const bindings: Bindings = new Map();
  const add = (prefix: string | null, attribute: number): void => {
    if (!bindings.has(prefix)) bindings.set(prefix, store.value(attribute));
  };
  for (let node = element; node !== NONE; node = store.rows[node + PARENT])
    forEachDeclaration(store, node, add);
  return bindings;
}

/** Whether an element's or attribute's name depends on a declaration. */
export function needsBinding(name: Name, kind: number): boolean {
  if (name.prefix.text === null) return kind === ELEMENT;
  return name.declares === null && name.prefix.text !== 'xml';
}

/**
 * The prefixes that a subtree uses but does not declare, with what they mean around it. A value such as
 * `xs:string` counts as a use, since schemas and SOAP put qualified names in text.
 */
export function borrowedBindings(store: Store, top: number, outer: Bindings): Bindings {
  const borrowed: Bindings = new Map();
  const declaredDepths = new Map<string | null, number>();
  const use = (prefix: string | null): void => {
    if (!declaredDepths.get(prefix)) borrowed.set(prefix, outer.get(prefix) ?? '');
  };
  const hasPrefixes = outer.size > (outer.has(null) ? 1 : 0);
  const useInValue = (node: number): void => {
    if (!hasPrefixes) return;
    const parts = store.value(node).split(':');
    for (const part of parts.slice(0, -1)) {
      const prefix = trailingName(part);
      if (outer.has(prefix)) use(prefix);
    }
  };
  const count = (element: number, change: number): void =>
    forEachDeclaration(store, element, (prefix) =>
      declaredDepths.set(prefix, (declaredDepths.get(prefix) ?? 0) + change),
    );

  const enter = (node: number): void => {
    const kind = store.kind(node);
    if (isCharacterData(kind)) useInValue(node);
    if (kind !== ELEMENT) return;
    count(node, 1);
    if (needsBinding(store.name(node), ELEMENT)) use(store.name(node).prefix.text);
    for (
      let attribute = firstAttribute(store, node);
      attribute !== NONE;
      attribute = store.rows[attribute + NEXT]
    ) {
      const name = store.name(attribute);
      if (needsBinding(name, ATTRIBUTE)) use(name.prefix.text);
      if (name.declares === null) useInValue(attribute);
    }
  };
  walk(store, top, enter, (node) => count(node, -1));
  return borrowed;
}

function trailingName(text: string): string {
  let start = text.length;
  while (start > 0 && isNameChar(text.charCodeAt(start - 1))) start--;
  return text.slice(start);
}
