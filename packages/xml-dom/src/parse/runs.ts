/**
 * The innermost loops: each skips a run of bytes that need no thought, and returns the index of the first
 * that does.
 *
 * They test four bytes at once. With the top bit of each byte cleared, adding a constant to the word
 * carries into a byte's top bit exactly when the byte reaches some value, and never into its neighbour.
 */
import {
  AMPERSAND,
  CLOSE_BRACKET,
  EACH_BYTE,
  LESS_THAN,
  LINE_FEED,
  LOW_BITS,
  SPACE,
  TAB,
} from '../syntax/ascii.js';

const TOP_BITS = 0x80808080 | 0;
/** Added to a word, each sets the top bit of the bytes that are at least this character. */
const FROM_SPACE = (0x80 - SPACE) * EACH_BYTE;
const FROM_TAB = (0x80 - TAB) * EACH_BYTE;
const PAST_LINE_FEED = (0x7f - LINE_FEED) * EACH_BYTE;
/** XORed into a word, each zeroes the bytes that are this character; adding LOW_BITS then marks the others. */
const LESS_THANS = LESS_THAN * EACH_BYTE;
const AMPERSANDS = AMPERSAND * EACH_BYTE;
const CLOSE_BRACKETS = CLOSE_BRACKET * EACH_BYTE;
/** The marker bits of UTF-8 sequences, at the front of a word. */
const TWO_BYTES = 0xc0800000 | 0;
const THREE_BYTES = 0xe0808000 | 0;
const FOUR_BYTES = 0xf0808080 | 0;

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

/** Skips characters outside ASCII that their first two bytes prove valid, as those of most scripts are. */
export function skipPlainNonAscii(view: DataView, start: number): number {
  for (let position = start; ;) {
    const word = view.getInt32(position);
    const firstTwo = word >>> 16;
    if ((word & 0xf0c0c000) === THREE_BYTES) {
      // Not overlong, a surrogate, or near U+FFFF.
      if (firstTwo < 0xe0a0 || (firstTwo >= 0xeda0 && firstTwo < 0xee00) || firstTwo === 0xefbf)
        return position;
      position += 3;
    } else if ((word & 0xe0c00000) === TWO_BYTES && firstTwo >= 0xc200) {
      position += 2;
    } else if ((word & 0xf8c0c0c0) === FOUR_BYTES && firstTwo >= 0xf090 && firstTwo < 0xf490) {
      position += 4;
    } else {
      return position;
    }
  }
}
