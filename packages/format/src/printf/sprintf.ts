import { FormatCache } from '../format-cache.js';
import { DEFAULT_SETTINGS } from '../settings.js';
import type { PrintfArguments } from './arguments.js';
import { type Compiled, compileWithin } from './compile.js';

export const printfCache: FormatCache<Compiled> = /* @__PURE__ */ new FormatCache(
  compileWithin,
  DEFAULT_SETTINGS,
);

/**
 * Formats as C's `sprintf` does. The arguments of a literal format are type-checked.
 * @throws {FormatError} if the format is malformed, or an argument is missing or does not fit.
 * @example
 * ```ts
 * import { sprintf } from '@x/format';
 *
 * console.log(sprintf("%-5s|%'10.2f", 'tea', 1234.5)); // => tea  |  1,234.50
 * ```
 */
export function sprintf<Format extends string>(format: Format, ...args: PrintfArguments<Format>): string;
export function sprintf(format: string, ...args: unknown[]): string {
  return printfCache.get(format)(...args);
}
