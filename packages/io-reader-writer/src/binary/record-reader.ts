import type { Encoding } from '@x/buffer';
import { checkInteger, wrongType } from '@x/internal';
import { BaseReader } from '../base-reader.js';
import { HeapBudget, MAX_STRING_UNITS, raise, STRING_UNIT_BYTES } from '../heap-budget.js';
import type { Input } from '../io/input.js';
import { openInput, type Source } from '../tokens/source.js';
import { Scanner } from '../tokens/scanner.js';
import type { ElementType, TypedArrays } from '../typed-arrays.js';
import { type Readable, tooDeep } from '../values.js';
import { type AllocatorChoice, checkAllocator } from './allocator.js';
import { arrayAt, wireSize } from './read-array.js';
import { decodeAhead } from './read-text.js';
import { checkLimits, type Limits, type ReaderOptions } from './reader-options.js';
import { isLittle, PREFIX_BYTES, type WireEncodings, wireEncodings } from './wire.js';

export function toReadFunction<Result, From>(
  caller: string,
  read: ((reader: From) => Result) | Readable<Result, From>,
): (reader: From) => Result {
  if (typeof read === 'function') return read;
  if (typeof read?.read === 'function') return (reader) => read.read(reader);
  throw wrongType(caller, 'given a function or a codec', read);
}

/** What Reader's methods and the codecs are built on: settings, limits, and reads that can be undone. */
export abstract class RecordReader extends BaseReader {
  /** @internal */
  declare readonly input: Input;
  /** @internal */
  declare readonly limits: Limits;
  /** @internal */
  declare readonly heap: HeapBudget;
  /** @internal */
  declare readonly allocator: AllocatorChoice;
  /** @internal */
  declare readonly isUtf8: boolean;
  /**
   * The byte order, which a struct may change while it is read.
   * @internal
   */
  little = true;
  /**
   * How many pointers have been followed in the innermost `sized` codec, or else in the whole input.
   * @internal
   */
  pointerCount = 0;
  /**
   * Set while a record that compiled code gave up on is read again, so that its parts are not tried twice too.
   * @internal
   */
  avoidsCompiled = false;
  readonly #encodings: WireEncodings;
  #depth = 0;
  #scanner: Scanner | undefined;

  /** @internal */
  constructor(source: Source, options: ReaderOptions) {
    const input = openInput(source);
    super(input.buffer);
    this.input = input;
    this.limits = checkLimits(options);
    this.heap = new HeapBudget(options.maxHeapBytes);
    this.allocator = checkAllocator(options.allocator ?? 'copy');
    this.little = isLittle(options.endian);
    this.#encodings = wireEncodings(options.encoding);
    this.isUtf8 = this.encoding.name === 'utf-8';
  }

  /** @internal */
  get encoding(): Encoding {
    return this.little ? this.#encodings.little : this.#encodings.big;
  }

  /** @internal */
  protected get scanner(): Scanner {
    const { maxTokenLength } = this.limits;
    return (this.#scanner ??= new Scanner(this.input, { maxTokenLength, countLines: false }));
  }

  /** @internal */
  atomically<Result, Context>(read: (reader: this, context?: Context) => Result, context?: Context): Result {
    const { buffer, input } = this;
    const { maxDepth } = this.limits;
    if (this.#depth >= maxDepth)
      throw input.error('overflow', tooDeep(maxDepth), { remedy: raise('maxDepth') });
    if (this.#depth++ === 0) this.heap.spent = 0;
    const fieldDueAt = this.#scanner?.fieldDueAt;
    const mark = buffer.markRead();
    input.openRecords++;
    try {
      return read(this, context);
    } catch (error) {
      buffer.rollbackRead(mark);
      this.#scanner?.rewind(fieldDueAt);
      throw error;
    } finally {
      this.#depth--;
      input.openRecords--;
      buffer.unmarkRead();
    }
  }

  /**
   * `atomically`, but it goes back after success too.
   * @internal
   */
  protected lookAhead<Result>(read: (reader: this) => Result): Result {
    const { offset } = this.buffer;
    const fieldDueAt = this.#scanner?.fieldDueAt;
    return this.atomically(() => {
      const value = read(this);
      this.buffer.rollbackRead(offset);
      this.#scanner?.rewind(fieldDueAt);
      return value;
    });
  }

  /** @internal */
  array<Type extends ElementType>(type: Type, count: number | undefined): TypedArrays[Type] {
    const skipped = count === undefined ? PREFIX_BYTES : 0;
    const elements = this.countOf(count);
    const byteCount = elements * wireSize(type);
    const at = this.expect(byteCount, skipped) + skipped;
    const array = arrayAt(this.input, type, at, elements, this.little, this.allocator);
    this.buffer.position = at + byteCount;
    return array;
  }

  /**
   * Consumes `byteCount` bytes of text, together with some bytes before and after it.
   * @internal
   */
  takeText(encoding: Encoding, before: number, byteCount: number, after: number): string {
    const at = this.expect(byteCount, before);
    const units = byteCount / encoding.unitSize;
    if (units > MAX_STRING_UNITS) {
      throw this.input.error('overflow', `the text is longer than a string can be (${MAX_STRING_UNITS})`);
    }
    // Outside a record, each string is a value of its own.
    if (this.#depth === 0) this.heap.spent = 0;
    this.spend(units * STRING_UNIT_BYTES);
    const text = decodeAhead(this.input, encoding, before, byteCount);
    this.buffer.position = at + before + byteCount + after;
    return text;
  }

  /**
   * Counts heap that the value being read is about to take.
   * @internal
   */
  spend(byteCount: number): void {
    if (!this.heap.spend(byteCount)) throw this.#tooLarge();
  }

  /**
   * Fetches the `byteCount` bytes that a count has announced, which follow `skipped` others, and returns the
   * index of the first of them all. The buffer grows only as bytes arrive, so a false count costs no memory.
   * @internal
   */
  expect(byteCount: number, skipped = 0): number {
    if (byteCount > this.limits.maxArrayBytes)
      throw this.#tooLong(`a count asks for ${byteCount} bytes,`, byteCount);
    return this.ahead(skipped + byteCount);
  }

  /**
   * Fetches all the remaining bytes, and returns how many there are.
   * @internal
   */
  measureRest(): number {
    const { input } = this;
    if (input.has(this.limits.maxArrayBytes + 1)) throw this.#tooLong('the rest is');
    if (input.pending) throw input.shortOf(input.readable + 1);
    return input.readable;
  }

  /**
   * Fetches the next `byteCount` bytes, and returns their index. That may replace the buffer's array and view,
   * so look those up afterwards.
   * @internal
   */
  ahead(byteCount: number): number {
    if (this.input.readable < byteCount) this.#refill(byteCount);
    return this.buffer.position;
  }

  /**
   * `ahead`, and consumes the bytes.
   * @internal
   */
  take(byteCount: number): number {
    const { buffer } = this;
    if (this.input.readable < byteCount) this.#refill(byteCount);
    const at = buffer.position;
    buffer.position = at + byteCount;
    return at;
  }

  /**
   * The given count, or else the one in the next four bytes, which are not consumed.
   * @internal
   */
  protected countOf(count: number | undefined): number {
    if (count !== undefined) return checkInteger('count', count);
    const at = this.ahead(PREFIX_BYTES);
    return this.buffer.view.getUint32(at, this.little);
  }

  #refill(byteCount: number): void {
    if (!this.input.has(byteCount)) throw this.input.shortOf(byteCount);
  }

  #tooLarge(): Error {
    return this.input.error('overflow', this.heap.problem('the value'), { remedy: raise('maxHeapBytes') });
  }

  #tooLong(subject: string, wanted?: number): Error {
    const problem = `${subject} more than maxArrayBytes (${this.limits.maxArrayBytes})`;
    return this.input.error('overflow', problem, { wanted, remedy: raise('maxArrayBytes') });
  }
}
