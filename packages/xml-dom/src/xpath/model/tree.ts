import { FIRST_NON_ASCII } from '../../syntax/ascii.js';
import { ATTRIBUTE, DECLARATION, DOCTYPE, ELEMENT, TEXT } from '../../syntax/kinds.js';
import {
  END,
  FIRST_CHILD,
  INFO,
  KIND_MASK,
  NEEDS_DECODING,
  NEXT,
  NONE,
  OWNED,
  PARENT,
  ROW_LENGTH,
  VALUE,
} from '../../tree/columns.js';
import { isCharacterData } from '../../tree/links.js';
import { rankColumn } from '../../tree/order.js';
import type { Store } from '../../tree/store.js';
import { textBelow } from '../../tree/text.js';
import { NamespaceNodes } from './namespace-nodes.js';
import { pieceAfter, runOf, textOfRun } from './text-runs.js';

const FORM_MASK = KIND_MASK | NEEDS_DECODING | OWNED;

/**
 * A store as XPath's data model has it, for the length of one evaluation. A node is a row or, if negative,
 * a namespace node. https://www.w3.org/TR/xpath-10/#data-model
 */
export class Tree {
  readonly store: Store;
  readonly rows: Int32Array;
  readonly size: number;
  readonly isInOrder: boolean;
  /** Whether a variable or a function has brought in nodes that have another root than the context node. */
  hasSeveralRoots = false;

  #namespaces: NamespaceNodes | null = null;
  #root = NONE;

  constructor(store: Store) {
    this.store = store;
    this.rows = store.rows;
    this.size = store.size;
    this.isInOrder = store.ordering.isByRow;
  }

  get nodeCount(): number {
    return this.size / ROW_LENGTH;
  }

  get namespaces(): NamespaceNodes {
    return (this.#namespaces ??= new NamespaceNodes(this.store));
  }

  get hasNamespaceNodes(): boolean {
    return this.#namespaces !== null;
  }

  /** The node that a user's node is, or is part of; NONE if XPath has no such node. */
  nodeOfRow(row: number): number {
    const store = this.store;
    const kind = store.kind(row);
    if (isCharacterData(kind)) return runOf(store, row);
    if (kind === ATTRIBUTE && store.name(row).declares !== null) return this.namespaces.declaredBy(row);
    return kind === DOCTYPE || kind === DECLARATION ? NONE : row;
  }

  rowOfNode(node: number): number {
    if (node > 0) return node;
    const { declaration } = this.namespaces.get(node);
    return declaration === NONE ? this.store.xmlDeclaration() : declaration;
  }

  parent(node: number): number {
    return node > 0 ? this.rows[node + PARENT] : this.namespaces.get(node).parent;
  }

  /** Attributes and namespace nodes have a parent, but are not its children. */
  isAttached(node: number): boolean {
    return node < 0 || (this.rows[node + INFO] & KIND_MASK) === ATTRIBUTE;
  }

  /** The document node, or the top of a detached tree. */
  root(node: number): number {
    return this.hasSeveralRoots ? this.climb(node) : (this.#root ||= this.climb(node));
  }

  /** `root`, without trusting that all nodes have the same. */
  climb(node: number): number {
    let top = node;
    for (let above = this.parent(top); above !== NONE; above = this.rows[top + PARENT]) top = above;
    return top;
  }

  /** A number that grows with a row's place in document order. */
  rank(row: number): number {
    return this.isInOrder ? row : rankColumn(this.store)[row / ROW_LENGTH];
  }

  name(node: number): string {
    return node > 0 ? this.store.name(node).text : this.namespaces.get(node).prefix;
  }

  localName(node: number): string {
    return node > 0 ? this.store.name(node).local.text : this.namespaces.get(node).prefix;
  }

  namespaceUri(node: number): string {
    return node > 0 ? (this.store.name(node).namespace.uri ?? '') : '';
  }

  stringValue(node: number): string {
    if (node < 0) return this.namespaces.get(node).uri;
    const store = this.store;
    return isCharacterData(store.kind(node)) ? textOfRun(store, node) : textBelow(store, node);
  }

  /** `stringValue(node) === text`. Where the source spells the value plainly, no string is made. */
  hasValue(node: number, text: string): boolean {
    if (node < 0) return this.stringValue(node) === text;
    const rows = this.rows;
    let holder = node;
    if ((rows[node + INFO] & KIND_MASK) === ELEMENT) {
      holder = rows[node + FIRST_CHILD];
      if (holder === NONE) return text === '';
      if (rows[holder + NEXT] !== NONE) return this.stringValue(node) === text;
    }
    const form = rows[holder + INFO] & FORM_MASK;
    const isPlain = form === ATTRIBUTE || (form === TEXT && pieceAfter(this.store, holder) === NONE);
    if (!isPlain) return this.stringValue(node) === text;

    const start = rows[holder + VALUE];
    const byteLength = rows[holder + END] - start - (form === ATTRIBUTE ? 1 : 0);
    if (byteLength < text.length) return false;
    const bytes = this.store.source.bytes;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= FIRST_NON_ASCII) return this.stringValue(node) === text;
      if (code !== bytes[start + index]) return false;
    }
    return byteLength === text.length;
  }
}
