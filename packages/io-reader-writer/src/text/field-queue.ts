import type { IOError, IOErrorCode, Remedy, WaitOptions } from '@x/buffer';
import { liveSignalOf } from '@x/internal';
import { type HeapBudget, raise } from '../heap-budget.js';
import { errorAt, type Place } from '../tokens/place.js';
import { field, LAST_FIELD } from '../tokens/quoted-field.js';
import type { Tokenizer } from '../tokens/scan.js';
import type { Scanner } from '../tokens/scanner.js';
import type { Token } from '../tokens/token.js';

/** What a token takes of the heap, with its place in the queue. */
const TOKEN_BYTES = 128;
/** Copies of short fields share blocks of this size, since an array of its own would cost more than a token. */
const BLOCK_BYTES = 8192;

export interface FieldQueueOptions {
  delimiter: string | undefined;
  skipBlankLines: boolean;
  maxFields: number;
  heap: HeapBudget;
}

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
  readonly #maxFields: number;
  readonly #heap: HeapBudget;
  #block = new Uint8Array(0);
  #blockUsed = 0;

  constructor(scanner: Scanner, { delimiter, skipBlankLines, maxFields, heap }: FieldQueueOptions) {
    this.#maxFields = maxFields;
    this.#heap = heap;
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
    if (options !== undefined) liveSignalOf(options);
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
  error(code: IOErrorCode, problem: string, remedy?: Remedy): IOError {
    return errorAt(this.peek() ?? this.#scanner.placeOf(this.#scanner.end), code, problem, { remedy });
  }

  /** Drops what was scanned before a seek; false if there has been none. */
  followSeek(): boolean {
    if (!this.#scanner.hasMoved) return false;
    this.#scanner.restart();
    this.index = this.#length = 0;
    this.#scanAtRowStart = true;
    return true;
  }

  /** Checks that so many fields may be held at once, and that the heap has room for them. */
  checkSize(place: Place, fieldCount: number, heapBytes: number): void {
    if (fieldCount > this.#maxFields) {
      const problem = `a row or value has more than maxFields (${this.#maxFields}) fields`;
      throw errorAt(place, 'overflow', problem, { remedy: raise('maxFields') });
    }
    if (heapBytes > this.#heap.safe && heapBytes > this.#heap.max) {
      throw errorAt(place, 'overflow', this.#heap.problem('the fields'), { remedy: raise('maxHeapBytes') });
    }
  }

  #copy(token: Token): Token {
    if (this.#blockUsed + token.length > this.#block.length) {
      this.#block = new Uint8Array(Math.max(BLOCK_BYTES, token.length));
      this.#blockUsed = 0;
    }
    const copy = token.copyInto(this.#block, this.#blockUsed);
    this.#blockUsed += token.length;
    return copy;
  }

  #scan(): Token | null | undefined {
    const scanner = this.#scanner;
    if (this.index === this.#length && !this.held) {
      this.index = this.#length = 0;
    } else if (this.#length > 0 && this.#fields[this.#length - 1] === scanner.token) {
      // Only a field that must outlast the next scan is copied.
      this.#fields[this.#length - 1] = this.#copy(scanner.token);
    }
    const held = this.#length - (this.held ? 0 : this.index) + 1;
    if (this.#length > 0) this.checkSize(this.#fields[this.#length - 1], held, this.#length * TOKEN_BYTES);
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
