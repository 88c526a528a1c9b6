import { describe, INSPECT, isObject } from '@x/internal';
import { setAttribute } from './edit/attributes.js';
import {
  appendElement,
  appendLeaf,
  appendText,
  setName,
  setText,
  setValue,
  setWholeText,
} from './edit/build.js';
import { copyTo, detach, moveHandle } from './edit/graft.js';
import { insertFragment, type InsertOptions, type InsertPosition } from './edit/insert.js';
import { removeWithLine } from './edit/layout.js';
import { beside, inside, type Place } from './edit/placement.js';
import { setDoctype } from './edit/prolog.js';
import { markupOf, type XmlFragment } from './edit/template.js';
import { previewNode } from './print/preview.js';
import { treeToString } from './print/serialize.js';
import { type Filter, Selection } from './query/selection.js';
import { ATTRIBUTE, CDATA, COMMENT, DECLARATION, NODE_TYPES, PI, type XmlNodeType } from './syntax/kinds.js';
import { scalarText, type XmlScalar } from './syntax/scalar.js';
import { Chain } from './tree/chain.js';
import { NEXT, NONE, PARENT } from './tree/columns.js';
import { declarationSetting } from './tree/declaration.js';
import { pageOf, slotOf } from './tree/handles.js';
import { findAttribute, firstChild, isContainer, lastChild, previousSibling } from './tree/links.js';
import { positionOf } from './tree/position.js';
import type { Store } from './tree/store.js';
import { ownText, runAround, textBelow } from './tree/text.js';
import type { Position } from './syntax/xml-error.js';
import { evaluate, select } from './xpath/evaluate.js';
import type { Expression } from './xpath/expression.js';
import type { OptionsFor, ResultOf } from './xpath/options.js';

/** A name, or a test. A name without a prefix matches the local name; one with a prefix, the name as written. */
export type NodeFilter = Filter<XmlNode>;

/** The value of an XPath expression. Nodes are in document order. */
export type XPathValue = ResultOf<XmlNode>;

/** The namespaces, variables and functions that an XPath expression may use. */
export interface XPathOptions extends OptionsFor<XmlNode> {}

/**
 * Nodes of one document, in document order and each once. Every step makes a new set, so a set can be kept,
 * and queried while another is being read.
 */
export class NodeSet extends Selection<XmlNode> {}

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

  /** What kind of node this is. */
  get type(): XmlNodeType {
    return NODE_TYPES[this.store.live().kind(this.row)];
  }

  /** As written, with any prefix. A processing instruction's target; a DOCTYPE's root name; `''` for text and comments. */
  get name(): string {
    return this.store.live().name(this.row).text;
  }

  /** An element or attribute moves to the namespace that its new prefix has where it stands. */
  set name(name: string) {
    setName(this.store.live(), this.row, name);
  }

  /** The name without its prefix. */
  get localName(): string {
    return this.store.live().name(this.row).local.text;
  }

  /** `null` if the name has none. */
  get prefix(): string | null {
    return this.store.live().name(this.row).prefix.text;
  }

  set prefix(prefix: string | null) {
    this.name = prefix === null || prefix === '' ? this.localName : `${prefix}:${this.localName}`;
  }

  /** `null` if the name is in no namespace. */
  get namespaceURI(): string | null {
    return this.store.live().name(this.row).namespace.uri;
  }

  /** With references replaced and line ends normalised. An element's value is the text and CDATA directly in it. */
  get value(): string {
    const store = this.store.live();
    return isContainer(store.kind(this.row)) ? ownText(store, this.row, 'value') : store.value(this.row);
  }

  /** Takes plain text, and escapes it. An element keeps its children that are not text or CDATA. */
  set value(value: XmlScalar) {
    setValue(this.store.live(), this.row, scalarText(value, 'the value'));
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

  /** As setting `value`, except that an element loses all its other children. */
  set text(text: XmlScalar) {
    setText(this.store.live(), this.row, scalarText(text, 'the text'));
  }

  /** As `text`, but text and CDATA include their neighbours of those kinds, with which they are one node to XPath. */
  get wholeText(): string {
    const store = this.store.live();
    return runAround(store, this.row).reduce((text, piece) => text + textBelow(store, piece), '');
  }

  set wholeText(text: XmlScalar) {
    setWholeText(this.store.live(), this.row, scalarText(text, 'the text'));
  }

  /** Where the node starts in the source; `undefined` if it was not parsed from there. */
  get position(): Position | undefined {
    return positionOf(this.store.live(), this.row);
  }

  /** Of an attribute, its element. */
  get parent(): XmlNode | null {
    return linked(this.store, this.store.live().rows[this.row + PARENT]);
  }

  get firstChild(): XmlNode | null {
    return linked(this.store, firstChild(this.store.live().rows, this.row));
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
    return new Chain(this.store.live(), this.row, 'children', nodeAt);
  }

  /** In the order written, `xmlns` declarations included, and then the DTD's defaults. */
  get attributes(): Iterable<XmlNode> {
    return new Chain(this.store.live(), this.row, 'attributes', nodeAt);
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

  /**
   * The nodes that an XPath 1.0 expression finds from this node, in document order.
   * @throws XPathError if the expression is wrong, or its value is not a set of nodes.
   */
  select(xpath: string | Expression, options?: XPathOptions): XmlNode[] {
    return select(this, xpath, options, nodeAt);
  }

  /**
   * The value of an XPath 1.0 expression at this node.
   * @throws XPathError
   */
  evaluate(xpath: string | Expression, options?: XPathOptions): XPathValue {
    return evaluate(this, xpath, options, nodeAt);
  }

  /** Appends an element, and returns that new child. */
  element(name: string, text: XmlScalar = ''): XmlNode {
    return nodeAt(this.store, appendElement(this.store.live(), this.row, name, scalarText(text, 'the text')));
  }

  /** Adds or replaces an attribute. An `xmlns` attribute takes effect on the names in this element. */
  attribute(name: string, value: XmlScalar): this {
    setAttribute(this.store.live(), this.row, name, scalarText(value, 'the attribute value'));
    return this;
  }

  /** Removes the attribute with this name as written, if there is one. A default from the DTD takes its place. */
  removeAttribute(name: string): this {
    const attribute = findAttribute(this.store.live(), this.row, name);
    if (attribute !== NONE) detach(this.store, attribute);
    return this;
  }

  /** Appends text. */
  data(text: XmlScalar): this {
    appendText(this.store.live(), this.row, scalarText(text, 'the text'));
    return this;
  }

  /** Appends a CDATA section. It is printed as several if it holds `]]>` or a carriage return. */
  cdata(text: XmlScalar): this {
    appendLeaf(this.store.live(), this.row, CDATA, null, scalarText(text, 'the text'));
    return this;
  }

  /** Appends a comment. */
  comment(text: XmlScalar): this {
    appendLeaf(this.store.live(), this.row, COMMENT, null, scalarText(text, 'the text'));
    return this;
  }

  /** Appends a processing instruction. */
  pi(target: string, data: XmlScalar = ''): this {
    appendLeaf(this.store.live(), this.row, PI, target, scalarText(data, 'the data'));
    return this;
  }

  /**
   * On the document node: adds a DOCTYPE before the root, or replaces the one there is.
   * @param text what stands between `<!DOCTYPE ` and `>`.
   * @throws XmlError if that is not well-formed.
   */
  doctype(text: string): this {
    setDoctype(this.store.live(), this.row, text);
    return this;
  }

  /**
   * Parses a fragment with the namespaces and entities of its place, and puts it there, laid out as its neighbours are.
   * Build the fragment with the `xml` template if it holds text from outside. Returns the nodes at its top level.
   * @throws XmlError if the fragment is not well-formed; nothing has changed then.
   */
  insert(xml: string | XmlFragment, where: InsertPosition = 'last', options: InsertOptions = {}): XmlNode[] {
    return insertFragment(this, markupOf(xml), where, options).map((row) => nodeAt(this.store, row));
  }

  /** As `detach`, but a node that is alone on its line takes the line along. It undoes `insert`. */
  remove(): this {
    removeWithLine(this.store.live(), this.row);
    return this;
  }

  /** Takes this node out of the tree. It stays usable, and can be put back anywhere. */
  detach(): this {
    detach(this.store.live(), this.row);
    return this;
  }

  /** Appends a copy of `node`, from any document, and returns the copy. An attribute is added as one. */
  copy(node: XmlNode): XmlNode {
    const [, copy] = copyTo(inside(this), checked(node).store, node.row);
    return nodeAt(this.store, copy);
  }

  /** Appends `node`, taking it from its place in any document, and returns it. */
  move(node: XmlNode): XmlNode {
    return moved(inside(this), node);
  }

  /** Moves `node` to just before this one, and returns it. */
  before(node: XmlNode): XmlNode {
    return moved(beside(this, this.row, NONE), node);
  }

  /** Moves `node` to just after this one, and returns it. */
  after(node: XmlNode): XmlNode {
    return moved(beside(this, this.store.live().rows[this.row + NEXT], NONE), node);
  }

  /** Moves `node` to this one's place, and returns it. This one is detached. */
  replaceWith(node: XmlNode): XmlNode {
    return moved(beside(this, this.row, this.row), node);
  }

  /** This node as XML, as it is written in the source but for edits. See `print`. */
  toString(): string {
    return treeToString(this.store.live(), this.row);
  }

  /** For `JSON.stringify`: the same as `toString()`. For the content as objects, use `toObject`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): object {
    return previewNode(this);
  }
}

/** The one XmlNode of a row. */
export function nodeAt(store: Store, row: number): XmlNode {
  // Only this module makes handles.
  return (pageOf(store, row)[slotOf(row)] ??= new XmlNode(store, row)) as XmlNode;
}

function linked(store: Store, row: number): XmlNode | null {
  return row === NONE ? null : nodeAt(store, row);
}

/** The node, if it is one and is not stale. */
export function checked(node: XmlNode): XmlNode {
  if (!(node instanceof XmlNode)) {
    const hint = isObject(node) && 'tree' in node ? ", such as a document's root" : '';
    throw new TypeError(`expected an XmlNode${hint}; got ${describe(node)}`);
  }
  node.store.live();
  return node;
}

function moved(place: Place, node: XmlNode): XmlNode {
  return moveHandle(place, checked(node), nodeAt);
}
