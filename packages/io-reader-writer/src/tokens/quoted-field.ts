/** The fields of delimited text, quoted as RFC 4180 has it. */
import { outOfRange } from '@x/internal';
import { QUOTE } from '../ascii.js';
import { encodeDelimiter, matchLength } from './delimiters.js';
import { afterLineBreak, isLineBreak } from './line-breaks.js';
import type { Tokenizer } from './scan.js';
import { asScanner, NOWHERE, type Scanner } from './scanner.js';

/** The `type` of a field. */
const INNER_FIELD = 0;
export const LAST_FIELD = 1;

export function checkFieldDelimiter(text: string): Uint8Array {
  const pattern = encodeDelimiter(text);
  if (/["\r\n]/.test(text)) throw outOfRange('delimiter', 'free of quotes and line breaks', text);
  return pattern;
}

export function field(delimiter = ','): Tokenizer {
  const pattern = checkFieldDelimiter(delimiter);
  return (scan) => {
    const scanner = asScanner(scan);
    const { start, end, final } = scanner;
    if (start === end)
      return final && scanner.fieldDueAt === scanner.offsetOf(end) && finish(scanner, end, pattern);
    return scanner.bytes[start] === QUOTE ? quoted(scanner, pattern) : bare(scanner, pattern);
  };
}

/** A quote inside a bare field is an ordinary character, as it is to spreadsheets. */
function bare(scanner: Scanner, pattern: Uint8Array): boolean {
  const { bytes, start, end } = scanner;
  const [first] = pattern;
  let at = Math.max(start, scanner.resume - pattern.length);
  for (; at < end; at++) {
    const byte = bytes[at];
    if (isLineBreak(byte)) break;
    if (byte === first && matchLength(bytes, at, end, pattern) === pattern.length) break;
  }
  return finish(scanner, at, pattern);
}

/** The state is how far the closing quote has been looked for, so a doubled quote is never entered midway. */
function quoted(scanner: Scanner, pattern: Uint8Array): boolean {
  const { bytes, start, end, token } = scanner;
  let at = start + Math.max(1, scanner.state);
  while (at < end && (bytes[at] !== QUOTE || (at + 1 < end && bytes[at + 1] === QUOTE))) {
    at += bytes[at] === QUOTE ? 2 : 1;
  }
  scanner.state = at - start;
  if (at === end) {
    if (scanner.final) throw scanner.error('a quoted field is never closed', start);
    return false;
  }
  if (!finish(scanner, at + 1, pattern)) return false;
  token.quoted = true;
  token.start = start + 1;
  token.end = at;
  for (let i = token.start; i < at; i++) {
    if (bytes[i] !== QUOTE) continue;
    token.source = undouble(token.bytes);
    token.start = 0;
    token.end = token.source.length;
    break;
  }
  return true;
}

/** Into new memory: the input may be a mapped file, or be read again. */
function undouble(content: Uint8Array): Uint8Array {
  let dropNext = false;
  return content.filter((byte) => {
    const keep = !dropNext;
    dropNext = keep && byte === QUOTE;
    return keep;
  });
}

/** Emits the field that stops at `at`, if it is plain what follows. */
function finish(scanner: Scanner, at: number, pattern: Uint8Array): boolean {
  const { bytes, end, final } = scanner;
  const matched = matchLength(bytes, at, end, pattern);
  const inner = matched === pattern.length;
  let next: number | undefined = at + matched;
  if (!inner) {
    if (next === end && !final) return false;
    if (at < end && !isLineBreak(bytes[at])) {
      throw scanner.error('text follows a closing quote; check the delimiter, or double the quote', at);
    }
    next = at === end ? end : afterLineBreak(bytes, at, end, final);
    if (next === undefined) return false;
  }
  scanner.fieldDueAt = inner ? scanner.offsetOf(next) : NOWHERE;
  return scanner.emit(scanner.start, at, next, inner ? INNER_FIELD : LAST_FIELD);
}
