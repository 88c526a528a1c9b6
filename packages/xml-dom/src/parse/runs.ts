/**
 * The innermost loops: each skips a run of bytes that need no thought, and returns the index of the first
 * that does.
 *
 * They test four bytes at once. With the top bit of each byte cleared, adding a constant to the word
 * carries into a byte's top bit exactly when the byte reaches some value, and never into its neighbour.
 */
import { AMPERSAND, CLOSE_BRACKET, LESS_THAN, LINE_FEED, SPACE, TAB } from '../syntax/ascii.js';
import { isContinuationByte } from '../syntax/locate.js';

const EACH_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;
const TOP_BITS = 0x80808080 | 0;
/** Added to a word, each sets the top bit of the bytes that are at least this character. */
const FROM_SPACE = (0x80 - SPACE) * EACH_BYTE;
const FROM_TAB = (0x80 - TAB) * EACH_BYTE;
const PAST_LINE_FEED = (0x7f - LINE_FEED) * EACH_BYTE;
/** XORed into a word, each zeroes the bytes that are this character; adding LOW_BITS then marks the others. */
const LESS_THANS = LESS_THAN * EACH_BYTE;
const AMPERSANDS = AMPERSAND * EACH_BYTE;
const CLOSE_BRACKETS = CLOSE_BRACKET * EACH_BYTE;

/** Skips printable ASCII, tabs and line feeds, up to `<`, `&` or `]`. */
export function skipPlainText(view: DataView, start: number): number {
  for (let position = start; ; position += 4) {
    const word = view.getInt32(position);
    const low = word & LOW_BITS;
    const allowed = (low + FROM_SPACE) | ((low + FROM_TAB) & ~(low + PAST_LINE_FEED));
    const ordinary =
      ((low ^ LESS_THANS) + LOW_BITS) & ((low ^ AMPERSANDS) + LOW_BITS) & ((low ^ CLOSE_BRACKETS) + LOW_BITS);
    const stops = (~(allowed & ordinary) | word) & TOP_BITS;
    if (stops !== 0) return position + (Math.clz32(stops) >> 3);
  }
}

/** Skips printable ASCII up to `<`, `&` or `quote`. */
export function skipPlainValue(view: DataView, start: number, quote: number): number {
  const quotes = Math.imul(quote, EACH_BYTE);
  for (let position = start; ; position += 4) {
    const word = view.getInt32(position);
    const low = word & LOW_BITS;
    const ordinary =
      ((low ^ LESS_THANS) + LOW_BITS) & ((low ^ AMPERSANDS) + LOW_BITS) & ((low ^ quotes) + LOW_BITS);
    const stops = (~((low + FROM_SPACE) & ordinary) | word) & TOP_BITS;
    if (stops !== 0) return position + (Math.clz32(stops) >> 3);
  }
}

/** Skips printable ASCII, tabs and line feeds, up to `stop`. */
export function skipPlainUntil(view: DataView, start: number, stop: number): number {
  const wanted = Math.imul(stop, EACH_BYTE);
  for (let position = start; ; position += 4) {
    const word = view.getInt32(position);
    const low = word & LOW_BITS;
    const allowed = (low + FROM_SPACE) | ((low + FROM_TAB) & ~(low + PAST_LINE_FEED));
    const stops = (~(allowed & ((low ^ wanted) + LOW_BITS)) | word) & TOP_BITS;
    if (stops !== 0) return position + (Math.clz32(stops) >> 3);
  }
}

/** Skips two- and three-byte characters that their first byte proves valid, which most scripts' are. */
export function skipPlainNonAscii(bytes: Uint8Array, start: number): number {
  let position = start;
  for (;;) {
    const lead = bytes[position];
    if (lead < 0xc2 || !isContinuationByte(bytes[position + 1])) return position;
    if (lead < 0xe0) position += 2;
    else if (lead > 0xe0 && lead < 0xed && isContinuationByte(bytes[position + 2])) position += 3;
    else return position;
  }
}
