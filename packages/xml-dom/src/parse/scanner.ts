/** The grammar of a document. Parsing a whole tree, pulling tokens and streaming records all run on this. */
import { READ_CONTENT, READ_ELEMENT, SEEK_ELEMENT } from '../simd/contract.js';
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
import { skipSpace } from '../syntax/characters.js';
import { CDATA, COMMENT, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import {
  END,
  FIRST_CHILD,
  INFO,
  NAME_SHIFT,
  NEEDS_DECODING,
  NEXT,
  NONE,
  ROW_LENGTH,
} from '../tree/columns.js';
import { applyDeclarations, scanAttributes } from './attributes.js';
import { checkEndTag } from './end-tag.js';
import type { Entity } from './entity.js';
import { checkReference } from './expansion.js';
import {
  escapeCdataEnd,
  findCloser,
  readName,
  skipComment,
  skipInstruction,
  skipTarget,
  skipUnusual,
} from './lexical.js';
import { declareUnbound, finishTag, mendAttributes, mendLeaf } from './mend.js';
import { Prolog } from './prolog.js';
import { skipReference } from './references.js';
import { raiseLimit } from './remedies.js';
import { adoptFromEntity, joinText } from './row-values.js';
import { skipPlainText } from './runs.js';
import type { ScanState } from './scan-state.js';
import { bindDeclarations, failUnbound, isUnbound, resolveAttributes, resolveBound } from './resolve.js';
import { SimdScanner } from './simd-scanner.js';
import { END_TAG, ENTITY_EDGE, EVERY_TOKEN } from './tokens.js';

/**
 * Checks tokens and writes them as rows of the builder's store. If the tape runs out in a token it throws
 * NEEDS_MORE; drop the unfinished rows, and it can go on when the tape has grown.
 */
export class Scanner {
  readonly state: ScanState;
  /** `null` where the kernel cannot run. */
  readonly simd: SimdScanner | null;
  readonly #prolog = new Prolog();
  /** The entities being read, each with the depth at which it must end. */
  readonly #inclusions: { entity: Entity; depth: number }[] = [];
  /** Whether an entity has just begun or ended, so that text may have to join the text before it. */
  #isAtEntityEdge = false;

  /** Goes on from where `state` is. */
  constructor(state: ScanState, simd = SimdScanner.for(state)) {
    this.state = state;
    this.simd = simd;
  }

  /** Scans until a token leaves at most `pauseDepth` elements open, and returns that token. */
  scan(pauseDepth: number): number {
    for (;;) {
      let token: number;
      if (this.state.open.depth === 0) token = this.#prolog.next(this.state) ?? this.#topMarkup(pauseDepth);
      else if (this.#isNearEntity) token = this.#tokenNearEntity();
      else if (this.simd === null || this.state.open.depth <= pauseDepth) token = this.#content(pauseDepth);
      else token = this.#runAndToken();
      if (this.state.open.depth <= pauseDepth && token !== ENTITY_EDGE) return token;
    }
  }

  /** Lets the SIMD scanner make a run inside the root element, if it can. See `SimdScanner.run`. */
  run(mode: number): boolean {
    const { simd, state } = this;
    if (simd === null || state.open.depth === 0 || this.#isNearEntity) return false;
    return !state.isAtEndTag && simd.runIfWorthIt(mode);
  }

  /** Passes over all that the SIMD scanner can read before the root's end tag. No name may be sought, and no row is kept. */
  skim(): void {
    const { simd, state } = this;
    if (simd === null || state.open.depth === 0 || this.#isNearEntity) return;
    for (;;) {
      simd.runIfWorthIt(SEEK_ELEMENT);
      const goesOn = (state.isAtEndTag && state.open.depth > 1 && state.closePlainly()) || simd.moveWindow();
      if (!goesOn) return;
      state.builder.restart();
    }
  }

  get #isNearEntity(): boolean {
    return this.#isAtEntityEdge || this.state.tape !== this.state.document;
  }

  /** The root's start tag, or a comment or an instruction outside it. One run may read the whole root. */
  #topMarkup(pauseDepth: number): number {
    const second = this.state.tape.bytes[this.state.tape.position + 1];
    const wantsRoot = pauseDepth === 0 && second !== BANG && second !== QUESTION_MARK;
    return wantsRoot && this.simd?.runIfWorthIt(READ_ELEMENT) ? ELEMENT : this.#content(EVERY_TOKEN);
  }

  /** A run, and then the token that it stopped at. */
  #runAndToken(): number {
    this.run(READ_CONTENT);
    return this.#content(EVERY_TOKEN);
  }

  /**
   * The hot loop where there is no kernel. Plain text is written out in it, as the engine will not inline that much.
   * https://www.w3.org/TR/xml/#NT-content
   */
  #content(pauseDepth: number): number {
    const { state } = this;
    const { tape, open, builder } = state;
    const { bytes, view } = tape;
    const { store } = builder;
    for (;;) {
      if (store.size + ROW_LENGTH > store.rows.length) builder.grow();
      const start = tape.position;
      let token = TEXT;

      if (bytes[start] !== LESS_THAN) {
        let info = TEXT;
        let end = start;
        for (; bytes[(end = skipPlainText(view, end))] === CARRIAGE_RETURN; end++) info |= NEEDS_DECODING;
        if (bytes[end] === LESS_THAN) builder.append(info, start, start, (tape.position = end));
        else token = this.#unusualText(info, start, end);
      } else if (bytes[start + 1] === SLASH) {
        if (!state.closePlainly()) state.close(checkEndTag(state, start));
        token = END_TAG;
      } else if (bytes[start + 1] === BANG || bytes[start + 1] === QUESTION_MARK) {
        token = this.#otherMarkup(start);
        mendLeaf(this.state);
      } else {
        token = this.#startTag(start);
      }
      if (open.depth <= pauseDepth || token === ENTITY_EDGE) return token;
    }
  }

  /** https://www.w3.org/TR/xml/#NT-STag */
  #startTag(start: number): number {
    const { tape, open, builder } = this.state;
    const { store } = builder;
    const { names } = store;
    const bytes = tape.bytes;
    const name =
      names.finder.guess(tape, start + 1) ??
      readName(tape, start + 1, names, "an element name after '<'", 'write &lt; for the character itself');
    const element = store.add(ELEMENT, builder.parent, NONE, start, start);
    let end = start + 1 + name.byteLength;
    let isEmpty = false;
    if (bytes[end] !== GREATER_THAN) {
      end = scanAttributes(this.state, element, end);
      isEmpty = bytes[end] === SLASH;
      if (isEmpty && bytes[++end] !== GREATER_THAN) tape.expected("'>' after '/'", end);
    }

    const depth = open.depth;
    if (depth >= this.state.settleDepth || this.state.mustResolve || isUnbound(name, names))
      this.#settleTag(name, element);
    const rows = store.rows;
    rows[element + INFO] = ELEMENT | (resolveBound(name, names).id << NAME_SHIFT);
    rows[element + END] = tape.position = end + 1;
    rows[builder.link] = element;
    if (isEmpty) {
      builder.link = element + NEXT;
      if (this.state.scopes.innermostDepth === depth) this.state.scopes.leave(depth);
    } else {
      builder.link = element + FIRST_CHILD;
      builder.parent = element;
      open.push(name, tape.inclusion === null ? start : tape.inclusion.documentStart);
    }
    return ELEMENT;
  }

  /** What few start tags need, once all their attributes are known. */
  #settleTag(name: Name, element: number): void {
    const { maxDepth } = this.state.settings;
    if (this.state.open.depth >= maxDepth) {
      const remedy = raiseLimit('maxDepth', 'to read them');
      this.state.tape.fail('limit', `elements nest more than ${maxDepth} deep`, this.state.tape.position, {
        remedy,
      });
    }
    const { tape, builder } = this.state;
    if (tape.repairs?.isPending) mendAttributes(this.state, tape.repairs, element);
    const declarations = this.state.doctype?.attributes.get(name.text);
    if (declarations) applyDeclarations(this.state, element, declarations);
    if (this.state.mustResolve) bindDeclarations(this.state, element);
    if (tape.repairs && tape.allows('undeclared-prefix'))
      declareUnbound(this.state, tape.repairs, element, name);
    if (this.state.mustResolve) resolveAttributes(tape, builder, element);
    if (isUnbound(name, builder.store.names)) failUnbound(name, tape, tape.position + 1);
    this.state.mustResolve = false;
    if (tape.repairs?.isPending) finishTag(builder.store, tape.repairs, element);
  }

  /** Goes on from where plain text stopped. https://www.w3.org/TR/xml/#NT-CharData */
  #unusualText(plainInfo: number, start: number, firstStop: number): number {
    const tape = this.state.tape;
    const bytes = tape.bytes;
    let info = plainInfo;
    let position = firstStop;
    for (; bytes[position] !== LESS_THAN; position = skipPlainText(tape.view, position)) {
      const byte = bytes[position];
      if (byte === AMPERSAND) {
        const end = skipReference(tape, position);
        const entity = checkReference(this.state.entities, tape, position, end, false);
        if (entity && position === start) return this.#enterEntity(entity, end);
        if (entity) break;
        info |= NEEDS_DECODING;
        position = end;
      } else if (byte === CLOSE_BRACKET) {
        if (tape.has(']]>', position)) escapeCdataEnd(tape, position);
        position++;
      } else if (position < tape.end) {
        if (byte === CARRIAGE_RETURN) info |= NEEDS_DECODING;
        position = skipUnusual(tape, position, 'text');
      } else {
        tape.require(position);
        if (position > start) break;
        return this.#endOfTape();
      }
    }
    this.state.builder.append(info, start, start, (tape.position = position));
    mendLeaf(this.state);
    return TEXT;
  }

  /** A processing instruction, a comment or a CDATA section. */
  #otherMarkup(start: number): number {
    const { tape, builder } = this.state;
    if (tape.bytes[start + 1] === QUESTION_MARK) {
      const targetEnd = skipTarget(
        tape,
        start,
        this.state.settings.namespaces,
        this.#prolog.toleranceAt(this.state, start, true),
      );
      tape.position = skipInstruction(tape, targetEnd);
      const { id } = builder.store.names.finder.internBytes(tape, start + 2, targetEnd);
      builder.append(PI | (id << NAME_SHIFT), skipSpace(tape.bytes, targetEnd), start, tape.position);
      return PI;
    }
    if (tape.has('<!--', start)) {
      tape.position = skipComment(tape, start);
      builder.append(COMMENT, start + '<!--'.length, start, tape.position);
      return COMMENT;
    }
    const tolerance = this.#prolog.toleranceAt(this.state, start, false);
    if (tape.has('<!DOCTYPE', start))
      tape.fail('syntax', 'there can be one DOCTYPE, before the root element', start, { tolerance });
    const isInRoot = this.state.open.depth > 0;
    if (!tape.has('<![CDATA[', start))
      tape.expected(
        `'--' or '${isInRoot ? '[CDATA[' : 'DOCTYPE'}' after '<!'`,
        start + 2,
        undefined,
        tolerance,
      );
    if (!isInRoot)
      tape.fail('syntax', 'a CDATA section cannot stand outside the root element', start, { tolerance });
    const valueStart = start + '<![CDATA['.length;
    tape.position = findCloser(tape, valueStart, ']]>', "']]>' to close the CDATA section") + ']]>'.length;
    builder.append(CDATA, valueStart, start, tape.position);
    return CDATA;
  }

  /** A token of an entity's replacement text, or the first one after it. */
  #tokenNearEntity(): number {
    const { tape, builder } = this.state;
    const { link, parent, store } = builder;
    const firstNew = store.size;
    const mayJoin = this.#isAtEntityEdge;
    const token = this.#content(EVERY_TOKEN);
    if (token === ENTITY_EDGE) return token;
    this.#isAtEntityEdge = false;
    if (tape.inclusion) {
      adoptFromEntity(this.state, firstNew, tape, tape.inclusion.documentStart);
      if (token === END_TAG) store.rows[parent + END] = this.state.document.position;
    }
    if (token === TEXT && mayJoin) joinText(this.state, link);
    return token;
  }

  #enterEntity(entity: Entity, referenceEnd: number): number {
    const outer = this.state.tape;
    this.state.tape = this.state.entities.open(entity, outer, outer.position);
    this.state.entities.spend(this.state.tape.end, outer, outer.position);
    outer.position = referenceEnd;
    this.state.floor = this.state.open.depth;
    this.#inclusions.push({ entity, depth: this.state.floor });
    this.#isAtEntityEdge = true;
    return ENTITY_EDGE;
  }

  /** Inside the root element, only an entity may end. */
  #endOfTape(): number {
    const { inclusion, end } = this.state.tape;
    const finished = this.#inclusions.pop();
    if (!inclusion || finished?.depth !== this.state.open.depth) {
      const reason = `the ${inclusion ? 'entity' : 'document'} ends inside ${this.state.open.describe(this.state.document)}`;
      return this.state.tape.fail(inclusion ? 'entity' : 'truncated', reason, end);
    }
    finished.entity.isOpen = false;
    this.state.tape = inclusion.outer;
    this.state.floor = this.#inclusions.at(-1)?.depth ?? 0;
    this.#isAtEntityEdge = true;
    return ENTITY_EDGE;
  }
}
