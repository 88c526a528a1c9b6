/** Decimal digits by bigint arithmetic: right for every value and precision, and the slowest way. */
import { decompose, divideToEven } from './binary.js';
import { padZeros, zeros } from './padding.js';

/** The value `d.ddd × 10 ** exponent`. */
export interface Scientific {
  digits: string;
  exponent: number;
}

/** The same value as `integer / 10 ** places`. Every double has such a form, as 1/2 is 5/10. */
function expand(magnitude: number | bigint): { integer: bigint; places: number } {
  if (typeof magnitude === 'bigint' || Number.isInteger(magnitude)) {
    return { integer: BigInt(magnitude), places: 0 };
  }
  const { mantissa, exponent } = decompose(magnitude);
  return { integer: mantissa * 5n ** BigInt(-exponent), places: -exponent };
}

/** The digits of `integer × 10 ** shift`, rounded. Zeros are added as text, so high precisions are cheap. */
function shiftDigits(integer: bigint, shift: number): string {
  return shift >= 0 ? `${integer}${zeros(shift)}` : `${divideToEven(integer, 10n ** BigInt(-shift))}`;
}

export function exactFixed(magnitude: number | bigint, precision: number): string {
  const { integer, places } = expand(magnitude);
  const digits = padZeros(shiftDigits(integer, precision - places), precision + 1);
  return precision === 0 ? digits : `${digits.slice(0, -precision)}.${digits.slice(-precision)}`;
}

export function exactScientific(magnitude: number | bigint, count: number): Scientific {
  const { integer, places } = expand(magnitude);
  const { length } = `${integer}`;
  const digits = shiftDigits(integer, count - length);
  // Rounding 99…9 up adds a digit.
  const carry = digits.length - count;
  return { digits: digits.slice(0, count), exponent: length - 1 - places + carry };
}
