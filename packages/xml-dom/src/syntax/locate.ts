/** Lines and columns. The scanner keeps byte offsets alone; these are counted when somebody asks. */
import type { Position } from '../xml-error.js';
import { CARRIAGE_RETURN, LINE_FEED } from './ascii.js';

export const START_OF_DOCUMENT: Position = { line: 1, column: 1, offset: 0 };
export const BOM_LENGTH = 3;

export function startsWithBom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/**
 * The position of `bytes[end]`, given that of `bytes[start]`. Of a CRLF it is the LF that ends the line,
 * so counting may stop and resume between the two.
 */
export function advance(from: Position, bytes: Uint8Array, start: number, end: number): Position {
  let { line, column } = from;
  let lineStart = from.offset === 0 && end - start >= BOM_LENGTH && startsWithBom(bytes) ? BOM_LENGTH : start;
  for (let index = start; index < end; index++) {
    const byte = bytes[index];
    if (byte > CARRIAGE_RETURN) continue;
    if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[index + 1] !== LINE_FEED)) {
      line++;
      column = 1;
      lineStart = index + 1;
    }
  }
  for (let index = lineStart; index < end; index++) {
    if (!isContinuationByte(bytes[index])) column++;
  }
  return { line, column, offset: from.offset + end - start };
}
