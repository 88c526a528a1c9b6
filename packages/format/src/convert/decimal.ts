/**
 * Correctly rounded decimal digits of a finite value that is not negative, by the fastest way that is
 * certain for it:
 *
 * 1. Scale by an exact power of ten, and round. The product is itself rounded, but never across `n + 0.5`,
 *    which is a double too. So only a product that lands on the half leaves any doubt.
 * 2. `toFixed` or `toExponential`. They work from the exact value, but round ties up and have settings.
 * 3. Bigint arithmetic.
 */
import { exactFixed, exactScientific, type Scientific } from './exact-decimal.js';
import { padZeros } from './padding.js';

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];
/** Up to this many digits, a double has room for the half as well. */
const MAX_SCALED_DIGITS = 15;
const MAX_NATIVE_PRECISION = 100;
/** From here on `toFixed` answers with an exponent. */
const NATIVE_FIXED_LIMIT = 1e21;

function fractionText(fraction: number, precision: number): string {
  return `.${padZeros(`${fraction}`, precision)}`;
}

function allFractions(precision: number): string[] {
  return Array.from({ length: POWERS_OF_TEN[precision] }, (_, fraction) => fractionText(fraction, precision));
}

/** `.0` to `.9` and `.00` to `.99`, ready made for the commonest precisions. */
const SHORT_FRACTIONS = [/* @__PURE__ */ allFractions(1), /* @__PURE__ */ allFractions(2)];

/**
 * Whether `magnitude × 10 ** shift` may end in exactly .5. For a shift of 0 or more the answer is certain:
 * the factor `5 ** shift` is odd, so only the power of two matters, and that multiplication is exact.
 */
function mayTie(magnitude: number, shift: number): boolean {
  return (magnitude * 2 ** (shift + 1)) % 2 === 1;
}

function scaledFixed(magnitude: number, precision: number): string | undefined {
  let whole = Math.floor(magnitude);
  const scale = POWERS_OF_TEN[precision];
  const scaled = (magnitude - whole) * scale;
  let fraction = Math.floor(scaled);
  const remainder = scaled - fraction;
  if (remainder === 0.5) {
    if (!mayTie(magnitude, precision)) return undefined;
    fraction += (precision === 0 ? whole : fraction) % 2;
  } else if (remainder > 0.5) {
    fraction++;
  }
  if (fraction === scale) {
    whole++;
    fraction = 0;
  }
  if (precision === 0) return `${whole}`;
  if (precision <= SHORT_FRACTIONS.length) return `${whole}${SHORT_FRACTIONS[precision - 1][fraction]}`;
  return `${whole}${fractionText(fraction, precision)}`;
}

/** `ddd.ddd` with `precision` digits after the point, and no point if there are none. */
export function toFixed(magnitude: number | bigint, precision: number): string {
  if (typeof magnitude === 'number') {
    if (precision <= MAX_SCALED_DIGITS && magnitude <= Number.MAX_SAFE_INTEGER) {
      return scaledFixed(magnitude, precision) ?? magnitude.toFixed(precision);
    }
    if (
      precision <= MAX_NATIVE_PRECISION &&
      magnitude < NATIVE_FIXED_LIMIT &&
      !mayTie(magnitude, precision)
    ) {
      return magnitude.toFixed(precision);
    }
  }
  return exactFixed(magnitude, precision);
}

function scaledScientific(magnitude: number, count: number): Scientific | undefined {
  const exponent = Math.floor(Math.log10(magnitude));
  const shift = count - 1 - exponent;
  if (Math.abs(shift) >= POWERS_OF_TEN.length) return undefined;
  const scaled = shift < 0 ? magnitude / POWERS_OF_TEN[-shift] : magnitude * POWERS_OF_TEN[shift];
  const rounded = Math.round(scaled);
  // The range check catches a carry, and a logarithm that is off by one beside a power of ten.
  const inRange = scaled >= POWERS_OF_TEN[count - 1] && rounded < POWERS_OF_TEN[count];
  return inRange && rounded - scaled !== 0.5 ? { digits: `${rounded}`, exponent } : undefined;
}

function nativeScientific(magnitude: number, count: number): Scientific | undefined {
  const text = magnitude.toExponential(count - 1);
  const mark = text.lastIndexOf('e');
  const exponent = Number(text.slice(mark + 1));
  if (mayTie(magnitude, count - 1 - exponent)) return undefined;
  return { digits: text[0] + text.slice(2, mark), exponent };
}

/** The first `count` significant digits. Zero has the exponent 0. */
export function toScientific(magnitude: number | bigint, count: number): Scientific {
  if (typeof magnitude === 'bigint' || count > MAX_NATIVE_PRECISION) return exactScientific(magnitude, count);
  return (
    (count <= MAX_SCALED_DIGITS ? scaledScientific(magnitude, count) : undefined) ??
    nativeScientific(magnitude, count) ??
    exactScientific(magnitude, count)
  );
}
