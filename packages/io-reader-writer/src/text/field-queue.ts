import type { IOError, IOErrorCode, WaitOptions } from '@x/buffer';
import { errorAt } from '../tokens/place.js';
import { field, LAST_FIELD } from '../tokens/quoted-field.js';
import type { Tokenizer } from '../tokens/scan.js';
import type { Scanner } from '../tokens/scanner.js';
import type { Token } from '../tokens/token.js';

/** The fields of delimited text that have been scanned and are not yet done with. */
export class FieldQueue {
  /** The next field to read. While `held`, it may be set back to an earlier value. */
  index = 0;
  held = false;
  readonly #scanner: Scanner;
  readonly #tokenizer: Tokenizer;
  readonly #skipBlankLines: boolean;
  readonly #fields: Token[] = [];
  /** How many of `#fields` count: emptying the array for each field would cost more than the scan. */
  #length = 0;
  #scanAtRowStart = true;

  constructor(scanner: Scanner, delimiter: string | undefined, skipBlankLines: boolean) {
    this.#scanner = scanner;
    this.#tokenizer = field(delimiter);
    this.#skipBlankLines = skipBlankLines;
  }

  /** The next field, which stays in the queue; null at the end of the input. */
  peek(): Token | null {
    if (this.index < this.#length) return this.#fields[this.index];
    const token = this.#scan();
    if (token === undefined)
      throw new TypeError('the source is asynchronous: await atEndAsync() before each row');
    return token;
  }

  /** Waits until the queue holds the rest of a row; false if there is none. */
  async loadRow(options?: WaitOptions): Promise<boolean> {
    if (options?.signal?.aborted) throw options.signal.reason;
    while (this.index === this.#length || this.#fields[this.#length - 1].type !== LAST_FIELD) {
      const token = this.#scan();
      if (token === null) return false;
      if (token === undefined) await this.#scanner.wait(options);
    }
    return true;
  }

  /** Keeps the fields from here on until `held` is cleared, and returns the index to come back to. */
  hold(): number {
    if (!this.held && this.index * 2 >= this.#length) {
      this.#fields.copyWithin(0, this.index, this.#length);
      this.#length -= this.index;
      this.index = 0;
    }
    this.held = true;
    return this.index;
  }

  /** An error at the next field, or at the end of the input. */
  error(code: IOErrorCode, problem: string): IOError {
    const token = this.peek();
    return token ? errorAt(token, code, problem) : this.#scanner.error(problem, this.#scanner.end, code);
  }

  #scan(): Token | null | undefined {
    const scanner = this.#scanner;
    if (this.index === this.#length && !this.held) {
      this.index = this.#length = 0;
    } else if (this.#length > 0 && this.#fields[this.#length - 1] === scanner.token) {
      // Only a field that must outlast the next scan is copied.
      this.#fields[this.#length - 1] = scanner.token.clone();
    }
    for (;;) {
      const token = scanner.next(this.#tokenizer);
      if (!token) return token;
      const alone = this.#scanAtRowStart && token.type === LAST_FIELD;
      if (alone && this.#skipBlankLines && token.length === 0 && !token.quoted) continue;
      this.#scanAtRowStart = token.type === LAST_FIELD;
      this.#fields[this.#length++] = token;
      return token;
    }
  }
}
