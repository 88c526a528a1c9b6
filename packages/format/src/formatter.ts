import { INSPECT, shownAs, wrongType } from '@x/internal';
import { FormatCache } from './format-cache.js';
import type { FittingLayout, LayoutArguments } from './layout/arguments.js';
import { layoutCache } from './layout/layout.js';
import { type Layout, parseLayout } from './layout/parse.js';
import { renderDefault, renderLayout } from './layout/render.js';
import {
  type Conversions,
  DEFAULT_SETTINGS,
  type FormatOptions,
  type Settings,
  resolveSettings,
} from './settings.js';
import type { PrintfArguments } from './printf/arguments.js';
import { type Compiled, compileWithin } from './printf/compile.js';
import { printfCache } from './printf/sprintf.js';

/** Anything that takes text, such as a buffer. What `append` returns is ignored. */
export interface Sink {
  append(text: string): unknown;
}

/** Formats into a sink. Each call appends once, and a call that throws `FormatError` appends nothing. */
export class Formatter<Custom extends Conversions = Conversions> {
  readonly #sink: Sink;
  readonly #settings: Settings;
  readonly #templates: FormatCache<Compiled>;
  readonly #layouts: FormatCache<Layout>;

  constructor(sink: Sink, options?: FormatOptions<Custom>) {
    if (typeof sink?.append !== 'function') {
      throw wrongType('sink', 'an object with an append(text) method', sink);
    }
    this.#sink = sink;
    this.#settings = options ? resolveSettings(options) : DEFAULT_SETTINGS;
    // A parsed format embodies its settings, so only default formatters can share the caches.
    this.#templates = options ? new FormatCache(compileWithin, this.#settings) : printfCache;
    this.#layouts = options ? new FormatCache(parseLayout, this.#settings) : layoutCache;
  }

  /** Appends what `sprintf` returns. */
  printf<Format extends string>(format: Format, ...args: PrintfArguments<Format, Custom>): this;
  printf(format: string, ...args: unknown[]): this {
    this.#sink.append(this.#templates.get(format)(...args));
    return this;
  }

  /** Appends what `layout` returns. */
  layout<Format extends string, Args extends unknown[]>(
    format: Format & FittingLayout<Format, Args, Custom>,
    ...args: Args
  ): this;
  /** The same, for arguments whose types are given by `LayoutArguments`. */
  layout<Format extends string>(format: Format, ...args: LayoutArguments<Format, Custom>): this;
  layout(format: string, ...args: unknown[]): this {
    this.#sink.append(renderLayout(this.#layouts.get(format), args));
    return this;
  }

  /** Appends each value as a bare `{}` prints it, with nothing between them. None is read as a format. */
  print(...values: unknown[]): this {
    this.#sink.append(renderDefault(values, this.#settings));
    return this;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Formatter', { sink: this.#sink });
  }
}
