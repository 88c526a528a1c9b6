/** Applies a parsed printf format to its arguments. */
import { isIterable, isObject } from '@x/internal';
import { convert, createSpecifier } from '../convert/convert.js';
import { NO_PRECISION, type Specifier } from '../convert/specifier.js';
import { badArgument, missingArgument, missingProperty, overLimit, type Site } from '../faults.js';

import type { Settings } from '../settings.js';
import type { Step, Template } from './parse.js';

/** @throws at the first specifier that reads past `given` arguments. */
export function checkArgumentCount({ steps }: Template, given: number): void {
  for (const { specifier, widthArgument = 0, precisionArgument = 0 } of steps) {
    const last = Math.max(specifier.argument, widthArgument, precisionArgument);
    if (last >= given) throw missingArgument(specifier, last, given);
  }
}

/** Own properties count, and what a class or prototype adds, unless it is a method or every object has it. */
function hasField(holder: unknown, key: string): boolean {
  if (holder === null || holder === undefined) return false;
  if (Object.hasOwn(holder, key)) return true;
  // The second test finds Object.prototype, of any realm.
  for (
    let link: unknown = Object.getPrototypeOf(holder);
    isObject(link) && !Object.hasOwn(link, 'isPrototypeOf');
    link = Object.getPrototypeOf(link)
  ) {
    const property = Object.getOwnPropertyDescriptor(link, key);
    if (property) return typeof property.value !== 'function';
  }
  return false;
}

function valueOf({ specifier, path }: Step, args: readonly unknown[]): unknown {
  let value = args[specifier.argument];
  if (path === undefined) return value;
  for (const key of path) {
    if (!hasField(value, key)) throw missingProperty(specifier, key, value);
    // Anything with a property can be indexed, a string included.
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

function starValue({ index, source }: Site, argument: number, args: readonly unknown[]): number {
  const value = args[argument];
  if (typeof value === 'bigint' || Number.isInteger(value)) return Number(value);
  throw badArgument({ index, source, argument }, 'an integer for its *', value);
}

/** The step's specifier with each `*` filled in. A negative width aligns left; a negative precision is none. */
function specifierOf(step: Step, args: readonly unknown[], settings: Settings): Specifier {
  const { specifier, conversion, widthArgument, precisionArgument } = step;
  if (widthArgument === undefined && precisionArgument === undefined) return specifier;
  const width = widthArgument === undefined ? conversion.width : starValue(specifier, widthArgument, args);
  const precision =
    precisionArgument === undefined ? conversion.precision : starValue(specifier, precisionArgument, args);
  if (step.lastSized?.width === width && step.lastSized.precision === precision)
    return step.lastSized.specifier;

  const { maxWidth, maxPrecision } = settings;
  if (Math.abs(width) > maxWidth) throw overLimit(specifier, 'maxWidth', maxWidth, widthArgument);
  if (precision > maxPrecision) throw overLimit(specifier, 'maxPrecision', maxPrecision, precisionArgument);
  const sized = createSpecifier(
    specifier,
    {
      ...conversion,
      flags: width < 0 ? `${conversion.flags}-` : conversion.flags,
      width: Math.abs(width),
      precision: Math.max(precision, NO_PRECISION),
    },
    settings,
  );
  step.lastSized = { width, precision, specifier: sized };
  return sized;
}

/** The elements of each iterable under an `@`, kept because an iterator can be read only once. */
type Lists = Map<unknown, readonly unknown[]>;

function elementsOf(specifier: Specifier, value: unknown, lists: Lists): readonly unknown[] {
  if (!isIterable(value)) throw badArgument(specifier, 'an array or another iterable', value);
  const elements = lists.get(value) ?? Array.from(value);
  lists.set(value, elements);
  return elements;
}

/** Renders the steps from `first` on, and the tail. It recurses once for each `@`. */
function renderFrom(template: Template, first: number, args: readonly unknown[], lists?: Lists): string {
  const { steps, settings } = template;
  let output = '';
  for (let index = first; index < steps.length; index++) {
    const step = steps[index];
    const specifier = specifierOf(step, args, settings);
    const value = valueOf(step, args);
    output += step.text;
    if (step.repeats) {
      const known: Lists = lists ?? new Map<unknown, readonly unknown[]>();
      let rest: string | undefined;
      for (const element of elementsOf(specifier, value, known)) {
        output += convert(specifier, element);
        // The rest of the format does not depend on the element, so it is rendered once.
        output += rest ??= renderFrom(template, index + 1, args, known);
      }
      return output;
    }
    output += convert(specifier, value);
  }
  return output + template.tail;
}

export function renderPrintf(template: Template, args: readonly unknown[]): string {
  if (args.length < template.argumentCount) checkArgumentCount(template, args.length);
  return renderFrom(template, 0, args);
}
