/** What options and operands have in common: a type, with its choices, bounds and default. */
import { describe, isArray, wrongType } from '@x/internal';
import { checkStrings } from '../check-strings.js';
import { alternatives } from '../usage-error.js';
import type { OperandDefinition, OptionDefinition, StandardSchema } from './definition.js';

/** The settings of either. */
export type AnyDefinition = Partial<OptionDefinition> & Pick<OperandDefinition, 'optional' | 'variadic'>;

const JS_TYPES: Readonly<Record<string, string>> = {
  string: 'string',
  choice: 'string',
  number: 'number',
  integer: 'number',
  count: 'number',
  boolean: 'boolean',
  pairs: 'string',
};

/** @throws TypeError if the type, the choices, the bounds and the default do not fit together. */
export function checkValueDefinition(subject: string, definition: AnyDefinition, many = false): void {
  const { type = 'string', choices, min, max, default: fallback } = definition;
  if (
    typeof type === 'string' ? !Object.hasOwn(JS_TYPES, type) : typeof type !== 'function' && !isSchema(type)
  ) {
    const expected = `${Object.keys(JS_TYPES).join(', ')}, a function or a Standard Schema`;
    throw wrongType(`the type of ${subject}`, expected, type);
  }
  if (type === 'choice') {
    checkStrings(`the choices of ${subject}`, choices);
    if (choices?.length === 0) throw new TypeError(`the choices of ${subject} must be one or more, got none`);
  } else if (choices !== undefined) {
    throw wrongType(`the type of ${subject}, which has choices,`, '"choice"', type);
  }
  if (min !== undefined || max !== undefined) checkBounds(subject, definition);
  if (fallback !== undefined) checkValue(`the default of ${subject}`, fallback, definition, many);
}

function checkBounds(
  subject: string,
  { type = 'string', min = -Infinity, max = Infinity }: AnyDefinition,
): void {
  if (type !== 'number' && type !== 'integer') {
    throw wrongType(`the type of ${subject}, which has bounds,`, '"number" or "integer"', type);
  }
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max)) {
    const actual = `[${describe(min)}, ${describe(max)}]`;
    throw new TypeError(`the min and max of ${subject} must be numbers in that order, got ${actual}`);
  }
}

/**
 * Checks a default or an implied value. Bounds do not apply to it, so `0` or `Infinity` can mean "no limit".
 * @throws TypeError if it is not of the defined type.
 */
export function checkValue(subject: string, value: unknown, definition: AnyDefinition, many = false): void {
  if (value === null && !many) return;
  const { type = 'string', choices, arity } = definition;
  const uses = many ? value : [value];
  if (!isArray(uses)) throw wrongType(subject, 'an array', value);
  let items = uses;
  if (arity !== undefined) {
    if (!items.every((item) => isArray(item) && item.length === arity))
      throw wrongType(subject, `${many ? 'arrays' : 'an array'} of ${arity} values`, value);
    items = items.flat();
  } else if (type === 'pairs') {
    if (typeof value !== 'object' || value === null || isArray(value))
      throw wrongType(subject, 'an object', value);
    items = Object.values(value);
  }
  if (typeof type !== 'string') return;
  for (const item of items) {
    if (choices ? choices.some((choice) => choice === item) : typeof item === JS_TYPES[type]) continue;
    throw wrongType(subject, choices ? alternatives(choices) : `a ${JS_TYPES[type]}`, item);
  }
}

/** The value of an option or operand that was not given. */
export function defaultValue(definition: AnyDefinition, many = false): unknown {
  const { type, default: fallback } = definition;
  if (many) return copyOf(fallback ?? [], definition);
  if (fallback !== undefined)
    return type === 'pairs' || definition.arity ? copyOf(fallback, definition) : fallback;
  if (type === 'pairs') return {};
  if (type === 'boolean') return false;
  return type === 'count' ? 0 : undefined;
}

/** Copies the array or the pairs of a definition, so that changing one result leaves the next alone. */
export function copyOf(value: unknown, { type, list, arity }: AnyDefinition): unknown {
  if (isArray(value)) return value.map((item) => (list && arity && isArray(item) ? [...item] : item));
  return type === 'pairs' && typeof value === 'object' && value !== null ? { ...value } : value;
}

export function isSchema(type: unknown): type is StandardSchema {
  return (typeof type === 'object' || typeof type === 'function') && type !== null && '~standard' in type;
}
