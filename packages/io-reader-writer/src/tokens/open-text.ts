/** A source of text that is being read: its scanner, and the stream to let go of afterwards. */
import { AsyncConduit, ByteBuffer, type Encoding, getEncoding, type WaitOptions } from '@x/buffer';
import { checkLimit, codeOf, throwIfAborted } from '@x/internal';
import type { Input } from '../io/input.js';
import { checkSettings } from '../settings.js';
import { openText, type TextSource } from './source.js';
import { DEFAULT_MAX_TOKEN_LENGTH, Scanner } from './scanner.js';
import { Token } from './token.js';

/** The options of `lines` and `tokens`. The `signal` and `timeout` apply to `for await`. */
export interface TokenOptions extends WaitOptions {
  /** A label or an Encoding of `@x/buffer`. A byte order mark overrules it. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** The most bytes of UTF-8 in a token or line. Default: 64 MiB. */
  maxTokenLength?: number | undefined;
}

export function openScanner(source: TextSource, input: Input, options: TokenOptions): Scanner {
  const { encoding = 'utf-8', maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH } = checkSettings(options);
  const within = source instanceof Token ? source : undefined;
  return new Scanner(input, {
    maxTokenLength: checkLimit('maxTokenLength', maxTokenLength),
    countLines: true,
    // A token is UTF-8 already, and so is a string by now.
    encoding: within ? undefined : getEncoding(typeof source === 'string' ? 'utf-8' : encoding),
    within,
  });
}

export class OpenText {
  readonly scanner: Scanner;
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

  get isReleased(): boolean {
    return this.#released;
  }

  /** Polls until there is an item or the input ends, waiting for the stream in between. */
  async next<Item>(cursor: { poll(): Item | null | undefined }): Promise<IteratorResult<Item, undefined>> {
    try {
      while (!this.#released) {
        throwIfAborted(this.#waitOptions.signal);
        const value = cursor.poll();
        if (value === null) break;
        if (value !== undefined) return { done: false, value };
        await this.scanner.wait(this.#waitOptions);
      }
    } catch (error) {
      // After a timeout the loop can be entered again.
      if (codeOf(error) !== 'timeout') {
        this.#released = this.#stream !== undefined;
        this.#stream?.abort();
      }
      throw error;
    }
    // A socket that has been read to its end may still be written to.
    return this.#stream?.canWrite ? { done: true, value: undefined } : this.release();
  }

  async release(): Promise<IteratorResult<never, undefined>> {
    this.#released = this.#stream !== undefined;
    await this.#stream?.close();
    return { done: true, value: undefined };
  }
}
