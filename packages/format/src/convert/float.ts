/** The conversions `f`, `e`, `g` and `a`, in both cases. */
import { badArgument } from '../faults.js';
import { toFixed, toScientific } from './decimal.js';
import { toHexadecimal } from './hexadecimal.js';
import { padNumber, zeros } from './padding.js';
import { separateFloat } from './separators.js';
import { NO_PRECISION, type Specifier } from './specifier.js';

const DEFAULT_PRECISION = 6;
/** Below this exponent `g` prints as `e` does. */
const MIN_PLAIN_EXPONENT = -4;
const DIGIT_ZERO = 0x30;

/** Puts a point after `wholeCount` digits, unless nothing would follow it and there is no `#` flag. */
function placePoint(specifier: Specifier, digits: string, wholeCount: number, trimmed: boolean): string {
  let end = digits.length;
  if (trimmed) while (end > wholeCount && digits.charCodeAt(end - 1) === DIGIT_ZERO) end--;
  const whole = digits.slice(0, wholeCount);
  return end > wholeCount || specifier.alternate ? `${whole}.${digits.slice(wholeCount, end)}` : whole;
}

function exponentSuffix({ upperCase }: Specifier, exponent: number): string {
  const size = Math.abs(exponent);
  const mark = exponent < 0 ? (upperCase ? 'E-' : 'e-') : upperCase ? 'E+' : 'e+';
  return size < 10 ? `${mark}0${size}` : `${mark}${size}`;
}

function fixedStyle(specifier: Specifier, magnitude: number | bigint, precision: number): string {
  const text = toFixed(magnitude, precision);
  if (precision === 0) return specifier.alternate ? `${text}.` : text;
  if (!specifier.trimmed) return text;
  return placePoint(specifier, text.replace('.', ''), text.length - precision - 1, true);
}

function exponentStyle(specifier: Specifier, magnitude: number | bigint, precision: number): string {
  const { digits, exponent } = toScientific(magnitude, precision + 1);
  return placePoint(specifier, digits, 1, specifier.trimmed) + exponentSuffix(specifier, exponent);
}

function generalStyle(specifier: Specifier, magnitude: number | bigint, precision: number): string {
  const count = Math.max(precision, 1);
  const { digits, exponent } = toScientific(magnitude, count);
  const trimmed = specifier.trimmed || !specifier.alternate;
  if (exponent < MIN_PLAIN_EXPONENT || exponent >= count) {
    // When rounding alone tips a value into this style, glibc drops its zeros even under `#`.
    const tipped = !trimmed && exponent === count && magnitude < 10n ** BigInt(count);
    return placePoint(specifier, digits, 1, trimmed || tipped) + exponentSuffix(specifier, exponent);
  }
  if (exponent < 0) return placePoint(specifier, zeros(-exponent) + digits, 1, trimmed);
  return placePoint(specifier, digits, exponent + 1, trimmed);
}

function hexadecimalStyle(specifier: Specifier, magnitude: number | bigint): string {
  const { digits, exponent } = toHexadecimal(magnitude, specifier.precision);
  const trimmed = specifier.trimmed || specifier.precision === NO_PRECISION;
  const text = `${placePoint(specifier, digits, 1, trimmed)}p${exponent < 0 ? '' : '+'}${exponent}`;
  return specifier.upperCase ? text.toUpperCase() : text;
}

function styled(specifier: Specifier, magnitude: number | bigint): string {
  const { letter } = specifier;
  const precision = specifier.precision === NO_PRECISION ? DEFAULT_PRECISION : specifier.precision;
  if (letter === 'f') return fixedStyle(specifier, magnitude, precision);
  if (letter === 'a') return hexadecimalStyle(specifier, magnitude);
  const style = letter === 'e' ? exponentStyle : generalStyle;
  return style(specifier, magnitude, precision);
}

function convertFinite(specifier: Specifier, sign: string, magnitude: number | bigint): string {
  const text = styled(specifier, magnitude);
  const prefix = specifier.letter === 'a' ? sign + (specifier.upperCase ? '0X' : '0x') : sign;
  return padNumber(
    specifier,
    prefix,
    specifier.separated ? separateFloat(specifier, text) : text,
    specifier.zeroPadded,
  );
}

export function convertFloat(specifier: Specifier, value: unknown): string {
  if (typeof value === 'number') {
    const sign = value < 0 || Object.is(value, -0) ? '-' : specifier.plusSign;
    if (Number.isFinite(value)) return convertFinite(specifier, sign, Math.abs(value));
    const word = Number.isNaN(value) ? 'nan' : 'inf';
    return padNumber(specifier, sign, specifier.upperCase ? word.toUpperCase() : word, false);
  }
  if (typeof value !== 'bigint') throw badArgument(specifier, 'a number or a bigint', value);
  return value < 0n
    ? convertFinite(specifier, '-', -value)
    : convertFinite(specifier, specifier.plusSign, value);
}
