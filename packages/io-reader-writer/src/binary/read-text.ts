/** Text in a binary stream. Nothing here consumes input. */
import { type Encoding, IOError } from '@x/buffer';
import type { Input } from '../io/input.js';

/** The text in `byteCount` readable bytes, which begin `skipped` bytes after the position. */
export function decodeAhead(input: Input, encoding: Encoding, skipped: number, byteCount: number): string {
  const { bytes, position, offset } = input.buffer;
  try {
    return encoding.decode(bytes.subarray(position + skipped, position + skipped + byteCount));
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const problem = `the text is not valid ${encoding.name}; if it is in another encoding, set the encoding option`;
    throw input.error(cause.code, problem, { offset: offset + skipped + (cause.offset ?? 0), cause });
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
    if (buffer.readable < wanted && !input.has(wanted)) throw input.shortOf(wanted);
    if (isNul(buffer.bytes, buffer.position + length, unitSize)) return length;
  }
  throw input.error('overflow', `no NUL ends the string within maxArrayBytes (${maxBytes})`);
}
