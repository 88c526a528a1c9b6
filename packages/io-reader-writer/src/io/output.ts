import { type ByteBuffer, type Encoding, encodeUtf8Into } from '@x/buffer';
import { isSync, sharedState } from './endpoints.js';
import { NO_MARK } from './input.js';

/** The most that a UTF-16 code unit takes in UTF-8. */
export const MAX_UTF8_PER_UNIT = 3;

const outputs = /* @__PURE__ */ new WeakMap<ByteBuffer, Output>();

/** The writing side of a buffer. It holds back a record until it is whole, so that a failed write can be undone. */
export class Output {
  readonly buffer: ByteBuffer;
  /** The stream offset of the outermost record being written. Draining stops there. */
  mark = NO_MARK;

  constructor(buffer: ByteBuffer) {
    this.buffer = buffer;
  }

  static of(buffer: ByteBuffer): Output {
    return sharedState(outputs, buffer, Output);
  }

  /** The stream offset of the next byte. */
  get offset(): number {
    const { buffer } = this;
    return buffer.offset - buffer.position + buffer.reserve(0);
  }

  /** Makes room, and returns the index in the buffer at which to write. */
  reserve(byteCount: number): number {
    const { buffer } = this;
    if (byteCount > buffer.writable && buffer.conduit) {
      if (isSync(buffer)) this.#drain();
      buffer.compact().grow(byteCount);
    }
    return buffer.reserve(byteCount);
  }

  /** Writes all of `head` and `body`, or nothing. */
  append(body: Uint8Array, head?: Uint8Array): void {
    const { buffer } = this;
    const headLength = head?.length ?? 0;
    const fits = headLength + body.length <= buffer.writable;
    // Making room would move a body that is a view of this buffer.
    const source = fits || body.buffer !== buffer.bytes.buffer ? body : new Uint8Array(body);
    if (!fits && this.mark === NO_MARK && isSync(buffer)) {
      if (head) buffer.append(head);
      buffer.append(source);
      return;
    }
    const at = this.reserve(headLength + source.length);
    buffer.bytes.set(source, at + headLength);
    if (head) buffer.bytes.set(head, at);
    buffer.commit(headLength + source.length);
  }

  /** Writes all of `text`, or nothing. */
  appendText(text: string, encoding: Encoding): void {
    const { buffer } = this;
    if (encoding.name === 'utf-8' && text.length * MAX_UTF8_PER_UNIT <= buffer.writable) {
      buffer.commit(encodeUtf8Into(text, buffer.bytes, buffer.reserve(0)));
    } else {
      this.append(encoding.encode(text));
    }
  }

  /** Takes back what was written from a stream offset on, as far as the buffer still has it. */
  truncate(offset: number): void {
    const { buffer } = this;
    const end = buffer.reserve(0);
    const index = end - (this.offset - offset);
    if (index === end) return;
    // A mapped file is written at its position, and its limit is fixed.
    if (!buffer.conduit && end === buffer.position) buffer.position = index;
    else buffer.limit = Math.max(index, buffer.position);
  }

  /** Sends all but the record being written. */
  #drain(): void {
    const { buffer } = this;
    const held = this.mark === NO_MARK ? 0 : this.offset - this.mark;
    if (held >= buffer.readable) return;
    const record = buffer.bytes.slice(buffer.limit - held, buffer.limit);
    buffer.limit -= held;
    try {
      while (buffer.readable > 0) buffer.drain();
    } finally {
      buffer.compact().append(record);
    }
  }
}
