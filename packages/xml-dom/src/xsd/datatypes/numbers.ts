/** Decimals of any length, which are compared digit by digit, and floating-point numbers. */

const ZERO = 0x30;
const NINE = 0x39;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const FLOAT = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/;

/** Without leading or trailing zeros, so both parts of zero are empty. */
interface Digits {
  readonly sign: number;
  readonly whole: string;
  readonly fraction: string;
}

function isNumeral(text: string, pointsAllowed: number): boolean {
  const first = text.charCodeAt(0);
  let digitCount = 0;
  let pointCount = 0;
  for (let index = first === PLUS || first === MINUS ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) digitCount++;
    else if (code !== POINT || ++pointCount > pointsAllowed) return false;
  }
  return digitCount > 0;
}

export function isDecimal(text: string): boolean {
  return isNumeral(text, 1);
}

export function isInteger(text: string): boolean {
  return isNumeral(text, 0);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === ZERO) end--;
  return digits.slice(0, end);
}

export function digitsOf(decimal: string): Digits {
  const point = decimal.indexOf('.');
  const first = decimal.charCodeAt(0);
  let start = first === PLUS || first === MINUS ? 1 : 0;
  while (decimal.charCodeAt(start) === ZERO) start++;
  const whole = decimal.slice(start, point < 0 ? decimal.length : point);
  const fraction = point < 0 ? '' : withoutTrailingZeros(decimal.slice(point + 1));
  return { sign: whole === '' && fraction === '' ? 0 : first === MINUS ? -1 : 1, whole, fraction };
}

export function decimalKey(decimal: string): string {
  const { sign, whole, fraction } = digitsOf(decimal);
  return `${sign < 0 ? '-' : ''}${whole}.${fraction}`;
}

export function order<Value extends number | bigint | string>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareDecimals(a: string, b: string): number {
  // Rounding can make two numbers equal, but never swaps them.
  const difference = Number(a) - Number(b);
  // Two that are too large for a double differ by NaN.
  if (Math.abs(difference) > 0) return difference;
  if (a === b) return 0;
  const [x, y] = [digitsOf(a), digitsOf(b)];
  if (x.sign !== y.sign) return order(x.sign, y.sign);
  return (
    x.sign *
    (order(x.whole.length, y.whole.length) || order(x.whole, y.whole) || order(x.fraction, y.fraction))
  );
}

export function isFloat(text: string): boolean {
  return FLOAT.test(text);
}

export function doubleValue(text: string): number {
  return Number(text.replace('INF', 'Infinity'));
}

export function floatValue(text: string): number {
  return Math.fround(doubleValue(text));
}

/** NaN equals itself, and has no order with anything else. */
export function compareFloats(a: number, b: number): number {
  return Number.isNaN(a) === Number.isNaN(b) ? order(a, b) : NaN;
}
