import type { ByteBuffer, Encoding, IOErrorCode, WaitOptions } from '@x/buffer';
import { wrongType } from '@x/internal';
import { CR, LF } from '../ascii.js';
import type { DataError } from '../data-error.js';
import { type Feed, type Input, originOf } from '../io/input.js';
import { countLineBreaks, findLineBreak } from './line-breaks.js';
import { decodeAt, errorAt, type Origin, type Place } from './place.js';
import type { Scan, Tokenizer } from './scan.js';
import { openFeed, toUtf8, Undecodable } from './text-feed.js';
import { Token } from './token.js';

export const DEFAULT_MAX_TOKEN_LENGTH = 0x400_0000;

/** How far a tokenizer may look beyond the longest token, for its delimiter. */
export const LOOKAHEAD = 1024;

const NOT_COUNTED = -1;
export const NOWHERE = -1;

export interface ScannerOptions {
  maxTokenLength: number;
  countLines: boolean;
  /** The encoding of the input, if it is text that may begin with a byte order mark or need transcoding. */
  encoding?: Encoding | undefined;
  /** Where the input begins, if it is a part of a larger text. */
  within?: Place | undefined;
}

export function checkTokenizer(tokenizer: Tokenizer): Tokenizer {
  if (typeof tokenizer === 'function') return tokenizer;
  throw wrongType('tokenizer', 'a function, such as tokenizers.line', tokenizer);
}

/** The built-in tokenizers use more of a scan than the public part. */
export function asScanner(scan: Scan): Scanner {
  if (scan instanceof Scanner) return scan;
  throw wrongType('scan', 'the one that a tokenizer was called with', scan);
}

/**
 * Runs tokenizers over an input, for synchronous and asynchronous callers alike. A tokenizer never sees more
 * than the longest token and its lookahead, so the result does not depend on how the input arrives.
 */
export class Scanner implements Scan {
  bytes: Uint8Array;
  start = 0;
  end = 0;
  final = false;
  resume = 0;
  state = 0;
  /** The one token that is reused. */
  readonly token: Token;
  readonly maxTokenLength: number;
  /** The line breaks in what the tokenizer consumes, if it knows. That saves a second pass. */
  lineBreaks = NOT_COUNTED;
  /** The offset after the last field's delimiter, where one more field is due, if only an empty one. */
  fieldDueAt = NOWHERE;

  readonly #input: Input;
  readonly #origin: Origin;
  #feed: Feed;
  #buffer: ByteBuffer;
  /** Set until the start of the input has been examined. */
  #encoding: Encoding | undefined;
  /** What to add to the buffer's offset to get the input's. */
  #base: number;
  /** The line at the buffer's position, or 0; and whether a CR came just before. */
  #line: number;
  #afterCr = false;
  #next = NOWHERE;
  /** The search that asked for more input: its tokenizer, where it began and how much it saw. */
  #unfinished: Tokenizer | undefined;
  #unfinishedAt = 0;
  #seen = 0;
  /** Where the last token that consumed nothing was found. */
  #stalledAt = NOWHERE;

  constructor(input: Input, { maxTokenLength, countLines, encoding, within }: ScannerOptions) {
    this.#input = this.#feed = input;
    this.#buffer = input.buffer;
    this.bytes = input.buffer.bytes;
    this.maxTokenLength = maxTokenLength;
    this.#encoding = encoding;
    this.#origin = within?.origin ?? originOf(input.buffer);
    this.#base = (within?.offset ?? 0) + (within?.quoted ? 1 : 0);
    this.#line = within?.line ?? (countLines ? 1 : 0);
    this.token = new Token(this.bytes);
    this.token.origin = this.#origin;
  }

  get view(): DataView {
    return this.#buffer.view;
  }

  /** The next token; null at the end of the input, and undefined if it takes a `wait`. */
  next(tokenizer: Tokenizer): Token | null | undefined {
    if (this.#encoding !== undefined && !this.#open(this.#encoding)) return undefined;
    const buffer = this.#buffer;
    for (;;) {
      const { position, limit } = buffer;
      const continued = this.#unfinished === tokenizer && this.#unfinishedAt === buffer.offset;
      this.#unfinished = undefined;
      if (!continued) this.state = this.#seen = 0;
      this.bytes = buffer.bytes;
      this.start = position;
      this.resume = position + this.#seen;
      this.end =
        limit - position > this.maxTokenLength + LOOKAHEAD
          ? position + this.maxTokenLength + LOOKAHEAD
          : limit;
      this.final = this.end === limit && this.#feed.ended;
      this.lineBreaks = NOT_COUNTED;
      this.#next = NOWHERE;

      if (tokenizer(this)) return this.#accept(position);
      if (this.final && this.start < limit) {
        this.emit(this.start, limit, limit);
        return this.#accept(position);
      }
      const outcome = this.#getMore(tokenizer, position);
      if (outcome !== true) return outcome;
    }
  }

  /**
   * What `next` gives with the line tokenizer, if a whole line is plainly at hand. Going through a tokenizer
   * would cost as much as finding the line does.
   */
  nextPlainLine(): Token | undefined {
    if (this.#encoding !== undefined || this.#unfinished !== undefined) return undefined;
    const buffer = this.#buffer;
    const { bytes, position, limit } = buffer;
    const end = findLineBreak(bytes, buffer.view, position, limit);
    if (end + 1 >= limit || end - position > this.maxTokenLength) return undefined;
    const { token } = this;
    // Storing an object costs a write barrier.
    if (token.source !== bytes) token.source = bytes;
    token.start = position;
    token.end = end;
    token.type = 0;
    token.offset = this.#base + buffer.offset;
    token.line = this.#line;
    if (this.#line !== 0) this.#line++;
    this.#afterCr = false;
    buffer.position = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    return token;
  }

  /** Waits for more input, after `next` has asked for that. */
  wait(options?: WaitOptions): Promise<unknown> {
    return this.#feed.wait(options);
  }

  /** Forgets the tokens that a failed read has put back. */
  rewind(fieldDueAt = NOWHERE): void {
    this.fieldDueAt = fieldDueAt;
    this.#stalledAt = NOWHERE;
  }

  emit(start: number, end: number, next: number, type = 0): true {
    if (!(this.start <= start && start <= end && end <= next && next <= this.end)) {
      throw new RangeError(`emit(${start}, ${end}, ${next}) must ascend from ${this.start} to ${this.end}`);
    }
    const { token } = this;
    token.source = this.bytes;
    token.start = this.start = start;
    token.end = end;
    token.type = type;
    token.quoted = false;
    this.#next = next;
    return true;
  }

  error(problem: string, index: number, code: IOErrorCode = 'corrupt'): DataError {
    return errorAt(this.#placeOf(index), code, problem);
  }

  /** The text in a part of the window. */
  decode(start: number, end: number): string {
    return decodeAt(this.#placeOf(start), this.bytes, start, end);
  }

  /** Where an index of the window lies in the feed. */
  offsetOf(index: number): number {
    return this.#buffer.offset + index - this.#buffer.position;
  }

  #open(encoding: Encoding): boolean {
    const input = this.#input;
    const feed = input.buffer.offset === 0 ? openFeed(input, encoding) : toUtf8(input, encoding);
    if (!feed) return false;
    if (feed !== input) this.#base = NaN;
    this.#feed = feed;
    this.#buffer = feed.buffer;
    this.#encoding = undefined;
    return true;
  }

  #accept(position: number): Token {
    const { token, start } = this;
    if (this.#next === NOWHERE) throw new TypeError('a tokenizer must return scan.emit(…), or false');
    if (token.end - token.start > this.maxTokenLength) throw this.#tooLong();
    if (this.#next <= position) this.#checkProgress();
    token.offset = this.#base + this.offsetOf(start);
    if (this.lineBreaks === NOT_COUNTED) {
      this.#consume(start);
      token.line = this.#line;
      this.#consume(this.#next);
    } else {
      token.line = this.#line;
      if (this.#line !== 0) this.#line += this.lineBreaks;
      this.#afterCr = this.bytes[this.#next - 1] === CR;
      this.#buffer.position = this.#next;
    }
    return token;
  }

  #consume(end: number): void {
    const buffer = this.#buffer;
    if (this.#line !== 0 && end > buffer.position) {
      this.#line += countLineBreaks(this.bytes, buffer.position, end, this.#afterCr);
      this.#afterCr = this.bytes[end - 1] === CR;
    }
    buffer.position = end;
  }

  /** True to scan again, or else the result for `next`. */
  #getMore(tokenizer: Tokenizer, position: number): true | null | undefined {
    const buffer = this.#buffer;
    const clipped = this.end < buffer.limit;
    if (clipped && this.start === position) throw this.#tooLong();
    this.#consume(this.start);
    if (this.final) return null;
    this.#unfinished = tokenizer;
    this.#unfinishedAt = buffer.offset;
    this.#seen = this.end - this.start;
    try {
      return clipped || this.#feed.fill() || undefined;
    } catch (error) {
      if (!(error instanceof Undecodable)) throw error;
      throw errorAt(this.#placeOf(buffer.limit), 'encoding', error.message, error.cause);
    }
  }

  #checkProgress(): void {
    const { offset } = this.#buffer;
    if (this.#stalledAt === offset)
      throw new RangeError('the tokenizer consumes nothing, and would never end');
    this.#stalledAt = offset;
  }

  #tooLong(): DataError {
    const problem = `a token is longer than maxTokenLength (${this.maxTokenLength} bytes)`;
    return this.error(problem, this.start, 'overflow');
  }

  #placeOf(index: number): Place {
    const { bytes, position } = this.#buffer;
    const line = this.#line === 0 ? 0 : this.#line + countLineBreaks(bytes, position, index, this.#afterCr);
    return { origin: this.#origin, line, offset: this.#base + this.offsetOf(index) };
  }
}
