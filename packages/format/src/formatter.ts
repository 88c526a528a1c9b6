import { describe } from './faults.js';
import { FormatCache } from './format-cache.js';
import type { LayoutArguments } from './layout/arguments.js';
import { layoutCache } from './layout/layout.js';
import { type Layout, parseLayout } from './layout/parse.js';
import { renderDefault, renderLayout } from './layout/render.js';
import { DEFAULT_LIMITS, type FormatOptions, type Limits, resolveLimits } from './limits.js';
import type { PrintfArguments } from './printf/arguments.js';
import { type Compiled, compileWithin } from './printf/compile.js';
import { printfCache } from './printf/sprintf.js';

/** Anything that takes text, such as a buffer. What `append` returns is ignored. */
export interface Sink {
  append(text: string): unknown;
}

/** Formats into a sink. Each call appends once, and a call that throws `FormatError` appends nothing. */
export class Formatter {
  readonly #sink: Sink;
  readonly #limits: Limits;
  readonly #templates: FormatCache<Compiled>;
  readonly #layouts: FormatCache<Layout>;

  constructor(sink: Sink, options?: FormatOptions) {
    if (typeof sink?.append !== 'function') {
      throw new TypeError(`sink must have an append(text) method, but got ${describe(sink)}`);
    }
    this.#sink = sink;
    this.#limits = options ? resolveLimits(options) : DEFAULT_LIMITS;
    // A parsed format embodies its limits, so only default formatters can share the caches.
    this.#templates = options ? new FormatCache(compileWithin, this.#limits) : printfCache;
    this.#layouts = options ? new FormatCache(parseLayout, this.#limits) : layoutCache;
  }

  /** Appends what `sprintf` returns. */
  printf<Format extends string>(format: Format, ...args: PrintfArguments<Format>): this;
  printf(format: string, ...args: unknown[]): this {
    this.#sink.append(this.#templates.get(format)(...args));
    return this;
  }

  /** Appends what `layout` returns. */
  layout<Format extends string>(format: Format, ...args: LayoutArguments<Format>): this;
  layout(format: string, ...args: unknown[]): this {
    this.#sink.append(renderLayout(this.#layouts.get(format), args));
    return this;
  }

  /** Appends each value as a bare `{}` prints it, with nothing between them. None is read as a format. */
  print(...values: unknown[]): this {
    this.#sink.append(renderDefault(values, this.#limits));
    return this;
  }
}
