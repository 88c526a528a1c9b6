/** Errors for a programmer's mistake, which give the expected and the actual value. */
import { isObject } from './kinds.js';

const MAX_QUOTED_UNITS = 40;

/** A string in double quotes, cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_UNITS ? `${text.slice(0, MAX_QUOTED_UNITS)}…` : text);
}

/** A value as an error message shows it: `"big"`, `12n`, `null`, `an array`, `a Map`. Always short. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return 'an array';
  const prototype: unknown = Object.getPrototypeOf(value);
  const name: unknown = isObject(prototype) ? prototype.constructor?.name : undefined;
  if (typeof name !== 'string' || name === '' || name === 'Object') return 'an object';
  return `${/^(?:[AEIO]|Xml|XP)/.test(name) ? 'an' : 'a'} ${name}`;
}

/** `name must be expected, got actual`, as a TypeError. */
export function wrongType(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(actual)}`);
}

/** `name must be expected, got actual`, as a RangeError. */
export function outOfRange(name: string, expected: string, actual: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${describe(actual)}`);
}
