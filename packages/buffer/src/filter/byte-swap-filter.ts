import { describe } from '@x/internal';
import { concat } from '../bytes.js';
import { IOError } from '../io-error.js';
import { type Converter, ConvertingFilter } from './converting-filter.js';

function swapper(width: number): Converter {
  let held: Uint8Array = new Uint8Array(0);
  let offset = 0;
  return {
    convert(input) {
      const bytes = concat([held, input]);
      const end = bytes.length - (bytes.length % width);
      for (let start = 0; start < end; start += width) {
        for (let low = start, high = start + width - 1; low < high; low++, high--) {
          const byte = bytes[low];
          bytes[low] = bytes[high];
          bytes[high] = byte;
        }
      }
      held = bytes.subarray(end);
      offset += end;
      return bytes.subarray(0, end);
    },
    finish() {
      if (held.length === 0) return held;
      const message = `the data ends inside the ${width * 8}-bit value at byte ${offset}`;
      throw new IOError('corrupt', message, { offset });
    },
  };
}

/**
 * Reverses the byte order of each value, in both directions. Data that ends inside a value is an IOError
 * `corrupt`, from the last read or from `close`.
 */
export class ByteSwapFilter extends ConvertingFilter {
  /** @param bits The size of a value. */
  constructor(bits: 16 | 32 | 64) {
    if (![16, 32, 64].includes(bits))
      throw new RangeError(`bits must be 16, 32 or 64, got ${describe(bits)}`);
    const create = (): Converter => swapper(bits / 8);
    super(create, create);
  }
}
