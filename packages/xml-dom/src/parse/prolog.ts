/** What stands around the root element, where white space is no token. https://www.w3.org/TR/xml/#NT-document */
import { BANG, LESS_THAN, QUESTION_MARK, SLASH } from '../syntax/ascii.js';
import { skipSpace } from '../syntax/characters.js';
import { DECLARATION, DOCTYPE } from '../syntax/kinds.js';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';
import type { Tolerance } from '../syntax/tolerance.js';
import { NAME_SHIFT } from '../tree/columns.js';
import { scanDeclaration, startsDeclaration } from './declaration.js';
import { scanDoctype } from './dtd.js';
import { checkEndTag } from './end-tag.js';
import type { Tape } from './tape.js';
import { documentStart, UNDECIDED } from './leading-content.js';
import type { ScanState } from './scan-state.js';
import { END_OF_DOCUMENT } from './tokens.js';

export class Prolog {
  #isAtStart = true;
  #hasDeclaration = false;
  /** Whether `lenient` has found the start, and whether it has given up on all that follows the root. */
  #hasSkippedStart = false;
  #skipsRest = false;

  /** The next token; `null` for a comment, an instruction or the root's start tag, which are scanned as content. */
  next(state: ScanState): number | null {
    const { tape } = state;
    if (this.#isAtStart && state.rootOffset === Infinity) {
      const first = this.#findStart(tape);
      if (startsDeclaration(tape, first)) return this.#declaration(state, first);
      tape.position = first;
      this.#isAtStart = false;
    }
    if (this.#skipsRest) return skipRest(tape);
    const start = (tape.position = skipSpace(tape.bytes, tape.position));
    const isAfterRoot = tape.offsetOf(start) > state.rootOffset;
    tape.require(start);
    if (start === tape.end && isAfterRoot) return END_OF_DOCUMENT;
    if (isAfterRoot && tape.allows('trailing-content') && isTrailingContent(tape, start)) {
      tape.repairs?.warn(
        'trailing-content',
        'there is content after the root element; it is left out',
        start,
      );
      this.#skipsRest = true;
      return skipRest(tape);
    }
    if (tape.bytes[start] !== LESS_THAN)
      failOnText(tape, start, isAfterRoot, this.toleranceAt(state, start, !state.doctype));

    tape.require(start + 1);
    const second = tape.bytes[start + 1];
    if (!isAfterRoot && !state.doctype && tape.has('<!DOCTYPE', start)) return doctype(state, start);
    if (second === BANG || second === QUESTION_MARK) return null;
    if (second === SLASH) checkEndTag(state, start);
    if (isAfterRoot) {
      const reason = 'a document has one root element; put one element around these';
      tape.fail('syntax', reason, start, { tolerance: 'trailing-content' });
    }
    state.rootOffset = tape.offsetOf(start);
    return null;
  }

  /** The tolerance for what cannot stand at `start`, if that is outside the root. `mayLead`: it may be at the front. */
  toleranceAt({ tape, open, rootOffset }: ScanState, start: number, mayLead: boolean): Tolerance | undefined {
    if (open.depth > 0) return undefined;
    if (tape.offsetOf(start) > rootOffset) return 'trailing-content';
    return mayLead && !this.#hasDeclaration ? 'leading-content' : undefined;
  }

  /** The index after the byte order mark, and after whatever `lenient` leaves out. */
  #findStart(tape: Tape): number {
    if (this.#hasSkippedStart) return tape.position;
    // A chunk can end inside the byte order mark.
    tape.codePointAt(0);
    const first = startsWithBom(tape.bytes) ? BOM_LENGTH : 0;
    if (!tape.allows('leading-content')) return first;
    const start = documentStart(tape.bytes.subarray(0, tape.end), tape.isComplete);
    if (start === UNDECIDED) tape.require(tape.end);
    if (start > first)
      tape.repairs?.warn(
        'leading-content',
        'there is content before the start of the XML; it is left out',
        first,
      );
    this.#hasSkippedStart = true;
    return (tape.position = start);
  }

  #declaration(state: ScanState, start: number): number {
    const { valueStart, end, isStandalone } = scanDeclaration(state.tape, start);
    this.#isAtStart = false;
    this.#hasDeclaration = true;
    state.entities.isStandalone = isStandalone;
    return append(state, DECLARATION, 'xml', start, { valueStart, end });
  }
}

function doctype(state: ScanState, start: number): number {
  const { tape } = state;
  const { isRepairable } = tape;
  tape.isRepairable = false;
  try {
    const scanned = scanDoctype(tape, start, state.settings, state.entities.isStandalone);
    state.useDoctype(scanned);
    return append(state, DOCTYPE, scanned.name, start, scanned);
  } finally {
    tape.isRepairable = isRepairable;
  }
}

/** A stray end tag is not: it suggests that the root was closed too early. */
function isTrailingContent(tape: Tape, start: number): boolean {
  if (tape.has('<?', start)) return startsDeclaration(tape, start);
  return !tape.has('<!--', start) && !tape.has('</', start);
}

function skipRest(tape: Tape): number {
  tape.position = tape.end;
  if (!tape.isComplete) tape.require(tape.end);
  return END_OF_DOCUMENT;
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

function failOnText(
  tape: Tape,
  start: number,
  isAfterRoot: boolean,
  tolerance: Tolerance | undefined,
): never {
  if (isAfterRoot) tape.expected('nothing but comments after the root element', start, undefined, tolerance);
  if (start < tape.end)
    tape.expected("'<' to start the root element", start, 'this may not be XML', tolerance);
  const isEmpty = tape.offsetOf(start) === (startsWithBom(tape.bytes) ? BOM_LENGTH : 0);
  const reason = isEmpty ? 'the document is empty' : 'the document ends before any element';
  tape.fail('truncated', `${reason}; it needs a root element, such as <root/>`, start);
}
