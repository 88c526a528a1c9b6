/** Text in a binary stream. Nothing here consumes input. */
import { decodeUtf8, type Encoding, IOError } from '@x/buffer';
import { MAX_ASCII } from '../ascii.js';
import { SET_ENCODING } from '../data-error.js';
import { raise } from '../heap-budget.js';
import type { Input } from '../io/input.js';

/** Up to this length, finding that text is ASCII saves more than it costs. */
const SHORT_BYTES = 64;

/** The text in a part of `bytes`. An error's `offset` is of no use. */
export function textAt(encoding: Encoding, bytes: Uint8Array, start: number, end: number): string {
  const { name } = encoding;
  if (name === 'utf-8') return decodeUtf8(bytes, start, end);
  if (
    end - start <= SHORT_BYTES &&
    (name === 'us-ascii' || name === 'iso-8859-1' || name === 'windows-1252')
  ) {
    let allBits = 0;
    for (let at = start; at < end; at++) allBits |= bytes[at];
    if (allBits <= MAX_ASCII) return decodeUtf8(bytes, start, end);
  }
  return encoding.decode(bytes.subarray(start, end));
}

/** The text in `byteCount` readable bytes, which begin `skipped` bytes after the position. */
export function decodeAhead(input: Input, encoding: Encoding, skipped: number, byteCount: number): string {
  const { bytes, position, offset } = input.buffer;
  const start = position + skipped;
  try {
    return textAt(encoding, bytes, start, start + byteCount);
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const index = (cause.offset ?? 0) - (encoding.name === 'utf-8' ? start : 0);
    const problem = cause.problem ?? `the text is not valid ${encoding.name}`;
    const remedy = cause.remedy ?? SET_ENCODING;
    throw input.error(cause.code, problem, { offset: offset + skipped + index, cause, remedy });
  }
}

export function isNul(bytes: Uint8Array, at: number, unitSize: number): boolean {
  for (let i = 0; i < unitSize; i++) if (bytes[at + i] !== 0) return false;
  return true;
}

/** How many bytes come before the next NUL code unit, which is then in the buffer too. */
export function measureCString(input: Input, unitSize: number, maxBytes: number): number {
  const { buffer } = input;
  for (let length = 0; length <= maxBytes; length += unitSize) {
    const wanted = length + unitSize;
    if (input.readable < wanted && !input.has(wanted)) throw input.shortOf(wanted);
    if (isNul(buffer.bytes, buffer.position + length, unitSize)) return length;
  }
  const problem = `no NUL ends the string within maxArrayBytes (${maxBytes})`;
  throw input.error('overflow', problem, { remedy: raise('maxArrayBytes') });
}
