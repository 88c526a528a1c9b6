import { checkBytes, checkInteger, isBytes } from '../arguments.js';
import { enlarge, getShort, plainView, putShort, SHORT_COPY } from '../bytes.js';
import { type Named, usedAfterClose } from '../conduit/channel.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8, encodeWithRoom } from '../text/utf8.js';

/**
 * The memory of a ByteBuffer and the fast paths over it. Whatever needs more bytes or more room is left to
 * ByteBuffer. The fast paths test a size with `n >>> 0 === n`, and leave any other value to a full check.
 */
export abstract class ByteWindow {
  #bytes: Uint8Array;
  /** These three are made on demand: asking a small array for its ArrayBuffer costs more than making it. */
  #view: DataView | undefined;
  #memory: ArrayBufferLike | undefined;
  #memoryOffset = 0;
  #capacity: number;
  #position = 0;
  #limit = 0;
  /** The stream offset of `bytes[0]`. */
  #base = 0;
  #closed = false;

  protected constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
    this.#capacity = capacity;
  }

  /** The whole backing array. Read it again after any call that may grow the buffer. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  /** A DataView of `bytes`, with the same indexes. */
  get view(): DataView {
    return this.#view ?? this.#createView();
  }

  /** The index of the next byte to read. It may be set to anything up to `limit`. */
  get position(): number {
    return this.#position;
  }

  set position(index: number) {
    if (index >>> 0 !== index || index > this.#limit) this.check('position', index, 0, this.#limit);
    this.#position = index;
  }

  /** The index at which the content ends. It may be set from `position` up to `capacity`. */
  get limit(): number {
    return this.#limit;
  }

  set limit(index: number) {
    if (index >>> 0 !== index || index < this.#position || index > this.#capacity) {
      this.check('limit', index, this.#position, this.#capacity);
    }
    this.#limit = index;
  }

  get capacity(): number {
    return this.#capacity;
  }

  /** The capacity that the buffer grows to by itself. */
  get maxCapacity(): number {
    return this.#capacity;
  }

  /** The bytes that can be read without filling. */
  get readable(): number {
    return this.#limit - this.#position;
  }

  /** The bytes that can be written without draining or growing. */
  get writable(): number {
    return this.#capacity - this.#limit;
  }

  /** Where `position` lies in the stream: it counts every byte that has left the buffer too. */
  get offset(): number {
    return this.#base + this.#position;
  }

  /**
   * Fills until `byteCount` bytes are readable; false if there are not that many. It consumes nothing, but
   * may change `position` and `bytes`.
   * @throws IOError `overflow` if the buffer is full first.
   */
  ensure(byteCount: number): boolean {
    return (
      (byteCount >>> 0 === byteCount && byteCount <= this.#limit - this.#position) || this.refill(byteCount)
    );
  }

  /** A borrowed view of the next `byteCount` bytes (default: all that are readable); null if there are fewer. */
  peek(byteCount: number = this.readable): Uint8Array | null {
    if (byteCount === 0) this.assertOpen();
    return this.ensure(byteCount) ? this.#window(this.#position, byteCount) : null;
  }

  /** As `peek`, and consumes the bytes. */
  take(byteCount: number = this.readable): Uint8Array | null {
    const bytes = this.peek(byteCount);
    if (bytes !== null) this.#position += byteCount;
    return bytes;
  }

  /** Copies up to `dst.length` bytes out, and returns how many; null at the end of the input. */
  read(dst: Uint8Array): number | null {
    checkBytes('dst', dst);
    if (this.#position === this.#limit) return this.readEmpty(dst);
    const count = Math.min(dst.length, this.#limit - this.#position);
    if (count > SHORT_COPY) dst.set(this.#window(this.#position, count));
    else getShort(dst, count, this.view, this.#position);
    this.#position += count;
    return count;
  }

  /** Shows `use` the readable bytes, without filling, and consumes as many as it returns. Null consumes none. */
  consume<Count extends number | null>(use: (window: Uint8Array) => Count): Count {
    this.assertOpen();
    const count = use(this.#window(this.#position, this.readable));
    if (count !== null) this.#position += checkInteger("the callback's result", count, 0, this.readable);
    return count;
  }

  /**
   * Makes room for `byteCount` bytes by draining or growing, and returns the index in `bytes` at which to
   * write them. They count once they are committed.
   * @throws IOError `overflow` if there is no way to.
   */
  reserve(byteCount: number): number {
    if (byteCount >>> 0 !== byteCount || byteCount > this.#capacity - this.#limit) this.makeRoom(byteCount);
    return this.#limit;
  }

  /** Adds to the content the `byteCount` bytes written at the index that `reserve` gave. */
  commit(byteCount: number): this {
    if (byteCount >>> 0 !== byteCount || byteCount > this.#capacity - this.#limit) {
      this.check('byteCount', byteCount, 0, this.writable);
    }
    this.#limit += byteCount;
    return this;
  }

  /**
   * Adds all of `content`; a string as UTF-8. What is larger than the buffer goes straight to the conduit.
   * @throws IOError `overflow` if it cannot fit and cannot be drained; the buffer is then as it was.
   */
  append(content: Uint8Array | string): this {
    const limit = this.#limit;
    const room = this.#capacity - limit;
    if (typeof content === 'string') {
      if (content.length * 3 >= room) this.appendSlowly(encodeUtf8(content));
      else this.#limit = limit + encodeWithRoom(content, this.#bytes, limit);
    } else if (!isBytes(content) || content.length >= room) {
      this.appendSlowly(content);
    } else {
      const { length } = content;
      if (length > SHORT_COPY) this.#bytes.set(content, limit);
      else putShort(content, length, this.view, limit);
      this.#limit = limit + length;
    }
    return this;
  }

  /** Shows `make` the writable space, without draining, and adds as many bytes as it returns. Null adds none. */
  produce<Count extends number | null>(make: (window: Uint8Array) => Count): Count {
    this.assertOpen();
    const count = make(this.#window(this.reserve(0), this.writable));
    if (count !== null) this.commit(checkInteger("the callback's result", count, 0, this.writable));
    return count;
  }

  /** Makes `bytes` the backing array, uncopied, with the first `readable` of them (default: all) as content. */
  assign(bytes: Uint8Array, readable?: number): this {
    checkBytes('bytes', bytes);
    this.assertOpen();
    this.#limit = checkInteger('readable', readable ?? bytes.length, 0, bytes.length);
    this.#position = this.#base = 0;
    this.#adopt(plainView(bytes));
    return this;
  }

  /** Drops the content. Call it after seeking the conduit of a buffer that is being read. */
  clear(): this {
    this.#base += this.#limit;
    this.#position = this.#limit = 0;
    return this;
  }

  /** Moves the unread bytes to the front, which frees the room of those already read. */
  compact(): this {
    if (this.#position === 0) return this;
    this.#bytes.copyWithin(0, this.#position, this.#limit);
    this.#base += this.#position;
    this.#limit -= this.#position;
    this.#position = 0;
    return this;
  }

  /** The readable bytes as text (default: UTF-8). It consumes nothing. */
  toString(encoding: string | Encoding = 'utf-8', options?: EncodingOptions): string {
    this.assertOpen();
    return getEncoding(encoding).decode(this.#window(this.#position, this.readable), options);
  }

  /** @internal What errors are about. */
  protected abstract get owner(): Named;
  /** @internal */
  protected abstract refill(byteCount: number): boolean;
  /** @internal */
  protected abstract readEmpty(dst: Uint8Array): number | null;
  /** @internal */
  protected abstract makeRoom(byteCount: number): void;
  /** @internal */
  protected abstract appendSlowly(content: Uint8Array): void;

  /** @internal Counts bytes that went past the empty buffer. */
  protected bypass(byteCount: number): void {
    this.#base += byteCount;
  }

  /** @internal */
  protected growTo(needed: number, maxCapacity: number): void {
    this.#adopt(enlarge(this.#bytes, this.#limit, needed, maxCapacity));
  }

  /** @internal Leaves no room and no content, so that the fast paths need no check of their own. */
  protected markClosed(): void {
    this.#base += this.#position;
    this.#position = this.#limit = 0;
    this.#adopt(new Uint8Array(0));
    this.#closed = true;
  }

  /** @internal */
  protected assertOpen(): void {
    if (this.#closed) throw usedAfterClose(this.owner);
  }

  /** @internal */
  protected check(name: string, value: number, min = 0, max?: number): void {
    this.assertOpen();
    checkInteger(name, value, min, max);
  }

  #adopt(bytes: Uint8Array): void {
    this.#bytes = bytes;
    this.#capacity = bytes.length;
    this.#view = this.#memory = undefined;
  }

  /** A view of `bytes`. The constructor is several times as fast as `subarray`. */
  #window(start: number, length: number): Uint8Array {
    if (this.#memory === undefined) {
      this.#memory = this.#bytes.buffer;
      this.#memoryOffset = this.#bytes.byteOffset;
    }
    return new Uint8Array(this.#memory, this.#memoryOffset + start, length);
  }

  #createView(): DataView {
    this.#view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset, this.#capacity);
    return this.#view;
  }
}
