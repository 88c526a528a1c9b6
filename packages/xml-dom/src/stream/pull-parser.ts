import type { ScannedAttribute } from '../parse/attributes.js';
import { type ParseOptions, settingsFrom } from '../parse/options.js';
import { END_OF_DOCUMENT, END_TAG, ENTITY_END, ENTITY_START, type Scanner } from '../parse/scanner.js';
import { CDATA, COMMENT, DECLARATION, DOCTYPE, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import type { Position } from '../xml-error.js';
import { ChunkScanner, STARVED } from './chunk-scanner.js';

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
  readonly #chunks: ChunkScanner;
  readonly #scanner: Scanner;
  #token = STARVED;
  #name: Name;
  readonly #noName: Name;
  #depth = 0;
  /** The open elements' names, with their namespaces. */
  readonly #open: Name[] = [];
  /** Where an empty element stood, while its end token is still to come. */
  #emptyElementStart = -1;
  /** Where the token starts in the window. */
  #start = 0;

  /** Takes a whole document; or nothing, to be given chunks with `write`. */
  constructor(input?: Uint8Array | string, options?: ParseOptions);
  constructor(options: ParseOptions);
  constructor(first?: Uint8Array | string | ParseOptions, second?: ParseOptions) {
    const isInput = typeof first === 'string' || ArrayBuffer.isView(first);
    this.#chunks = new ChunkScanner(settingsFrom((isInput ? second : (first ?? second)) ?? {}));
    this.#scanner = this.#chunks.scanner;
    this.#name = this.#noName = this.#scanner.name;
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
    let token = END_TAG;
    if (this.#emptyElementStart >= 0) {
      this.#start = this.#emptyElementStart;
      this.#emptyElementStart = -1;
    } else {
      this.#token = STARVED;
      do token = this.#chunks.next();
      while (token === ENTITY_START || token === ENTITY_END);
      this.#start = this.#scanner.input.inclusion?.documentStart ?? this.#scanner.start;
    }
    this.#token = token;
    if (token === STARVED || token === END_OF_DOCUMENT) return null;

    if (token === END_TAG) {
      this.#name = this.#open.pop() ?? this.#noName;
      this.#depth = this.#open.length;
      return 'end';
    }
    this.#depth = this.#open.length;
    this.#name = token === TEXT || token === CDATA || token === COMMENT ? this.#noName : this.#scanner.name;
    if (token === ELEMENT) {
      this.#open.push(this.#name);
      if (this.#scanner.isEmptyElement) this.#emptyElementStart = this.#start;
    }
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
    return this.#current().#name.text;
  }

  get localName(): string {
    return this.#current().#name.local.text;
  }

  get prefix(): string | null {
    return this.#current().#name.prefix.text;
  }

  get namespaceURI(): string | null {
    return this.#current().#name.namespace.uri;
  }

  /** As `XmlNode.value`; `''` for a start or an end. */
  get value(): string {
    const token = this.#current().#token;
    const scanner = this.#scanner;
    if (token === TEXT && !scanner.needsDecoding && scanner.input === scanner.document) {
      return this.#chunks.source.slice(scanner.start, scanner.input.position);
    }
    return token === ELEMENT || token === END_TAG ? '' : scanner.value(token);
  }

  get rawValue(): string {
    const token = this.#current().#token;
    return token === ELEMENT || token === END_TAG ? '' : this.#scanner.rawValue(token);
  }

  get position(): Position {
    return this.#chunks.source.locate(this.#current().#start);
  }

  /** A start's attributes, with `xmlns` declarations and the DTD's defaults. The array is the caller's to keep. */
  get attributes(): TokenAttribute[] {
    const attributes: TokenAttribute[] = [];
    for (let index = 0, count = this.#attributeCount(); index < count; index++) {
      const attribute = this.#scanner.attributes.items[index];
      const { text, local, prefix, namespace } = attribute.name;
      const value = this.#valueOf(attribute);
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

  /** The value of a start's attribute with this name as written. */
  attr(name: string): string | undefined {
    for (let index = 0, count = this.#attributeCount(); index < count; index++) {
      const attribute = this.#scanner.attributes.items[index];
      if (attribute.name.text === name) return this.#valueOf(attribute);
    }
    return undefined;
  }

  #push(chunk: Uint8Array | string | null): this {
    this.#token = STARVED;
    this.#chunks.forgetNamesIfCrowded();
    const owesEnd = this.#emptyElementStart >= 0;
    const moved = this.#chunks.push(chunk, owesEnd ? this.#emptyElementStart : undefined);
    if (owesEnd) this.#emptyElementStart -= moved;
    return this;
  }

  #current(): this {
    if (this.#token === STARVED || this.#token === END_OF_DOCUMENT) {
      throw new TypeError('there is no current token; call next() first');
    }
    return this;
  }

  #attributeCount(): number {
    return this.#current().#token === ELEMENT ? this.#scanner.attributes.count : 0;
  }

  #valueOf(attribute: ScannedAttribute): string {
    const { input, document, entities } = this.#scanner;
    if (attribute.needsDecoding || attribute.fromDtd || input !== document)
      return attribute.value(input, entities);
    return this.#chunks.source.slice(attribute.valueStart, attribute.valueEnd);
  }
}
