/** What stands around the root element, where white space is no token. https://www.w3.org/TR/xml/#NT-document */
import { BANG, LESS_THAN, QUESTION_MARK, SLASH } from '../syntax/ascii.js';
import { DECLARATION, DOCTYPE } from '../syntax/kinds.js';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';
import { NAME_SHIFT } from '../tree/columns.js';
import { scanDeclaration, startsDeclaration } from './declaration.js';
import { scanDoctype } from './dtd.js';
import { checkEndTag } from './end-tag.js';
import type { Tape } from './tape.js';
import { skipSpace } from './lexical.js';
import type { ScanState } from './scan-state.js';
import { END_OF_DOCUMENT } from './tokens.js';

export class Prolog {
  #isAtStart = true;
  /** The offset of the root's start tag in the document, once that has been reached. */
  #rootOffset = Infinity;

  /** The next token; `null` for a comment, an instruction or the root's start tag, which are scanned as content. */
  next(state: ScanState): number | null {
    const { tape } = state;
    if (this.#isAtStart) {
      // A chunk can end inside the byte order mark.
      tape.codePointAt(0);
      const first = startsWithBom(tape.bytes) ? BOM_LENGTH : 0;
      if (startsDeclaration(tape, first)) return this.#declaration(state, first);
      tape.position = first;
      this.#isAtStart = false;
    }
    const start = (tape.position = skipSpace(tape.bytes, tape.position));
    const isAfterRoot = tape.offsetOf(start) > this.#rootOffset;
    tape.require(start);
    if (start === tape.end && isAfterRoot) return END_OF_DOCUMENT;
    if (tape.bytes[start] !== LESS_THAN) failOnText(tape, start, isAfterRoot);

    tape.require(start + 1);
    const second = tape.bytes[start + 1];
    if (!isAfterRoot && !state.doctype && tape.has('<!DOCTYPE', start)) return doctype(state, start);
    if (second === BANG || second === QUESTION_MARK) return null;
    if (second === SLASH) checkEndTag(state, start);
    if (isAfterRoot)
      tape.fail('syntax', 'a document has one root element; put one element around these', start);
    this.#rootOffset = tape.offsetOf(start);
    return null;
  }

  #declaration(state: ScanState, start: number): number {
    const { valueStart, end, isStandalone } = scanDeclaration(state.tape, start);
    this.#isAtStart = false;
    state.entities.isStandalone = isStandalone;
    return append(state, DECLARATION, 'xml', start, { valueStart, end });
  }
}

function doctype(state: ScanState, start: number): number {
  const scanned = scanDoctype(state.tape, start, state.settings, state.entities.isStandalone);
  state.useDoctype(scanned);
  return append(state, DOCTYPE, scanned.name, start, scanned);
}

function append(
  { builder, tape }: ScanState,
  kind: number,
  name: string,
  start: number,
  rest: { valueStart: number; end: number },
): number {
  builder.store.reserve(1);
  builder.append(
    kind | (builder.store.names.intern(name).id << NAME_SHIFT),
    rest.valueStart,
    start,
    rest.end,
  );
  tape.position = rest.end;
  return kind;
}

function failOnText(tape: Tape, start: number, isAfterRoot: boolean): never {
  if (isAfterRoot) tape.expected('nothing but comments after the root element', start);
  if (start < tape.end) tape.expected("'<' to start the root element", start, 'is this XML?');
  const isEmpty = tape.offsetOf(start) === (startsWithBom(tape.bytes) ? BOM_LENGTH : 0);
  const reason = isEmpty ? 'the document is empty' : 'the document ends before any element';
  tape.fail('truncated', `${reason}; it needs a root element, such as <root/>`, start);
}
