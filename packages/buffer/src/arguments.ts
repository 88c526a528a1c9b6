/** Checks of what callers pass in. Messages are built only on failure. */

/** The default for `maxCapacity` and `maxBytes`: 2 GiB less a byte, which every engine can allocate. */
export const DEFAULT_MAX_BYTES = 0x7fff_ffff;

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Object.prototype.toString.call(value).slice(8, -1);
  return String(value);
}

export function wrongType(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(actual)}`);
}

export function checkInteger(name: string, value: number, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${name} must be an integer ${range}, got ${value}`);
}

/** A count that may also be Infinity. */
export function checkLimit(name: string, value: number): number {
  return value === Infinity ? value : checkInteger(name, value);
}

/** True for a Uint8Array from another realm too, such as a test runner's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  // Any value may be asked for a property; the tag is faster than instanceof.
  return (value as Partial<Uint8Array> | null | undefined)?.[Symbol.toStringTag] === 'Uint8Array';
}

export function checkBytes(name: string, value: Uint8Array): void {
  if (!isBytes(value)) throw wrongType(name, 'a Uint8Array', value);
}

/** Catches `load(100)`, which would otherwise run with no limit. */
export function checkOptions<Options extends object>(options: Options): Options {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
  return options;
}
