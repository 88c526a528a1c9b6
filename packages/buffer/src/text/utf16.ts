import {
  defineEncoding,
  type Encoding,
  isSurrogate,
  malformed,
  REPLACEMENT_CHARACTER,
  wellFormed,
} from './encoding.js';
import { StringBuilder } from './string-builder.js';

export function createUtf16(name: 'utf-16le' | 'utf-16be'): Encoding {
  // Where the halves of a code unit lie.
  const low = name === 'utf-16le' ? 0 : 1;
  const high = 1 - low;
  const isLeading = (bytes: Uint8Array, at: number): boolean => (bytes[at + high] & 0xfc) === 0xd8;
  const isTrailing = (bytes: Uint8Array, at: number): boolean => (bytes[at + high] & 0xfc) === 0xdc;

  function unfinished(bytes: Uint8Array): number {
    const odd = bytes.length % 2;
    return bytes.length >= 2 && isLeading(bytes, bytes.length - odd - 2) ? odd + 2 : odd;
  }

  function decode(bytes: Uint8Array, replace: boolean, base: number): string {
    const text = new StringBuilder();
    const reject = (start: number, end: number): void => {
      if (!replace) throw malformed(name, bytes.subarray(start, end), base + start);
      text.add(REPLACEMENT_CHARACTER);
    };
    const end = bytes.length - unfinished(bytes);
    for (let at = 0; at < end; at += 2) {
      const unit = bytes[at + low] | (bytes[at + high] << 8);
      if (!isSurrogate(unit)) {
        text.add(unit);
      } else if (isLeading(bytes, at) && isTrailing(bytes, at + 2)) {
        at += 2;
        text.add(unit);
        text.add(bytes[at + low] | (bytes[at + high] << 8));
      } else {
        reject(at, at + 2);
      }
    }
    if (end < bytes.length) reject(end, bytes.length);
    return text.finish();
  }

  function encode(text: string, replace: boolean): Uint8Array<ArrayBuffer> {
    const checked = wellFormed(name, text, replace);
    const bytes = new Uint8Array(checked.length * 2);
    for (let i = 0; i < checked.length; i++) {
      const unit = checked.charCodeAt(i);
      bytes[i * 2 + low] = unit;
      bytes[i * 2 + high] = unit >> 8;
    }
    return bytes;
  }

  return defineEncoding({ name, unitSize: 2, decode, encode, unfinished });
}
