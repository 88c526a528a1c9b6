/** What stands around the root element, where white space is no token. https://www.w3.org/TR/xml/#NT-document */
import { BANG, LESS_THAN, QUESTION_MARK, SLASH } from '../syntax/ascii.js';
import { DECLARATION, DOCTYPE } from '../syntax/kinds.js';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';
import { NAME_SHIFT } from '../tree/columns.js';
import { scanDeclaration, startsDeclaration } from './declaration.js';
import { scanDoctype } from './dtd.js';
import type { Input } from './input.js';
import { skipSpace } from './lexical.js';
import type { Scanner } from './scanner.js';
import { END_OF_DOCUMENT } from './tokens.js';

export class Prolog {
  #isAtStart = true;
  /** The offset of the root's start tag in the document, once that has been reached. */
  #rootOffset = Infinity;

  /** The next token; `null` for a comment, an instruction or the root's start tag, which are scanned as content. */
  next(scanner: Scanner): number | null {
    const { input } = scanner;
    if (this.#isAtStart) {
      // A chunk can end inside the byte order mark.
      input.codePointAt(0);
      const first = startsWithBom(input.bytes) ? BOM_LENGTH : 0;
      if (startsDeclaration(input, first)) return this.#declaration(scanner, first);
      input.position = first;
      this.#isAtStart = false;
    }
    const start = (input.position = skipSpace(input.bytes, input.position));
    const isAfterRoot = input.offsetOf(start) > this.#rootOffset;
    input.require(start);
    if (start === input.end && isAfterRoot) return END_OF_DOCUMENT;
    if (input.bytes[start] !== LESS_THAN) failOnText(input, start, isAfterRoot);

    input.require(start + 1);
    const second = input.bytes[start + 1];
    if (!isAfterRoot && !scanner.doctype && input.has('<!DOCTYPE', start)) return doctype(scanner, start);
    if (second === BANG || second === QUESTION_MARK) return null;
    if (second === SLASH) scanner.checkEndTag(start);
    if (isAfterRoot)
      input.fail('syntax', 'a document has one root element; put one element around these', start);
    this.#rootOffset = input.offsetOf(start);
    return null;
  }

  #declaration(scanner: Scanner, start: number): number {
    const { valueStart, end, isStandalone } = scanDeclaration(scanner.input, start);
    this.#isAtStart = false;
    scanner.entities.isStandalone = isStandalone;
    return append(scanner, DECLARATION, 'xml', start, { valueStart, end });
  }
}

function doctype(scanner: Scanner, start: number): number {
  const scanned = scanDoctype(scanner.input, start, scanner.settings, scanner.entities.isStandalone);
  scanner.useDoctype(scanned);
  return append(scanner, DOCTYPE, scanned.name, start, scanned);
}

function append(
  { builder, input }: Scanner,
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
  input.position = rest.end;
  return kind;
}

function failOnText(input: Input, start: number, isAfterRoot: boolean): never {
  if (isAfterRoot) input.expected('nothing but comments after the root element', start);
  if (start < input.end) input.expected("'<' to start the root element", start, 'is this XML?');
  const isEmpty = input.offsetOf(start) === (startsWithBom(input.bytes) ? BOM_LENGTH : 0);
  const reason = isEmpty ? 'the document is empty' : 'the document ends before any element';
  input.fail('truncated', `${reason}; it needs a root element, such as <root/>`, start);
}
