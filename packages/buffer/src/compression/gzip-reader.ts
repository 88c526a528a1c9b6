/** Reads the gzip format of RFC 1952, in pieces. */
import type { Converter } from '../filter/converting-filter.js';
import { IOError } from '../io-error.js';
import { BitInput } from './bit-input.js';
import { crc32 } from './crc32.js';
import { Inflater } from './inflater.js';

const MAGIC = 0x8b1f;
const DEFLATE = 8;
const HAS_HEADER_CRC = 0x02;
const HAS_EXTRA = 0x04;
const HAS_NAME = 0x08;
const HAS_COMMENT = 0x10;
const RESERVED_FLAGS = 0xe0;
const FIXED_HEADER_BYTES = 10;
const TRAILER_BYTES = 8;

/** A step of the parse. It yields when it has used up the input, or filled the output. */
type Parse = Generator<'input' | 'room', void, void>;

export class GzipReader implements Converter {
  readonly #input = new BitInput();
  readonly #inflater = new Inflater(this.#input);
  /** Indexes into the output: up to where it has been handed over, and has passed its checks. */
  #handed = 0;
  #sound = 0;
  #fault: IOError | undefined;
  #isFull = false;
  /** Whether the input may end here. */
  #betweenMembers = false;
  readonly #parse = this.#file();

  convert(input: Uint8Array): Uint8Array {
    this.#input.add(input);
    return this.#resume();
  }

  more(): Uint8Array | undefined {
    if (!this.#isFull) return undefined;
    this.#inflater.slide();
    this.#handed = this.#inflater.end;
    return this.#resume();
  }

  fault(): IOError | undefined {
    return this.#fault;
  }

  finish(): Uint8Array {
    const { offset, endBit, bit } = this.#input;
    if (!this.#betweenMembers)
      throw corrupt('the gzip data is cut short', offset + (endBit >> 3) - (bit >> 3));
    return new Uint8Array(0);
  }

  #resume(): Uint8Array {
    const start = (this.#sound = this.#handed);
    try {
      this.#isFull = this.#parse.next().value === 'room';
      this.#handed = this.#inflater.end;
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      this.#fault = error;
      this.#handed = this.#sound;
    }
    return this.#inflater.output.subarray(start, this.#handed);
  }

  *#file(): Parse {
    const input = this.#input;
    for (let complaint = 'not gzip data'; ; complaint = 'other data follows the gzip data') {
      yield* this.#header(complaint);
      yield* this.#body();
      this.#betweenMembers = true;
      while (input.available === 0) yield 'input';
      if ((input.peek() & 0xff) === 0) break;
      this.#betweenMembers = false;
    }
    // Like gzip(1), accept the zeros that pad an archive to a block size.
    do while (input.available === 0) yield 'input';
    while (input.take(8) === 0);
    throw corrupt('other data follows the gzip data', input.offset - 1);
  }

  *#header(complaint: string): Parse {
    const input = this.#input;
    const start = input.offset;
    while (input.available < 2) yield 'input';
    if ((input.peek() & 0xffff) !== MAGIC) throw corrupt(complaint, start);
    while (input.available < FIXED_HEADER_BYTES) yield 'input';
    const fixed = input.takeBytes(FIXED_HEADER_BYTES);
    const flags = fixed[3];
    if (fixed[2] !== DEFLATE) throw corrupt('unknown gzip method', start + 2);
    if (flags & RESERVED_FLAGS) throw corrupt('unknown gzip flags', start + 3);
    if (flags !== 0) yield* this.#optionalFields(flags, crc32(fixed), start);
  }

  *#optionalFields(flags: number, fixedCrc: number, start: number): Parse {
    const input = this.#input;
    let crc = fixedCrc;
    const nextByte = (): number => {
      if (flags & HAS_HEADER_CRC) crc = crc32(Uint8Array.of(input.peek()), crc);
      return input.take(8);
    };
    if (flags & HAS_EXTRA) {
      while (input.available < 2) yield 'input';
      for (let left = nextByte() | (nextByte() << 8); left > 0; left--) {
        while (input.available === 0) yield 'input';
        nextByte();
      }
    }
    for (const text of [HAS_NAME, HAS_COMMENT]) {
      if (!(flags & text)) continue;
      do while (input.available === 0) yield 'input';
      while (nextByte() !== 0);
    }
    if (!(flags & HAS_HEADER_CRC)) return;
    while (input.available < 2) yield 'input';
    if (input.take(16) !== (crc & 0xffff)) throw corrupt('the gzip header fails its CRC', start);
  }

  *#body(): Parse {
    const input = this.#input;
    const inflater = this.#inflater;
    let crc = 0;
    let size = 0;
    inflater.restart();
    for (;;) {
      const from = inflater.end;
      const pause = inflater.run();
      crc = crc32(inflater.output.subarray(from, inflater.end), crc);
      size = (size + inflater.end - from) >>> 0;
      if (pause === 'end') break;
      yield pause;
    }
    input.skipToByte();
    while (input.available < TRAILER_BYTES) yield 'input';
    const trailer = input.offset;
    const word = (): number => input.take(16) + input.take(16) * 0x1_0000;
    if (word() !== crc) throw corrupt('the gzip data fails its CRC', trailer);
    if (word() !== size) throw corrupt('the gzip data has the wrong length', trailer + 4);
    this.#sound = inflater.end;
  }
}

function corrupt(problem: string, offset: number): IOError {
  return new IOError('corrupt', `${problem} at byte ${offset}`, { offset });
}
