import { type Bytes, sourceKind } from '@x/buffer';
import { INSPECT, outOfRange, previewText, shownAs } from '@x/internal';
import { chunkOf } from '../parse/input.js';
import { type ParseOptions, settingsFrom } from '../parse/options.js';
import { END_OF_DOCUMENT, END_TAG } from '../parse/tokens.js';
import { ATTRIBUTE, DECLARATION, ELEMENT } from '../syntax/kinds.js';
import type { Position } from '../syntax/xml-error.js';
import { NEXT, NONE, PARENT, ROW_LENGTH } from '../tree/columns.js';
import { declarationSetting } from '../tree/declaration.js';
import { findAttribute, firstAttribute } from '../tree/links.js';
import { TokenCursor } from './token-cursor.js';

/** What `PullParser.next` has found. */
export type TokenType = 'start' | 'end' | 'text' | 'cdata' | 'comment' | 'pi' | 'doctype' | 'declaration';

/** By the scanner's number for the token. A document and an attribute are no tokens, and have placeholders. */
const TOKEN_TYPES: readonly TokenType[] = [
  'start',
  'start',
  'start',
  'text',
  'cdata',
  'comment',
  'pi',
  'doctype',
  'declaration',
  'end',
];

/** An attribute of a start tag. */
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
  readonly #cursor: TokenCursor;

  /** Takes a whole document; or nothing, to be given chunks with `write`. */
  constructor(input?: Bytes | string, options?: ParseOptions);
  constructor(options: ParseOptions);
  constructor(first?: Bytes | string | ParseOptions, second?: ParseOptions) {
    if (!isInput(first)) {
      this.#cursor = new TokenCursor(settingsFrom(first ?? second));
      return;
    }
    const xml = chunkOf(first);
    this.#cursor = new TokenCursor(settingsFrom(second), xml.length);
    this.write(xml).end();
  }

  /** Adds a chunk, which is copied. It may end anywhere, even inside a character. */
  write(chunk: Bytes | string): this {
    this.#cursor.push(chunkOf(chunk));
    return this;
  }

  /** Says that no chunk follows. Read on afterwards: only then can a cut document be reported. */
  end(): this {
    this.#cursor.push(null);
    return this;
  }

  /** Whether the whole document has been read, and found well-formed. */
  get done(): boolean {
    return this.#cursor.token === END_OF_DOCUMENT;
  }

  /**
   * Moves to the next token and returns its type; `null` at the end, or until more is written.
   * `<a/>` gives a start and an end. Text comes whole, except where an entity that holds markup begins or ends.
   * @throws XmlError
   */
  next(): TokenType | null {
    const token = this.#cursor.next();
    return isToken(token) ? TOKEN_TYPES[token] : null;
  }

  /** Yields this parser at each token that the input so far holds. */
  *[Symbol.iterator](): IterableIterator<this> {
    while (this.next() !== null) yield this;
  }

  get type(): TokenType {
    return TOKEN_TYPES[current(this.#cursor).token];
  }

  /** How many elements are open around the token: 0 for the root's own start and end. */
  get depth(): number {
    return current(this.#cursor).depth;
  }

  /** As `XmlNode.name`. */
  get name(): string {
    return current(this.#cursor).name.text;
  }

  get localName(): string {
    return current(this.#cursor).name.local.text;
  }

  get prefix(): string | null {
    return current(this.#cursor).name.prefix.text;
  }

  get namespaceURI(): string | null {
    return current(this.#cursor).name.namespace.uri;
  }

  /** As `XmlNode.value`; `''` for a start or an end. */
  get value(): string {
    const { token, store, row } = current(this.#cursor);
    return isTag(token) ? '' : store.value(row);
  }

  /** The value as it is written, with its references and line ends. */
  get rawValue(): string {
    const { token, store, row } = current(this.#cursor);
    return isTag(token) ? '' : store.rawValue(row);
  }

  /** Where the token starts. */
  get position(): Position {
    return current(this.#cursor).position;
  }

  /** A start's attributes, with `xmlns` declarations and the DTD's defaults. The array is the caller's to keep. */
  get attributes(): TokenAttribute[] {
    const { token, store, row } = current(this.#cursor);
    const attributes: TokenAttribute[] = [];
    if (token !== ELEMENT) return attributes;
    const { rows } = store;
    for (let attribute = firstAttribute(store, row); attribute !== NONE; attribute = rows[attribute + NEXT]) {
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

  /** How many `attributes` there are. With the three methods below, this reads them without making objects. */
  get attributeCount(): number {
    if (this.type !== 'start') return 0;
    const { store, row } = this.#cursor;
    let count = 0;
    for (let each = firstAttribute(store, row); each !== NONE; each = store.rows[each + NEXT]) count++;
    return count;
  }

  /** The name of the attribute at an index below `attributeCount`. */
  attributeName(index: number): string {
    const cursor = this.#cursor;
    return cursor.store.name(attributeRow(cursor, index)).text;
  }

  /** The value of the attribute at an index below `attributeCount`. */
  attributeValue(index: number): string {
    const cursor = this.#cursor;
    return cursor.store.value(attributeRow(cursor, index));
  }

  /** That value as it is written, with its references, tabs and line ends. */
  attributeRawValue(index: number): string {
    const cursor = this.#cursor;
    return cursor.store.rawValue(attributeRow(cursor, index));
  }

  /** The value of a start's attribute with this name as written, or of a declaration's setting. */
  attr(name: string): string | undefined {
    const { token, store, row } = current(this.#cursor);
    if (token === DECLARATION) return declarationSetting(this.value, name);
    const attribute = token === ELEMENT ? findAttribute(store, row, name) : NONE;
    return attribute === NONE ? undefined : store.value(attribute);
  }

  /** @internal */
  [INSPECT](): object {
    if (!isToken(this.#cursor.token)) return shownAs('PullParser', { done: this.done });
    const { type, name, value, depth } = this;
    return shownAs('PullParser', { type, name: previewText(name), value: previewText(value), depth });
  }
}

function current(cursor: TokenCursor): TokenCursor {
  if (!isToken(cursor.token)) failWithoutToken();
  return cursor;
}

function failWithoutToken(): never {
  throw new TypeError('there is no current token; call next() first');
}

/** Neither STARVED, which is negative, nor END_OF_DOCUMENT. */
function isToken(token: number): boolean {
  return token >>> 0 <= END_TAG;
}

function isTag(token: number): boolean {
  return token === ELEMENT || token === END_TAG;
}

/** A stream or a Blob counts too, so that it is refused and not taken for options. */
function isInput(first: Bytes | string | ParseOptions | undefined): first is Bytes | string {
  return sourceKind(first) !== undefined;
}

/** The scanners put the rows of an element's attributes straight after its own. */
function attributeRow({ token, store, row }: TokenCursor, index: number): number {
  const attribute = row + (index + 1) * ROW_LENGTH;
  const isInStore = token === ELEMENT && index >>> 0 === index && attribute < store.size;
  if (isInStore && store.kind(attribute) === ATTRIBUTE && store.rows[attribute + PARENT] === row)
    return attribute;
  throw outOfRange('index', 'a whole number below attributeCount', index);
}
