export const FRACTION_BITS = 52;

const EXPONENT_BIAS = 1023;
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The value `mantissa × 2 ** exponent`. */
export interface Binary {
  mantissa: bigint;
  exponent: number;
}

/** The exact value of a finite double that is not negative. A normal one has 53 bits of mantissa. */
export function decompose(magnitude: number): Binary {
  scratch.setFloat64(0, magnitude);
  const biased = scratch.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(FRACTION_BITS, scratch.getBigUint64(0));
  return {
    mantissa: biased === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS)),
    exponent: Math.max(biased, 1) - EXPONENT_BIAS - FRACTION_BITS,
  };
}

/** The nearest integer to a quotient, with ties going to the even one. */
export function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * (dividend % divisor);
  const roundsUp = twiceRemainder === divisor ? quotient % 2n === 1n : twiceRemainder > divisor;
  return roundsUp ? quotient + 1n : quotient;
}
