import type { Encoding } from '@x/buffer';

/** What its bytes mean depends on the escape sequences before them, so they cannot be taken singly. */
const STATEFUL = 'iso-2022-jp';

/**
 * `encoding`, but writing each character with the bytes that `source` has for it. The East Asian encodings have
 * two spellings for some characters, and others that they read but do not write.
 */
export function asSpelledIn(source: Uint8Array, encoding: Encoding): Encoding {
  if (encoding.name === STATEFUL) return encoding;
  const standard = encoding.encode(encoding.decode(source), { replace: true });
  if (Buffer.compare(standard, source) === 0) return encoding;

  const spellings = spellingsIn(source, encoding);
  return {
    ...encoding,
    encode(text, options) {
      const pieces: Uint8Array[] = [];
      const seen = new Map<string, number>();
      for (const [piece] of text.matchAll(/\p{ASCII}+|./gsu)) {
        const occurrence = seen.get(piece) ?? 0;
        const known = spellings.get(piece);
        if (known) seen.set(piece, occurrence + 1);
        pieces.push(known?.[Math.min(occurrence, known.length - 1)] ?? encoding.encode(piece, options));
      }
      return Buffer.concat(pieces);
    },
  };
}

/** The bytes of each occurrence of each character beyond ASCII. Occurrences spelled alike share an array. */
function spellingsIn(source: Uint8Array, encoding: Encoding): Map<string, Uint8Array[]> {
  const spellings = new Map<string, Uint8Array[]>();
  const decoder = encoding.decoder();
  for (let start = 0, end = 1; end <= source.length; end++) {
    if (source[start] >= 0x80) {
      const character = decoder.decode(source.subarray(end - 1, end));
      if (character === '') continue;
      const bytes = source.subarray(start, end);
      const known = spellings.get(character) ?? [];
      const last = known.at(-1);
      known.push(last && Buffer.compare(last, bytes) === 0 ? last : bytes);
      spellings.set(character, known);
    }
    start = end;
  }
  return spellings;
}
