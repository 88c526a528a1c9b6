import { type Encoding, getEncoding } from '@x/buffer';
import { checkOptions, INSPECT, shownAs } from '@x/internal';
import { type HeaderOptions, setHeader } from './edit/prolog.js';
import { checked, nodeAt, type NodeSet, type XmlNode, type XPathOptions, type XPathValue } from './node.js';
import type { XmlInput } from './parse/input.js';
import { load } from './parse/load.js';
import { type ParseOptions, settingsFrom } from './parse/options.js';
import { giveBack, type Storage } from './parse/pool.js';
import { indentText } from './print/indent.js';
import { documentEncoding, documentToBytes } from './print/serialize.js';
import { ELEMENT } from './syntax/kinds.js';
import { sharedNameTable } from './syntax/name-tables.js';
import { allocateInt32s } from './syntax/slabs.js';
import type { XmlWarning } from './syntax/xml-error.js';
import { DOCUMENT_NODE, NONE, ROW_LENGTH } from './tree/columns.js';
import { firstChildOfKind } from './tree/links.js';
import { NO_WARNINGS } from './tree/origin.js';
import { Store } from './tree/store.js';
import type { XPath } from './xpath.js';

/** The options of `new XmlDocument`. */
export interface XmlDocumentOptions {
  /** How many nodes to make room for at once. The storage grows as needed anyway. */
  nodes?: number | undefined;
}

/** The options of `toBytes`. */
export interface ToBytesOptions {
  /** Lays the document out afresh, as `print` does, but with the file's own line ends. Default: as written. */
  indent?: number | string | undefined;
  /** Default: the document's own. Legacy encodings need an Encoding from `@x/buffer/encodings`. */
  encoding?: string | Encoding | undefined;
}

/** A tree of nodes, and the storage for it, which each `parse` uses again. */
export class XmlDocument {
  /** `null` while the document is empty and nobody has looked. */
  #store: Store | null = null;
  /** Storage for the next tree. */
  #spare: Storage | null = null;
  #isClosed = false;

  constructor({ nodes }: XmlDocumentOptions = {}) {
    if (nodes === undefined) return;
    if (!Number.isInteger(nodes) || nodes < 0) {
      throw new RangeError(`nodes must be a whole number from 0 up; got ${String(nodes)}`);
    }
    this.#spare = { memory: null, rows: allocateInt32s(DOCUMENT_NODE + (1 + nodes) * ROW_LENGTH) };
  }

  /** The document node, whose children are the root element and what stands around it. */
  get tree(): XmlNode {
    this.#refuseIfClosed();
    this.#store ??= new Store(sharedNameTable(true), this.#spare?.rows ?? null);
    return nodeAt(this.#store, DOCUMENT_NODE);
  }

  /** The top element; `null` while there is none. */
  get root(): XmlNode | null {
    this.#refuseIfClosed();
    const store = this.#store;
    const root = store ? firstChildOfKind(store, DOCUMENT_NODE, ELEMENT) : NONE;
    return store && root !== NONE ? nodeAt(store, root) : null;
  }

  /** The name of the encoding that the source was in or, for a string, declared; such as `'utf-8'`. */
  get encoding(): string {
    return documentEncoding(this.tree.store).name;
  }

  /** What the `lenient` option repaired, in document order. Empty for a well-formed document. */
  get warnings(): readonly XmlWarning[] {
    this.#refuseIfClosed();
    return this.#store?.origin.warnings ?? NO_WARNINGS;
  }

  /**
   * Replaces the content, reusing the storage. Nodes from before become stale. The input is copied.
   * @throws XmlError if the input is not well-formed; the document is then empty.
   */
  parse(input: XmlInput, options?: ParseOptions): this & ParsedDocument {
    const settings = settingsFrom(options);
    this.reset();
    this.#store = load(input, settings, this.#spare);
    this.#spare = null;
    // A well-formed document has a root.
    return this as this & ParsedDocument;
  }

  /** Empties the document and keeps its storage. Nodes from before become stale. */
  reset(): this {
    this.#isClosed = false;
    const store = this.#store;
    if (store === null) return this;
    const { bytes, view, length } = store.source;
    this.#spare = {
      memory: length > 0 ? { bytes, view } : (this.#spare?.memory ?? null),
      rows: store.retire(),
    };
    this.#store = null;
    return this;
  }

  /**
   * Gives the storage to later calls of `parse`, which are then faster. Nodes become stale, and the document can
   * only be parsed into or reset. A document that is never closed is collected like any other object.
   */
  close(): void {
    this.reset();
    if (this.#spare !== null) giveBack(this.#spare);
    this.#spare = null;
    this.#isClosed = true;
  }

  /** `close`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** A set of just the document node, from which to query. */
  query(): NodeSet {
    return this.tree.query();
  }

  /**
   * The nodes that an XPath 1.0 expression finds from the document node, in document order.
   * @throws XPathError if the expression is wrong, or its value is not a set of nodes.
   */
  select(xpath: string | XPath, options?: XPathOptions): XmlNode[] {
    return this.tree.select(xpath, options);
  }

  /**
   * The value of an XPath 1.0 expression at the document node.
   * @throws XPathError
   */
  evaluate(xpath: string | XPath, options?: XPathOptions): XPathValue {
    return this.tree.evaluate(xpath, options);
  }

  /**
   * Puts an XML declaration first, in place of any there is.
   * @throws XmlError if it says `standalone`, but the DOCTYPE uses an entity that it does not declare.
   */
  header(options: HeaderOptions = {}): this {
    setHeader(this.tree.store, options);
    return this;
  }

  /** The document as it is written in the source, but for edits. */
  toString(): string {
    return this.tree.toString();
  }

  /**
   * The document as a file: the source's bytes, but for edits. Text that the encoding lacks becomes character
   * references. Without an encoder for it, or if that is not enough, the result is UTF-8 and says so.
   * @throws IOError if `encoding` is given and the document cannot be written in it.
   */
  toBytes<Own extends Uint8Array<ArrayBuffer>>(options?: ToBytesOptions): NoInfer<Own>;
  /** The same, as a subclass may declare it. */
  toBytes(options?: ToBytesOptions): Uint8Array;
  toBytes(options: ToBytesOptions = {}): Uint8Array<ArrayBuffer> {
    const { encoding, indent } = checkOptions(options);
    const wanted = encoding === undefined ? undefined : getEncoding(encoding);
    return documentToBytes(this.tree.store, wanted, indentText(indent));
  }

  /** For `JSON.stringify`: the same as `toString()`. For the content as objects, use `toObject`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('XmlDocument', this.#isClosed ? { closed: true } : { root: this.root });
  }

  #refuseIfClosed(): void {
    if (this.#isClosed) throw new TypeError('the document is closed');
  }
}

/** A document as parsing leaves it: with a root. */
export interface ParsedDocument extends XmlDocument {
  readonly root: XmlNode;
}

/**
 * Parses a string, or bytes in the encoding that their byte order mark or declaration gives.
 * A conduit is read to its end and left open; a large file is then in memory once, not twice.
 * @throws XmlError if the input is not well-formed, or passes a limit.
 */
export function parse(input: XmlInput, options?: ParseOptions): ParsedDocument {
  return new XmlDocument().parse(input, options);
}

/** For functions that take a node, or a document for its document node. */
export function nodeOf(subject: XmlNode | XmlDocument): XmlNode {
  return subject instanceof XmlDocument ? subject.tree : checked(subject);
}
