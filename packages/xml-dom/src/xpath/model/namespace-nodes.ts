/** Namespace nodes, which have no rows: each is made when first met, and known by a negative number. */
import { XML_URI } from '../../syntax/names.js';
import { NONE, PARENT } from '../../tree/columns.js';
import { forEachDeclaration } from '../../tree/namespaces.js';
import type { Store } from '../../tree/store.js';

interface NamespaceBinding {
  /** `''` for the default namespace. */
  readonly prefix: string;
  readonly uri: string;
  /** The `xmlns` attribute; NONE for the `xml` prefix if nothing declares it. */
  readonly declaration: number;
}

export interface NamespaceNode extends NamespaceBinding {
  readonly parent: number;
}

const IMPLICIT: readonly NamespaceBinding[] = [{ prefix: 'xml', uri: XML_URI, declaration: NONE }];

/** What the element's own attributes declare. */
function declaredOn(store: Store, element: number): NamespaceBinding[] {
  const bindings: NamespaceBinding[] = [];
  forEachDeclaration(store, element, (prefix, declaration) => {
    bindings.push({ prefix: prefix ?? '', uri: store.value(declaration), declaration });
  });
  return bindings;
}

export class NamespaceNodes {
  readonly #store: Store;
  readonly #nodes: NamespaceNode[] = [];
  readonly #nodesByElement = new Map<number, number[]>();
  readonly #bindingsByElement = new Map<number, readonly NamespaceBinding[]>();

  constructor(store: Store) {
    this.#store = store;
  }

  get(node: number): NamespaceNode {
    return this.#nodes[~node];
  }

  /** An element's namespace nodes in document order, which is that of falling numbers. */
  of(element: number): readonly number[] {
    let nodes = this.#nodesByElement.get(element);
    if (nodes === undefined) {
      nodes = this.#inScope(element).map((binding) => this.#add(binding, element));
      this.#nodesByElement.set(element, nodes);
    }
    return nodes;
  }

  /** The node that an `xmlns` attribute gives its own element; NONE for `xmlns=""`. */
  declaredBy(declaration: number): number {
    const store = this.#store;
    const element = store.rows[declaration + PARENT];
    if (element !== NONE)
      return this.of(element).find((node) => this.get(node).declaration === declaration) ?? NONE;
    const known = this.#nodes.findIndex((node) => node.declaration === declaration);
    if (known >= 0) return ~known;
    const prefix = store.name(declaration).declares?.text ?? '';
    return this.#add({ prefix, uri: store.value(declaration), declaration }, NONE);
  }

  #add({ prefix, uri, declaration }: NamespaceBinding, parent: number): number {
    return -this.#nodes.push({ prefix, uri, declaration, parent });
  }

  #inScope(element: number): readonly NamespaceBinding[] {
    const store = this.#store;
    const unknown: number[] = [];
    let above = element;
    for (; above !== NONE && !this.#bindingsByElement.has(above); above = store.rows[above + PARENT])
      unknown.push(above);
    let bindings = this.#bindingsByElement.get(above) ?? IMPLICIT;
    for (const node of unknown.reverse()) {
      const own = declaredOn(store, node);
      if (own.length > 0) {
        const byPrefix = new Map([...bindings, ...own].map((binding) => [binding.prefix, binding]));
        bindings = [...byPrefix.values()].filter(({ uri }) => uri !== '');
      }
      this.#bindingsByElement.set(node, bindings);
    }
    return bindings;
  }
}
