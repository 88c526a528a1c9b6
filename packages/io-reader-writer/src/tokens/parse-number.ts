/**
 * Numbers from ASCII bytes. White space may surround one, and a sign may lead it. Each function returns
 * `undefined` for anything else.
 */
import { decodeUtf8 } from '@x/buffer';
import { DOT, isSpace, LOWER_CASE_BIT, LOWER_E, MINUS, PLUS, ZERO } from '../ascii.js';

const LOWER_A = 0x61;
const NOT_A_DIGIT = 36;
const INFINITY = 'Infinity';

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

function trimStart(bytes: Uint8Array, start: number, end: number): number {
  while (start < end && isSpace(bytes[start])) start++;
  return start;
}

function trimEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && isSpace(bytes[end - 1])) end--;
  return end;
}

function afterSign(bytes: Uint8Array, at: number, end: number): number {
  return at < end && (bytes[at] === MINUS || bytes[at] === PLUS) ? at + 1 : at;
}

function digitValue(byte: number): number {
  if (byte >= ZERO && byte <= ZERO + 9) return byte - ZERO;
  const letter = (byte | LOWER_CASE_BIT) - LOWER_A;
  return letter >= 0 && letter < 26 ? letter + 10 : NOT_A_DIGIT;
}

/** The result is exact if it is a safe integer. */
export function parseInteger(bytes: Uint8Array, from: number, to: number, radix = 10): number | undefined {
  const start = trimStart(bytes, from, to);
  const end = trimEnd(bytes, start, to);
  let at = afterSign(bytes, start, end);
  if (at === end) return undefined;
  let value = 0;
  for (; at < end; at++) {
    const digit = digitValue(bytes[at]);
    if (digit >= radix) return undefined;
    value = value * radix + digit;
  }
  return bytes[start] === MINUS ? 0 - value : value;
}

export function parseBigInteger(bytes: Uint8Array, start: number, end: number): bigint | undefined {
  const value = parseInteger(bytes, start, end);
  if (value === undefined) return undefined;
  return BigInt(Number.isSafeInteger(value) ? value : decodeUtf8(bytes, start, end));
}

/** The value that `Number()` gives. Digits that overflow give NaN, to tell them from the word `Infinity`. */
export function parseDecimal(bytes: Uint8Array, from: number, to: number): number | undefined {
  const start = trimStart(bytes, from, to);
  const end = trimEnd(bytes, start, to);
  const first = afterSign(bytes, start, end);
  const sign = bytes[start] === MINUS ? -1 : 1;

  let significand = 0;
  let dot = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) significand = significand * 10 + digit;
    else if (bytes[at] === DOT && dot < 0) dot = at;
    else break;
  }
  const digitCount = at - first - (dot < 0 ? 0 : 1);
  if (digitCount === 0) return spellsInfinity(bytes, first, end) ? sign * Infinity : undefined;

  let exponent = dot < 0 ? 0 : dot + 1 - at;
  if (at < end) {
    if ((bytes[at] | LOWER_CASE_BIT) !== LOWER_E || at + 1 === end || isSpace(bytes[at + 1]))
      return undefined;
    const written = parseInteger(bytes, at + 1, end);
    if (written === undefined) return undefined;
    exponent += written;
  }

  // Both operands are exact, so the one rounding of the operation is the right one (Clinger's fast path).
  if (significand <= Number.MAX_SAFE_INTEGER && Math.abs(exponent) < POWERS_OF_TEN.length) {
    const scale = POWERS_OF_TEN[Math.abs(exponent)];
    return sign * (exponent < 0 ? significand / scale : significand * scale);
  }
  const value = Number(decodeUtf8(bytes, start, end));
  return Number.isFinite(value) ? value : NaN;
}

function spellsInfinity(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start !== INFINITY.length) return false;
  return bytes.subarray(start, end).every((byte, index) => byte === INFINITY.charCodeAt(index));
}
