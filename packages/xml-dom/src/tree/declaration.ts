/** Reading the XML declaration of a tree. */
import { DECLARATION } from '../syntax/kinds.js';
import { DOCUMENT_NODE, NONE } from './columns.js';
import { firstChildOfKind } from './links.js';
import type { Store } from './store.js';

/** A setting from the value of a declaration that has been checked. */
export function declarationSetting(declaration: string, name: string): string | undefined {
  for (const [, found, value] of declaration.matchAll(/(\w+)\s*=\s*["']([^"']*)["']/g)) {
    if (found === name) return value;
  }
  return undefined;
}

/** A setting of the XML declaration. */
export function declared(store: Store, setting: 'encoding' | 'standalone'): string | undefined {
  const node = firstChildOfKind(store, DOCUMENT_NODE, DECLARATION);
  return node === NONE ? undefined : declarationSetting(store.value(node), setting);
}
