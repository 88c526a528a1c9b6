/** What is found by looking around a document: IDs, the meaning of prefixes, and languages. */
import { DOCUMENT, ELEMENT } from '../../syntax/kinds.js';
import { collapseSpaces } from '../../syntax/values.js';
import { NEXT, NONE } from '../../tree/columns.js';
import { isId } from '../../tree/keys.js';
import { findAttribute, firstAttribute, firstChildOfKind, nextWithin } from '../../tree/links.js';
import type { Store } from '../../tree/store.js';
import type { Tree } from './tree.js';

/** Attributes of one tree by a key, where the first in document order wins. It lasts until an edit concerns it. */
class AttributeIndex {
  readonly #keyOf: (store: Store, attribute: number) => string | undefined;
  readonly #built = new WeakMap<Store, { version: number; root: number; attributes: Map<string, number> }>();

  constructor(keyOf: (store: Store, attribute: number) => string | undefined) {
    this.#keyOf = keyOf;
  }

  find(store: Store, root: number, key: string): number {
    let built = this.#built.get(store);
    if (built?.version !== store.edits.keyVersion || built.root !== root) {
      built = { version: store.edits.keyVersion, root, attributes: this.#build(store, root) };
      this.#built.set(store, built);
    }
    return built.attributes.get(key) ?? NONE;
  }

  #build(store: Store, root: number): Map<string, number> {
    const rows = store.rows;
    const attributes = new Map<string, number>();
    // A namespace node with no parent is its own root, and has no row.
    for (let node = Math.max(root, NONE); node !== NONE; node = nextWithin(rows, node, root)) {
      for (
        let attribute = firstAttribute(store, node);
        attribute !== NONE;
        attribute = rows[attribute + NEXT]
      ) {
        const key = this.#keyOf(store, attribute);
        if (key !== undefined && !attributes.has(key)) attributes.set(key, attribute);
      }
    }
    return attributes;
  }
}

const ids = /* @__PURE__ */ new AttributeIndex((store, attribute) =>
  isId(store, attribute) ? collapseSpaces(store.value(attribute)) : undefined,
);

const declarations = /* @__PURE__ */ new AttributeIndex(
  (store, attribute) => store.name(attribute).declares?.text ?? undefined,
);

/** The element in `node`'s tree with this `xml:id`, or this value in an attribute that the DTD types as ID. */
export function elementById(tree: Tree, node: number, id: string): number {
  const attribute = ids.find(tree.store, tree.root(node), id);
  return attribute === NONE ? NONE : tree.parent(attribute);
}

/** The value of the nearest attribute of this name, on `node` or above it. */
export function inherited(tree: Tree, node: number, name: string): string | undefined {
  for (let above = node > 0 ? node : tree.parent(node); above !== NONE; above = tree.parent(above)) {
    const attribute = findAttribute(tree.store, above, name);
    if (attribute !== NONE) return tree.store.value(attribute);
  }
  return undefined;
}

/** The URI that `xmlns` or `xmlns:p` has at `node`. The document node borrows those of its root element. */
export function uriInScope(tree: Tree, node: number, declaration: string): string | undefined {
  const isDocument = node > 0 && tree.store.kind(node) === DOCUMENT;
  return inherited(tree, (isDocument && firstChildOfKind(tree.store, node, ELEMENT)) || node, declaration);
}

/** What a prefix means at `node` or, failing that, where its tree first declares it. */
export function uriOfPrefix(tree: Tree, node: number, prefix: string): string | undefined {
  const uri = uriInScope(tree, node, `xmlns:${prefix}`);
  if (uri !== undefined) return uri;
  const attribute = declarations.find(tree.store, tree.root(node), prefix);
  return attribute === NONE ? undefined : tree.store.value(attribute);
}
