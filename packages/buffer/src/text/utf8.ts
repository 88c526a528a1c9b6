/** UTF-8. Short strings are encoded here, since a call into the platform costs more than they do. */
import {
  checkBytes,
  checkInteger,
  isBytes,
  isSharedArrayBuffer,
  lenientUtf8Decoder,
  utf8Bytes,
  utf8Encoder,
  wrongType,
} from '@x/internal';
import { defineEncoding, type Encoding, isSurrogate, unmappable, wellFormed } from './encoding.js';
import { decodeStrictly, decodeUtf8, sequenceLength } from './utf8-decoding.js';
import { utf8Length } from './utf8-length.js';

/** Up to this many code units, a loop beats TextEncoder. */
const SHORT_ENCODE = 48;

/**
 * Writes `text` into `bytes` at `offset`, and returns the number of bytes written. Three bytes for each
 * code unit are always enough. After a failure, the bytes from `offset` on may have changed.
 * @throws IOError `encoding` for a lone surrogate; RangeError if the text does not fit.
 */
export function encodeUtf8Into(text: string, bytes: Uint8Array, offset = 0): number {
  const valid = typeof text === 'string' && isBytes(bytes) && offset >>> 0 === offset;
  if (valid && offset + text.length * 3 <= bytes.length) return encodeWithRoom(text, bytes, offset);
  return encodeWithLittleRoom(text, bytes, offset);
}

/** `encodeUtf8Into` for a caller that has made sure of three bytes for each code unit. */
export function encodeWithRoom(text: string, bytes: Uint8Array, offset: number): number {
  const { length } = text;
  if (length > SHORT_ENCODE) return encodeLong(text, bytes, offset);
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) return encodeRest(text, i, bytes, offset + i) - offset;
    bytes[offset + i] = unit;
  }
  return length;
}

function encodeWithLittleRoom(text: string, bytes: Uint8Array, offset: number): number {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  checkBytes('bytes', bytes);
  checkInteger('offset', offset, 0, bytes.length);
  if (text.length > SHORT_ENCODE) return encodeLong(text, bytes, offset);
  if (utf8Length(text) > bytes.length - offset) throw noRoom(text, bytes.length - offset);
  return encodeRest(text, 0, bytes, offset) - offset;
}

function noRoom(text: string, room: number): RangeError {
  return new RangeError(`the text needs ${utf8Length(text)} bytes, but there is room for ${room}`);
}

function encodeLong(text: string, bytes: Uint8Array, offset: number): number {
  // Node takes the size of the target as a 32-bit integer, so show it no more than can be needed.
  const target = bytes.subarray(offset, offset + text.length * 3);
  const { read, written } = utf8Encoder().encodeInto(text, target);
  // As many bytes as code units means ASCII, which has no surrogates.
  if (written !== text.length || read !== written) wellFormed('utf-8', text, false);
  if (read < text.length) throw noRoom(text, target.length);
  return written;
}

/** Encodes `text` from `index` on, and returns the offset after the last byte. */
function encodeRest(text: string, index: number, bytes: Uint8Array, offset: number): number {
  let at = offset;
  for (let i = index; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      bytes[at++] = unit;
    } else if (unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else if (!isSurrogate(unit)) {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else {
      const codePoint = text.codePointAt(i) ?? unit;
      if (codePoint === unit) throw unmappable('utf-8', text, i);
      bytes[at++] = 0xf0 | (codePoint >> 18);
      bytes[at++] = 0x80 | ((codePoint >> 12) & 0x3f);
      bytes[at++] = 0x80 | ((codePoint >> 6) & 0x3f);
      bytes[at++] = 0x80 | (codePoint & 0x3f);
      i++;
    }
  }
  return at;
}

/** `text` in a new array. */
export function encodeUtf8(text: string, replace = false): Uint8Array<ArrayBuffer> {
  const checked = wellFormed('utf-8', text, replace);
  if (text.length > SHORT_ENCODE) return utf8Bytes(checked);
  const bytes = new Uint8Array(utf8Length(checked));
  encodeRest(checked, 0, bytes, 0);
  return bytes;
}

export function createUtf8(): Encoding {
  return defineEncoding({
    name: 'utf-8',
    unitSize: 1,
    encode: encodeUtf8,
    decode(bytes, replace, base) {
      if (!replace) return base === 0 ? decodeUtf8(bytes) : decodeStrictly(bytes, base);
      return lenientUtf8Decoder().decode(isSharedArrayBuffer(bytes.buffer) ? new Uint8Array(bytes) : bytes);
    },
    unfinished(bytes) {
      for (let count = 1; count <= Math.min(3, bytes.length); count++) {
        const byte = bytes[bytes.length - count];
        if (byte < 0x80 || byte > 0xf4) break;
        if (byte >= 0xc0) return count < sequenceLength(byte) ? count : 0;
      }
      return 0;
    },
  });
}
