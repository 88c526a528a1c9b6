/**
 * The reading half of the grammar of delimited text, which is that of RFC 4180 with any line end. A quote inside
 * a bare field is an ordinary character, as it is to spreadsheets.
 */
import { outOfRange } from '@x/internal';
import { CR, LF, MAX_ASCII, QUOTE } from '../ascii.js';
import { afterLineBreak, isLineBreak } from './line-breaks.js';
import { encodeDelimiter, matchLength } from './patterns.js';

/** A field was found. */
export const FOUND = 0;
/** More input is needed to tell. */
export const NEEDS_MORE = 1;
/** The input ends within quotes. */
export const UNCLOSED = 2;
/** A quoted field was found, but other text follows it, at `next`. */
export const TEXT_FOLLOWS = 3;
export type Outcome = typeof FOUND | typeof NEEDS_MORE | typeof UNCLOSED | typeof TEXT_FOLLOWS;

export const UNCLOSED_PROBLEM = 'a quoted field is never closed';
export const TEXT_FOLLOWS_PROBLEM = 'text follows a closing quote; check the delimiter, or double the quote';

/** As the quote, it equals no byte. */
export const NO_QUOTE = -1;

export function checkFieldDelimiter(text: string): Uint8Array {
  const pattern = encodeDelimiter(text);
  if (/["\r\n]/.test(text)) throw outOfRange('delimiter', 'free of quotes and line breaks', text);
  return pattern;
}

/** The content of a quoted field with one quote for each pair, in new memory: the input may be a mapped file, or be read again. */
export function undouble(content: Uint8Array, quote: number): Uint8Array {
  const copy = new Uint8Array(content.length);
  let length = 0;
  for (let at = 0; at < content.length; at += content[at] === quote ? 2 : 1) copy[length++] = content[at];
  return copy.subarray(0, length);
}

/** Finds one field in UTF-8. The public properties describe the last one. */
export class FieldSplitter {
  /** Where the content lies, without any quotes around it. */
  start = 0;
  end = 0;
  /** Where the next field or row begins. */
  next = 0;
  endsRow = false;
  quoted = false;
  /** Whether the content has doubled quotes. */
  doubled = false;
  isAscii = true;
  /** The line breaks within the quotes. */
  lineBreaks = 0;
  /** After NEEDS_MORE: how many bytes of the field the next call need not search. That keeps a long one linear. */
  searched = 0;

  readonly delimiter: Uint8Array;
  readonly quote: number;

  constructor(delimiter: string, quote = QUOTE) {
    this.delimiter = checkFieldDelimiter(delimiter);
    this.quote = quote;
  }

  /**
   * Looks at the field that begins at `start`.
   * @param final Whether the input ends at `end`.
   * @param searched 0, or what the last call for this field left in `searched`.
   */
  split(bytes: Uint8Array, start: number, end: number, final: boolean, searched: number): Outcome {
    if (start === end || bytes[start] !== this.quote)
      return this.splitBare(bytes, start, end, final, searched);
    const outcome = this.#quoted(bytes, start, end, final, searched);
    // One more pass notes what the content holds, which a search in steps has not kept.
    return searched === 0 || outcome === NEEDS_MORE ? outcome : this.#quoted(bytes, start, end, final, 0);
  }

  /** `split` for text that is not quoted, whatever it begins with. */
  splitBare(bytes: Uint8Array, start: number, end: number, final: boolean, searched: number): Outcome {
    const { delimiter } = this;
    const first = delimiter[0];
    let allBits = 0;
    let at = start + searched;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === first) {
        if (delimiter.length === 1 || matchLength(bytes, at, end, delimiter) === delimiter.length) break;
      } else if (byte <= CR && isLineBreak(byte)) {
        break;
      }
      allBits |= byte;
    }
    this.start = start;
    this.end = at;
    this.quoted = this.doubled = false;
    this.isAscii = searched === 0 && allBits <= MAX_ASCII;
    this.lineBreaks = 0;
    this.searched = Math.max(0, at - start - delimiter.length + 1);
    return this.#finish(bytes, at, end, final);
  }

  #quoted(bytes: Uint8Array, start: number, end: number, final: boolean, searched: number): Outcome {
    const { quote } = this;
    let allBits = 0;
    let lineBreaks = 0;
    let doubled = false;
    let at = start + Math.max(1, searched);
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === quote) {
        if (at + 1 === end || bytes[at + 1] !== quote) break;
        doubled = true;
        at++;
      } else if (byte <= CR && (byte === CR || (byte === LF && bytes[at - 1] !== CR))) {
        lineBreaks++;
      }
      allBits |= byte;
    }
    this.start = start + 1;
    this.end = at;
    this.quoted = true;
    this.doubled = doubled;
    this.isAscii = allBits <= MAX_ASCII;
    this.lineBreaks = lineBreaks;
    this.searched = at - start;
    if (at === end) return final ? UNCLOSED : NEEDS_MORE;
    return this.#finish(bytes, at + 1, end, final);
  }

  /** Looks at what follows a field that stops at `at`. */
  #finish(bytes: Uint8Array, at: number, end: number, final: boolean): Outcome {
    const { delimiter } = this;
    const matched = matchLength(bytes, at, end, delimiter);
    this.next = at + matched;
    this.endsRow = matched < delimiter.length;
    if (!this.endsRow) return FOUND;
    if (this.next === end && !final) return NEEDS_MORE;
    this.next = at;
    if (at === end) return FOUND;
    if (!isLineBreak(bytes[at])) return TEXT_FOLLOWS;
    const next = afterLineBreak(bytes, at, end, final);
    if (next === undefined) return NEEDS_MORE;
    this.next = next;
    return FOUND;
  }
}
