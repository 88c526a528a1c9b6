import { declarationSetting } from './parse/declaration.js';
import { NodeSet } from './query/node-set.js';
import { ATTRIBUTE, DECLARATION, NODE_TYPES, type XmlNodeType } from './syntax/kinds.js';
import { FIRST_CHILD, NEXT, NONE, NOT_IN_SOURCE, PARENT, ROW_LENGTH, START } from './tree/columns.js';
import { findAttribute, firstAttribute, isContainer, lastChild, previousSibling } from './tree/links.js';
import type { Store } from './tree/store.js';
import { ownText, textBelow } from './tree/text.js';
import type { Position } from './xml-error.js';

/**
 * A node of a document. Asking for the same node twice gives the same object. Once the document is parsed
 * again or reset, any use of it throws a TypeError.
 */
export class XmlNode {
  /** @internal */
  store: Store;
  /** @internal */
  row: number;

  /** @internal */
  constructor(store: Store, row: number) {
    this.store = store;
    this.row = row;
  }

  get type(): XmlNodeType {
    return NODE_TYPES[this.store.live().kind(this.row)];
  }

  /** As written, with any prefix. A processing instruction's target; a DOCTYPE's root name; `''` for text and comments. */
  get name(): string {
    return this.store.live().name(this.row).text;
  }

  get localName(): string {
    return this.store.live().name(this.row).local.text;
  }

  get prefix(): string | null {
    return this.store.live().name(this.row).prefix.text;
  }

  get namespaceURI(): string | null {
    return this.store.live().name(this.row).namespace.uri;
  }

  /** With references replaced and line ends normalised. An element's value is the text and CDATA directly in it. */
  get value(): string {
    const store = this.store.live();
    return isContainer(store.kind(this.row)) ? ownText(store, this.row, 'value') : store.value(this.row);
  }

  /** `value` as it is written. */
  get rawValue(): string {
    const store = this.store.live();
    return isContainer(store.kind(this.row))
      ? ownText(store, this.row, 'rawValue')
      : store.rawValue(this.row);
  }

  /** All the text and CDATA below an element or the document; the value of any other node. */
  get text(): string {
    return textBelow(this.store.live(), this.row);
  }

  /** Where the node starts in the source; `undefined` if it was not parsed from there. */
  get position(): Position | undefined {
    const { rows, source } = this.store.live();
    const start = rows[this.row + START];
    return start === NOT_IN_SOURCE ? undefined : source.locate(start);
  }

  /** Of an attribute, its element. */
  get parent(): XmlNode | null {
    return linked(this.store, this.store.live().rows[this.row + PARENT]);
  }

  get firstChild(): XmlNode | null {
    return linked(this.store, this.store.live().rows[this.row + FIRST_CHILD]);
  }

  get lastChild(): XmlNode | null {
    return linked(this.store, lastChild(this.store.live(), this.row));
  }

  /** An attribute has no siblings. */
  get previousSibling(): XmlNode | null {
    const store = this.store.live();
    return store.kind(this.row) === ATTRIBUTE ? null : linked(store, previousSibling(store, this.row));
  }

  get nextSibling(): XmlNode | null {
    const store = this.store.live();
    return store.kind(this.row) === ATTRIBUTE ? null : linked(store, store.rows[this.row + NEXT]);
  }

  /** Children of every type. */
  get children(): Iterable<XmlNode> {
    return new Chain(this.store, this.store.live().rows[this.row + FIRST_CHILD]);
  }

  /** In the order written, `xmlns` declarations included, and then the DTD's defaults. */
  get attributes(): Iterable<XmlNode> {
    return new Chain(this.store, firstAttribute(this.store.live().rows, this.row));
  }

  /** The value of the attribute with this name as written. Of the declaration: `version`, `encoding`, `standalone`. */
  attr(name: string): string | undefined {
    const store = this.store.live();
    const attribute = findAttribute(store, this.row, name);
    if (attribute !== NONE) return store.value(attribute);
    return store.kind(this.row) === DECLARATION ? declarationSetting(store.value(this.row), name) : undefined;
  }

  /** A set of just this node, from which to query. */
  query(): NodeSet {
    return new NodeSet(this.store.live(), [this.row], nodeAt);
  }
}

const PAGE_BITS = 8;
const PAGE_LENGTH = 1 << PAGE_BITS;

/** The one XmlNode of a row. */
export function nodeAt(store: Store, row: number): XmlNode {
  const number = (row / ROW_LENGTH) | 0;
  const pageNumber = number >> PAGE_BITS;
  const handles = store.handles;
  while (handles.length <= pageNumber) handles.push(undefined);
  // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
  const page = (handles[pageNumber] ??= new Array<XmlNode | undefined>(PAGE_LENGTH));
  return (page[number & (PAGE_LENGTH - 1)] ??= new XmlNode(store, row));
}

function linked(store: Store, row: number): XmlNode | null {
  return row === NONE ? null : nodeAt(store, row);
}

/** Nodes linked by NEXT. Written out, because a generator takes three times as long. */
class Chain implements Iterable<XmlNode> {
  readonly #store: Store;
  readonly #first: number;

  constructor(store: Store, first: number) {
    this.#store = store;
    this.#first = first;
  }

  [Symbol.iterator](): Iterator<XmlNode, undefined> {
    return new ChainIterator(this.#store, this.#first);
  }
}

class ChainIterator implements Iterator<XmlNode, undefined> {
  readonly #store: Store;
  #row: number;

  constructor(store: Store, first: number) {
    this.#store = store;
    this.#row = first;
  }

  next(): IteratorResult<XmlNode, undefined> {
    const row = this.#row;
    if (row === NONE) return { done: true, value: undefined };
    this.#row = this.#store.live().rows[row + NEXT];
    return { done: false, value: nodeAt(this.#store, row) };
  }
}
