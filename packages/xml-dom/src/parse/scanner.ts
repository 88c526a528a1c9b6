/** The grammar of a document. Parsing a whole tree, pulling tokens and streaming records all run on this. */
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
import { CDATA, COMMENT, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import { CapacityError } from '../syntax/name-table.js';
import type { Name } from '../syntax/names.js';
import {
  END,
  FIRST_CHILD,
  INFO,
  NAME_SHIFT,
  NEEDS_DECODING,
  NEXT,
  NONE,
  PARENT,
  ROW_LENGTH,
} from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import { applyDeclarations, scanAttributes } from './attributes.js';
import { Builder } from './builder.js';
import type { Doctype } from './dtd.js';
import { CDATA_END_IN_TEXT, Entities, type Entity } from './entities.js';
import type { Input } from './input.js';
import {
  findCloser,
  readName,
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
import { Prolog } from './prolog.js';
import { skipPlainText } from './runs.js';
import { resolveName, Scopes } from './scopes.js';
import { END_TAG, ENTITY_EDGE, EVERY_TOKEN } from './tokens.js';

/**
 * Checks tokens and writes them as rows of the builder's store. If the input runs out in a token it throws
 * NEEDS_MORE; drop the unfinished rows, and it can go on when the input has grown.
 */
export class Scanner {
  readonly document: Input;
  /** The document, or an entity that holds markup. Other entities are checked where they stand, within text. */
  input: Input;
  readonly settings: Settings;
  readonly builder: Builder;
  readonly open = new OpenElements();
  readonly scopes = new Scopes();
  entities: Entities;
  doctype: Doctype | null = null;
  /** Whether the start tag being scanned declares a namespace, or has a prefix that needs looking up. */
  mustResolve = false;

  readonly #prolog = new Prolog();
  /** The entities being read, each with the depth at which it must end. */
  readonly #inclusions: { entity: Entity; depth: number }[] = [];
  /** An end tag may close only elements deeper than this: those opened in the same entity. */
  #floor = 0;
  /** Whether an entity has just begun or ended, so that text may have to join the text before it. */
  #isAtEntityEdge = false;
  /** From this depth on, start tags need `#settleTag`: the limit, or 0 under a DTD that declares attributes. */
  #settleDepth = 0;

  constructor(document: Input, store: Store, settings: Settings) {
    this.document = this.input = document;
    this.settings = settings;
    this.builder = new Builder(store, document);
    this.entities = new Entities(settings);
    this.#settleDepth = Math.min(settings.maxDepth, EVERY_TOKEN);
  }

  useDoctype(doctype: Doctype): void {
    this.doctype = doctype;
    this.entities = doctype.entities;
    if (doctype.attributes.size > 0) this.#settleDepth = 0;
  }

  /** Scans until a token leaves at most `pauseDepth` elements open, and returns that token. */
  scan(pauseDepth: number): number {
    for (;;) {
      let token: number;
      if (this.open.depth === 0) token = this.#prolog.next(this) ?? this.#content(EVERY_TOKEN);
      else if (this.#isAtEntityEdge || this.input !== this.document) token = this.#tokenNearEntity();
      else token = this.#content(pauseDepth);
      if (this.open.depth <= pauseDepth && token !== ENTITY_EDGE) return token;
    }
  }

  /** Cleans up after `scan` has failed for good, as other scans share the name table. Returns what to throw. */
  abandon(error: unknown): unknown {
    this.scopes.leave(0);
    return error instanceof CapacityError
      ? this.input.error('limit', error.message, this.input.position)
      : error;
  }

  /**
   * The hot loop. Plain text and end tags are written out in it, as the engine will not inline that much.
   * https://www.w3.org/TR/xml/#NT-content
   */
  #content(pauseDepth: number): number {
    const { input, open, builder, scopes } = this;
    const { bytes, view } = input;
    const { store } = builder;
    for (;;) {
      if (store.size + ROW_LENGTH > store.rows.length) builder.grow();
      const start = input.position;
      let token = TEXT;

      if (bytes[start] !== LESS_THAN) {
        let info = TEXT;
        let end = start;
        for (; bytes[(end = skipPlainText(view, end))] === CARRIAGE_RETURN; end++) info |= NEEDS_DECODING;
        if (bytes[end] === LESS_THAN) builder.append(info, start, start, (input.position = end));
        else token = this.#unusualText(info, start, end);
      } else if (bytes[start + 1] === SLASH) {
        const depth = open.depth - 1;
        const name = open.names[depth];
        let end = start + 2 + name.byteLength;
        const isPlain = end < input.end && bytes[end] === GREATER_THAN && depth >= this.#floor;
        if (!isPlain || !name.isAt(view, start + 2)) end = this.checkEndTag(start);
        const element = builder.parent;
        store.rows[element + END] = input.position = end + 1;
        builder.parent = store.rows[element + PARENT];
        builder.link = element + NEXT;
        open.depth = depth;
        if (scopes.innermostDepth === depth) scopes.leave(depth);
        token = END_TAG;
      } else if (bytes[start + 1] === BANG || bytes[start + 1] === QUESTION_MARK) {
        token = this.#otherMarkup(start);
      } else {
        token = this.#startTag(start);
      }
      if (open.depth <= pauseDepth || token === ENTITY_EDGE) return token;
    }
  }

  /** https://www.w3.org/TR/xml/#NT-STag */
  #startTag(start: number): number {
    const { input, open, builder } = this;
    const { store } = builder;
    const { names } = store;
    const bytes = input.bytes;
    const name =
      names.guess(input, start + 1) ??
      readName(input, start + 1, names, "an element name after '<'", 'write &lt; for the character itself');
    const element = store.add(ELEMENT, builder.parent, NONE, start, start);
    let end = start + 1 + name.byteLength;
    let isEmpty = false;
    if (bytes[end] !== GREATER_THAN) {
      end = scanAttributes(this, element, end);
      isEmpty = bytes[end] === SLASH;
      if (isEmpty && bytes[++end] !== GREATER_THAN) input.expected("'>' after '/'", end);
    }

    const depth = open.depth;
    if (depth >= this.#settleDepth || this.mustResolve) this.#settleTag(name, element);
    const rows = store.rows;
    rows[element + INFO] = ELEMENT | (resolveName(name, names, input, start + 1).id << NAME_SHIFT);
    rows[element + END] = input.position = end + 1;
    rows[builder.link] = element;
    if (isEmpty) {
      builder.link = element + NEXT;
      if (this.scopes.innermostDepth === depth) this.scopes.leave(depth);
    } else {
      builder.link = element + FIRST_CHILD;
      builder.parent = element;
      open.push(name, input.inclusion === null ? start : input.inclusion.documentStart);
    }
    return ELEMENT;
  }

  /** What few start tags need, once all their attributes are known. */
  #settleTag(name: Name, element: number): void {
    const { maxDepth } = this.settings;
    if (this.open.depth >= maxDepth) {
      const reason = `elements nest more than ${maxDepth} deep; raise limits.maxDepth to read them`;
      this.input.fail('limit', reason, this.input.position);
    }
    const declarations = this.doctype?.attributes.get(name.text);
    if (declarations) applyDeclarations(this, element, declarations);
    if (this.mustResolve) this.scopes.enter(this, element);
    this.mustResolve = false;
  }

  /** Returns the index of the `>`, if the tag closes the innermost element. https://www.w3.org/TR/xml/#NT-ETag */
  checkEndTag(start: number): number {
    const { input, open } = this;
    const nameEnd = skipName(input, start + 2, "an element name after '</'");
    const name = input.slice(start + 2, nameEnd);
    const end = skipSpace(input.bytes, nameEnd);
    if (input.bytes[end] !== GREATER_THAN) input.expected("'>' to close the end tag", end);
    if (open.depth === this.#floor)
      input.fail('mismatched-tag', `end tag </${name}> has no start tag`, start);
    if (name !== open.names[open.depth - 1].text) {
      input.fail(
        'mismatched-tag',
        `end tag </${name}> does not match ${open.describe(this.document)}`,
        start,
      );
    }
    return end;
  }

  /** Goes on from where plain text stopped. https://www.w3.org/TR/xml/#NT-CharData */
  #unusualText(plainInfo: number, start: number, firstStop: number): number {
    const input = this.input;
    const bytes = input.bytes;
    let info = plainInfo;
    let position = firstStop;
    for (; bytes[position] !== LESS_THAN; position = skipPlainText(input.view, position)) {
      const byte = bytes[position];
      if (byte === AMPERSAND) {
        const end = skipReference(input, position);
        const entity = this.entities.check(input, position, end, false);
        if (entity && position === start) return this.#enterEntity(entity, end);
        if (entity) break;
        info |= NEEDS_DECODING;
        position = end;
      } else if (byte === CLOSE_BRACKET) {
        if (input.has(']]>', position)) input.fail('syntax', CDATA_END_IN_TEXT, position);
        position++;
      } else if (position < input.end) {
        if (byte === CARRIAGE_RETURN) info |= NEEDS_DECODING;
        position = skipUnusual(input, position, 'text');
      } else {
        input.require(position);
        if (position > start) break;
        return this.#endOfInput();
      }
    }
    this.builder.append(info, start, start, (input.position = position));
    return TEXT;
  }

  /** A processing instruction, a comment or a CDATA section. */
  #otherMarkup(start: number): number {
    const { input, builder } = this;
    if (input.bytes[start + 1] === QUESTION_MARK) {
      const targetEnd = skipTarget(input, start, this.settings.namespaces);
      input.position = skipInstruction(input, targetEnd);
      const { id } = builder.store.names.internBytes(input, start + 2, targetEnd);
      builder.append(PI | (id << NAME_SHIFT), skipSpace(input.bytes, targetEnd), start, input.position);
      return PI;
    }
    if (input.has('<!--', start)) {
      input.position = skipComment(input, start);
      builder.append(COMMENT, start + '<!--'.length, start, input.position);
      return COMMENT;
    }
    if (input.has('<!DOCTYPE', start))
      input.fail('syntax', 'there can be one DOCTYPE, before the root element', start);
    const isInRoot = this.open.depth > 0;
    if (!input.has('<![CDATA[', start))
      input.expected(`'--' or '${isInRoot ? '[CDATA[' : 'DOCTYPE'}' after '<!'`, start + 2);
    if (!isInRoot) input.fail('syntax', 'a CDATA section cannot stand outside the root element', start);
    const valueStart = start + '<![CDATA['.length;
    input.position = findCloser(input, valueStart, ']]>', "']]>' to close the CDATA section") + ']]>'.length;
    builder.append(CDATA, valueStart, start, input.position);
    return CDATA;
  }

  /** A token of an entity's replacement text, or the first one after it. */
  #tokenNearEntity(): number {
    const { input, builder, entities } = this;
    const { link, parent, store } = builder;
    const firstNew = store.size;
    const mayJoin = this.#isAtEntityEdge;
    const token = this.#content(EVERY_TOKEN);
    if (token === ENTITY_EDGE) return token;
    this.#isAtEntityEdge = false;
    if (input.inclusion) {
      builder.adoptFromEntity(firstNew, input, input.inclusion.documentStart, entities);
      if (token === END_TAG) store.rows[parent + END] = this.document.position;
    }
    if (token === TEXT && mayJoin) builder.joinText(link, entities);
    return token;
  }

  #enterEntity(entity: Entity, referenceEnd: number): number {
    const outer = this.input;
    this.input = this.entities.open(entity, outer, outer.position);
    this.entities.spend(this.input.end, outer, outer.position);
    outer.position = referenceEnd;
    this.#floor = this.open.depth;
    this.#inclusions.push({ entity, depth: this.#floor });
    this.#isAtEntityEdge = true;
    return ENTITY_EDGE;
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
    this.#isAtEntityEdge = true;
    return ENTITY_EDGE;
  }
}
