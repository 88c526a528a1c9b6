/** The conversions `s`, `c` and `j`. */
import { badArgument, unconvertible } from '../faults.js';
import { countCodePoints } from './code-points.js';
import { cutToColumns } from './columns.js';
import { padText } from './padding.js';
import { NO_PRECISION, type Specifier } from './specifier.js';

const MAX_CODE_POINT = 0x10ffff;
const JSON_INDENT = 2;

function fit({ width, precision, leftAligned, settings }: Specifier, text: string): string {
  return padText(
    precision === NO_PRECISION ? text : cutToColumns(text, precision, settings),
    width,
    leftAligned,
    settings,
  );
}

function toText(specifier: Specifier, value: unknown): string {
  try {
    return String(value);
  } catch (cause) {
    throw unconvertible(specifier, 'a string', cause);
  }
}

export function convertString(specifier: Specifier, value: unknown): string {
  return fit(specifier, typeof value === 'string' ? value : toText(specifier, value));
}

function toCharacter(specifier: Specifier, value: unknown): string {
  if (typeof value === 'string') {
    if (value.length <= 2 && countCodePoints(value) === 1) return value;
  } else if (typeof value === 'number' || typeof value === 'bigint') {
    const code = Number(value);
    if (Number.isInteger(code) && code >= 0 && code <= MAX_CODE_POINT) return String.fromCodePoint(code);
  }
  throw badArgument(specifier, 'one code point, as a string or as an integer up to 0x10ffff', value);
}

export function convertCharacter(specifier: Specifier, value: unknown): string {
  return padText(toCharacter(specifier, value), specifier.width, specifier.leftAligned, specifier.settings);
}

function toJson(specifier: Specifier, value: unknown): string {
  if (typeof value === 'bigint') return `${value}`;
  try {
    // Despite its type, `stringify` returns undefined for undefined, functions and symbols.
    return JSON.stringify(value, undefined, specifier.alternate ? JSON_INDENT : undefined) ?? 'undefined';
  } catch (cause) {
    throw unconvertible(specifier, 'JSON', cause);
  }
}

export function convertJson(specifier: Specifier, value: unknown): string {
  return fit(specifier, toJson(specifier, value));
}
