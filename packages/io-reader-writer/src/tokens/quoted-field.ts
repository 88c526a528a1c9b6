/** The fields of delimited text, as tokens. */
import { QUOTE } from '../ascii.js';
import {
  FieldSplitter,
  NEEDS_MORE,
  TEXT_FOLLOWS,
  TEXT_FOLLOWS_PROBLEM,
  UNCLOSED,
  UNCLOSED_PROBLEM,
  undouble,
} from '../delimited/field-splitter.js';
import type { Tokenizer } from './scan.js';
import { asScanner, type Scanner } from './scanner.js';

/** The `type` of a field. */
const INNER_FIELD = 0;
export const LAST_FIELD = 1;

export function field(delimiter = ','): Tokenizer {
  const splitter = new FieldSplitter(delimiter);
  return (scan) => {
    const scanner = asScanner(scan);
    const { bytes, start, end, final } = scanner;
    if (start === end && scanner.fieldDueAt !== scanner.offsetOf(end)) return false;
    const outcome = splitter.split(bytes, start, end, final, scanner.state);
    if (outcome === UNCLOSED) throw scanner.error(UNCLOSED_PROBLEM, start);
    if (outcome === TEXT_FOLLOWS) throw scanner.error(TEXT_FOLLOWS_PROBLEM, splitter.next);
    scanner.state = splitter.searched;
    return outcome !== NEEDS_MORE && emitField(scanner, splitter);
  };
}

function emitField(scanner: Scanner, { start, end, next, endsRow, quoted, doubled }: FieldSplitter): true {
  const { token } = scanner;
  scanner.fieldDueAt = endsRow ? undefined : scanner.offsetOf(next);
  scanner.emit(scanner.start, end, next, endsRow ? LAST_FIELD : INNER_FIELD);
  token.quoted = quoted;
  token.start = start;
  if (doubled) {
    token.source = undouble(token.bytes, QUOTE);
    token.start = 0;
    token.end = token.source.length;
  }
  return true;
}
