/** Checks on what callers pass. */
import { inspect, types } from 'node:util';

/** A short rendering of a value, for an error message. */
export function describe(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 4, maxStringLength: 80, breakLength: Infinity });
}

export function wrongType(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(actual)}`);
}

export function checkKey(key: string): void {
  if (typeof key !== 'string') throw wrongType('key', 'a string', key);
}

export function checkOptions(options: object): void {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
}

/** The signal among the options, if any. Throws its reason if it has been aborted. */
export function liveSignalOf(options: { signal?: AbortSignal | undefined }): AbortSignal | undefined {
  checkOptions(options);
  const { signal } = options;
  if (signal === undefined) return undefined;
  if (typeof signal?.throwIfAborted !== 'function') throw wrongType('signal', 'an AbortSignal', signal);
  signal.throwIfAborted();
  return signal;
}

export function checkFlag(name: string, value: boolean): void {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
}

export function checkPath(name: string, value: string | undefined): void {
  if (value === undefined || (typeof value === 'string' && value !== '')) return;
  throw wrongType(name, 'a string that is not empty', value);
}

export function checkCount(name: string, value: number, max = Number.MAX_SAFE_INTEGER): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (Number.isInteger(value) && value >= 0 && value <= max) return;
  throw new RangeError(`${name} must be a whole number from 0 to ${max}, got ${value}`);
}

export function checkBytes(name: string, value: Uint8Array, expected = 'a Uint8Array'): void {
  // Unlike instanceof, this knows an array from another realm, such as a test runner's sandbox.
  if (!types.isUint8Array(value)) throw wrongType(name, expected, value);
}
