/** JSON for the value codecs, which must not give back another value than they were given. */
import { isDate } from './kinds.js';
import { quote, wrongType } from './misuse.js';

const EXPECTED = 'something that JSON can hold';

/**
 * `JSON.stringify`.
 * @throws TypeError where that gives nothing, or writes `null` for NaN, an infinity or an invalid Date.
 */
export function toJsonText(value: unknown): string {
  const text: string | undefined = JSON.stringify(value);
  if (text === undefined) throw wrongType('value', EXPECTED, value);
  // A replacer is several times slower, so it runs only if something may have become null.
  if (text.includes('null')) JSON.stringify(value, refuseLoss);
  return text;
}

function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = value === null ? this[key] : value;
  const number = isDate(original) ? original.getTime() : original;
  if (typeof number !== 'number' || Number.isFinite(number)) return value;
  throw wrongType(key === '' ? 'value' : `the value at ${quote(key)}`, EXPECTED, number);
}
