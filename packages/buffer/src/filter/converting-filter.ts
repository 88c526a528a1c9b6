import { checkBytes } from '@x/internal';
import { readSome } from '../conduit/channel.js';
import { ConduitFilter } from './conduit-filter.js';

/** One direction of a filter: bytes in, other bytes out. */
export interface Converter {
  /** The output that `input` completes. `input` is borrowed; the result is needed until the next call. */
  convert(input: Uint8Array): Uint8Array;
  /** On reading: the next part of an output that was too large to give at once. */
  more?(): Uint8Array | undefined;
  /** The output held back for efficiency alone. */
  flush?(): Uint8Array;
  /** The last output. Throws if the input stopped short. */
  finish(): Uint8Array;
  /** On reading: an error that is to be thrown once the output so far has been read. */
  fault?(): Error | undefined;
}

/** How much is converted at once. */
const BLOCK_SIZE = 16_384;

/** A filter made of two converters, which need not care how reads and writes split the data. */
export class ConvertingFilter extends ConduitFilter {
  readonly #createReader: () => Converter;
  readonly #createWriter: () => Converter;
  #reader: { converter: Converter; block: Uint8Array } | undefined;
  #writer: Converter | undefined;
  #unread: Uint8Array = new Uint8Array(0);
  /** Input that was read ahead, and comes before that of the next stage. */
  #backlog: Uint8Array = new Uint8Array(0);
  #ended = false;
  /** A converter that has thrown has lost its place, so it fails for good. */
  #readFailure: { error: unknown } | undefined;
  #writeFailure: { error: unknown } | undefined;

  protected constructor(createReader: () => Converter, createWriter: () => Converter) {
    super();
    this.#createReader = createReader;
    this.#createWriter = createWriter;
  }

  override read(dst: Uint8Array): number | null {
    checkBytes('dst', dst);
    if (dst.length === 0) return 0;
    while (this.#unread.length === 0) {
      if (this.#readFailure) throw this.#readFailure.error;
      if (this.#ended) return null;
      if (!this.#convertMore()) return 0;
    }
    const count = Math.min(dst.length, this.#unread.length);
    dst.set(this.#unread.subarray(0, count));
    this.#unread = this.#unread.subarray(count);
    return count;
  }

  override write(src: Uint8Array): number {
    checkBytes('src', src);
    if (this.#writeFailure) throw this.#writeFailure.error;
    const writer = (this.#writer ??= this.#createWriter());
    for (let start = 0; start < src.length; start += BLOCK_SIZE) {
      this.#emit(() => writer.convert(src.subarray(start, start + BLOCK_SIZE)));
    }
    return src.length;
  }

  override flush(): void {
    this.#emit(() => this.#writer?.flush?.());
    super.flush();
  }

  override unbind(): void {
    this.#emit(() => this.#writer?.finish());
  }

  /** Whether it has been neither read nor written. */
  protected get isUnused(): boolean {
    return !this.#reader && !this.#writer && !this.#ended && this.#backlog.length === 0;
  }

  /** @internal Returns input that a subclass has read ahead. */
  protected putBack(input: Uint8Array): void {
    this.#backlog = input;
  }

  /** @internal For a subclass that has dealt with all the input itself. */
  protected endInput(): void {
    this.#ended = true;
  }

  /** False if the input has to be waited for. */
  #convertMore(): boolean {
    this.#reader ??= { converter: this.#createReader(), block: new Uint8Array(BLOCK_SIZE) };
    const { converter, block } = this.#reader;
    if (this.#take(converter, () => converter.more?.())) return true;
    const input = this.#nextInput(block);
    if (input?.length === 0) return false;
    this.#ended = input === null;
    return this.#take(converter, () => (input ? converter.convert(input) : converter.finish()));
  }

  #nextInput(block: Uint8Array): Uint8Array | null {
    if (this.#backlog.length > 0) {
      const input = this.#backlog.subarray(0, BLOCK_SIZE);
      this.#backlog = this.#backlog.subarray(BLOCK_SIZE);
      return input;
    }
    const count = this.next.runsDry ? this.next.read(block) : readSome(this.next, block);
    return count === null ? null : block.subarray(0, count);
  }

  /** Keeps the output or the error of `convert`; false if it has neither. */
  #take(converter: Converter, convert: () => Uint8Array | undefined): boolean {
    try {
      const output = convert();
      if (!output) return false;
      this.#unread = output;
      const error = converter.fault?.();
      if (error) throw error;
    } catch (error) {
      this.#readFailure = { error };
    }
    return true;
  }

  #emit(convert: () => Uint8Array | undefined): void {
    if (this.#writeFailure) return;
    try {
      const output = convert();
      if (output) this.next.writeAll(output);
    } catch (error) {
      this.#writeFailure = { error };
      throw error;
    }
  }
}
