/** The tokenizers that split at line breaks, at a given text, or at a class of bytes. */
import { isSpace, LOWER_CASE_BIT, MAX_ASCII, SPACE, ZERO } from '../ascii.js';
import { afterLineBreak, findLineBreak } from '../delimited/line-breaks.js';
import { encodeDelimiter, matchLength } from '../delimited/patterns.js';
import type { Scan, Tokenizer } from './scan.js';

const COMMA = 0x2c;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;

/** The first line break that has not been ruled out. The last byte seen may be a CR that waited for its LF. */
export function nextLineBreak(scan: Scan): number {
  return findLineBreak(scan.bytes, scan.view, Math.max(scan.start, scan.resume - 1), scan.end);
}

export function line(scan: Scan): boolean {
  const at = nextLineBreak(scan);
  const next = afterLineBreak(scan.bytes, at, scan.end, scan.final);
  return next !== undefined && scan.emit(scan.start, at, next);
}

export function skipLine(scan: Scan): boolean {
  const at = nextLineBreak(scan);
  const next = afterLineBreak(scan.bytes, at, scan.end, scan.final);
  if (next !== undefined) return scan.emit(at, at, next);
  // The state notes that there was a line, in case the input ends without a break.
  if (at > scan.start) scan.state = 1;
  scan.start = at;
  return scan.final && scan.state === 1 && scan.emit(at, at, at);
}

function untilByte(scan: Scan, delimiter: number): boolean {
  const { bytes, end } = scan;
  for (let at = scan.resume; at < end; at++) {
    if (bytes[at] === delimiter) return scan.emit(scan.start, at, at + 1);
  }
  return false;
}

export function comma(scan: Scan): boolean {
  return untilByte(scan, COMMA);
}

export function delimiter(text: string): Tokenizer {
  const pattern = encodeDelimiter(text);
  const [first] = pattern;
  if (pattern.length === 1) return (scan) => untilByte(scan, first);
  return (scan) => {
    const { bytes, start, end } = scan;
    for (let at = Math.max(start, scan.resume - pattern.length + 1); at < end; at++) {
      if (bytes[at] === first && matchLength(bytes, at, end, pattern) === pattern.length) {
        return scan.emit(start, at, at + pattern.length);
      }
    }
    return false;
  };
}

/** A run of bytes that are not separators. The separator after it stays unread, as it may end the line. */
function between(scan: Scan, isSeparator: (byte: number) => boolean): boolean {
  const { bytes, end } = scan;
  let start = scan.start;
  while (start < end && isSeparator(bytes[start])) start++;
  scan.start = start;
  for (let at = Math.max(start, scan.resume); at < end; at++) {
    if (isSeparator(bytes[at])) return scan.emit(start, at, at);
  }
  return false;
}

export function space(scan: Scan): boolean {
  return between(scan, isSpace);
}

/** C's `ispunct`: printable ASCII other than letters, digits and the space. */
function isPunctuation(byte: number): boolean {
  const lower = byte | LOWER_CASE_BIT;
  const alphanumeric = (lower >= LOWER_A && lower <= LOWER_Z) || (byte >= ZERO && byte <= ZERO + 9);
  return byte > SPACE && byte < MAX_ASCII && !alphanumeric;
}

export function punct(scan: Scan): boolean {
  return between(scan, isPunctuation);
}
