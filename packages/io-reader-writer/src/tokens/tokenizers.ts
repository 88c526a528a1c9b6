import { comma, delimiter, line, punct, skipLine, space } from './delimiters.js';
import { field } from './quoted-field.js';
import { regex } from './regex.js';
import type { Tokenizer } from './scan.js';

/** The built-in tokenizers. Each can serve any number of inputs at once. */
export const tokenizers: {
  /** Lines that end in LF, CRLF or CR, without the ending. */
  readonly line: Tokenizer;
  /** Passes over the rest of the line, however long, and gives an empty token. */
  readonly skipLine: Tokenizer;
  /** Words between runs of ASCII white space. The space after a word stays unread. */
  readonly space: Tokenizer;
  /** The text between runs of ASCII punctuation. The mark after it stays unread. */
  readonly punct: Tokenizer;
  /** `delimiter(',')`. It knows nothing of quotes or lines: for CSV, use `field`. */
  readonly comma: Tokenizer;
  /** Tokens that each end in `text`. They may be empty, but a delimiter at the very end adds none. */
  readonly delimiter: (text: string) => Tokenizer;
  /** RFC 4180 fields, unquoted. The `type` is 1 for the last of a row, and otherwise 0. */
  readonly field: (delimiter?: string) => Tokenizer;
  /**
   * The matches of `pattern` in each line, other than empty ones. The `type` is the number of the first group
   * that took part. With the `y` flag, text between matches is an error.
   */
  readonly regex: (pattern: RegExp) => Tokenizer;
} = { line, skipLine, space, punct, comma, delimiter, field, regex };
