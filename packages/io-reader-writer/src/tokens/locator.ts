import type { ByteBuffer } from '@x/buffer';
import { CR } from '../ascii.js';
import { countLineBreaks } from '../delimited/line-breaks.js';
import type { Origin, Place } from './place.js';

/** Follows a buffer's position through a text, to tell the line and the offset of any unread byte. */
export class Locator {
  readonly origin: Origin;
  /** The line at the buffer's position; 0 if lines are not counted. */
  line: number;
  /** What to add to the buffer's offset to get the input's; NaN if the buffer holds transcoded text. */
  base: number;
  /** Whether a CR came just before the position, so that an LF there is the same line break. */
  #afterCr = false;

  /** @param start Where the first byte of the buffer lies. */
  constructor(start: Place) {
    this.origin = start.origin;
    this.line = start.line;
    this.base = start.offset + (start.quoted ? 1 : 0);
  }

  /** Moves the buffer's position to `index`, counting the lines on the way. */
  consume(buffer: ByteBuffer, index: number): void {
    if (index === buffer.position) return;
    const lineBreaks = this.line === 0 ? 0 : this.#lineBreaksUpTo(buffer, index);
    this.consumeLines(buffer, index, lineBreaks);
  }

  /** `consume` for a caller that has counted the line breaks. */
  consumeLines(buffer: ByteBuffer, index: number, lineBreaks: number): void {
    if (this.line !== 0) this.line += lineBreaks;
    this.#afterCr = buffer.bytes[index - 1] === CR;
    buffer.position = index;
  }

  /** After a seek, the line is known only at the very start. */
  restart(buffer: ByteBuffer): void {
    this.line = buffer.offset === 0 ? 1 : 0;
    this.#afterCr = false;
  }

  placeOf(buffer: ByteBuffer, index: number): Place {
    const line = this.line === 0 ? 0 : this.line + this.#lineBreaksUpTo(buffer, index);
    return { origin: this.origin, line, offset: this.base + buffer.offset + index - buffer.position };
  }

  #lineBreaksUpTo({ bytes, position }: ByteBuffer, index: number): number {
    return countLineBreaks(bytes, position, index, this.#afterCr);
  }
}
