/** Puts a name in lower case. */
export function normalize(name: string): string {
  return name.toLowerCase();
}

/** `MyTag` becomes `myTag`. */
export function firstCharLowerCase(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** `soap:Body` becomes `Body`. A name that starts with `xmlns` keeps its prefix. */
export function stripPrefix(name: string): string {
  return name.includes(':') ? name.replace(/^(?!xmlns).*:/, '') : name;
}

/**
 * Makes a number of text that is one, and returns other text as it is, whatever the type says.
 * As in xml2js, a whole number is read up to its first non-digit, so `1e3` is 1, and `''` is NaN.
 */
export function parseNumbers(value: string): number;
export function parseNumbers(value: string): number | string {
  const number = Number(value);
  if (Number.isNaN(number)) return value;
  return Number.isInteger(number) ? parseInt(value, 10) : parseFloat(value);
}

/** Makes a boolean of `true` or `false` in any case, and returns other text as it is, whatever the type says. */
export function parseBooleans(value: string): boolean;
export function parseBooleans(value: string): boolean | string {
  return /^(?:true|false)$/i.test(value) ? value.toLowerCase() === 'true' : value;
}
