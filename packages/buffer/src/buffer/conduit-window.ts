import { checkInteger, toBytes, wrongType } from '@x/internal';
import { type Bytes, DEFAULT_MAX_BYTES } from '../bytes.js';
import type { AsyncConduit } from '../async/async-conduit.js';
import {
  type ByteSink,
  type ByteSource,
  checkSource,
  type Named,
  readSome,
  type SeekAnchor,
  seekTarget,
  sinkFull,
  writeSome,
} from '../conduit/channel.js';
import { type Conduit, isConduit } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';
import { raise, type Remedy } from '../remedy.js';
import { ByteWindow } from './byte-window.js';
import { SeekFollower } from './seek-follower.js';

export function checkConduit(conduit: Conduit | AsyncConduit): Conduit | AsyncConduit {
  // By a method, not by class, so that a program without AsyncConduit does not bundle it.
  if (isConduit(conduit) || typeof conduit?.readChunk === 'function') return conduit;
  throw wrongType('conduit', 'a Conduit or an AsyncConduit', conduit);
}

export function mustWait(method: string): TypeError {
  return new TypeError(`the conduit is asynchronous: use ${method}Async()`);
}

/** Moves a ByteBuffer's window along its stream without waiting: it fills, drains, grows and seeks. */
export abstract class ConduitWindow extends ByteWindow {
  /** The stream offset up to which the content is input from the conduit, which must not be written back. */
  #inputEnd = 0;
  #conduit: Conduit | AsyncConduit | undefined;
  #ended = false;
  #follower: SeekFollower | undefined;
  #seekCount = 0;

  /** Whether the buffer holds all the input there is: it has no conduit, or the last fill met the end. */
  get ended(): boolean {
    return this.#ended || this.#conduit === undefined;
  }

  /** What the buffer fills from and drains to. Setting it keeps the content. */
  get conduit(): Conduit | AsyncConduit | undefined {
    return this.#conduit;
  }

  set conduit(conduit: Conduit | AsyncConduit | undefined) {
    this.assertOpen();
    this.#conduit = conduit === undefined ? undefined : checkConduit(conduit);
    this.#inputEnd = 0;
    this.#ended = false;
    this.#follower?.stop();
    this.#follower = isConduit(conduit) ? this.#follow(conduit) : undefined;
    // Content that was here before may be input from elsewhere, which a seek must not write out.
    if (this.readable === 0) this.#follower?.start();
  }

  /** Changes whenever the buffer or its conduit seeks, so that a reader with state of its own can tell. */
  get seekCount(): number {
    return this.#seekCount;
  }

  /**
   * Moves to `offset` bytes from the anchor (default: the start), counted as the `offset` property is, and returns
   * the new offset. Beyond the input at hand, it writes out any output and seeks the conduit.
   * @throws IOError `unsupported` if that cannot seek; `eof` past the end of a buffer without a conduit.
   */
  seek(offset: number, anchor: SeekAnchor = 'start'): number {
    this.assertOpen();
    const target = seekTarget(offset, anchor, this.offset, () => this.#streamLength());
    const index = this.position + target - this.offset;
    const holdsInput = !this.#conduit || this.#inputEnd >= this.writeOffset;
    if (holdsInput && index >= 0 && index <= this.limit) {
      this.position = index;
      this.#seekCount++;
      this.#follower?.forget();
      return target;
    }
    if (!this.#conduit && index > this.limit) {
      const { name, path } = this.owner;
      const message = `${name}: cannot seek to byte ${target}, as the input ends at ${this.writeOffset}`;
      throw new IOError('eof', message, { offset: target, path });
    }
    this.#withSeekable((conduit, origin) => conduit.seek(origin + target));
    this.#restartAt(target);
    return target;
  }

  /** Goes back to where `markRead` returned `mark`, so that those bytes are read again. */
  rollbackRead(mark: number): void {
    const index = this.position + checkInteger('mark', mark) - this.offset;
    // A closed buffer has nothing to go back to, and the error that led here says more.
    if (this.capacity === 0) return;
    if (index >= 0 && index <= this.limit) this.position = index;
    else this.seek(mark - this.offset, 'current');
  }

  /** Appends as much of `bytes` as can be, and returns how much; null when the buffer is full and cannot drain. */
  write(bytes: Bytes): number | null {
    const src = toBytes('src', bytes);
    this.assertOpen();
    const freed = this.#conduit ? this.position : 0;
    const room = isConduit(this.#conduit) ? Infinity : this.writable + freed + this.#ceiling - this.capacity;
    const count = Math.min(src.length, room);
    this.append(count < src.length ? src.subarray(0, count) : src);
    return count === 0 && src.length > 0 ? null : count;
  }

  /**
   * Makes `byteCount` bytes writable, if they are not, by moving to an array at least twice as large. Nothing
   * is drained or dropped. It is the only way in which a plain ByteBuffer grows.
   * @throws IOError `overflow` beyond a GrowBuffer's `maxCapacity`, or else 2 GiB less a byte.
   */
  grow(byteCount: number): this {
    this.check('byteCount', byteCount);
    if (byteCount > this.writable) this.#grow(byteCount, this.growthLimit);
    return this;
  }

  override assign(bytes: Bytes, readable?: number): this {
    super.assign(bytes, readable);
    this.#follower?.forget();
    this.#inputEnd = 0;
    this.#ended = false;
    return this;
  }

  override clear(): this {
    this.#ended = false;
    this.#follower?.forget();
    return super.clear();
  }

  /**
   * Reads once from `source` (default: the conduit), compacting or growing first if need be. Returns the
   * number of bytes added; null at the end of the input.
   * @throws IOError `overflow` if the buffer is full of unread bytes.
   */
  fill(source: ByteSource = this.#syncConduit('fill')): number | null {
    this.assertOpen();
    if (source !== this.#conduit) checkSource(source);
    if (this.position >= this.writable) this.compact();
    if (this.writable === 0) this.#grow(1);
    const count = this.produce((window) => this.#transfer(() => readSome(source, window)));
    if (source === this.#conduit) this.noteInput(count);
    return count;
  }

  /**
   * Writes once to `sink` (default: the conduit), and returns the number of bytes that it took.
   * @throws IOError `overflow` if the sink is full; TypeError if unread input would go back to its conduit.
   */
  drain(sink: ByteSink = this.#syncConduit('flush')): number {
    return this.#drain(sink, this.readable);
  }

  /**
   * Writes all the content to the conduit, and flushes that. Without a conduit it does nothing.
   * @throws TypeError if the buffer holds unread input from that conduit.
   */
  flush(): this {
    this.assertOpen();
    if (this.#conduit === undefined) return this;
    const conduit = this.#syncConduit('flush');
    this.drainAll(conduit);
    conduit.flush();
    return this;
  }

  /** @internal */
  protected get owner(): Named {
    return this.#conduit ?? { name: this.constructor.name };
  }

  /** @internal Where `grow` stops. */
  protected get growthLimit(): number {
    return DEFAULT_MAX_BYTES;
  }

  /** @internal */
  protected refill(byteCount: number): boolean {
    this.check('byteCount', byteCount);
    while (this.readable < byteCount) {
      if (!isConduit(this.#conduit)) return false;
      this.assertCanGather(byteCount);
      if (this.fill() === null) return false;
    }
    return true;
  }

  /** @internal */
  protected readEmpty(dst: Uint8Array): number | null {
    this.assertOpen();
    if (dst.length === 0) return 0;
    if (this.ended && !isConduit(this.#conduit)) return null;
    const conduit = this.#syncConduit('fill');
    if (dst.length < this.capacity || this.isReadMarked) return this.fill() === null ? null : this.read(dst);
    const count = this.#transfer(() => readSome(conduit, dst));
    this.clear();
    this.bypass(count ?? 0);
    return this.noteInput(count);
  }

  /** @internal */
  protected appendSlowly(content: Uint8Array): void {
    this.assertOpen();
    const conduit = this.#conduit;
    // Making room would move a view of this very buffer.
    const src = conduit && content.buffer === this.bytes.buffer ? new Uint8Array(content) : content;
    if (isConduit(conduit) && src.length > this.capacity && !this.isWriteMarked) {
      this.drainAll(conduit);
      this.#transfer(() => conduit.writeAll(src));
      this.bypass(src.length);
    } else {
      const start = this.reserve(src.length);
      this.bytes.set(src, start);
      this.commit(src.length);
    }
  }

  /** @internal */
  protected makeRoom(byteCount: number): void {
    this.check('byteCount', byteCount);
    if (byteCount <= this.writable) return;
    const conduit = this.#conduit;
    const kept = isConduit(conduit)
      ? this.readable - Math.max(this.drainable, 0)
      : conduit
        ? this.readable
        : this.limit;
    if (kept + byteCount > this.#ceiling) throw this.#overflow(byteCount);
    if (isConduit(conduit)) while (this.drainable > 0) this.#drain(conduit, this.drainable);
    if (conduit) this.compact();
    if (byteCount > this.writable) this.#grow(byteCount);
  }

  /** @internal */
  protected override markClosed(): void {
    super.markClosed();
    this.#follower?.stop();
  }

  /** How far the buffer grows by itself just now. A mark must hold whatever the capacity. */
  get #ceiling(): number {
    return this.#conduit && (this.isReadMarked || this.isWriteMarked) ? this.growthLimit : this.maxCapacity;
  }

  #follow(conduit: Conduit): SeekFollower {
    return new SeekFollower(conduit, {
      sendOutput: () => this.#sendOutput(conduit),
      restartAt: (offset) => this.#restartAt(offset),
    });
  }

  #transfer<Result>(work: () => Result): Result {
    return this.#follower ? this.#follower.transfer(work) : work();
  }

  #sendOutput(conduit: Conduit): void {
    if (this.readable > this.#unreadInput) this.drainAll(conduit);
  }

  /** As `Followed.restartAt`. */
  #restartAt(offset: number): () => boolean {
    const extent = { base: this.offset - this.position, position: this.position, limit: this.limit };
    const [inputEnd, ended, seekCount] = [this.#inputEnd, this.#ended, this.#seekCount];
    this.moveWindow({ base: offset, position: 0, limit: 0 });
    this.#inputEnd = 0;
    this.#ended = false;
    this.#seekCount++;
    return () => {
      if (this.limit > 0) return false;
      this.moveWindow(extent);
      [this.#inputEnd, this.#ended, this.#seekCount] = [inputEnd, ended, seekCount];
      return true;
    };
  }

  /** Calls `move` with the conduit, once it has all the output, and with its position at this buffer's offset 0. */
  #withSeekable(move: (conduit: Conduit, origin: number) => number): number {
    const conduit = this.#conduit;
    if (!isConduit(conduit)) {
      const { name, path } = this.owner;
      throw new IOError('unsupported', `${name}: cannot seek beyond the input that the buffer holds`, {
        path,
      });
    }
    return this.#transfer(() => {
      conduit.seek(0, 'current');
      this.#sendOutput(conduit);
      return move(conduit, conduit.seek(0, 'current') - this.writeOffset);
    });
  }

  #streamLength(): number {
    if (!this.#conduit) return this.writeOffset;
    return this.#withSeekable((conduit, origin) => {
      const end = conduit.seek(0, 'end');
      conduit.seek(origin + this.writeOffset);
      return end - origin;
    });
  }

  #syncConduit(method: 'fill' | 'flush'): Conduit {
    this.assertOpen();
    if (isConduit(this.#conduit)) return this.#conduit;
    throw this.#conduit ? mustWait(method) : new TypeError('the buffer has no conduit');
  }

  /** @internal */
  protected noteInput(count: number | null): number | null {
    this.#ended = count === null;
    if (count !== null) this.#inputEnd = this.offset + this.readable;
    this.#follower?.start();
    return count;
  }

  get #unreadInput(): number {
    return Math.max(0, Math.min(this.#inputEnd - this.offset, this.readable));
  }

  /** @internal Skips unread input, and says whether any output is left. */
  protected dropInput(): boolean {
    this.position += this.#unreadInput;
    return this.readable > 0;
  }

  #assertOutputOnly(): void {
    if (this.#unreadInput === 0) return;
    throw new TypeError(
      `${this.owner.name}: ${this.#unreadInput} bytes of unread input would be written back; use one buffer for each direction`,
    );
  }

  /** @internal */
  protected takeOutput(): Uint8Array {
    this.#assertOutputOnly();
    const copy = this.bytes.slice(this.position, this.limit);
    this.clear();
    return copy;
  }

  #drain(sink: ByteSink, byteCount: number): number {
    if (sink === this.#conduit) this.#assertOutputOnly();
    const count = this.consume((window) =>
      byteCount === 0 ? 0 : this.#transfer(() => writeSome(sink, window.subarray(0, byteCount))),
    );
    if (count === null) throw sinkFull(isConduit(sink) ? sink : { name: 'sink' }, byteCount);
    if (this.position >= this.readable) this.compact();
    return count;
  }

  /** @internal */
  protected drainAll(conduit: Conduit): void {
    while (this.readable > 0) this.drain(conduit);
    this.compact();
  }

  #grow(byteCount: number, maxCapacity = this.#ceiling): void {
    if (this.limit + byteCount > maxCapacity) throw this.#overflow(byteCount, maxCapacity);
    this.growTo(this.limit + byteCount, maxCapacity);
  }

  /** @internal */
  protected assertCanGather(wanted: number): void {
    if (this.readable < this.#ceiling) return;
    const { name, path } = this.owner;
    const { offset, maxCapacity } = this;
    const message = `${name}: ${wanted} bytes are wanted at once at byte ${offset}, but the buffer holds at most ${maxCapacity}`;
    throw new IOError('overflow', message, { offset, wanted, path, remedy: this.#moreRoom });
  }

  get #moreRoom(): Remedy {
    return raise(this.growthLimit === this.maxCapacity ? 'maxCapacity' : 'capacity');
  }

  #overflow(wanted: number, maxCapacity = this.#ceiling): IOError {
    const { name, path } = this.owner;
    const { offset, readable } = this;
    const hint =
      this.#conduit === undefined && this.position > 0 ? '; compact() frees the bytes already read' : '';
    const message = `${name}: a buffer of at most ${maxCapacity} bytes, ${readable} of them unread, has no room for ${wanted} more`;
    return new IOError('overflow', message + hint, {
      offset,
      wanted,
      path,
      remedy: hint ? undefined : this.#moreRoom,
    });
  }
}
