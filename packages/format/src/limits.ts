import { describe } from './faults.js';

/** Past any of these limits, formatting throws a `FormatError` with the code `'limit'`. */
export interface FormatOptions {
  /** The widest field. Default: 1,000,000. */
  maxWidth?: number | undefined;
  /** The highest precision. Default: 1,000,000. */
  maxPrecision?: number | undefined;
  /** The deepest nesting of collections in an argument, and the most `@` flags in a format. Default: 100. */
  maxDepth?: number | undefined;
}

export type Limits = Readonly<Record<keyof FormatOptions, number>>;

export const DEFAULT_LIMITS: Limits = { maxWidth: 1_000_000, maxPrecision: 1_000_000, maxDepth: 100 };

export function resolveLimits(options: FormatOptions): Limits {
  const limit = (name: keyof FormatOptions): number => {
    const value = options[name] ?? DEFAULT_LIMITS[name];
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw new RangeError(`${name} must be an integer of 0 or more, but got ${describe(value)}`);
  };
  return { maxWidth: limit('maxWidth'), maxPrecision: limit('maxPrecision'), maxDepth: limit('maxDepth') };
}
