/** Delimiters of several bytes. */
import { getEncoding } from '@x/buffer';
import { checkString, outOfRange } from '@x/internal';

/** How far a tokenizer may look beyond the longest token, for its delimiter. */
export const LOOKAHEAD = 1024;

export function encodeDelimiter(text: string, name = 'delimiter'): Uint8Array {
  const bytes = getEncoding('utf-8').encode(checkString(name, text));
  if (bytes.length > 0 && bytes.length < LOOKAHEAD) return bytes;
  throw outOfRange(name, `1 to ${LOOKAHEAD - 1} bytes long`, text);
}

/** How many bytes of `pattern` lie at `at`, before `end`. */
export function matchLength(bytes: Uint8Array, at: number, end: number, pattern: Uint8Array): number {
  let length = 0;
  while (length < pattern.length && at + length < end && bytes[at + length] === pattern[length]) length++;
  return length;
}
