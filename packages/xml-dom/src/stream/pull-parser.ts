import { declarationSetting } from '../tree/declaration.js';
import { type ParseOptions, settingsFrom } from '../parse/options.js';
import { END_OF_DOCUMENT, END_TAG } from '../parse/tokens.js';
import { LESS_THAN } from '../syntax/ascii.js';
import { CDATA, COMMENT, DECLARATION, DOCTYPE, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import { FIRST_NODE, NONE, ROW_LENGTH, START } from '../tree/columns.js';
import { findAttribute } from '../tree/links.js';
import type { Position } from '../syntax/xml-error.js';
import { ChunkReader, STARVED } from './chunk-reader.js';

export type TokenType = 'start' | 'end' | 'text' | 'cdata' | 'comment' | 'pi' | 'doctype' | 'declaration';

/** By the scanner's number for the token. */
const TOKEN_TYPES: Readonly<Record<number, TokenType>> = {
  [ELEMENT]: 'start',
  [END_TAG]: 'end',
  [TEXT]: 'text',
  [CDATA]: 'cdata',
  [COMMENT]: 'comment',
  [PI]: 'pi',
  [DOCTYPE]: 'doctype',
  [DECLARATION]: 'declaration',
};

export interface TokenAttribute {
  readonly name: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  readonly value: string;
}

/**
 * Reads a document a token at a time, with all the checks of `parse`. The properties describe the token
 * that `next` last returned, until the next call of `next`, `write` or `end`; at other times they throw.
 */
export class PullParser {
  readonly #chunks: ChunkReader;
  #token = STARVED;
  #depth = 0;
  /** The names of the open elements and then, at an end, of the one that ends. */
  readonly #open: Name[] = [];
  /** Whether the last tag scanned was an empty element's, and whether its end token is still to come. */
  #isEmptyElement = false;
  #owesEnd = false;

  /** Takes a whole document; or nothing, to be given chunks with `write`. */
  constructor(input?: Uint8Array | string, options?: ParseOptions);
  constructor(options: ParseOptions);
  constructor(first?: Uint8Array | string | ParseOptions, second?: ParseOptions) {
    const isInput = typeof first === 'string' || ArrayBuffer.isView(first);
    this.#chunks = new ChunkReader(settingsFrom((isInput ? second : (first ?? second)) ?? {}));
    if (isInput) this.write(first).end();
  }

  /** Adds a chunk, which is copied. It may end anywhere, even inside a character. */
  write(chunk: Uint8Array | string): this {
    if (chunk === null) throw new TypeError('XML must be a string or a Uint8Array; got null');
    return this.#push(chunk);
  }

  /** Says that no chunk follows. Read on afterwards: only then can a cut document be reported. */
  end(): this {
    return this.#push(null);
  }

  /** Whether the whole document has been read, and found well-formed. */
  get done(): boolean {
    return this.#token === END_OF_DOCUMENT;
  }

  /**
   * Moves to the next token and returns its type; `null` at the end, or until more is written.
   * `<a/>` gives a start and an end. Text comes whole, except where an entity that holds markup begins or ends.
   * @throws XmlError
   */
  next(): TokenType | null {
    if (this.#owesEnd) {
      this.#owesEnd = false;
      this.#token = END_TAG;
      return 'end';
    }
    const chunks = this.#chunks;
    const { open } = chunks.scanner;
    const depthBefore = open.depth;
    this.#token = STARVED;
    const token = (this.#token = chunks.nextToken());
    if (token === STARVED || token === END_OF_DOCUMENT) return null;
    this.#depth = Math.min(depthBefore, open.depth);
    this.#isEmptyElement = this.#owesEnd = token === ELEMENT && open.depth === depthBefore;
    if (token === ELEMENT) this.#open[depthBefore] = chunks.store.name(FIRST_NODE);
    return TOKEN_TYPES[token];
  }

  /** Yields this parser at each token that the input so far holds. */
  *[Symbol.iterator](): IterableIterator<this> {
    while (this.next() !== null) yield this;
  }

  get type(): TokenType {
    return TOKEN_TYPES[this.#current().#token];
  }

  /** How many elements are open around the token: 0 for the root's own start and end. */
  get depth(): number {
    return this.#current().#depth;
  }

  /** As `XmlNode.name`. */
  get name(): string {
    return this.#name.text;
  }

  get localName(): string {
    return this.#name.local.text;
  }

  get prefix(): string | null {
    return this.#name.prefix.text;
  }

  get namespaceURI(): string | null {
    return this.#name.namespace.uri;
  }

  /** As `XmlNode.value`; `''` for a start or an end. */
  get value(): string {
    return this.#isTag ? '' : this.#chunks.store.value(FIRST_NODE);
  }

  get rawValue(): string {
    return this.#isTag ? '' : this.#chunks.store.rawValue(FIRST_NODE);
  }

  get position(): Position {
    const { store, scanner } = this.#chunks;
    if (this.#current().#token !== END_TAG || this.#isEmptyElement)
      return store.source.locate(store.rows[FIRST_NODE + START]);
    // An end tag has no row, but the scanner stands just after it.
    const { bytes, position, inclusion } = scanner.tape;
    return store.source.locate(inclusion?.documentStart ?? bytes.lastIndexOf(LESS_THAN, position - 1));
  }

  /** A start's attributes, with `xmlns` declarations and the DTD's defaults. The array is the caller's to keep. */
  get attributes(): TokenAttribute[] {
    const attributes: TokenAttribute[] = [];
    if (this.#current().#token !== ELEMENT) return attributes;
    const { store } = this.#chunks;
    for (let attribute = FIRST_NODE + ROW_LENGTH; attribute < store.size; attribute += ROW_LENGTH) {
      const { text, local, prefix, namespace } = store.name(attribute);
      const value = store.value(attribute);
      attributes.push({
        name: text,
        localName: local.text,
        prefix: prefix.text,
        namespaceURI: namespace.uri,
        value,
      });
    }
    return attributes;
  }

  /** The value of a start's attribute with this name as written, or of a declaration's setting. */
  attr(name: string): string | undefined {
    const { store } = this.#chunks;
    if (this.#current().#token === DECLARATION) return declarationSetting(this.value, name);
    const attribute = this.#token === ELEMENT ? findAttribute(store, FIRST_NODE, name) : NONE;
    return attribute === NONE ? undefined : store.value(attribute);
  }

  #push(chunk: Uint8Array | string | null): this {
    this.#token = STARVED;
    this.#chunks.push(chunk, this.#owesEnd);
    return this;
  }

  #current(): this {
    if (this.#token === STARVED || this.#token === END_OF_DOCUMENT) {
      throw new TypeError('there is no current token; call next() first');
    }
    return this;
  }

  get #isTag(): boolean {
    return this.#current().#token === ELEMENT || this.#token === END_TAG;
  }

  get #name(): Name {
    return this.#isTag ? this.#open[this.#depth] : this.#chunks.store.name(FIRST_NODE);
  }
}
