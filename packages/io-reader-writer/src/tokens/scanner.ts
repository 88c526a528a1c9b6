import type { ByteBuffer, Encoding, IOError, WaitOptions } from '@x/buffer';
import { wrongType } from '@x/internal';
import { CR, LF } from '../ascii.js';
import { type DataError, SET_ENCODING } from '../data-error.js';
import { findLineBreak } from '../delimited/line-breaks.js';
import { LOOKAHEAD } from '../delimited/patterns.js';
import { raise } from '../heap-budget.js';
import { originOf } from '../io/endpoints.js';
import type { Input } from '../io/input.js';
import { Locator } from './locator.js';
import { decodeAt, errorAt, type Place } from './place.js';
import type { Scan, Tokenizer } from './scan.js';
import { TextFeed } from './text-feed.js';
import { Token } from './token.js';

export const DEFAULT_MAX_TOKEN_LENGTH = 0x400_0000;

export interface ScannerOptions {
  maxTokenLength: number;
  countLines: boolean;
  /** The encoding of the input, if it is text that may begin with a byte order mark or need transcoding. */
  encoding?: Encoding | undefined;
  /** Where the input begins, if it is a part of a larger text. */
  within?: Place | undefined;
}

/** A search that asked for more input. */
interface Search {
  readonly tokenizer: Tokenizer;
  /** Where it began, and how many bytes it saw. */
  readonly offset: number;
  readonly seen: number;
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
  /** The input's own buffer. Its `seekCount` is the cheapest way to tell that nothing has moved it. */
  readonly source: ByteBuffer;
  /** The line breaks in what the tokenizer consumes, if it knows. That saves a second pass. */
  lineBreaks: number | undefined;
  /** The offset after the last field's delimiter, where one more field is due, if only an empty one. */
  fieldDueAt: number | undefined;

  readonly #feed: TextFeed;
  readonly #locator: Locator;
  /** Where reading goes on, once the tokenizer has emitted. */
  #next: number | undefined;
  #unfinished: Search | undefined;
  /** Where the last token that consumed nothing was found. */
  #stalledAt: number | undefined;

  constructor(input: Input, { maxTokenLength, countLines, encoding, within }: ScannerOptions) {
    this.#feed = new TextFeed(input, encoding);
    this.#locator = new Locator(
      within ?? { origin: originOf(input.buffer), line: countLines ? 1 : 0, offset: 0 },
    );
    this.source = input.buffer;
    this.bytes = input.buffer.bytes;
    this.maxTokenLength = maxTokenLength;
    this.token = new Token(this.bytes);
  }

  get view(): DataView {
    return this.#feed.buffer.view;
  }

  /** Whether the window is as long as it can get. */
  get isFull(): boolean {
    return this.end - this.#feed.buffer.position === this.maxTokenLength + LOOKAHEAD;
  }

  /** Whether a seek has moved the input, which makes stale whatever was read ahead. `next` follows it. */
  get hasMoved(): boolean {
    return this.#feed.hasMoved;
  }

  /** The next token; null at the end of the input, and undefined if it takes a `wait`. */
  next(tokenizer: Tokenizer): Token | null | undefined {
    const feed = this.#feed;
    if (feed.hasMoved) this.restart();
    if (!feed.isOpen && !this.#open()) return undefined;
    for (;;) {
      const { position } = feed.buffer;
      const { limit } = feed;
      this.#showWindow(tokenizer);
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
    const feed = this.#feed;
    if (!feed.isOpen || feed.hasMoved || this.#unfinished) return undefined;
    const { buffer } = feed;
    const { bytes, position, limit } = buffer;
    const end = findLineBreak(bytes, buffer.view, position, limit);
    if (end + 1 >= limit || end - position > this.maxTokenLength) return undefined;
    const { token } = this;
    const locator = this.#locator;
    token.lieIn(bytes, locator.origin);
    token.start = position;
    token.end = end;
    token.type = 0;
    token.offset = locator.base + buffer.offset;
    token.line = locator.line;
    locator.consumeLines(buffer, bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1, 1);
    return token;
  }

  /** Waits for more input, after `next` has asked for that. */
  wait(options?: WaitOptions): Promise<unknown> {
    return this.#feed.wait(options);
  }

  /** Forgets the tokens that a failed read has put back. */
  rewind(fieldDueAt: number | undefined): void {
    this.fieldDueAt = fieldDueAt;
    this.#stalledAt = undefined;
  }

  emit(start: number, end: number, next: number, type = 0): true {
    if (!(this.start <= start && start <= end && end <= next && next <= this.end)) {
      throw new RangeError(`emit(${start}, ${end}, ${next}) must ascend from ${this.start} to ${this.end}`);
    }
    const { token } = this;
    token.lieIn(this.bytes, this.#locator.origin);
    token.start = this.start = start;
    token.end = end;
    token.type = type;
    token.quoted = false;
    this.#next = next;
    return true;
  }

  error(problem: string, index: number): DataError {
    return errorAt(this.placeOf(index), 'corrupt', problem);
  }

  /** The text in a part of the window. */
  decode(start: number, end: number): string {
    return decodeAt(this.placeOf(start), this.bytes, start, end);
  }

  placeOf(index: number): Place {
    return this.#locator.placeOf(this.#feed.buffer, index);
  }

  /** Where an index of the window lies in the feed. */
  offsetOf(index: number): number {
    const { buffer } = this.#feed;
    return buffer.offset + index - buffer.position;
  }

  /** What `console.log` shows: where scanning has got to, and the start of what the buffer holds from there. */
  preview(): { line: number; ahead: string } {
    const { bytes, position, limit } = this.#feed.buffer;
    const ahead = new Token(bytes.subarray(position, limit)).preview();
    return { line: this.#locator.line, ahead };
  }

  #open(): boolean {
    if (!this.#feed.open()) return false;
    if (this.#feed.isTranscoded) this.#locator.base = NaN;
    return true;
  }

  /** Starts afresh where a seek has left the input. */
  restart(): void {
    this.#feed.restart();
    // A Reader's tokens have no line numbers, not even from the start.
    if (!this.#feed.isOpen) this.#locator.restart(this.#feed.buffer);
    this.#unfinished = this.#stalledAt = undefined;
  }

  /** Sets the fields of Scan. */
  #showWindow(tokenizer: Tokenizer): void {
    const { buffer, ended, limit } = this.#feed;
    const { position } = buffer;
    const search = this.#unfinished;
    const continues = search?.tokenizer === tokenizer && search.offset === buffer.offset;
    if (!continues) this.state = 0;
    this.bytes = buffer.bytes;
    this.start = position;
    this.end = Math.min(limit, position + this.maxTokenLength + LOOKAHEAD);
    this.resume = continues ? Math.min(position + search.seen, this.end) : position;
    this.final = this.end === limit && ended;
    this.#unfinished = this.#next = this.lineBreaks = undefined;
  }

  #accept(position: number): Token {
    const { token, start, lineBreaks } = this;
    const { buffer } = this.#feed;
    const locator = this.#locator;
    const next = this.#next;
    if (next === undefined) throw new TypeError('a tokenizer must return scan.emit(…), or false');
    if (token.end - token.start > this.maxTokenLength) throw this.#tooLong();
    if (next <= position) this.#checkProgress();
    token.offset = locator.base + this.offsetOf(start);
    locator.consume(buffer, start);
    token.line = locator.line;
    if (lineBreaks === undefined) locator.consume(buffer, next);
    else locator.consumeLines(buffer, next, lineBreaks);
    return token;
  }

  /** True to scan again, or else the result for `next`. */
  #getMore(tokenizer: Tokenizer, position: number): true | null | undefined {
    const feed = this.#feed;
    const clipped = this.end < feed.limit;
    if (clipped && this.start === position) throw this.#tooLong();
    this.#locator.consume(feed.buffer, this.start);
    if (this.final) return null;
    this.#unfinished = { tokenizer, offset: feed.buffer.offset, seen: this.end - this.start };
    if (clipped) return true;
    if (feed.fault) throw this.#undecodable(feed.fault);
    return feed.fill() || undefined;
  }

  #checkProgress(): void {
    const { offset } = this.#feed.buffer;
    if (this.#stalledAt === offset)
      throw new RangeError('the tokenizer consumes nothing, and would never end');
    this.#stalledAt = offset;
  }

  #tooLong(): DataError {
    const problem = `a token is longer than maxTokenLength (${this.maxTokenLength} bytes)`;
    return errorAt(this.placeOf(this.start), 'overflow', problem, { remedy: raise('maxTokenLength') });
  }

  #undecodable(cause: IOError): DataError {
    const { buffer, encodingName } = this.#feed;
    const problem = cause.remedy ? (cause.problem ?? cause.message) : `the text is not valid ${encodingName}`;
    return errorAt(this.placeOf(buffer.limit), 'encoding', problem, {
      cause,
      remedy: cause.remedy ?? SET_ENCODING,
    });
  }
}
