import { codePointAt, isSurrogate, LAST_BMP, LAST_CODE_POINT, unitCount } from './code-points.js';

/** Marks a filled entry, so that 0 can mean "not yet asked". The seven bits below it are the owner's. */
const KNOWN = 0x80;

/**
 * A byte of flags for each code point, worked out when the code point is first met. However many tables
 * stand behind the flags, a character then costs one array read, and nothing is built at start-up.
 */
export class FlagCache {
  #flags = new Uint8Array(LAST_BMP + 1);
  readonly #classify: (codePoint: number) => number;

  constructor(classify: (codePoint: number) => number) {
    this.#classify = classify;
  }

  of(codePoint: number): number {
    if (codePoint >= this.#flags.length) {
      const allPlanes = new Uint8Array(LAST_CODE_POINT + 1);
      allPlanes.set(this.#flags);
      this.#flags = allPlanes;
    }
    let flags = this.#flags[codePoint];
    if (flags === 0) {
      flags = this.#classify(codePoint) | KNOWN;
      // Surrogates stay unfilled: that is how `union` notices a pair without testing each code unit.
      if (!isSurrogate(codePoint)) this.#flags[codePoint] = flags;
    }
    return flags;
  }

  /** Every flag that some code point of the text has. */
  union(text: string): number {
    const known = this.#flags;
    let union = 0;
    for (let index = 0; index < text.length; index++) {
      let flags = known[text.charCodeAt(index)];
      if (flags === 0) {
        const codePoint = codePointAt(text, index);
        flags = this.of(codePoint);
        if (codePoint > LAST_BMP) index++;
      }
      union |= flags;
    }
    return union;
  }

  /** The index of the first code point that has one of these flags, or else the text's length. */
  find(text: string, flags: number, from = 0): number {
    let index = from;
    while (index < text.length) {
      const codePoint = codePointAt(text, index);
      if (this.of(codePoint) & flags) break;
      index += unitCount(codePoint);
    }
    return index;
  }
}
