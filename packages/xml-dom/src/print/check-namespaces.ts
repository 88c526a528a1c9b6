import { firstAttribute } from '../tree/links.js';
import { checkDeclaration } from '../tree/spelling.js';
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { type Name, NO_NAMESPACE } from '../syntax/names.js';
import { DEFAULTED, NEXT, NONE } from '../tree/columns.js';
import { needsBinding } from '../tree/namespaces.js';
import type { Store } from '../tree/store.js';

/**
 * An edit may use a prefix before another declares it, so only printing can tell that one never was, or
 * that two prefixes came to mean the same, or that the DTD gave an element a declaration that is not allowed.
 */
export function checkNamespaces(store: Store, element: number): void {
  const rows = store.rows;
  checkDeclared(store.name(element), ELEMENT);
  let seen: Map<string, Name> | undefined;
  for (
    let attribute = firstAttribute(store, element);
    attribute !== NONE;
    attribute = rows[attribute + NEXT]
  ) {
    const name = store.name(attribute);
    if (name.declares && store.hasFlag(attribute, DEFAULTED)) checkDeclaration(name, store.value(attribute));
    if (!needsBinding(name, ATTRIBUTE)) continue;
    checkDeclared(name, ATTRIBUTE);
    const key = `${name.local.text} ${name.namespace.uri}`;
    const earlier = seen?.get(key);
    if (earlier)
      throw new RangeError(
        `cannot print both ${earlier.text} and ${name.text}: each prefix means ${name.namespace.uri}`,
      );
    (seen ??= new Map()).set(key, name);
  }
}

function checkDeclared(name: Name, kind: number): void {
  const prefix = name.prefix.text;
  if (prefix !== null && name.namespace === NO_NAMESPACE && needsBinding(name, kind)) {
    throw new RangeError(
      `cannot print ${name.text}: its prefix is not declared; add an xmlns:${prefix} attribute`,
    );
  }
}
