/** The conversions `d`, `i`, `u`, `x`, `X`, `o` and `b`. */
import { badArgument } from '../faults.js';
import { padNumber, padZeros } from './padding.js';
import { groupDigits } from './separators.js';
import { NO_PRECISION, type Specifier } from './specifier.js';

const MIN_INT32 = -0x8000_0000;

function characterCodes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

const LOWER_HEX = /* @__PURE__ */ characterCodes('0123456789abcdef');
const UPPER_HEX = /* @__PURE__ */ characterCodes('0123456789ABCDEF');

/** Rounds toward zero. The result is a number only if all its digits print exactly. */
function toInteger(specifier: Specifier, value: unknown): number | bigint {
  if (typeof value === 'number') {
    const whole = Math.trunc(value);
    if (Math.abs(whole) <= Number.MAX_SAFE_INTEGER) return whole;
    if (Number.isFinite(whole)) return BigInt(whole);
    throw badArgument(specifier, 'a finite number', value);
  }
  if (typeof value === 'bigint') return value;
  throw badArgument(specifier, 'a number or a bigint', value);
}

/** Whether `hh` or `h` asks for the value to be cut to a C `char` or `short`. */
function isNarrowed({ bits }: Specifier): boolean {
  return bits === 8 || bits === 16;
}

/** As in glibc, separators count towards the precision, and the zeros that it adds are not grouped. */
function applyPrecision({ precision, grouped, settings }: Specifier, digits: string): string {
  if (grouped) digits = groupDigits(digits, settings.groupSeparator);
  if (precision === NO_PRECISION) return digits;
  return precision === 0 && digits === '0' ? '' : padZeros(digits, precision);
}

function padInteger(specifier: Specifier, prefix: string, digits: string): string {
  return padNumber(specifier, prefix, digits, specifier.zeroPadded && specifier.precision === NO_PRECISION);
}

export function convertSigned(specifier: Specifier, value: unknown): string {
  if (typeof value === 'number' && (value | 0) === value && !isNarrowed(specifier)) {
    // Apart from the general case below, so that the engine keeps this one in integer registers.
    const digits = applyPrecision(specifier, `${Math.abs(value | 0)}`);
    return padInteger(specifier, value < 0 ? '-' : specifier.plusSign, digits);
  }
  let integer = toInteger(specifier, value);
  if (isNarrowed(specifier)) integer = BigInt.asIntN(specifier.bits, BigInt(integer));
  const digits = applyPrecision(specifier, `${integer < 0 ? -integer : integer}`);
  return padInteger(specifier, integer < 0 ? '-' : specifier.plusSign, digits);
}

function toUnsigned(specifier: Specifier, value: unknown): number | bigint {
  const integer = toInteger(specifier, value);
  if (isNarrowed(specifier)) return Number(BigInt.asUintN(specifier.bits, BigInt(integer)));
  if (integer >= 0) return integer;
  if (typeof integer === 'number' && integer >= MIN_INT32 && specifier.bits === 0) return integer >>> 0;
  return BigInt.asUintN(64, BigInt(integer));
}

/** All eight digits in one call, less the leading zeros: `toString(16)` is several times slower. */
function uint32ToHex(value: number, alphabet: Uint8Array): string {
  const digits = String.fromCharCode(
    alphabet[value >>> 28],
    alphabet[(value >>> 24) & 15],
    alphabet[(value >>> 20) & 15],
    alphabet[(value >>> 16) & 15],
    alphabet[(value >>> 12) & 15],
    alphabet[(value >>> 8) & 15],
    alphabet[(value >>> 4) & 15],
    alphabet[value & 15],
  );
  return digits.slice(Math.clz32(value | 1) >> 2);
}

function unsignedDigits({ letter, upperCase }: Specifier, integer: number | bigint): string {
  if (letter === 'u') return `${integer}`;
  if (letter !== 'x') return integer.toString(letter === 'o' ? 8 : 2);
  if (typeof integer === 'number' && integer >>> 0 === integer) {
    return uint32ToHex(integer >>> 0, upperCase ? UPPER_HEX : LOWER_HEX);
  }
  return upperCase ? integer.toString(16).toUpperCase() : integer.toString(16);
}

export function convertUnsigned(specifier: Specifier, value: unknown): string {
  const integer = toUnsigned(specifier, value);
  const digits = applyPrecision(specifier, unsignedDigits(specifier, integer));
  const { alternate, letter, upperCase } = specifier;
  if (!alternate || letter === 'u') return padInteger(specifier, '', digits);
  if (letter === 'o') return padInteger(specifier, digits.startsWith('0') ? '' : '0', digits);
  const prefix = letter === 'b' ? '0b' : upperCase ? '0X' : '0x';
  return padInteger(specifier, integer > 0 ? prefix : '', digits);
}
