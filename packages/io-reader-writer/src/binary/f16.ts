/** IEEE 754 half precision: a sign, 5 bits of exponent and 10 of fraction. Node 20 has no Float16Array. */
import { outOfRange } from '@x/internal';

const SIGN = 0x8000;
const INFINITY = 0x7c00;
const QUIET_NAN = 0x7e00;
const FRACTION_BITS = 10;
const LEADING_BIT = 0x400;
/** The smallest value above zero is one of these parts of 1. */
const STEPS_IN_ONE = 0x100_0000;
/** From here on, a number would round to Infinity. */
const TOO_LARGE = 65_520;

export function fromF16(bits: number): number {
  const magnitude = bits & ~SIGN;
  if (magnitude > INFINITY) return NaN;
  const shift = Math.max(0, (magnitude >> FRACTION_BITS) - 1);
  const steps = (magnitude - shift * LEADING_BIT) * (1 << shift);
  return (bits & SIGN ? -1 : 1) * (magnitude === INFINITY ? Infinity : steps / STEPS_IN_ONE);
}

/** Rounds to the nearest value, ties to even. */
export function toF16(value: number): number {
  if (Number.isNaN(value)) return QUIET_NAN;
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  if (!Number.isFinite(value)) return sign | INFINITY;
  if (Math.abs(value) >= TOO_LARGE) throw outOfRange('f16', 'within ±65504', value);
  let significand = Math.abs(value) * STEPS_IN_ONE;
  let shift = 0;
  for (; significand >= 2 * LEADING_BIT; shift++) significand /= 2;
  const isTie = significand % 1 === 0.5;
  return sign | (shift * LEADING_BIT + (isTie ? 2 * Math.round(significand / 2) : Math.round(significand)));
}
