/** The error for a programmer's mistake, as opposed to a mistake on the command line. */
export function misuse(subject: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${subject} must be ${expected}, got ${show(actual)}`);
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** `Array.isArray`, for read-only arrays and without widening the items to `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function checkStrings(subject: string, value: unknown): void {
  if (!isArray(value)) throw misuse(subject, 'an array of strings', value);
  for (let index = 0; index < value.length; index++) {
    if (typeof value[index] !== 'string') throw misuse(`${subject}[${index}]`, 'a string', value[index]);
  }
}
