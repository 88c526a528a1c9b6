import { decodeUtf8, getEncoding } from '@x/buffer';
import { utf8Bytes } from '@x/internal';
import { FIRST_NON_ASCII } from '../syntax/ascii.js';
import { isContinuationByte } from '../syntax/locate.js';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const INVALID = 0;
const CUT = -1;

/**
 * For the tolerance `wrong-encoding`: reads UTF-8, and each byte that is not valid UTF-8 as windows-1252. Deciding
 * byte by byte suits files that mix the two, and gives the same text wherever the chunks end.
 */
export class FallbackDecoder {
  /** The start of a character that the last chunk ended in. */
  #held = NO_BYTES;
  /** The characters of windows-1252 from 0x80 on, as UTF-8. */
  #upperHalf: Uint8Array[] | null = null;

  /** Calls `add` with each stretch of valid UTF-8, and `addStray` with the UTF-8 for each other byte. */
  decode(
    chunk: Uint8Array,
    isLast: boolean,
    add: (bytes: Uint8Array) => void,
    addStray: (character: Uint8Array, byte: number) => void,
  ): void {
    let bytes = chunk;
    if (this.#held.length > 0) {
      bytes = new Uint8Array(this.#held.length + chunk.length);
      bytes.set(this.#held);
      bytes.set(chunk, this.#held.length);
    }
    let done = 0;
    let index = validStart(bytes);
    while (index < bytes.length) {
      const length = bytes[index] < FIRST_NON_ASCII ? 1 : sequenceLength(bytes, index);
      if (length === CUT && !isLast) break;
      if (length > 0) {
        index += length;
        continue;
      }
      if (index > done) add(bytes.subarray(done, index));
      addStray(this.#characterOf(bytes[index]), bytes[index]);
      done = ++index;
    }
    add(bytes.subarray(done, index));
    this.#held = new Uint8Array(bytes.subarray(index));
  }

  #characterOf(byte: number): Uint8Array {
    this.#upperHalf ??= Array.from({ length: 128 }, (_, index) =>
      utf8Bytes(getEncoding('windows-1252').decode(Uint8Array.of(FIRST_NON_ASCII + index))),
    );
    return this.#upperHalf[byte - FIRST_NON_ASCII];
  }
}

/** How many bytes need no closer look. The platform checks much faster than a loop here. */
function validStart(bytes: Uint8Array): number {
  let end = bytes.length;
  while (end > 0 && isContinuationByte(bytes[end - 1])) end--;
  if (end > 0) end--;
  try {
    decodeUtf8(bytes, 0, end);
    return end;
  } catch {
    return 0;
  }
}

/** Of the character outside ASCII at `start`; or INVALID, or CUT. See table 3-7 of the Unicode Standard. */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0xc2 || lead > 0xf4) return INVALID;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = start + 1; index < start + length; index++) {
    if (index === bytes.length) return CUT;
    if (!isContinuationByte(bytes[index])) return INVALID;
  }
  const second = bytes[start + 1];
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isNoCharacter ? INVALID : length;
}
