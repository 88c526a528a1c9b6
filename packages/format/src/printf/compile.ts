import { convert } from '../convert/convert.js';
import { join } from '../join.js';
import {
  type Conversions,
  DEFAULT_SETTINGS,
  type FormatOptions,
  type Settings,
  resolveSettings,
} from '../settings.js';
import type { PrintfArguments } from './arguments.js';
import { parsePrintf, type Template } from './parse.js';
import { checkArgumentCount, renderPrintf } from './render.js';

export type Compiled = (...args: unknown[]) => string;

const MAX_UNROLLED = 8;

/**
 * A function without a loop for a format that takes its arguments in order. Its rest parameter is only read
 * at fixed indexes and never passed on, so the engine does not allocate it.
 */
function unroll(template: Template): Compiled | undefined {
  const { steps, tail } = template;
  const count = steps.length;
  if (count === 0 || count > MAX_UNROLLED) return undefined;
  if (steps.some((step, index) => step.specifier.argument !== index)) return undefined;
  const [text0, text1, text2, text3, text4, text5, text6, text7] = steps.map((step) => step.text);
  const [first, second, third, fourth, fifth, sixth, seventh, eighth] = steps.map((step) => step.specifier);

  // The two shortest have functions of their own, small enough to be inlined into the caller.
  if (count === 1) {
    return (...args) => {
      if (args.length < 1) checkArgumentCount(template, args.length);
      return join(join(text0, convert(first, args[0])), tail);
    };
  }
  if (count === 2) {
    return (...args) => {
      if (args.length < 2) checkArgumentCount(template, args.length);
      return join(join(text0, convert(first, args[0])) + text1 + convert(second, args[1]), tail);
    };
  }
  return (...args) => {
    if (args.length < count) checkArgumentCount(template, args.length);
    let output = join(text0, convert(first, args[0]));
    output = output + text1 + convert(second, args[1]);
    output = output + text2 + convert(third, args[2]);
    if (count > 3) output = output + text3 + convert(fourth, args[3]);
    if (count > 4) output = output + text4 + convert(fifth, args[4]);
    if (count > 5) output = output + text5 + convert(sixth, args[5]);
    if (count > 6) output = output + text6 + convert(seventh, args[6]);
    if (count > 7) output = output + text7 + convert(eighth, args[7]);
    return join(output, tail);
  };
}

function loop(template: Template): Compiled {
  const { steps, tail, argumentCount } = template;
  return (...args) => {
    if (args.length < argumentCount) checkArgumentCount(template, args.length);
    let output = '';
    for (let index = 0; index < steps.length; index++) {
      const { text, specifier } = steps[index];
      output = join(output, text) + convert(specifier, args[specifier.argument]);
    }
    return join(output, tail);
  };
}

/** Picks the fastest of three equivalent ways to run a format. */
export function compileWithin(format: string, settings: Settings): Compiled {
  const template = parsePrintf(format, settings);
  if (!template.direct) return (...args) => renderPrintf(template, args);
  return unroll(template) ?? loop(template);
}

/**
 * Parses a printf format once, and returns a function that formats as `sprintf` would. No code is generated.
 * @throws {FormatError} at once if the format is malformed; the function throws it for bad arguments.
 * @example
 * ```ts
 * import { compile } from '@x/format';
 *
 * const euros = compile("%'.2f EUR", { groupSeparator: '.', decimalSeparator: ',' });
 * console.log(euros(1234.5)); // => 1.234,50 EUR
 * ```
 */
export function compile<Format extends string, Custom extends Conversions = Conversions>(
  format: Format,
  options?: FormatOptions<Custom>,
): (...args: PrintfArguments<Format, Custom>) => string;
export function compile(format: string, options?: FormatOptions): Compiled {
  return compileWithin(format, options ? resolveSettings(options) : DEFAULT_SETTINGS);
}
