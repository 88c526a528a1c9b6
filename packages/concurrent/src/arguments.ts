export const MAX_INT32 = 0x7fffffff;

/** The built-in type of a value. Unlike `instanceof`, this holds across realms. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null) return 'null';
  return value === undefined ? 'undefined' : `a value of type ${typeName(value)}`;
}

export function wrongType(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but is ${describe(actual)}`);
}

export function outOfRange(name: string, expected: string, actual: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, but is ${describe(actual)}`);
}

export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value) || value < min || value > max) {
    throw outOfRange(name, `an integer from ${min} to ${max}`, value);
  }
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && typeName(value) === 'Uint8Array');
}

export function checkBytes(name: string, value: unknown): void {
  if (!isBytes(value)) throw wrongType(name, 'a Uint8Array', value);
}
