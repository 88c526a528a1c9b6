import { FormatCache } from '../format-cache.js';
import { DEFAULT_SETTINGS } from '../settings.js';
import type { FittingLayout, LayoutArguments } from './arguments.js';
import { type Layout, parseLayout } from './parse.js';
import { renderLayout } from './render.js';

export const layoutCache: FormatCache<Layout> = /* @__PURE__ */ new FormatCache(
  parseLayout,
  DEFAULT_SETTINGS,
);

/**
 * Formats with braces: `{[index][,[-]width | .[-]max][:format]}`. The arguments of a literal format are
 * type-checked.
 * @throws {FormatError} if the format is malformed, or an argument is missing or does not fit.
 * @example
 * ```ts
 * import { layout } from '@x/format';
 *
 * console.log(layout('{,-5}|{:x}', 'tea', [10, 11])); // => tea  |[a, b]
 * ```
 */
export function layout<Format extends string, Args extends unknown[]>(
  format: Format & FittingLayout<Format, Args>,
  ...args: Args
): string;
/** The same, for arguments whose types are given by `LayoutArguments`. */
export function layout<Format extends string>(format: Format, ...args: LayoutArguments<Format>): string;
export function layout(format: string, ...args: unknown[]): string {
  return renderLayout(layoutCache.get(format), args);
}
