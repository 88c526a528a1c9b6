/** Keeps each name in the namespace that the declarations around it give, as a parser would find it. */
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { type Name, NO_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/names.js';
import { NONE, PARENT } from '../tree/columns.js';
import { attributesOf, walk } from '../tree/links.js';
import { bindingsInside, declarationName, forEachDeclaration, needsBinding } from '../tree/namespaces.js';
import type { Store } from '../tree/store.js';
import { attributeNamed } from './attribute-table.js';
import { writeName } from './cells.js';

/** What a prefix means inside `element`, which may be NONE. */
export function uriInside(store: Store, element: number, prefix: string | null): string | undefined {
  const name = declarationName(prefix);
  for (let node = element; node !== NONE; node = store.rows[node + PARENT]) {
    const declaration = attributeNamed(store, node, name);
    if (declaration !== NONE) return store.value(declaration);
  }
  return undefined;
}

/** Whether declaring a prefix on an element that did not do so could change the meaning of a name. */
export function mayBeInUse(store: Store, element: number, prefix: string | null): boolean {
  if (prefix === null || store.edits.undeclaredPrefixes?.has(prefix)) return true;
  return uriInside(store, store.rows[element + PARENT], prefix) !== undefined;
}

type Scope = (prefix: string | null) => string | undefined;

/** A prefix that is not declared leaves the name in no namespace: the declaration may be the next edit. */
function bound(store: Store, name: Name, kind: number, uriOf: Scope): Name {
  const { names } = store;
  const plain = names.intern(name.text);
  if (!names.namespaceAware) return plain;
  if (needsBinding(plain, kind)) {
    const prefix = plain.prefix.text;
    const uri = uriOf(prefix) ?? '';
    if (uri === '' && prefix !== null) (store.edits.undeclaredPrefixes ??= new Set()).add(prefix);
    return names.resolve(plain, names.namespace(uri));
  }
  if (plain.declares !== null) return names.resolve(plain, XMLNS_NAMESPACE);
  return names.resolve(plain, plain.prefix.text === 'xml' ? XML_NAMESPACE : NO_NAMESPACE);
}

/** The name as it would resolve for a child or an attribute of `element`. */
export function boundInside(store: Store, element: number, name: Name, kind: number): Name {
  // The element's own name usually has the answer, which saves a climb to the root.
  const sharesPrefix = store.kind(element) === ELEMENT && store.name(element).prefix === name.prefix;
  if (sharesPrefix && needsBinding(name, kind))
    return store.names.resolve(name, store.name(element).namespace);
  return bound(store, name, kind, (prefix) => uriInside(store, element, prefix));
}

/** Resolves every name in a subtree again. */
export function rebind(store: Store, top: number): void {
  if (!store.names.namespaceAware) return;
  const bindings = bindingsInside(store, store.rows[top + PARENT]);
  const current: Scope = (prefix) => bindings.get(prefix);
  const shadowed: { element: number; prefix: string | null; uri: string }[] = [];

  const enter = (element: number): void => {
    if (store.kind(element) !== ELEMENT) return;
    forEachDeclaration(store, element, (prefix, attribute) => {
      shadowed.push({ element, prefix, uri: bindings.get(prefix) ?? '' });
      bindings.set(prefix, store.value(attribute));
    });
    for (const node of [element, ...attributesOf(store, element)]) {
      writeName(store, node, bound(store, store.name(node), node === element ? ELEMENT : ATTRIBUTE, current));
    }
  };
  const leave = (element: number): void => {
    for (let last = shadowed.at(-1); last?.element === element; last = shadowed.at(-1)) {
      bindings.set(last.prefix, last.uri);
      shadowed.pop();
    }
  };
  if (top !== NONE) walk(store, top, enter, leave);
}
