/** The digits of the `a` conversion, laid out as glibc does: a subnormal starts with 0, a carry makes a 2. */
import { decompose, divideToEven, FRACTION_BITS } from './binary.js';
import { padZeros, zeros } from './padding.js';
import { NO_PRECISION } from './specifier.js';

/** The value `h.hhh × 2 ** exponent`. */
export interface Hexadecimal {
  digits: string;
  exponent: number;
}

/** The value as an integer of one leading hex digit and `places` more. */
function align(magnitude: number | bigint): { integer: bigint; places: number; exponent: number } {
  if (magnitude <= 0) return { integer: 0n, places: 0, exponent: 0 };
  if (typeof magnitude === 'number') {
    const { mantissa, exponent } = decompose(magnitude);
    return { integer: mantissa, places: FRACTION_BITS / 4, exponent: exponent + FRACTION_BITS };
  }
  const exponent = magnitude.toString(2).length - 1;
  const places = Math.ceil(exponent / 4);
  return { integer: magnitude << BigInt(4 * places - exponent), places, exponent };
}

/** One digit and `precision` more; without a precision, enough for the exact value. */
export function toHexadecimal(magnitude: number | bigint, precision: number): Hexadecimal {
  const { integer, places, exponent } = align(magnitude);
  const wanted = precision === NO_PRECISION ? places : precision;
  const kept = Math.min(wanted, places);
  const rounded = divideToEven(integer, 1n << BigInt(4 * (places - kept)));
  return { digits: padZeros(rounded.toString(16), kept + 1) + zeros(wanted - kept), exponent };
}
