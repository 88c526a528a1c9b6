/** Reading what was thrown. Under Jest, the errors of Node's own modules belong to another realm. */
import { isObject, typeName } from './kinds.js';

export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true;
  const type = typeName(value);
  return type === 'Error' || type === 'DOMException';
}

/** A TypeError, or an instance of a subclass. */
export function isTypeError(value: unknown): value is TypeError {
  return inherits(value, 'TypeError');
}

/** A RangeError, or an instance of a subclass. */
export function isRangeError(value: unknown): value is RangeError {
  return inherits(value, 'RangeError');
}

/** The message of an error, or any other thrown value as a string. */
export function messageOf(thrown: unknown): string {
  return isError(thrown) ? thrown.message : String(thrown);
}

/** The `code` of an error, such as `ENOENT`, if it has one that is a string. */
export function codeOf(thrown: unknown): string | undefined {
  return isObject(thrown) && 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}

function inherits(value: unknown, name: string): boolean {
  if (!isError(value)) return false;
  for (let link: unknown = value; isObject(link); link = Object.getPrototypeOf(link)) {
    if (Object.getOwnPropertyDescriptor(link, 'name')?.value === name) return true;
  }
  return false;
}
