/**
 * The x87 extended format: a sign bit, 15 bits of exponent and a 64-bit significand whose leading bit
 * is stored. Big-endian order is the little-endian bytes reversed, as in AIFF files.
 */

export const F80_BYTES = 10;

const BIAS = 16383;
const SPECIAL_EXPONENT = 0x7fff;
const SIGN = 0x8000;
const LEADING_BIT = 0x8000_0000;
const QUIET_NAN = 0xc000_0000;

const DOUBLE_BIAS = 1023;
const DOUBLE_PRECISION = 53;
const SMALLEST_NORMAL_DOUBLE = 2 ** -1022;
/** The power of two of `Number.MIN_VALUE`. */
const LOWEST_DOUBLE_BIT = -1074;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Stores a number. Every double is exact in this format. */
export function setF80(view: DataView, at: number, value: number, little: boolean): void {
  const magnitude = Math.abs(value);
  let exponent = 0;
  let high = 0;
  let low = 0;
  if (!Number.isFinite(value)) {
    exponent = SPECIAL_EXPONENT;
    high = Number.isNaN(value) ? QUIET_NAN : LEADING_BIT;
  } else if (magnitude !== 0) {
    // A subnormal double is a normal number here, so scale it until it has its leading bit.
    const subnormal = magnitude < SMALLEST_NORMAL_DOUBLE;
    double.setFloat64(0, subnormal ? magnitude * 2 ** 64 : magnitude);
    const top = double.getUint32(0);
    const bottom = double.getUint32(4);
    exponent = (top >>> 20) - DOUBLE_BIAS + BIAS - (subnormal ? 64 : 0);
    high = LEADING_BIT | (top << 11) | (bottom >>> 21);
    low = bottom << 11;
  }
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  view.setUint16(little ? at + 8 : at, sign | exponent, little);
  view.setUint32(little ? at + 4 : at + 2, high, little);
  view.setUint32(little ? at : at + 6, low, little);
}

/**
 * The nearest double, ties to even, as C's cast gives it.
 * @returns `undefined` for a finite value beyond the range of a double.
 */
export function getF80(view: DataView, at: number, little: boolean): number | undefined {
  const top = view.getUint16(little ? at + 8 : at, little);
  const high = view.getUint32(little ? at + 4 : at + 2, little);
  const low = view.getUint32(little ? at : at + 6, little);
  const sign = top & SIGN ? -1 : 1;
  const exponent = top & SPECIAL_EXPONENT;
  if (exponent === SPECIAL_EXPONENT) return (high & ~LEADING_BIT) === 0 && low === 0 ? sign * Infinity : NaN;
  if (high === 0 && low === 0) return sign < 0 ? -0 : 0;

  const lowestBit = exponent - BIAS - 63;
  const magnitude =
    lowestBit >= LOWEST_DOUBLE_BIT
      ? scale(high * 2 ** 32 + low, lowestBit)
      : roundTiny((BigInt(high) << 32n) | BigInt(low), lowestBit);
  return magnitude === Infinity ? undefined : sign * magnitude;
}

/** `value × 2^power` in two steps, as `2^power` alone may not be a normal double. */
function scale(value: number, power: number): number {
  const half = power >> 1;
  return value * powerOfTwo(half) * powerOfTwo(power - half);
}

/** Built from bits because engines do not promise that `**` is exact. */
function powerOfTwo(power: number): number {
  if (power > DOUBLE_BIAS) return Infinity;
  double.setUint32(0, (power + DOUBLE_BIAS) << 20);
  double.setUint32(4, 0);
  return double.getFloat64(0);
}

/** Near the subnormals, rounding to 53 bits and then scaling would round twice. */
function roundTiny(significand: bigint, lowestBit: number): number {
  const excess = significand.toString(2).length - DOUBLE_PRECISION;
  const dropped = Math.max(excess, LOWEST_DOUBLE_BIT - lowestBit);
  const shift = BigInt(dropped);
  const kept = significand >> shift;
  const rest = significand - (kept << shift);
  const half = 1n << (shift - 1n);
  const up = rest > half || (rest === half && (kept & 1n) === 1n);
  return scale(Number(up ? kept + 1n : kept), lowestBit + dropped);
}
