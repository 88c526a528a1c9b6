/** The contract between a tokenizer and the loop that feeds it. */
import type { DataError } from '../data-error.js';

/** The unread input, as a tokenizer sees it: UTF-8, from `start` up to `end`. It is borrowed for the call. */
export interface Scan {
  readonly bytes: Uint8Array;
  /** A DataView of `bytes`, with the same indexes. */
  readonly view: DataView;
  /** Move it forward to drop bytes that belong to no token. They do not count towards `maxTokenLength`. */
  start: number;
  readonly end: number;
  /** Whether the input ends at `end`. */
  readonly final: boolean;
  /** Where the bytes begin that the last call did not see. Searching from there keeps a long token linear. */
  readonly resume: number;
  /** The tokenizer's own. It is 0 at the start of each token, and is kept while the tokenizer asks for more. */
  state: number;
  /** Reports the token from `start` up to `end`. Reading goes on at `next`, after any delimiter. */
  emit(start: number, end: number, next: number, type?: number): true;
  /** An error to throw for bad input at `index`, with the line and offset. */
  error(problem: string, index: number): DataError;
}

/**
 * Returns `scan.emit(…)` if it finds a token, or false to be called again with more input. When it returns
 * false at the end of the input, whatever is left becomes the last token.
 */
export type Tokenizer = (scan: Scan) => boolean;
