/** Errors for misuse, which give the expected and the actual value. */

function show(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      return value === null ? 'null' : (value.constructor?.name ?? 'Object');
    default:
      return String(value);
  }
}

export function typeError(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${show(actual)}`);
}

export function rangeError(name: string, expected: string, actual: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${show(actual)}`);
}

export function checkCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw (typeof value === 'number' ? rangeError : typeError)(name, 'a whole number', value);
}

/** A count, or Infinity. */
export function checkMaximum(name: string, value: number): number {
  return value === Infinity ? value : checkCount(name, value);
}

export function checkString(name: string, value: string): string {
  if (typeof value === 'string') return value;
  throw typeError(name, 'a string', value);
}

export function checkChoice<Choice extends string>(name: string, value: Choice, choices: Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw rangeError(name, choices.map(show).join(' or '), value);
}

/** Catches `new Reader(bytes, 'big')`, which would otherwise run with the defaults. */
export function checkObject<Value extends object>(name: string, value: Value): Value {
  if (typeof value === 'object' && value !== null) return value;
  throw typeError(name, 'an object', value);
}

/** The class of a typed array, which unlike `instanceof` holds across realms. */
export function typedArrayName(value: unknown): unknown {
  return ArrayBuffer.isView(value) && Symbol.toStringTag in value ? value[Symbol.toStringTag] : undefined;
}

export function isUint8Array(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || typedArrayName(value) === 'Uint8Array';
}
