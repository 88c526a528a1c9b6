import { GREATER_THAN } from '../syntax/ascii.js';
import { skipSpace } from '../syntax/characters.js';
import { skipName } from './lexical.js';
import type { ScanState } from './scan-state.js';

/** Returns the index of the `>`, if the tag closes the innermost element. https://www.w3.org/TR/xml/#NT-ETag */
export function checkEndTag({ tape, open, floor, document }: ScanState, start: number): number {
  const nameEnd = skipName(tape, start + 2, "an element name after '</'");
  const name = tape.slice(start + 2, nameEnd);
  const end = skipSpace(tape.bytes, nameEnd);
  if (tape.bytes[end] !== GREATER_THAN) tape.expected("'>' to close the end tag", end);
  if (open.depth === floor) tape.fail('mismatched-tag', `end tag </${name}> has no start tag`, start);
  if (name !== open.names[open.depth - 1].text) {
    tape.fail('mismatched-tag', `end tag </${name}> does not match ${open.describe(document)}`, start);
  }
  return end;
}
