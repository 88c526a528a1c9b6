/** Node tests. https://www.w3.org/TR/xpath-10/#node-tests */
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, PI } from '../../syntax/kinds.js';
import { type Name, type Namespace, NO_NAMESPACE } from '../../syntax/names.js';
import { INFO, KIND_MASK, NAME_SHIFT } from '../../tree/columns.js';
import { isCharacterData, isContainer } from '../../tree/links.js';
import type { Axis, NameTest, NodeTest } from '../syntax/ast.js';
import { standsForRun } from './text-runs.js';
import type { Tree } from './tree.js';

/** What the names in an expression mean. */
export interface NameContext {
  /** @throws XPathError if nothing binds the prefix. */
  uriOf(prefix: string, at: number): string;
  /** Of element names without a prefix; `''` for none. */
  readonly defaultUri: string;
  /** Whether such a name also matches elements that are written without a prefix, in any namespace. */
  readonly matchesAnyDefault: boolean;
}

/** What is left to check once the masked INFO is right. */
const NOTHING_MORE = 0;
const NAMESPACED_NAME = 1;
const ANY_CHILD = 2;
const TEXT_RUN = 3;
const CONTAINER = 4;
const NOT_DECLARATION = 5;
const WRITTEN_PREFIX = 6;

const KIND_AND_NAME = KIND_MASK | (-1 << NAME_SHIFT);
/** No INFO gives this under the mask 0. */
const IMPOSSIBLE = -1;

/** One node test, in the terms of one name table. Most come down to comparing a row's INFO with a number. */
export class Matcher {
  mask = 0;
  bits = 0;

  readonly #tree: Tree;
  readonly #test: NodeTest;
  #rest = NOTHING_MORE;
  #local: Name | null = null;
  #namespace: Namespace | undefined = undefined;
  #matchesUnprefixed = false;
  #writtenPrefix = '';

  constructor(tree: Tree, axis: Axis, test: NodeTest, context: NameContext) {
    this.#tree = tree;
    this.#test = test;
    const isOnAttributes = axis === 'attribute';
    if (test.kind === 'name') this.#requireName(isOnAttributes ? ATTRIBUTE : ELEMENT, test, context);
    else if (test.kind === 'node') this.#rest = isOnAttributes ? NOT_DECLARATION : ANY_CHILD;
    else if (test.kind === 'text') this.#rest = TEXT_RUN;
    else if (test.kind === 'container') this.#rest = CONTAINER;
    else if (test.kind !== 'processing-instruction') this.#requireKind(COMMENT);
    else if (test.target === null) this.#requireKind(PI);
    else this.#requireWritten(PI, test.target);
  }

  /** Whether every row whose masked INFO equals `bits` matches. */
  get isMaskEnough(): boolean {
    return this.#rest === NOTHING_MORE;
  }

  /** Of a row met along the axis. Off the attribute axis, no attribute matches. */
  matches(row: number): boolean {
    const info = this.#tree.rows[row + INFO];
    return (info & this.mask) === this.bits && (this.#rest === NOTHING_MORE || this.#matchesRest(row, info));
  }

  /** Of the node that the axis starts from, which may be of any kind. */
  matchesSelf(node: number): boolean {
    return this.#test.kind === 'node' || (node > 0 && this.matches(node));
  }

  /** Of a node on the namespace axis, whose name is its prefix and in no namespace. */
  matchesNamespace(node: number): boolean {
    const test = this.#test;
    if (test.kind !== 'name') return test.kind === 'node';
    return test.prefix === null && !test.uri && (test.local === null || test.local === this.#tree.name(node));
  }

  #matchesRest(row: number, info: number): boolean {
    const store = this.#tree.store;
    const kind = info & KIND_MASK;
    switch (this.#rest) {
      case NAMESPACED_NAME: {
        const name = store.name(row);
        if (this.#local !== null && name.local !== this.#local) return false;
        if (name.namespace === this.#namespace) return name.declares === null || kind === ELEMENT;
        return this.#matchesUnprefixed && name.prefix.text === null;
      }
      case ANY_CHILD:
        if (isCharacterData(kind)) return standsForRun(store, row);
        return kind === ELEMENT || kind === COMMENT || kind === PI || kind === DOCUMENT;
      case TEXT_RUN:
        return isCharacterData(kind) && standsForRun(store, row);
      case CONTAINER:
        return isContainer(kind);
      case NOT_DECLARATION:
        return store.name(row).declares === null;
      default:
        return store.name(row).text.startsWith(this.#writtenPrefix);
    }
  }

  #requireKind(kind: number, rest = NOTHING_MORE): void {
    this.mask = KIND_MASK;
    this.bits = kind;
    this.#rest = rest;
  }

  /** Requires this name, in no namespace. */
  #requireWritten(kind: number, text: string): void {
    const name = this.#tree.store.names.find(text);
    this.mask = name === undefined ? 0 : KIND_AND_NAME;
    this.bits = name === undefined ? IMPOSSIBLE : kind | (name.id << NAME_SHIFT);
  }

  #requireName(kind: number, { prefix, uri: stated, local, at }: NameTest, context: NameContext): void {
    const names = this.#tree.store.names;
    if (stated !== undefined) {
      this.#requireExpanded(kind, names.findNamespace(stated), local);
    } else if (prefix === null && local === null) {
      this.#requireKind(kind, kind === ATTRIBUTE ? NOT_DECLARATION : NOTHING_MORE);
    } else if (names.namespaceAware) {
      const takesDefault = prefix === null && kind === ELEMENT;
      const uri = prefix === null ? (takesDefault ? context.defaultUri : '') : context.uriOf(prefix, at);
      this.#matchesUnprefixed = takesDefault && context.matchesAnyDefault;
      this.#requireExpanded(kind, uri === '' ? NO_NAMESPACE : names.findNamespace(uri), local);
    } else if (local === null) {
      this.#requireKind(kind, WRITTEN_PREFIX);
      this.#writtenPrefix = `${prefix}:`;
    } else {
      this.#requireWritten(kind, prefix === null ? local : `${prefix}:${local}`);
    }
  }

  #requireExpanded(kind: number, namespace: Namespace | undefined, local: string | null): void {
    if (local !== null) {
      this.#requireWritten(kind, local);
      if (this.bits === IMPOSSIBLE || (namespace === NO_NAMESPACE && !this.#matchesUnprefixed)) return;
      this.#local = this.#tree.store.names.byId[this.bits >>> NAME_SHIFT];
    }
    this.#namespace = namespace;
    this.#requireKind(kind, NAMESPACED_NAME);
  }
}
