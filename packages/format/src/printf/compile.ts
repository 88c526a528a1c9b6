import { convert } from '../convert/convert.js';
import { join } from '../join.js';
import { DEFAULT_LIMITS, type FormatOptions, type Limits, resolveLimits } from '../limits.js';
import type { PrintfArguments } from './arguments.js';
import { parsePrintf, type Template } from './parse.js';
import { checkArgumentCount, renderPrintf } from './render.js';

export type Compiled = (...args: unknown[]) => string;

/**
 * A function without a loop for a format that takes up to four arguments in order. Its rest parameter is
 * only read at fixed indexes and never passed on, so the engine does not allocate it.
 */
function unroll(template: Template): Compiled | undefined {
  const { steps, tail } = template;
  if (steps.some((step, index) => step.specifier.argument !== index)) return undefined;
  const [text0, text1, text2, text3] = steps.map((step) => step.text);
  const [first, second, third, fourth] = steps.map((step) => step.specifier);
  switch (steps.length) {
    case 1:
      return (...args) => {
        if (args.length < 1) checkArgumentCount(template, args.length);
        return join(join(text0, convert(first, args[0])), tail);
      };
    case 2:
      return (...args) => {
        if (args.length < 2) checkArgumentCount(template, args.length);
        let output = join(text0, convert(first, args[0]));
        output = output + text1 + convert(second, args[1]);
        return join(output, tail);
      };
    case 3:
      return (...args) => {
        if (args.length < 3) checkArgumentCount(template, args.length);
        let output = join(text0, convert(first, args[0]));
        output = output + text1 + convert(second, args[1]);
        output = output + text2 + convert(third, args[2]);
        return join(output, tail);
      };
    case 4:
      return (...args) => {
        if (args.length < 4) checkArgumentCount(template, args.length);
        let output = join(text0, convert(first, args[0]));
        output = output + text1 + convert(second, args[1]);
        output = output + text2 + convert(third, args[2]);
        output = output + text3 + convert(fourth, args[3]);
        return join(output, tail);
      };
    default:
      return undefined;
  }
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
export function compileWithin(format: string, limits: Limits): Compiled {
  const template = parsePrintf(format, limits);
  if (!template.direct) return (...args) => renderPrintf(template, args);
  return unroll(template) ?? loop(template);
}

/**
 * Parses a printf format once, and returns a function that formats as `sprintf` would. No code is generated.
 * @throws {FormatError} at once if the format is malformed; the function throws it for bad arguments.
 */
export function compile<Format extends string>(
  format: Format,
  options?: FormatOptions,
): (...args: PrintfArguments<Format>) => string;
export function compile(format: string, options?: FormatOptions): Compiled {
  return compileWithin(format, options ? resolveLimits(options) : DEFAULT_LIMITS);
}
