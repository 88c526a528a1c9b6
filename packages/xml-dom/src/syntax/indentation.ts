/** Half the text nodes of an indented file are one of a few strings, which need not be made again. */
import { CARRIAGE_RETURN, EACH_BYTE, LINE_FEED, SPACE, TAB } from './ascii.js';
import type { Memory } from './locate.js';
import { wordMask } from './names.js';

const LONGEST = 64;
/** By count, a line feed and that many spaces; then the same with tabs. */
const known: string[] = [];

function fillKnown(): void {
  for (const blank of ' \t')
    for (let count = 0; count < LONGEST; count++) known.push('\n'.padEnd(1 + count, blank));
}

/** The value of a range that is one line end and then only spaces or only tabs; else `null`. */
export function indentationAt({ bytes, view }: Memory, start: number, end: number): string | null {
  const lineFeed = bytes[start] === CARRIAGE_RETURN ? start + 1 : start;
  const count = end - lineFeed - 1;
  if (bytes[lineFeed] !== LINE_FEED || count >= LONGEST || count < 0) return null;
  const isTabbed = bytes[lineFeed + 1] === TAB;
  const blanks = isTabbed ? TAB * EACH_BYTE : SPACE * EACH_BYTE;
  for (let index = lineFeed + 1; index < end; index += 4) {
    if (((view.getInt32(index, true) ^ blanks) & wordMask(end - index)) !== 0) return null;
  }
  if (known.length === 0) fillKnown();
  return known[isTabbed ? LONGEST + count : count];
}
