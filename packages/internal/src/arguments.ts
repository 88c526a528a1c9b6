/** Checks of what callers pass in. Each returns its value, and builds a message only on failure. */
import { isObject } from './kinds.js';
import { describe, outOfRange, wrongType } from './misuse.js';

/** An integer from `min` to `max`, both included. By default, a count. */
export function checkInteger(name: string, value: number, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw notInRange(name, value, min, max);
}

function notInRange(name: string, value: unknown, min: number, max: number): Error {
  if (typeof value !== 'number') return wrongType(name, 'a number', value);
  const isOpen = max === Number.MAX_SAFE_INTEGER && !(value > max);
  return outOfRange(name, `an integer ${isOpen ? `of at least ${min}` : `from ${min} to ${max}`}`, value);
}

/** An integer of at least `min`, or Infinity. */
export function checkLimit(name: string, value: number, min = 0): number {
  return value === Infinity ? value : checkInteger(name, value, min);
}

export function checkString(name: string, value: string): string {
  if (typeof value === 'string') return value;
  throw wrongType(name, 'a string', value);
}

export function checkBoolean(name: string, value: boolean): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(name, 'true or false', value);
}

export function checkFunction<Value>(name: string, value: Value): Value {
  if (typeof value === 'function') return value;
  throw wrongType(name, 'a function', value);
}

/** Any object. For options, use `checkOptions`. */
export function checkObject<Value>(name: string, value: Value): Value {
  if (isObject(value)) return value;
  throw wrongType(name, 'an object', value);
}

/** @throws RangeError, listing the choices, unless the value is one of them. */
export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw outOfRange(name, choices.map(describe).join(' or '), value);
}
