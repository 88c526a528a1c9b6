/** Tokens that match a regular expression. A pattern cannot report a partial match, so it gets whole lines. */
import { utf8Length } from '@x/buffer';
import { wrongType } from '@x/internal';
import { nextLineBreak } from './delimiters.js';
import { afterLineBreak, isLineBreak } from '../delimited/line-breaks.js';
import type { Tokenizer } from './scan.js';
import { asScanner, type Scanner } from './scanner.js';

/** The line being matched, decoded once for all its tokens. */
interface Line {
  text: string;
  /** How far it has been read, in the text and in the input. */
  index: number;
  offset: number;
  /** The input offset of its line break. */
  endOffset: number;
}

export function regex(pattern: RegExp): Tokenizer {
  if (typeof pattern?.exec !== 'function') throw wrongType('pattern', 'a RegExp', pattern);
  const matcher = new RegExp(
    pattern.source,
    pattern.sticky || pattern.global ? pattern.flags : `${pattern.flags}g`,
  );
  const lines = new WeakMap<Scanner, Line>();

  return (scan) => {
    const scanner = asScanner(scan);
    for (;;) {
      let line = lines.get(scanner);
      if (!line || !catchUp(scanner, line)) {
        lines.delete(scanner);
        line = readLine(scanner);
        if (!line) return false;
        lines.set(scanner, line);
      }
      if (emitMatch(scanner, line, matcher)) return true;
      const { bytes, end, final } = scanner;
      const lineEnd = scanner.start + line.endOffset - line.offset;
      scanner.start = afterLineBreak(bytes, lineEnd, end, final) ?? lineEnd;
      if (scanner.start === end) return false;
    }
  };
}

/** Passes over what others have read of the line since; false if the scan is no longer within that line. */
function catchUp(scanner: Scanner, line: Line): boolean {
  const { bytes, start, end, final } = scanner;
  const offset = scanner.offsetOf(start);
  if (offset < line.offset || offset > line.endOffset) return false;
  const lineEnd = start + line.endOffset - offset;
  // A line that had no ending may have grown.
  if (lineEnd < end ? !isLineBreak(bytes[lineEnd]) : !final || lineEnd > end) return false;
  for (let left = offset - line.offset; left > 0;) {
    const next = widen(line.text, line.index + 1, 1);
    left -= utf8Length(line.text.slice(line.index, next));
    if (left < 0) return false;
    line.index = next;
  }
  line.offset = offset;
  return true;
}

function readLine(scanner: Scanner): Line | undefined {
  const { bytes, start, end, final } = scanner;
  const at = nextLineBreak(scanner);
  if (!final && afterLineBreak(bytes, at, end, final) === undefined) return undefined;
  const text = scanner.decode(start, at);
  return { text, index: 0, offset: scanner.offsetOf(start), endOffset: scanner.offsetOf(at) };
}

function emitMatch(scanner: Scanner, line: Line, matcher: RegExp): boolean {
  const { text } = line;
  matcher.lastIndex = line.index;
  let match = matcher.exec(text);
  while (match?.[0] === '' && !matcher.sticky) {
    matcher.lastIndex = widen(text, match.index + 1, 1);
    match = matcher.exec(text);
  }
  if (!match?.[0]) {
    if (!matcher.sticky || line.index === text.length) return false;
    const excerpt = JSON.stringify(text.slice(line.index, line.index + 20));
    throw scanner.error(`${matcher} does not match at ${excerpt}`, scanner.start);
  }
  const from = widen(text, match.index, -1);
  const to = widen(text, matcher.lastIndex, 1);
  const start = scanner.start + utf8Length(text.slice(line.index, from));
  const end = start + utf8Length(text.slice(from, to));
  line.index = to;
  line.offset = scanner.offsetOf(end);
  const group = match.findIndex((capture, index) => index > 0 && capture !== undefined);
  return scanner.emit(start, end, end, Math.max(group, 0));
}

/** Steps out of a surrogate pair, which a pattern without the `u` flag can split. */
function widen(text: string, index: number, step: 1 | -1): number {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 ? index + step : index;
}
