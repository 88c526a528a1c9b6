import type { Encoding } from '@x/buffer';
import { FIRST_NON_ASCII } from '../syntax/ascii.js';
import { concatenate } from '../syntax/concatenate.js';

/** What its bytes mean depends on the escape sequences before them, so they cannot be taken singly. */
const STATEFUL = 'iso-2022-jp';

/**
 * An encoding that reads as `reader` did and writes each character with the bytes that `source` has for it,
 * or else as `writer` does. The East Asian encodings have two spellings for some characters, and others that
 * they read but do not write.
 */
export function asSpelledIn(source: Uint8Array, reader: Encoding, writer: Encoding): Encoding {
  if (writer.name === STATEFUL || isSame(writer.encode(reader.decode(source), { replace: true }), source))
    return writer;

  const spellings = spellingsIn(source, reader);
  return {
    ...reader,
    encode(text, options) {
      const pieces: Uint8Array[] = [];
      const seen = new Map<string, number>();
      for (const [piece] of text.matchAll(/[^\x80-\u{10ffff}]+|./gsu)) {
        const occurrence = seen.get(piece) ?? 0;
        const known = spellings.get(piece);
        if (known) seen.set(piece, occurrence + 1);
        pieces.push(known?.[Math.min(occurrence, known.length - 1)] ?? writer.encode(piece, options));
      }
      return concatenate(pieces);
    },
  };
}

/** The bytes of each occurrence of each character beyond ASCII. Occurrences spelled alike share an array. */
function spellingsIn(source: Uint8Array, encoding: Encoding): Map<string, Uint8Array[]> {
  const spellings = new Map<string, Uint8Array[]>();
  const decoder = encoding.decoder();
  for (let start = 0, end = 1; end <= source.length; end++) {
    if (source[start] >= FIRST_NON_ASCII) {
      const character = decoder.decode(source.subarray(end - 1, end));
      if (character === '') continue;
      const bytes = source.subarray(start, end);
      const known = spellings.get(character) ?? [];
      const last = known.at(-1);
      known.push(last && isSame(last, bytes) ? last : bytes);
      spellings.set(character, known);
    }
    start = end;
  }
  return spellings;
}

function isSame(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}
