/** Collects a writer's output as UTF-8. Short ASCII is checked and copied in one loop, which is most of its work. */
import { encodeUtf8Into } from '@x/buffer';
import {
  AMPERSAND,
  FIRST_NON_ASCII,
  GREATER_THAN,
  LESS_THAN,
  LINE_FEED,
  QUOTE,
  SPACE,
  TAB,
} from '../syntax/ascii.js';
import { NAME_BYTES, STARTS_NAME } from '../syntax/characters.js';

/** Where an ASCII character can stand as it is. A plain name has no colon. */
export const IN_TEXT = 1;
export const IN_VALUE = 2;
const IN_PLAIN_NAME = 4;
const IN_MARKUP = 8;

/** Beyond this length, the platform's encoder is faster than a loop. */
const LONGEST_LOOPED = 128;
const FIRST_CAPACITY = 1024;
const LARGEST_KEPT = 2 ** 20;

function classify(): Uint8Array {
  return new Uint8Array(FIRST_NON_ASCII).map((_, code) => {
    const isPlain = code >= SPACE && code !== AMPERSAND && code !== LESS_THAN;
    const inText = (isPlain && code !== GREATER_THAN) || code === TAB || code === LINE_FEED;
    const inName = NAME_BYTES[code] !== 0 && code !== ':'.charCodeAt(0);
    return (
      IN_MARKUP |
      (inText ? IN_TEXT : 0) |
      (isPlain && code !== QUOTE ? IN_VALUE : 0) |
      (inName ? IN_PLAIN_NAME : 0)
    );
  });
}

const PLACES = /* @__PURE__ */ classify();

export class Batch {
  /** Lower it to take back what was written last. */
  length = 0;
  #bytes = new Uint8Array(FIRST_CAPACITY);

  /** A borrowed view, valid until the next write. */
  get content(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
    if (this.#bytes.length > LARGEST_KEPT) this.#bytes = new Uint8Array(FIRST_CAPACITY);
  }

  byte(byte: number): void {
    if (this.length === this.#bytes.length) this.#grow(1);
    this.#bytes[this.length++] = byte;
  }

  /** Text that needs no check. */
  markup(text: string): void {
    if (this.tryPlain(text, IN_MARKUP)) return;
    if (this.length + 3 * text.length > this.#bytes.length) this.#grow(3 * text.length);
    this.length += encodeUtf8Into(text, this.#bytes, this.length);
  }

  /** Writes `text` if it is short, and all of it can stand in this place as it is. Otherwise it writes nothing. */
  tryPlain(text: string, place: number): boolean {
    const count = text.length;
    if (count > LONGEST_LOOPED) return false;
    const start = this.length;
    if (start + count > this.#bytes.length) this.#grow(count);
    const bytes = this.#bytes;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code >= FIRST_NON_ASCII || (PLACES[code] & place) === 0) return false;
      bytes[start + index] = code;
    }
    this.length = start + count;
    return true;
  }

  /** As `tryPlain`, for a name without a prefix. */
  tryName(name: string): boolean {
    return (
      typeof name === 'string' &&
      NAME_BYTES[name.charCodeAt(0)] === STARTS_NAME &&
      this.tryPlain(name, IN_PLAIN_NAME)
    );
  }

  #grow(byteCount: number): void {
    const bytes = new Uint8Array(Math.max(this.length + byteCount, 2 * this.#bytes.length));
    bytes.set(this.content);
    this.#bytes = bytes;
  }
}
