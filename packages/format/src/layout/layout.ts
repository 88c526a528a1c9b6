import { FormatCache } from '../format-cache.js';
import { DEFAULT_LIMITS } from '../limits.js';
import type { LayoutArguments } from './arguments.js';
import { type Layout, parseLayout } from './parse.js';
import { renderLayout } from './render.js';

export const layoutCache: FormatCache<Layout> = /* @__PURE__ */ new FormatCache(parseLayout, DEFAULT_LIMITS);

/**
 * Formats with braces: `{[index][,[-]width | .[-]max][:format]}`. The arguments of a literal format are
 * type-checked.
 * @throws {FormatError} if the format is malformed, or an argument is missing or does not fit.
 */
export function layout<Format extends string>(format: Format, ...args: LayoutArguments<Format>): string;
export function layout(format: string, ...args: unknown[]): string {
  return renderLayout(layoutCache.get(format), args);
}
