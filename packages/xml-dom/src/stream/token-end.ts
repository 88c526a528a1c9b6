import type { Tape } from '../parse/tape.js';
import { APOSTROPHE, GREATER_THAN, LESS_THAN, NUL, QUOTE } from '../syntax/ascii.js';

const CLOSERS = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
];

/** A longer token is scanned although it is cut, so that a fault in it is found before more piles up. */
const LONGEST_UNSEEN = 256;

/** Whether all that is left of the tape is the start of a token, and more will come. No token ends without `<` or `>`. */
export function isPlainlyCut({ bytes, position, end, isComplete }: Tape): boolean {
  if (isComplete || end - position > LONGEST_UNSEEN) return false;
  for (let index = position + 1; index < end; index++) {
    if (bytes[index] === LESS_THAN || bytes[index] === GREATER_THAN) return false;
  }
  return true;
}

/** Watches for the end of the token that a tape stopped in, looking at each byte once. It checks nothing. */
export class TokenEnd {
  /** Where the token starts in the document. */
  #offset = -1;
  /** How many of its bytes have been looked at. */
  #searched = 0;
  #quote = NUL;

  /** True at most once for a token. Its opening markup must be whole. */
  hasArrived(tape: Tape): boolean {
    const { bytes, position, end } = tape;
    if (this.#offset !== tape.offsetOf(position)) {
      this.#offset = tape.offsetOf(position);
      this.#searched = 1;
      this.#quote = NUL;
    }
    const standsAt = (text: string, start: number): boolean =>
      Array.from(text).every((character, index) => bytes[start + index] === character.charCodeAt(0));
    const closer = CLOSERS.find(([opener]) => standsAt(opener, position))?.[1];
    const endsAt = (index: number): boolean => {
      const byte = bytes[index];
      if (bytes[position] !== LESS_THAN) return byte === LESS_THAN;
      if (closer) return byte === GREATER_THAN && standsAt(closer, index + 1 - closer.length);
      if (byte === this.#quote) this.#quote = NUL;
      else if (this.#quote === NUL && (byte === QUOTE || byte === APOSTROPHE)) this.#quote = byte;
      return byte === GREATER_THAN && this.#quote === NUL;
    };
    while (position + this.#searched < end) {
      if (!endsAt(position + this.#searched++)) continue;
      this.#searched = Infinity;
      return true;
    }
    return false;
  }
}
