import { checkInteger, INSPECT, isBytes, plainView, previewBytes, shownAs, toBytes } from '@x/internal';
import { type Bytes, enlarge, getShort, putShort, SHORT_COPY } from '../bytes.js';
import { type Named, usedAfterClose } from '../conduit/channel.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8, encodeWithRoom } from '../text/utf8.js';

/** Where a window stands in its stream. */
export interface Extent {
  base: number;
  position: number;
  limit: number;
}

function notMarked(direction: 'Read' | 'Write'): TypeError {
  return new TypeError(`unmark${direction}() was called without mark${direction}()`);
}

/**
 * The memory of a ByteBuffer and the fast paths over it. Whatever needs more bytes or more room is left to
 * ConduitWindow. The fast paths test a size with `n >>> 0 === n`, and leave any other value to a full check.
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
  /** How many marks are held, and the stream offset of the outermost. */
  #readMarks = 0;
  #readMark = 0;
  #writeMarks = 0;
  #writeMark = 0;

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

  /** Where the next byte written will lie in the stream. */
  get writeOffset(): number {
    return this.#base + this.#limit;
  }

  /** Whether a `markWrite` is held. */
  get isWriteMarked(): boolean {
    return this.#writeMarks > 0;
  }

  /**
   * Returns `offset`, for `rollbackRead`. Until `unmarkRead`, the bytes from here on stay in the buffer, which
   * grows if it must. Marks nest.
   */
  markRead(): number {
    if (this.#readMarks++ === 0) this.#readMark = this.#base + this.#position;
    return this.offset;
  }

  /** Ends the latest `markRead`. */
  unmarkRead(): void {
    if (this.#readMarks === 0) throw notMarked('Read');
    this.#readMarks--;
  }

  /**
   * Returns `writeOffset`, for `rollbackWrite`. Until `unmarkWrite`, what is written from here on is not drained
   * to make room: the buffer grows instead. Marks nest.
   */
  markWrite(): number {
    if (this.#writeMarks++ === 0) this.#writeMark = this.#base + this.#limit;
    return this.writeOffset;
  }

  /** Ends the latest `markWrite`. */
  unmarkWrite(): void {
    if (this.#writeMarks === 0) throw notMarked('Write');
    this.#writeMarks--;
  }

  /** Takes back what was written since `mark`. False if some of it has been flushed or read, and so stays. */
  rollbackWrite(mark: number): boolean {
    const index = checkInteger('mark', mark) - this.#base;
    this.#limit = Math.min(Math.max(index, this.#position), this.#limit);
    return this.#limit === index;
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

  /** Copies out as many bytes as there are and as fit, and returns how many; null at the end of the input. */
  read(target: Bytes): number | null {
    const dst = toBytes('dst', target);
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
  append(content: Bytes | string): this {
    const limit = this.#limit;
    const room = this.#capacity - limit;
    if (typeof content === 'string') {
      if (content.length * 3 >= room) this.appendSlowly(encodeUtf8(content));
      else this.#limit = limit + encodeWithRoom(content, this.#bytes, limit);
    } else if (!isBytes(content) || content.length >= room) {
      this.appendSlowly(toBytes('content', content, 'bytes or a string'));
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

  /** Makes `content` the backing array, uncopied. Its first `readable` bytes (default: all) can be read. */
  assign(content: Bytes, readable?: number): this {
    const bytes = toBytes('bytes', content);
    this.assertOpen();
    this.#limit = checkInteger('readable', readable ?? bytes.length, 0, bytes.length);
    this.#position = this.#base = 0;
    this.#adopt(plainView(bytes));
    return this;
  }

  /** Drops the content. */
  clear(): this {
    this.#base += this.#limit;
    this.#position = this.#limit = 0;
    return this;
  }

  /** Moves the unread and the marked bytes to the front, which frees the room of the others. */
  compact(): this {
    const spent =
      this.#readMarks > 0 ? Math.min(this.#readMark - this.#base, this.#position) : this.#position;
    if (spent <= 0) return this;
    this.#bytes.copyWithin(0, spent, this.#limit);
    this.#base += spent;
    this.#limit -= spent;
    this.#position -= spent;
    return this;
  }

  /** The readable bytes as text (default: UTF-8). It consumes nothing. */
  toString(encoding: string | Encoding = 'utf-8', options?: EncodingOptions): string {
    this.assertOpen();
    return getEncoding(encoding).decode(this.#window(this.#position, this.readable), options);
  }

  /** @internal */
  [INSPECT](): object {
    const { position, limit, capacity } = this;
    const content = this.#closed
      ? { closed: true }
      : { unread: previewBytes(this.#bytes.subarray(position, limit)) };
    return shownAs(this.constructor.name, { position, limit, capacity, ...content });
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

  /** @internal */
  protected get isReadMarked(): boolean {
    return this.#readMarks > 0;
  }

  /** @internal The readable bytes that lie before any write mark. */
  protected get drainable(): number {
    return this.#writeMarks > 0
      ? Math.min(this.#writeMark - this.#base - this.#position, this.readable)
      : this.readable;
  }

  /** @internal Follows a seek. Marks that are held go on from the new place. */
  protected moveWindow({ base, position, limit }: Extent): void {
    this.#base = this.#readMark = this.#writeMark = base;
    this.#position = position;
    this.#limit = limit;
  }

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
