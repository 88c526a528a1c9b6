/** Builds the errors, so that every message names the specifier, its place and the cause alike. */
import { FormatError } from './format-error.js';

/** A specifier's place in its format string. */
export interface Site {
  readonly index: number;
  /** The specifier as written. */
  readonly source: string;
}

/** A specifier and the argument it reads. */
export interface Use extends Site {
  readonly argument: number;
}

const MAX_QUOTED = 40;

function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** Names a value without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

function locate({ source, index }: Site, problem: string): string {
  return `${quote(source)} at index ${index} ${problem}`;
}

export function badSpecifier(site: Site, problem: string): FormatError {
  return new FormatError('bad-specifier', locate(site, problem), { index: site.index });
}

export function missingArgument(site: Site, argument: number, given: number): FormatError {
  const problem = `needs ${argument + 1} argument${argument === 0 ? '' : 's'}, but got ${given}`;
  return new FormatError('missing-argument', locate(site, problem), { index: site.index, argument });
}

export function missingProperty(site: Site, key: string, holder: unknown): FormatError {
  const problem = `needs an own property ${quote(key)}, which ${describe(holder)} lacks`;
  return new FormatError('missing-argument', locate(site, problem), { index: site.index, argument: 0 });
}

export function badArgument(use: Use, expected: string, actual: unknown): FormatError {
  const { index, argument } = use;
  const problem = `needs ${expected}, but got ${describe(actual)}`;
  return new FormatError('bad-argument', locate(use, problem), { index, argument });
}

/** The value's own `toString` or `toJSON` threw, or it has no such form. */
export function unconvertible(use: Use, form: string, cause: unknown): FormatError {
  const { index, argument } = use;
  const problem = `cannot turn its argument into ${form}${cause instanceof Error ? `: ${cause.message}` : ''}`;
  return new FormatError('bad-argument', locate(use, problem), { index, argument, cause });
}

export function overLimit(site: Site, option: string, limit: number, argument?: number): FormatError {
  const problem = `exceeds ${option}, which is ${limit}`;
  return new FormatError('limit', locate(site, problem), { index: site.index, argument });
}

/** @throws {TypeError} unless `format` is a string. */
export function checkFormat(format: unknown): void {
  if (typeof format !== 'string') throw new TypeError(`format must be a string, but got ${describe(format)}`);
}
