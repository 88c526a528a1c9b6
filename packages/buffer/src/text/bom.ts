/** Byte order marks. */
import { checkBytes } from '../arguments.js';
import { concat } from '../bytes.js';
import type { Decoder, Encoding, EncodingOptions } from './encoding.js';
import { getEncoding } from './get-encoding.js';

/** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
const MARKS: [name: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

function startsWith(bytes: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/**
 * The encoding that a byte order mark at the start of `bytes` announces, and the mark's length in bytes.
 * Give it four bytes where the input has them, or UTF-32LE is taken for UTF-16LE.
 */
export function detectBom(bytes: Uint8Array): { encoding: Encoding; length: number } | undefined {
  checkBytes('bytes', bytes);
  for (const [name, mark] of MARKS) {
    if (startsWith(bytes, mark)) return { encoding: getEncoding(name), length: mark.length };
  }
  return undefined;
}

/**
 * The encoding of a file that begins with `head`, and whether a mark comes first. A mark overrules a stated
 * Unicode encoding; in any other, the same bytes are ordinary characters.
 */
function chooseEncoding(head: Uint8Array, stated: Encoding): { encoding: Encoding; marked: boolean } {
  const own = MARKS.find(([name]) => name === stated.name);
  if (!own) return { encoding: stated, marked: false };
  const found = startsWith(head, own[1]) ? stated : detectBom(head)?.encoding;
  return { encoding: found ?? stated, marked: found !== undefined };
}

/** A whole file's text, without its mark. */
export function decodeFile(bytes: Uint8Array, stated: Encoding, options: EncodingOptions): string {
  const { encoding, marked } = chooseEncoding(bytes, stated);
  // The mark is decoded too, so that an error's offset counts it.
  return encoding.decode(bytes, options).slice(marked ? 1 : 0);
}

/** As `decodeFile`, for a file that arrives in pieces. It holds back only what may yet become a mark. */
export function fileDecoder(stated: Encoding, options: EncodingOptions): Decoder {
  let head: Uint8Array = new Uint8Array(0);
  let decoder: Decoder | undefined;
  return {
    decode(chunk, final = false) {
      if (decoder) return decoder.decode(chunk, final);
      head = concat([head, chunk]);
      const mayBecome = (mark: number[]): boolean =>
        head.length < mark.length && startsWith(head, mark.slice(0, head.length));
      if (!final && MARKS.some(([, mark]) => mayBecome(mark))) return '';
      const { encoding, marked } = chooseEncoding(head, stated);
      decoder = encoding.decoder(options);
      return decoder.decode(head, final).slice(marked ? 1 : 0);
    },
  };
}
