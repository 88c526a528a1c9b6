/** The single-byte encodings that are built in. A byte is its own code point, unless a row here says otherwise. */
import {
  defineEncoding,
  type Encoding,
  malformed,
  QUESTION_MARK,
  REPLACEMENT_CHARACTER,
  unmappable,
} from './encoding.js';
import { StringBuilder } from './string-builder.js';

/** Bytes 80 to 9F. The five that Microsoft leaves open are control characters, as in the WHATWG standard. */
const WINDOWS_1252_ROWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Bytes A0 to FF. Node has neither this encoding nor x-user-defined. */
const ISO_8859_16_ROWS =
  '\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

function codeUnits(first: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, index) => first + index));
}

/** The characters of the bytes from 80 on, as far as they differ from Latin-1. */
function rowsOf(name: string): string {
  if (name === 'windows-1252') return WINDOWS_1252_ROWS;
  if (name === 'iso-8859-16') return codeUnits(0x80, 0x20) + ISO_8859_16_ROWS;
  return name === 'x-user-defined' ? codeUnits(0xf780, 0x80) : '';
}

export function createSingleByte(name: string): Encoding {
  const lastByte = name === 'us-ascii' ? 0x7f : 0xff;
  const remapped = rowsOf(name);
  const remappedEnd = 0x80 + remapped.length;

  function decode(bytes: Uint8Array, replace: boolean, base: number): string {
    const text = new StringBuilder();
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte < 0x80) text.add(byte);
      else if (byte < remappedEnd) text.add(remapped.charCodeAt(byte - 0x80));
      else if (byte <= lastByte) text.add(byte);
      else if (replace) text.add(REPLACEMENT_CHARACTER);
      else throw malformed(name, bytes.subarray(at, at + 1), base + at);
    }
    return text.finish();
  }

  function encode(text: string, replace: boolean): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(text.length);
    let at = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80 || (unit >= remappedEnd && unit <= lastByte)) {
        bytes[at++] = unit;
      } else if (remapped.includes(text[i])) {
        bytes[at++] = 0x80 + remapped.indexOf(text[i]);
      } else {
        if (!replace) throw unmappable(name, text, i);
        bytes[at++] = QUESTION_MARK;
        if (text.codePointAt(i) !== unit) i++;
      }
    }
    return at === bytes.length ? bytes : bytes.slice(0, at);
  }

  return defineEncoding({ name, unitSize: 1, decode, encode, unfinished: () => 0 });
}
