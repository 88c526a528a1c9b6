import { FormatCache } from '../format-cache.js';
import { DEFAULT_LIMITS } from '../limits.js';
import type { PrintfArguments } from './arguments.js';
import { type Compiled, compileWithin } from './compile.js';

export const printfCache: FormatCache<Compiled> = /* @__PURE__ */ new FormatCache(
  compileWithin,
  DEFAULT_LIMITS,
);

/**
 * Formats as C's `sprintf` does. The arguments of a literal format are type-checked.
 * @throws {FormatError} if the format is malformed, or an argument is missing or does not fit.
 */
export function sprintf<Format extends string>(format: Format, ...args: PrintfArguments<Format>): string;
export function sprintf(format: string, ...args: unknown[]): string {
  return printfCache.get(format)(...args);
}
