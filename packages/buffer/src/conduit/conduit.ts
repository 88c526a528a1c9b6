/// <reference lib="esnext.disposable" preserve="true" />
import {
  checkLimit,
  checkOptions,
  INSPECT,
  isObject,
  plainView,
  shownAs,
  toBytes,
  wrongType,
} from '@x/internal';
import type { Bytes } from '../bytes.js';
import { IOError } from '../io-error.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8 } from '../text/utf8.js';
import {
  attribute,
  type ByteSource,
  type Channel,
  checkSource,
  endedEarly,
  readSome,
  type SeekAnchor,
  tooLong,
  usedAfterClose,
  writeAll,
} from './channel.js';
import { decodeText } from './decode-text.js';
import { type LoadOptions, maxBytesOf, readToEnd } from './load.js';
import { SeekWatch } from './seek-watch.js';

export const DEFAULT_BUFFER_SIZE = 65_536;

/** Options of `text`. */
export interface TextOptions extends LoadOptions, EncodingOptions {
  /** Default: UTF-8. A byte order mark overrules it, and is dropped. */
  encoding?: string | Encoding | undefined;
}

/** Options of `copyFrom`. */
export interface CopyOptions {
  /** Stop after this many bytes. Default: at the end of the input. */
  length?: number | undefined;
  /** Called after each block, with the number of bytes copied so far. */
  onProgress?: ((copied: number) => void) | undefined;
}

/** What `attach` takes. Extend ConduitFilter, which has a default for each of these. */
export interface Filter extends Omit<Channel, 'writeAll'> {
  bind(conduit: Conduit, next: Channel): void;
  unbind(): void;
  /** @internal The rest of the input, if the filter has a quicker way to it than `read`. */
  loadWhole?(maxBytes: number): Uint8Array<ArrayBuffer> | undefined;
}

/** By a member, not by class, so that a buffer takes a conduit from another copy of this package. */
export function isConduit(value: unknown): value is Conduit {
  return isObject(value) && 'seekWatch' in value;
}

export function checkFilter(filter: Filter): void {
  if (typeof filter?.bind !== 'function' || typeof filter.unbind !== 'function') {
    throw wrongType('filter', 'a ConduitFilter', filter);
  }
}

/**
 * A synchronous source and sink of bytes. A subclass supplies `read` and `write`; it may override `seek`,
 * `flush` and `release`.
 */
export abstract class Conduit {
  /** The filters in the order they were attached, each with what lies behind it. */
  readonly #links: { filter: Filter; next: Channel }[] = [];
  #state: 'open' | 'closing' | 'closed' = 'open';
  #seekWatch: SeekWatch | undefined;

  /**
   * Reads at most `dst.length` bytes, and returns how many; null at the end of the input. A short count does
   * not mean the end. Zero is for an empty `dst`; at any other time it makes callers ask again.
   */
  abstract read(dst: Uint8Array): number | null;

  /**
   * Writes at most `src.length` bytes, and returns how many; null when there is no room for any more.
   * `src` is only borrowed for the call, and is not changed.
   */
  abstract write(src: Uint8Array): number | null;

  /** What error messages call this conduit. */
  get name(): string {
    return this.constructor.name || 'Conduit';
  }

  /** The best size for a buffer in front of this conduit, in bytes. */
  get bufferSize(): number {
    return DEFAULT_BUFFER_SIZE;
  }

  /** False once closed. */
  get isAlive(): boolean {
    return this.#state !== 'closed';
  }

  /**
   * Fills `target`.
   * @throws IOError `eof` if the input ends first; what there was is then at the start of `target`.
   */
  readExact(target: Bytes): this {
    const dst = toBytes('dst', target);
    this.assertOpen();
    for (let done = 0; done < dst.length;) {
      const count = readSome(this, done === 0 ? dst : dst.subarray(done));
      if (count === null) throw endedEarly(this, done, dst.length);
      done += count;
    }
    return this;
  }

  /**
   * Writes all of `src`; a string as UTF-8.
   * @throws IOError `overflow` if the conduit fills up first.
   */
  writeAll(src: Bytes | string): this {
    const bytes = typeof src === 'string' ? encodeUtf8(src) : toBytes('src', src);
    this.assertOpen();
    // Even an empty write tells a filter that it is being written.
    if (bytes.length === 0) this.write(bytes);
    writeAll(this, bytes, this);
    return this;
  }

  /** Writes here what `source` gives, and returns the number of bytes. Neither side is flushed or closed. */
  copyFrom(source: ByteSource, options: CopyOptions = {}): number {
    const { length = Infinity, onProgress } = checkOptions(options);
    checkLimit('length', length);
    checkSource(source);
    this.assertOpen();
    const block = new Uint8Array(Math.min(length, this.bufferSize));
    let copied = 0;
    while (copied < length) {
      const count = readSome(
        source,
        length - copied < block.length ? block.subarray(0, length - copied) : block,
      );
      if (count === null) break;
      writeAll(this, count < block.length ? block.subarray(0, count) : block, this);
      copied += count;
      onProgress?.(copied);
    }
    return copied;
  }

  /** Reads the rest of the input into an array that is the caller's own. */
  load<Own extends Uint8Array<ArrayBuffer>>(options?: LoadOptions): NoInfer<Own>;
  // Callers get the first signature. The compiler erases the type parameters of overloads when it checks an
  // override, so a subclass is held to this one alone.
  /** The same, as a subclass may declare it. */
  load(options?: LoadOptions): Uint8Array;
  load(options: LoadOptions = {}): Uint8Array<ArrayBuffer> {
    const maxBytes = maxBytesOf(options);
    this.assertOpen();
    const whole = this.#callFilter(() => this.#links.at(-1)?.filter.loadWhole?.(maxBytes));
    if (whole) return whole;
    const first = new Uint8Array(this.#expectedLength(maxBytes));
    const { bytes, length } = readToEnd(this, first, maxBytes);
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }

  /**
   * As `load`, but into `target`, and returns a view of the part that was filled. If the input is longer than
   * `target`, the view is of a new, larger array, and what `target` holds means nothing.
   */
  loadInto(target: Bytes, options: LoadOptions = {}): Uint8Array {
    const dst = plainView(toBytes('target', target));
    const maxBytes = maxBytesOf(options);
    this.assertOpen();
    const expected = this.#expectedLength(maxBytes);
    const { bytes, length } = readToEnd(
      this,
      expected > dst.length ? new Uint8Array(expected) : dst,
      maxBytes,
    );
    return bytes.subarray(0, length);
  }

  /** Reads the rest of the input as text. */
  text(options: TextOptions = {}): string {
    const encoding = getEncoding(checkOptions(options).encoding ?? 'utf-8');
    return decodeText(this, this.load(options), encoding, options);
  }

  /**
   * Moves to `offset` bytes from the anchor (default: the start), and returns the new position.
   * @throws IOError `unsupported` unless a subclass can seek.
   */
  seek(_offset: number, _anchor?: SeekAnchor): number {
    throw new IOError('unsupported', `${this.name}: cannot seek`);
  }

  /** Seeks to the start. */
  rewind(): this {
    this.seek(0);
    return this;
  }

  /** Passes on the output that the conduit or its filters hold. */
  flush(): this {
    this.assertOpen();
    return this;
  }

  /** Puts `filter` in front of the conduit and of its earlier filters, so that it is called first. */
  attach(filter: Filter): this {
    checkFilter(filter);
    this.assertOpen();
    const next: Channel = {
      read: this.read.bind(this),
      write: this.write.bind(this),
      flush: this.flush.bind(this),
      seek: this.seek.bind(this),
      writeAll: (src) => writeAll(next, src, this),
    };
    filter.bind(this, next);
    this.#links.push({ filter, next });
    // Shadowing the subclass's methods leaves a conduit with no filter nothing to pay.
    this.read = (dst) => this.#callFilter(() => filter.read(toBytes('dst', dst)));
    this.write = (src) => this.#callFilter(() => filter.write(toBytes('src', src)));
    this.seek = (offset, anchor) => this.#callFilter(() => filter.seek(offset, anchor));
    this.flush = () => {
      this.#callFilter(() => filter.flush());
      return this;
    };
    return this;
  }

  /**
   * Flushes and unbinds each filter, last attached first, then flushes and releases the conduit. Every step
   * is taken even if one fails; the first failure is thrown. Closing again does nothing.
   */
  close(): void {
    if (this.#state !== 'open') return;
    this.#state = 'closing';
    const failures: unknown[] = [];
    const attempt = (step: () => unknown): void => {
      try {
        step();
      } catch (error) {
        failures.push(attribute(this, error));
      }
    };
    for (const { filter } of this.#links.toReversed()) {
      attempt(() => filter.flush());
      attempt(() => filter.unbind());
    }
    attempt(() => (this.#links.at(0)?.next ?? this).flush());
    this.#state = 'closed';
    attempt(() => this.release());
    if (failures.length > 0) throw failures[0];
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  [INSPECT](): object {
    const { name, isAlive } = this;
    const filters = this.#links.map(({ filter }) => filter.constructor.name);
    // A subclass's own fields, without the methods that `attach` and `seekWatch` put beside them.
    const own = Object.entries(this).filter(([, value]) => typeof value !== 'function');
    return shownAs(this.constructor.name, {
      name,
      isAlive,
      filters,
      ...Object.fromEntries(own),
    });
  }

  /**
   * Asking for it shadows the subclass's `seek`, as `attach` does. The buffer of an XmlWriter uses it from another
   * copy of the package, so it must stay as it is.
   * @internal
   */
  get seekWatch(): SeekWatch {
    if (this.#seekWatch) return this.#seekWatch;
    const watch = new SeekWatch(this.seek.bind(this));
    Object.defineProperty(this, 'seek', {
      value: watch.seek.bind(watch),
      writable: true,
      configurable: true,
    });
    return (this.#seekWatch = watch);
  }

  /** @internal */
  get isFiltered(): boolean {
    return this.#links.length > 0;
  }

  /**
   * Whether it is known to be for writing and to hold nothing, so that an unused filter may write to it.
   * @internal
   */
  get isEmptyOutput(): boolean {
    return false;
  }

  /** Frees what the subclass holds. Called once, by `close`. */
  protected release(): void {}

  /** How many bytes are left to read, if the subclass can tell. `load` sizes its array by it. */
  protected sizeHint(): number | undefined {
    return undefined;
  }

  /** @throws IOError `closed` after `close`. */
  protected assertOpen(): void {
    if (this.#state === 'closed') throw usedAfterClose(this);
  }

  #expectedLength(maxBytes: number): number {
    const expected = (this.isFiltered ? undefined : this.sizeHint()) ?? 0;
    if (expected > maxBytes) throw tooLong(this, maxBytes);
    return expected;
  }

  #callFilter<Result>(call: () => Result): Result {
    this.assertOpen();
    try {
      return call();
    } catch (error) {
      throw attribute(this, error);
    }
  }
}
