/** Reads the gzip format of RFC 1952. fflate's own reader checks neither CRC nor length. */
import { concat } from '../bytes.js';
import type { Converter } from '../filter/converting-filter.js';
import { IOError } from '../io-error.js';
import { crc32 } from './crc32.js';
import { Inflater } from './inflater.js';

const MAGIC = 0x8b1f;
const DEFLATE = 8;
const HAS_HEADER_CRC = 0x02;
const HAS_EXTRA = 0x04;
const HAS_NAME = 0x08;
const HAS_COMMENT = 0x10;
const RESERVED_FLAGS = 0xe0;
/** The time, extra flags and operating system. */
const UNUSED_HEADER_BYTES = 6;

/** A step of the parse. It yields whenever it has used up the input. */
type Parse<Result = void> = Generator<void, Result, void>;

export class GzipReader implements Converter {
  #input: Uint8Array = new Uint8Array(0);
  #used = 0;
  /** All the bytes given so far. */
  #total = 0;
  #output: Uint8Array[] = [];
  /** How many parts of `#output` belong to members that have passed their checks. */
  #sound = 0;
  /** A fault that is thrown once the sound members before it have been handed over. */
  #fault: IOError | undefined;
  #headerCrc = 0;
  /** Whether the input may end here. */
  #betweenMembers = false;
  readonly #parse = this.#file();

  convert(input: Uint8Array): Uint8Array {
    if (this.#fault) throw this.#fault;
    this.#input = input;
    this.#used = 0;
    this.#total += input.length;
    this.#output = [];
    this.#sound = 0;
    try {
      this.#parse.next();
    } catch (error) {
      if (this.#sound === 0 || !(error instanceof IOError)) throw error;
      this.#fault = error;
      this.#output.length = this.#sound;
    }
    return this.#output.length === 1 ? this.#output[0] : concat(this.#output);
  }

  finish(): Uint8Array {
    if (this.#fault) throw this.#fault;
    if (!this.#betweenMembers) throw this.#corrupt('the gzip data is cut short', this.#total);
    return new Uint8Array(0);
  }

  get #offset(): number {
    return this.#total - (this.#input.length - this.#used);
  }

  *#file(): Parse {
    yield* this.#member('not gzip data');
    for (;;) {
      this.#betweenMembers = true;
      yield* this.#more();
      if (this.#input[this.#used] === 0) break;
      this.#betweenMembers = false;
      yield* this.#member('other data follows the gzip data');
    }
    // Like gzip(1), accept the zeros that pad an archive to a block size.
    while ((yield* this.#integer(1)) === 0);
    throw this.#corrupt('other data follows the gzip data', this.#offset - 1);
  }

  *#member(complaint: string): Parse {
    yield* this.#header(complaint);
    const { crc, size } = yield* this.#body();
    const trailer = this.#offset;
    if ((yield* this.#integer(4)) !== crc) throw this.#corrupt('the gzip data fails its CRC', trailer);
    if ((yield* this.#integer(4)) !== size)
      throw this.#corrupt('the gzip data has the wrong length', trailer + 4);
    this.#sound = this.#output.length;
  }

  *#header(complaint: string): Parse {
    const start = this.#offset;
    this.#headerCrc = 0;
    if ((yield* this.#integer(2)) !== MAGIC) throw this.#corrupt(complaint, start);
    if ((yield* this.#integer(1)) !== DEFLATE) throw this.#corrupt('unknown gzip method', start + 2);
    const flags = yield* this.#integer(1);
    if (flags & RESERVED_FLAGS) throw this.#corrupt('unknown gzip flags', start + 3);
    yield* this.#integer(UNUSED_HEADER_BYTES);
    if (flags & HAS_EXTRA) for (let left = yield* this.#integer(2); left > 0; left--) yield* this.#integer(1);
    if (flags & HAS_NAME) while ((yield* this.#integer(1)) !== 0);
    if (flags & HAS_COMMENT) while ((yield* this.#integer(1)) !== 0);
    const expected = this.#headerCrc & 0xffff;
    if (flags & HAS_HEADER_CRC && (yield* this.#integer(2)) !== expected) {
      throw this.#corrupt('the gzip header fails its CRC', start);
    }
  }

  *#body(): Parse<{ crc: number; size: number }> {
    const sums = { crc: 0, size: 0 };
    const inflater = new Inflater((bytes) => {
      sums.crc = crc32(bytes, sums.crc);
      sums.size = (sums.size + bytes.length) >>> 0;
      this.#output.push(bytes);
    });
    for (;;) {
      yield* this.#more();
      const rest = this.#inflate(inflater);
      this.#input = rest ?? new Uint8Array(0);
      this.#used = 0;
      if (rest) return sums;
    }
  }

  #inflate(inflater: Inflater): Uint8Array | undefined {
    try {
      return inflater.push(this.#input.subarray(this.#used));
    } catch (cause) {
      if (cause instanceof IOError) throw cause;
      const offset = this.#offset;
      throw new IOError('corrupt', `damaged gzip data between bytes ${offset} and ${this.#total}`, {
        offset,
        cause,
      });
    }
  }

  /** A little-endian integer. */
  *#integer(byteCount: number): Parse<number> {
    let value = 0;
    for (let i = 0; i < byteCount; i++) {
      yield* this.#more();
      this.#headerCrc = crc32(this.#input.subarray(this.#used, this.#used + 1), this.#headerCrc);
      value += this.#input[this.#used++] * 256 ** i;
    }
    return value;
  }

  *#more(): Parse {
    while (this.#used === this.#input.length) yield;
  }

  #corrupt(problem: string, offset: number): IOError {
    return new IOError('corrupt', `${problem} at byte ${offset}`, { offset });
  }
}
