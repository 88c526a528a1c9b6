/** Lines and columns. The scanner keeps byte offsets alone; these are counted when somebody asks. */
import type { Position } from './xml-error.js';
import { CARRIAGE_RETURN, EACH_BYTE, LINE_FEED, LOW_BITS } from './ascii.js';

/** Two views of the same bytes. */
export interface Memory {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

const LINE_FEEDS = LINE_FEED * EACH_BYTE;
const CARRIAGE_RETURNS = CARRIAGE_RETURN * EACH_BYTE;

export const START_OF_DOCUMENT: Position = { line: 1, column: 1, offset: 0 };
export const BOM_LENGTH = 3;

export function startsWithBom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The top bit of each byte of `word` that equals the byte repeated in `wanted`. */
function matches(word: number, wanted: number): number {
  const difference = word ^ wanted;
  return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
}

function endsLine(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === LINE_FEED || (bytes[index] === CARRIAGE_RETURN && bytes[index + 1] !== LINE_FEED);
}

/** Without the kernel a stream pays this for every byte, so it counts four at a time. */
function countLineEnds({ bytes, view }: Memory, start: number, end: number): number {
  let count = 0;
  let index = start;
  for (; index + 4 <= end; index += 4) {
    const word = view.getInt32(index, true);
    let ends = matches(word, LINE_FEEDS);
    const returns = matches(word, CARRIAGE_RETURNS);
    if (returns !== 0) ends |= returns & ~matches(view.getInt32(index + 1, true), LINE_FEEDS);
    // The product's top byte is the sum of the four.
    count += Math.imul(ends >>> 7, EACH_BYTE) >>> 24;
  }
  for (; index < end; index++) if (endsLine(bytes, index)) count++;
  return count;
}

/** How many code points of a range follow its last line end. */
export function lastLineLength(bytes: Uint8Array, start: number, end: number): number {
  let length = 0;
  for (let index = end - 1; index >= start && !endsLine(bytes, index); index--) {
    if (!isContinuationByte(bytes[index])) length++;
  }
  return length;
}

/**
 * The position of the byte at `end`, given that of the one at `start`. Of a CRLF it is the LF that ends the
 * line, so counting may stop and resume between the two.
 */
export function advance(from: Position, memory: Memory, start: number, end: number): Position {
  const { bytes } = memory;
  const lineEnds = countLineEnds(memory, start, end);
  const first = from.offset === 0 && end - start >= BOM_LENGTH && startsWithBom(bytes) ? BOM_LENGTH : start;
  const column = (lineEnds === 0 ? from.column : 1) + lastLineLength(bytes, first, end);
  return { line: from.line + lineEnds, column, offset: from.offset + end - start };
}
