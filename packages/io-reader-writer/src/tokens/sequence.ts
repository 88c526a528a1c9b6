/** One way of reading, offered to both `for…of` and `for await…of`. */
import { AsyncConduit, ByteBuffer, type Encoding, getEncoding, type WaitOptions } from '@x/buffer';
import { checkLimit, checkOptions } from '@x/internal';
import type { Input } from '../io/input.js';
import { openText, type TextSource } from '../source.js';
import { DEFAULT_MAX_TOKEN_LENGTH, Scanner } from './scanner.js';
import { Token } from './token.js';

export interface TokenOptions extends WaitOptions {
  /** A label or an Encoding of `@x/buffer`. A byte order mark overrules it. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** The most bytes of UTF-8 in a token or line. Default: 64 MiB. */
  maxTokenLength?: number | undefined;
}

/** Items that can be gone through once. A loop that is left early can be followed by another. */
export type Sequence<Item> = Iterable<Item> & AsyncIterable<Item>;

export function openScanner(source: TextSource, input: Input, options: TokenOptions): Scanner {
  const { encoding = 'utf-8', maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH } = checkOptions(options);
  const within = source instanceof Token ? source : undefined;
  return new Scanner(input, {
    maxTokenLength: checkLimit('maxTokenLength', maxTokenLength),
    countLines: true,
    // A token is UTF-8 already, and so is a string by now.
    encoding: within ? undefined : getEncoding(typeof source === 'string' ? 'utf-8' : encoding),
    within,
  });
}

export abstract class Cursor<Item> implements Sequence<Item> {
  protected readonly scanner: Scanner;
  readonly #waitOptions: WaitOptions;
  /** The stream to release. One behind a buffer that the caller made is the caller's to close. */
  readonly #stream: AsyncConduit | undefined;
  #released = false;

  constructor(source: TextSource, options: TokenOptions) {
    const input = openText(source);
    const { conduit } = input.buffer;
    this.scanner = openScanner(source, input, options);
    this.#waitOptions = options;
    this.#stream = conduit instanceof AsyncConduit && !(source instanceof ByteBuffer) ? conduit : undefined;
  }

  /** The next item; null at the end, and undefined if it takes a wait. */
  protected abstract poll(): Item | null | undefined;

  [Symbol.iterator](): Iterator<Item> {
    return this;
  }

  next(): IteratorResult<Item, undefined> {
    const value = this.poll();
    if (value === undefined) throw new TypeError('the source is asynchronous: use for await');
    // One literal, so that the optimizer can do without the object. A result that is done has no value.
    return { done: value === null, value: value ?? undefined } as IteratorResult<Item, undefined>;
  }

  [Symbol.asyncIterator](): AsyncIterator<Item> {
    return { next: () => this.#nextAsync(), return: () => this.#release() };
  }

  async #nextAsync(): Promise<IteratorResult<Item, undefined>> {
    const { signal } = this.#waitOptions;
    try {
      while (!this.#released) {
        if (signal?.aborted) throw signal.reason;
        const value = this.poll();
        if (value === null) break;
        if (value !== undefined) return { done: false, value };
        await this.scanner.wait(this.#waitOptions);
      }
    } catch (error) {
      // After a timeout the loop can be entered again.
      if (!(error instanceof Error && 'code' in error && error.code === 'timeout')) {
        this.#released = this.#stream !== undefined;
        this.#stream?.abort();
      }
      throw error;
    }
    // A socket that has been read to its end may still be written to.
    return this.#stream?.canWrite ? { done: true, value: undefined } : this.#release();
  }

  async #release(): Promise<IteratorResult<Item, undefined>> {
    this.#released = this.#stream !== undefined;
    await this.#stream?.close();
    return { done: true, value: undefined };
  }
}
