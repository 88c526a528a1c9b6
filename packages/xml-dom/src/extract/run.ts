import { nodeAt, type XmlNode, type XPathOptions } from '../node.js';
import { DOCUMENT } from '../syntax/kinds.js';
import { NEXT, NONE, PARENT } from '../tree/columns.js';
import { firstAttribute } from '../tree/links.js';
import type { Store } from '../tree/store.js';
import { uriInScope, uriOfPrefix } from '../xpath/model/lookups.js';
import { Tree } from '../xpath/model/tree.js';
import { ownEntry } from '../xpath/options.js';
import { Evaluation } from '../xpath/run/evaluation.js';
import type { Program } from '../xpath/run/program.js';
import { XML_URI } from '../syntax/names.js';

/** No document can declare this, so a name in it finds nothing. */
const UNDECLARED = '\0';

/** What the fields share during one call of `extract`. Nodes are numbered as in XPath's `Tree`. */
export class Run {
  readonly tree: Tree;
  readonly options: XPathOptions;
  readonly maxRecursion: number;
  /** How many lazy fields are being read. */
  recursion = 0;
  /** The node that the latest value came from, for the errors of `map` and `check`. */
  place = NONE;
  /** By lazy field, its reader, so that a field that contains itself is bound once. */
  lazyReaders: Map<object, unknown> | null = null;

  readonly #version: number;
  #lastNode = NONE;
  #lastScope = NONE;

  constructor(store: Store, options: XPathOptions, maxRecursion: number) {
    this.tree = new Tree(store);
    this.options = options;
    this.maxRecursion = maxRecursion;
    this.#version = store.edits.version;
  }

  /** Call after a user's code has run. */
  checkUnchanged(): void {
    if (this.tree.store.live().edits.version !== this.#version)
      throw new TypeError('map and check must not edit the document that is being read');
  }

  /** The nearest node, from `node` up, that declares a namespace or is the top. Names mean the same at both. */
  scopeOf(node: number): number {
    if (node === this.#lastNode) return this.#lastScope;
    const { rows } = this.tree;
    let scope = node > 0 ? node : this.tree.parent(node) || node;
    while (scope > 0 && rows[scope + PARENT] !== NONE && !this.#declares(scope)) {
      const parent = rows[scope + PARENT];
      if (this.tree.store.kind(parent) === DOCUMENT) break;
      scope = parent === this.#lastNode ? this.#lastScope : parent;
    }
    this.#lastNode = node;
    return (this.#lastScope = scope);
  }

  /** What a prefix in a path means at a node, as for `evaluate`; `null` is the default for elements. */
  uriOf(prefix: string | null, node: number): string {
    const { namespaces, defaultNamespace } = this.options;
    if (prefix === null)
      return (defaultNamespace === true ? uriInScope(this.tree, node, 'xmlns') : defaultNamespace) || '';
    if (prefix === 'xml') return XML_URI;
    return ownEntry(namespaces, prefix) ?? uriOfPrefix(this.tree, node, prefix) ?? UNDECLARED;
  }

  isUndeclared(prefix: string, node: number): boolean {
    return this.tree.store.names.namespaceAware && this.uriOf(prefix, node) === UNDECLARED;
  }

  /** An evaluation that serves for every node of this scope. */
  evaluation(program: Program, scope: number): Evaluation<XmlNode> {
    const context = { store: this.tree.store, row: this.tree.rowOfNode(scope) };
    return new Evaluation(program, context, this.options, nodeAt, UNDECLARED);
  }

  #declares(node: number): boolean {
    const { rows, store } = this.tree;
    for (let row = firstAttribute(store, node); row !== NONE; row = rows[row + NEXT]) {
      const name = store.name(row);
      if (name.declares !== null || (!store.names.namespaceAware && name.text === 'xmlns')) return true;
    }
    return false;
  }
}
