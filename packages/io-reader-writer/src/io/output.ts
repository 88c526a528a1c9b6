import { type ByteBuffer, type Encoding, encodeUtf8Into, IOError, type SeekAnchor } from '@x/buffer';
import { checkChoice, checkInteger, outOfRange } from '@x/internal';
import { isMapped, isSync } from './endpoints.js';

/** The most that a UTF-16 code unit takes in UTF-8. */
export const MAX_UTF8_PER_UNIT = 3;

/** The writing side of a buffer. It adds to the content or, after a seek, writes over it. */
export class Output {
  readonly buffer: ByteBuffer;
  /** The stream offset of the next byte, while that lies inside the buffer's content. */
  cursor: number | undefined;
  #seekCount = 0;

  constructor(buffer: ByteBuffer) {
    this.buffer = buffer;
  }

  /** The stream offset of the next byte. */
  get offset(): number {
    return this.#liveCursor() ?? this.buffer.writeOffset;
  }

  /** Moves past the next `byteCount` bytes, and returns their index in the buffer. The caller must fill them. */
  claim(byteCount: number): number {
    const cursor = this.#liveCursor();
    if (cursor !== undefined) return this.#claimAt(cursor, byteCount);
    const at = this.#reserve(byteCount);
    this.buffer.commit(byteCount);
    return at;
  }

  /** Writes all of `head` and `body`, or nothing. */
  append(body: Uint8Array, head?: Uint8Array): void {
    const { buffer } = this;
    const headLength = head?.length ?? 0;
    const fits = headLength + body.length <= buffer.writable;
    // Making room would move a body that is a view of this buffer.
    const source = fits || body.buffer !== buffer.bytes.buffer ? body : new Uint8Array(body);
    if (!fits && !buffer.isWriteMarked && this.cursor === undefined && isSync(buffer)) {
      if (head) buffer.append(head);
      buffer.append(source);
      return;
    }
    const at = this.claim(headLength + source.length);
    buffer.bytes.set(source, at + headLength);
    if (head) buffer.bytes.set(head, at);
  }

  /** Writes all of `text`, or nothing. */
  appendText(text: string, encoding: Encoding): void {
    const { buffer } = this;
    const fits = text.length * MAX_UTF8_PER_UNIT <= buffer.writable;
    if (fits && this.cursor === undefined && encoding.name === 'utf-8') {
      buffer.commit(encodeUtf8Into(text, buffer.bytes, buffer.reserve(0)));
    } else {
      this.append(encoding.encode(text));
    }
  }

  appendZeros(byteCount: number): void {
    const at = this.claim(byteCount);
    this.buffer.bytes.fill(0, at, at + byteCount);
  }

  /** Puts `content` in the place of `byteCount` bytes at `offset`, and shifts what was written after them. */
  replace(offset: number, byteCount: number, content: Uint8Array): void {
    const tailLength = this.offset - offset - byteCount;
    if (!this.#holds(offset))
      throw new TypeError('a length cannot be filled in, as its place has been flushed');
    this.claim(content.length - byteCount);
    const at = this.#indexOf(offset);
    const { bytes } = this.buffer;
    if (content.length > byteCount) {
      bytes.copyWithin(at + content.length, at + byteCount, at + byteCount + tailLength);
    }
    bytes.set(content, at);
  }

  /** Takes back what was written since `offset` was the place of the next byte. */
  takeBack(offset: number, end: number): void {
    this.buffer.rollbackWrite(end);
    this.cursor = offset === end ? undefined : offset;
  }

  seek(offset: number, anchor: SeekAnchor): void {
    const { buffer } = this;
    checkInteger('offset', offset, anchor === 'start' ? 0 : -Number.MAX_SAFE_INTEGER);
    checkChoice('anchor', anchor, ['start', 'current', 'end']);
    const isFile = isSync(buffer) || isMapped(buffer);
    if (anchor === 'end' && isFile) {
      buffer.seek(offset, anchor);
      this.cursor = undefined;
      return;
    }
    const target = offset + { start: 0, current: this.offset, end: buffer.writeOffset }[anchor];
    if (!isMapped(buffer) && this.#holds(target)) {
      this.cursor = target;
      this.#seekCount = buffer.seekCount;
    } else if (isFile || buffer.conduit) {
      this.#seekConduit(target);
    } else {
      throw outOfRange('offset', `from ${buffer.offset - buffer.position} to ${buffer.writeOffset}`, target);
    }
  }

  #seekConduit(target: number): void {
    const { buffer } = this;
    if (buffer.conduit && !isSync(buffer)) {
      const problem = `cannot seek to byte ${target}: a stream can be changed only where it has not been flushed`;
      throw new IOError('unsupported', `${buffer.conduit.name}: ${problem}`, { offset: target });
    }
    buffer.seek(target - buffer.offset, 'current');
    this.cursor = undefined;
  }

  /** The cursor, unless writing has caught up with the end, or someone has moved or emptied the buffer. */
  #liveCursor(): number | undefined {
    const { buffer, cursor } = this;
    if (cursor === undefined) return undefined;
    const isLost = buffer.conduit ? buffer.seekCount !== this.#seekCount : !this.#holds(cursor);
    if (isLost || cursor === buffer.writeOffset) this.cursor = undefined;
    return this.cursor;
  }

  #claimAt(cursor: number, byteCount: number): number {
    const { buffer } = this;
    if (!this.#holds(cursor)) {
      this.#seekConduit(cursor);
      return this.claim(byteCount);
    }
    const beyond = Math.max(0, cursor + byteCount - buffer.writeOffset);
    // Draining would send the bytes that are about to be written over.
    if (buffer.conduit) buffer.grow(beyond);
    buffer.reserve(beyond);
    buffer.commit(beyond);
    this.cursor = cursor + byteCount;
    return this.#indexOf(cursor);
  }

  #reserve(byteCount: number): number {
    const { buffer } = this;
    if (byteCount <= buffer.writable || !buffer.conduit) return buffer.reserve(byteCount);
    // A buffer's capacity must not limit the size of a value, and under a mark any buffer grows.
    buffer.markWrite();
    try {
      return buffer.reserve(byteCount);
    } finally {
      buffer.unmarkWrite();
    }
  }

  /** Whether the byte at a stream offset, or the end of the content, is in the buffer and can still be changed. */
  #holds(offset: number): boolean {
    const { buffer } = this;
    return offset <= buffer.writeOffset && this.#indexOf(offset) >= (buffer.conduit ? buffer.position : 0);
  }

  #indexOf(offset: number): number {
    return this.buffer.position + offset - this.buffer.offset;
  }
}
