/** Builds the errors, so that every message names the specifier, its place and the cause alike. */
import { describe, isError, quote } from '@x/internal';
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

/** Says that a string is one, since `"12"` is easily taken for a number. */
function describeArgument(value: unknown): string {
  return typeof value === 'string' ? `the string ${quote(value)}` : describe(value);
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
  const problem = `needs a property ${quote(key)}, which ${describeArgument(holder)} lacks`;
  return new FormatError('missing-argument', locate(site, problem), { index: site.index, argument: 0 });
}

export function badArgument(use: Use, expected: string, actual: unknown): FormatError {
  const { index, argument } = use;
  const problem = `needs ${expected}, but got ${describeArgument(actual)}`;
  return new FormatError('bad-argument', locate(use, problem), { index, argument });
}

/** The value's own `toString` or `toJSON`, or a custom conversion, threw, or it has no such form. */
export function unconvertible(use: Use, form: string, cause: unknown): FormatError {
  const { index, argument } = use;
  const problem = `cannot turn its argument into ${form}${isError(cause) ? `: ${cause.message}` : ''}`;
  return new FormatError('bad-argument', locate(use, problem), { index, argument, cause });
}

export function overLimit(site: Site, option: string, limit: number, argument?: number): FormatError {
  const problem = `exceeds ${option}, which is ${limit}`;
  return new FormatError('limit', locate(site, problem), { index: site.index, argument });
}
