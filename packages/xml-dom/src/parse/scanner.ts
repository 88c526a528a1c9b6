/** The grammar of a document, a token at a time. The tree builder and the streaming readers all run on it. */
import {
  AMPERSAND,
  BANG,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  GREATER_THAN,
  LESS_THAN,
  QUESTION_MARK,
  SLASH,
} from '../syntax/ascii.js';
import { CDATA, CLOSER_LENGTHS, COMMENT, DECLARATION, DOCTYPE, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';
import { CapacityError, type Name, type NameTable } from '../syntax/names.js';
import { decodeValue } from '../syntax/values.js';
import { AttributeList } from './attributes.js';
import { scanDeclaration, startsDeclaration } from './declaration.js';
import { type Doctype, scanDoctype } from './dtd.js';
import { CDATA_END_IN_TEXT, Entities, type Entity } from './entities.js';
import type { Input } from './input.js';
import {
  findCloser,
  skipComment,
  skipInstruction,
  skipName,
  skipReference,
  skipSpace,
  skipTarget,
  skipUnusual,
} from './lexical.js';
import { OpenElements } from './open-elements.js';
import type { Settings } from './options.js';
import { skipPlainText } from './runs.js';
import { resolveName, Scopes } from './scopes.js';

/** Tokens that are no kind of node. A start tag is ELEMENT. */
export const END_TAG = 9;
/** Around the tokens of an entity that holds markup. Other entities are part of a TEXT token. */
export const ENTITY_START = 10;
export const ENTITY_END = 11;
export const END_OF_DOCUMENT = 12;

/**
 * `next()` checks one token and describes it in the fields below. If it throws NEEDS_MORE, nothing has
 * changed but `entities.spent`, and it can be called again once the input has grown.
 */
export class Scanner {
  /** The token is `input.bytes` from `start` to `input.position`. */
  input: Input;
  start = 0;
  /** Of a start tag, processing instruction, DOCTYPE or declaration. */
  name: Name;
  /** Of every token that has a value; that ends where the closing markup starts. */
  valueStart = 0;
  /** Whether text holds a reference or a CR. */
  needsDecoding = false;
  /** Whether a start tag ends with `/>`. No END_TAG follows such a one. */
  isEmptyElement = false;
  readonly attributes = new AttributeList();

  readonly document: Input;
  readonly open = new OpenElements();
  readonly scopes = new Scopes();
  names: NameTable;
  entities: Entities;
  doctype: Doctype | null = null;

  readonly #settings: Settings;
  /** The entities being read, each with the depth at which it must end. */
  readonly #inclusions: { entity: Entity; depth: number }[] = [];
  /** An end tag may close only elements deeper than this: those opened in the same entity. */
  #floor = 0;
  #isAtStart = true;
  #hasRoot = false;

  constructor(document: Input, names: NameTable, settings: Settings) {
    this.input = document;
    this.document = document;
    this.names = names;
    this.name = names.byId[0];
    this.entities = new Entities(settings);
    this.#settings = settings;
  }

  next(): number {
    if (this.open.depth === 0) return this.#outsideRoot();
    const input = this.input;
    const start = input.position;
    this.start = start;
    if (input.bytes[start] !== LESS_THAN) return this.#text(input, start);
    const second = input.bytes[start + 1];
    if (second === SLASH) return this.#endTag(input, start);
    if (second === BANG) return this.#commentOrCdata(input, start);
    if (second === QUESTION_MARK) return this.#instruction(input, start);
    return this.#startTag(input, start);
  }

  /** Cleans up after `next()` has failed for good, as other scans share the name table. Returns what to throw. */
  abandon(error: unknown): unknown {
    this.scopes.leave(0);
    return error instanceof CapacityError ? this.input.error('limit', error.message, this.start) : error;
  }

  /** The value of the token, which is of this kind, as written. */
  rawValue(kind: number): string {
    return this.input.slice(this.valueStart, this.input.position - CLOSER_LENGTHS[kind]);
  }

  value(kind: number): string {
    const text = this.input.normalizedSlice(this.valueStart, this.input.position - CLOSER_LENGTHS[kind]);
    return decodeValue(text, kind, this.entities);
  }

  /** https://www.w3.org/TR/xml/#NT-STag */
  #startTag(input: Input, start: number): number {
    const { names, attributes, open } = this;
    const bytes = input.bytes;
    let position = skipName(
      input,
      start + 1,
      "an element name after '<'",
      'write &lt; for the character itself',
    );
    const name = names.internBytes(bytes, input.view, start + 1, position);
    attributes.clear(names);
    let isEmpty = false;
    if (bytes[position] !== GREATER_THAN) {
      position = attributes.scan(input, position, names, this.entities);
      isEmpty = bytes[position] === SLASH;
      if (isEmpty && bytes[++position] !== GREATER_THAN) input.expected("'>' after '/'", position);
    }

    const depth = open.depth;
    if (depth >= this.#settings.maxDepth) this.#failTooDeep();
    if (this.doctype !== null) this.#applyDoctype(this.doctype, name);
    if (attributes.involvesNamespaces) this.scopes.enter(attributes, depth, input, names, this.entities);
    this.name = resolveName(name, names, input, start + 1);
    this.isEmptyElement = isEmpty;
    if (!isEmpty) open.push(name, input.inclusion === null ? start : input.inclusion.documentStart);
    else if (this.scopes.innermostDepth === depth) this.scopes.leave(depth);
    input.position = position + 1;
    return ELEMENT;
  }

  #applyDoctype({ attributes }: Doctype, element: Name): void {
    const declarations = attributes.size === 0 ? undefined : attributes.get(element.text);
    if (declarations)
      this.attributes.applyDeclarations(declarations, this.input, this.start, this.names, this.entities);
  }

  #failTooDeep(): never {
    const reason = `elements nest more than ${this.#settings.maxDepth} deep; raise limits.maxDepth to read them`;
    return this.input.fail('limit', reason, this.start);
  }

  /** https://www.w3.org/TR/xml/#NT-ETag */
  #endTag(input: Input, start: number): number {
    const depth = this.open.depth - 1;
    const name = this.open.names[depth];
    let position = start + 2 + name.byteLength;
    const isPlain = position < input.end && input.bytes[position] === GREATER_THAN && depth >= this.#floor;
    if (!isPlain || !name.isAt(input.view, start + 2)) position = this.#unusualEndTag(input, start);
    this.open.depth = depth;
    if (this.scopes.innermostDepth === depth) this.scopes.leave(depth);
    input.position = position + 1;
    return END_TAG;
  }

  /** Returns the index of the `>`, if the tag is right after all. */
  #unusualEndTag(input: Input, start: number): number {
    const { depth, names } = this.open;
    const nameEnd = skipName(input, start + 2, "an element name after '</'");
    const name = input.slice(start + 2, nameEnd);
    const end = skipSpace(input.bytes, nameEnd);
    if (input.bytes[end] !== GREATER_THAN) input.expected("'>' to close the end tag", end);
    if (depth === this.#floor) input.fail('mismatched-tag', `end tag </${name}> has no start tag`, start);
    if (name !== names[depth - 1].text) {
      input.fail(
        'mismatched-tag',
        `end tag </${name}> does not match ${this.open.describe(this.document)}`,
        start,
      );
    }
    return end;
  }

  /** https://www.w3.org/TR/xml/#NT-CharData */
  #text(input: Input, start: number): number {
    const end = skipPlainText(input.view, start);
    this.valueStart = start;
    this.needsDecoding = false;
    if (input.bytes[end] !== LESS_THAN) return this.#unusualText(input, start, end);
    input.position = end;
    return TEXT;
  }

  #unusualText(input: Input, start: number, firstStop: number): number {
    const bytes = input.bytes;
    let position = firstStop;
    for (; bytes[position] !== LESS_THAN; position = skipPlainText(input.view, position)) {
      const byte = bytes[position];
      if (byte === CARRIAGE_RETURN) {
        this.needsDecoding = true;
        position++;
      } else if (byte === AMPERSAND) {
        const end = skipReference(input, position);
        const entity = this.entities.check(input, position, end, false);
        if (entity && position === start) return this.#enterEntity(entity, end);
        if (entity) break;
        this.needsDecoding = true;
        position = end;
      } else if (byte === CLOSE_BRACKET) {
        if (input.has(']]>', position)) input.fail('syntax', CDATA_END_IN_TEXT, position);
        position++;
      } else if (position < input.end) {
        position = skipUnusual(input, position, 'text');
      } else {
        input.require(position);
        if (position > start) break;
        return this.#endOfInput();
      }
    }
    input.position = position;
    return TEXT;
  }

  #enterEntity(entity: Entity, referenceEnd: number): number {
    const inner = this.entities.open(entity, this.input, this.start);
    this.entities.spend(inner.end, this.input, this.start);
    this.input.position = referenceEnd;
    this.input = inner;
    this.#floor = this.open.depth;
    this.#inclusions.push({ entity, depth: this.#floor });
    return ENTITY_START;
  }

  /** Inside the root element, only an entity may end. */
  #endOfInput(): number {
    const { inclusion, end } = this.input;
    const finished = this.#inclusions.pop();
    if (!inclusion || finished?.depth !== this.open.depth) {
      const reason = `the ${inclusion ? 'entity' : 'document'} ends inside ${this.open.describe(this.document)}`;
      return this.input.fail(inclusion ? 'entity' : 'truncated', reason, end);
    }
    finished.entity.isOpen = false;
    this.input = inclusion.outer;
    this.#floor = this.#inclusions.at(-1)?.depth ?? 0;
    return ENTITY_END;
  }

  #commentOrCdata(input: Input, start: number): number {
    if (input.has('<!--', start)) {
      this.valueStart = start + '<!--'.length;
      input.position = skipComment(input, start);
      return COMMENT;
    }
    if (input.has('<!DOCTYPE', start))
      input.fail('syntax', 'there can be one DOCTYPE, before the root element', start);
    if (!input.has('<![CDATA[', start)) {
      input.expected(
        this.open.depth > 0 ? "'--' or '[CDATA[' after '<!'" : "'--' or 'DOCTYPE' after '<!'",
        start + 2,
      );
    }
    if (this.open.depth === 0)
      input.fail('syntax', 'a CDATA section cannot stand outside the root element', start);
    this.valueStart = start + '<![CDATA['.length;
    input.position = findCloser(input, this.valueStart, ']]>', "']]>' to close the CDATA section") + 3;
    return CDATA;
  }

  /** https://www.w3.org/TR/xml/#NT-PI */
  #instruction(input: Input, start: number): number {
    const targetEnd = skipTarget(input, start, this.#settings.namespaces);
    input.position = skipInstruction(input, targetEnd);
    this.name = this.names.internBytes(input.bytes, input.view, start + 2, targetEnd);
    this.valueStart = skipSpace(input.bytes, targetEnd);
    return PI;
  }

  /** Before and after the root element, where white space is no token. https://www.w3.org/TR/xml/#NT-document */
  #outsideRoot(): number {
    const input = this.input;
    if (this.#isAtStart) {
      // A chunk can end inside the byte order mark.
      input.codePointAt(0);
      const first = startsWithBom(input.bytes) ? BOM_LENGTH : 0;
      if (startsDeclaration(input, first)) return this.#declaration(input, first);
      input.position = first;
      this.#isAtStart = false;
    }
    const start = skipSpace(input.bytes, input.position);
    input.position = this.start = start;
    input.require(start);
    if (start === input.end && this.#hasRoot) return END_OF_DOCUMENT;
    if (input.bytes[start] !== LESS_THAN) this.#failOutsideRoot(input, start);

    if (input.has('<?', start)) return this.#instruction(input, start);
    if (!this.#hasRoot && !this.doctype && input.has('<!DOCTYPE', start)) return this.#doctype(input, start);
    if (input.has('<!', start)) return this.#commentOrCdata(input, start);
    if (input.has('</', start)) this.#unusualEndTag(input, start);
    if (this.#hasRoot) {
      input.fail('syntax', 'a document has one root element; put one element around these', start);
    }
    this.#startTag(input, start);
    this.#hasRoot = true;
    return ELEMENT;
  }

  #failOutsideRoot(input: Input, start: number): never {
    if (this.#hasRoot) input.expected('nothing but comments after the root element', start);
    if (start < input.end) input.expected("'<' to start the root element", start, 'is this XML?');
    const isEmpty = input.offsetOf(start) === (startsWithBom(input.bytes) ? BOM_LENGTH : 0);
    const reason = isEmpty ? 'the document is empty' : 'the document ends before any element';
    input.fail('truncated', `${reason}; it needs a root element, such as <root/>`, start);
  }

  #declaration(input: Input, start: number): number {
    const { valueStart, end, isStandalone } = scanDeclaration(input, start);
    this.#isAtStart = false;
    this.entities.isStandalone = isStandalone;
    this.name = this.names.intern('xml');
    this.start = start;
    this.valueStart = valueStart;
    input.position = end;
    return DECLARATION;
  }

  #doctype(input: Input, start: number): number {
    const doctype = scanDoctype(input, start, this.#settings, this.entities.isStandalone);
    this.doctype = doctype;
    this.entities = doctype.entities;
    this.name = this.names.intern(doctype.name);
    this.valueStart = doctype.valueStart;
    input.position = doctype.end;
    return DOCTYPE;
  }
}
