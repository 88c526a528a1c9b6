/** The prefix codes of RFC 1951, section 3.2.2. */

export const LONGEST_CODE = 15;
/** Codes of up to this many bits, which are nearly all, are found by one look-up. */
const QUICK_BITS = 10;
export const QUICK_MASK = (1 << QUICK_BITS) - 1;
const MOST_SYMBOLS = 288;

/** An entry holds a symbol above the length of its code. Zero stands for no code. */
export const SYMBOL_SHIFT = 4;
export const LENGTH_MASK = 15;

export class HuffmanCode {
  /** The entry for each value of the next QUICK_BITS bits. */
  readonly quick = new Uint16Array(1 << QUICK_BITS);
  readonly #countOfLength = new Uint16Array(LONGEST_CODE + 1);
  readonly #nextIndex = new Uint16Array(LONGEST_CODE + 1);
  /** In the order of their codes. */
  readonly #symbols = new Uint16Array(MOST_SYMBOLS);

  /** Takes the length of each symbol's code. False if there are more codes than such lengths allow. */
  assign(lengths: Uint8Array): boolean {
    const counts = this.#countOfLength.fill(0);
    for (let symbol = 0; symbol < lengths.length; symbol++) counts[lengths[symbol]]++;
    for (let length = 1, index = 0, free = 1; length <= LONGEST_CODE; length++) {
      free = free * 2 - counts[length];
      if (free < 0) return false;
      this.#nextIndex[length] = index;
      index += counts[length];
    }
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) this.#symbols[this.#nextIndex[lengths[symbol]]++] = symbol;
    }
    this.#fillQuick();
    return true;
  }

  /** The entry of the code that `bits` begin with. */
  find(bits: number): number {
    for (let length = 1, code = 0, first = 0, index = 0; length <= LONGEST_CODE; length++) {
      code = (code << 1) | ((bits >> (length - 1)) & 1);
      const count = this.#countOfLength[length];
      if (code - first < count) return (this.#symbols[index + code - first] << SYMBOL_SHIFT) | length;
      index += count;
      first = (first + count) << 1;
    }
    return 0;
  }

  #fillQuick(): void {
    const quick = this.quick.fill(0);
    // Codes are stored with their highest bit first, so this one counts from the other end.
    let reversed = 0;
    for (let length = 1, index = 0; length <= QUICK_BITS; length++) {
      for (let left = this.#countOfLength[length]; left > 0; left--) {
        const entry = (this.#symbols[index++] << SYMBOL_SHIFT) | length;
        for (let at = reversed; at <= QUICK_MASK; at += 1 << length) quick[at] = entry;
        let carry = 1 << (length - 1);
        for (; reversed & carry; carry >>= 1) reversed ^= carry;
        reversed |= carry;
      }
    }
  }
}
