/**
 * Decompresses DEFLATE (RFC 1951) in pieces. It is our own because zlib cannot do that synchronously, and fflate
 * neither says where a stream ends nor bounds its output.
 */
import { IOError } from '../io-error.js';
import type { BitInput } from './bit-input.js';
import { HuffmanCode, LENGTH_MASK, LONGEST_CODE, QUICK_MASK, SYMBOL_SHIFT } from './huffman-code.js';

/** How far back a match may reach. */
export const HISTORY_BYTES = 32_768;
/** Output stops once it has passed this index. */
const FULL = HISTORY_BYTES + 65_536;
/** The longest match, and the word by which a copy may overshoot. */
const SLACK = 258 + 8;

const END_OF_BLOCK = 256;
const FIRST_LENGTH = 257;
const LAST_LENGTH = 285;
const LAST_DISTANCE = 29;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Codes {
  literals: HuffmanCode;
  distances: HuffmanCode;
}

let fixedCodes: Codes | undefined;

function createFixedCodes(): Codes {
  const codes = { literals: new HuffmanCode(), distances: new HuffmanCode() };
  codes.literals.assign(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280));
  codes.distances.assign(new Uint8Array(32).fill(5));
  return codes;
}

/** Why `run` has returned: the stream has ended, it needs more input, or `slide` must make room. */
export type Pause = 'end' | 'input' | 'room';

export class Inflater {
  /** The recent output, up to `end`. */
  readonly output = new Uint8Array(FULL + SLACK);
  end = 0;
  readonly #outputView = new DataView(this.output.buffer);
  readonly #input: BitInput;
  /** Where the stream's output begins, before which no match may reach. */
  #start = 0;
  #isLastBlock = false;
  /** The open block: its codes, or for a stored one how many bytes are left. */
  #block: Codes | number | undefined;
  #ownCodes: Codes | undefined;
  readonly #lengths = new Uint8Array(320);

  constructor(input: BitInput) {
    this.#input = input;
  }

  /** Begins another stream, whose output follows that of the last. */
  restart(): void {
    this.#start = this.end;
    this.#isLastBlock = false;
  }

  /** Drops all output but the history. */
  slide(): void {
    const dropped = this.end - HISTORY_BYTES;
    this.output.copyWithin(0, dropped, this.end);
    this.#start = Math.max(0, this.#start - dropped);
    this.end = HISTORY_BYTES;
  }

  /** @throws IOError `corrupt`. */
  run(): Pause {
    for (;;) {
      if (this.#block === undefined && this.#isLastBlock) return 'end';
      const block = (this.#block ??= this.#openBlock());
      if (block === undefined) return 'input';
      const pause = typeof block === 'number' ? this.#copyStored(block) : this.#expand(block);
      if (pause !== 'end') return pause;
      this.#block = undefined;
    }
  }

  /** Reads all of a block's header, or none of it. */
  #openBlock(): Codes | number | undefined {
    const input = this.#input;
    const { bit } = input;
    const isLast = input.take(1) === 1;
    const block = this.#readBlockType();
    if (input.bit > input.endBit) {
      input.bit = bit;
      return undefined;
    }
    if (block === undefined) throw this.#damaged();
    this.#isLastBlock = isLast;
    return block;
  }

  /** Undefined if the header is invalid. */
  #readBlockType(): Codes | number | undefined {
    const input = this.#input;
    const type = input.take(2);
    if (type === 1) return (fixedCodes ??= createFixedCodes());
    if (type !== 0) return type === 2 ? this.#readCodes() : undefined;
    input.skipToByte();
    const length = input.take(16);
    return (length ^ input.take(16)) === 0xffff ? length : undefined;
  }

  /** Section 3.2.7. The lengths of the two codes are themselves written in a third. */
  #readCodes(): Codes | undefined {
    const input = this.#input;
    const codes = (this.#ownCodes ??= { literals: new HuffmanCode(), distances: new HuffmanCode() });
    const lengths = this.#lengths.fill(0);
    const literalCount = input.take(5) + FIRST_LENGTH;
    const total = literalCount + input.take(5) + 1;
    for (let i = 0, count = input.take(4) + 4; i < count; i++) lengths[CODE_LENGTH_ORDER[i]] = input.take(3);
    // The code for distances is not needed yet, so it holds the third.
    if (!codes.distances.assign(lengths.subarray(0, CODE_LENGTH_ORDER.length))) return undefined;
    for (let at = 0; at < total;) {
      const entry = codes.distances.quick[input.peek() & QUICK_MASK];
      const symbol = entry >> SYMBOL_SHIFT;
      input.bit += entry & LENGTH_MASK || LONGEST_CODE;
      if (entry === 0 || (symbol === 16 && at === 0)) return undefined;
      if (symbol < 16) {
        lengths[at++] = symbol;
        continue;
      }
      const count = symbol === 18 ? 11 + input.take(7) : 3 + input.take(symbol - 14);
      if (at + count > total) return undefined;
      lengths.fill(symbol === 16 ? lengths[at - 1] : 0, at, at + count);
      at += count;
    }
    const valid =
      codes.literals.assign(lengths.subarray(0, literalCount)) &&
      codes.distances.assign(lengths.subarray(literalCount, total));
    return valid ? codes : undefined;
  }

  #copyStored(left: number): Pause {
    const count = Math.min(left, this.#input.available, Math.max(0, FULL - this.end));
    this.output.set(this.#input.takeBytes(count), this.end);
    this.end += count;
    this.#block = left - count;
    if (count === left) return 'end';
    return this.end >= FULL ? 'room' : 'input';
  }

  /** The hot loop, with all its state in locals. A symbol counts only once all its bits have arrived. */
  #expand({ literals, distances }: Codes): Pause {
    const { view, endBit } = this.#input;
    const { output } = this;
    const outputView = this.#outputView;
    const quickLiterals = literals.quick;
    const quickDistances = distances.quick;
    const start = this.#start;
    let { bit } = this.#input;
    let { end } = this;
    let next = bit;
    let pause: Pause | 'damage' = 'room';
    while (end < FULL) {
      let bits = view.getInt32(bit >> 3, true) >> (bit & 7);
      let entry = quickLiterals[bits & QUICK_MASK] || literals.find(bits);
      let symbol = entry >> SYMBOL_SHIFT;
      next = bit + (entry & LENGTH_MASK || LONGEST_CODE);
      if (entry === 0 || symbol > LAST_LENGTH || next > endBit) {
        pause = 'damage';
        break;
      }
      if (symbol <= END_OF_BLOCK) {
        bit = next;
        if (symbol === END_OF_BLOCK) {
          pause = 'end';
          break;
        }
        output[end++] = symbol;
        continue;
      }

      // The tables of section 3.2.5, as formulas.
      let length = symbol === LAST_LENGTH ? 258 : symbol - FIRST_LENGTH + 3;
      if (symbol >= FIRST_LENGTH + 8 && symbol < LAST_LENGTH) {
        const extra = ((symbol - FIRST_LENGTH) >> 2) - 1;
        const added = (bits >> (entry & LENGTH_MASK)) & ((1 << extra) - 1);
        length = 3 + ((4 | ((symbol - FIRST_LENGTH) & 3)) << extra) + added;
        next += extra;
      }
      bits = view.getInt32(next >> 3, true) >> (next & 7);
      entry = quickDistances[bits & QUICK_MASK] || distances.find(bits);
      symbol = entry >> SYMBOL_SHIFT;
      next += entry & LENGTH_MASK || LONGEST_CODE;
      let distance = symbol + 1;
      if (symbol >= 4) {
        const extra = (symbol >> 1) - 1;
        const added = (view.getInt32(next >> 3, true) >> (next & 7)) & ((1 << extra) - 1);
        distance = 1 + ((2 | (symbol & 1)) << extra) + added;
        next += extra;
      }
      if (entry === 0 || symbol > LAST_DISTANCE || distance > end - start || next > endBit) {
        pause = 'damage';
        break;
      }

      const stop = end + length;
      if (distance >= 4) {
        for (; end < stop; end += 8) {
          outputView.setInt32(end, outputView.getInt32(end - distance, true), true);
          outputView.setInt32(end + 4, outputView.getInt32(end + 4 - distance, true), true);
        }
      } else {
        for (; end < stop; end++) output[end] = output[end - distance];
      }
      end = stop;
      bit = next;
    }
    this.#input.bit = bit;
    this.end = end;
    if (pause !== 'damage') return pause;
    // What was read past the end was not input.
    if (next > endBit) return 'input';
    throw this.#damaged();
  }

  #damaged(): IOError {
    const { offset } = this.#input;
    return new IOError('corrupt', `damaged gzip data at byte ${offset}`, { offset });
  }
}
