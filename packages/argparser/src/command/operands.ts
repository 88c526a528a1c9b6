/** Checks the definitions of operands, and shares out the words among them. */
import { wrongType } from '@x/internal';
import type { Word } from '../scan/cursor.js';
import { quote, UsageError } from '../usage-error.js';
import { convertAll } from './convert.js';
import type { OperandDefinition, OperandDefinitions } from './definition.js';
import { isFlag, kebabCase } from './option.js';
import { type AnyDefinition, checkValueDefinition, defaultValue } from './value-definition.js';

export interface Operand {
  readonly key: string;
  /** What help and messages call it, without brackets. */
  readonly name: string;
  readonly required: boolean;
  readonly definition: OperandDefinition;
}

/** @throws TypeError if the definitions make no sense. */
export function defineOperands(definitions: OperandDefinitions): Operand[] {
  let variadic: string | undefined;
  return Object.keys(definitions).map((key) => {
    const subject = `operand ${key}`;
    const definition = definitions[key];
    // An object moves numeric keys to the front, which would change the order.
    if (/^(?:\d*|__proto__)$/.test(key)) throw wrongType('the key of an operand', 'a name', key);
    if (typeof definition !== 'object' || definition === null)
      throw wrongType(subject, 'an object', definition);
    checkValueDefinition(subject, definition, definition.variadic);
    const given: AnyDefinition = definition;
    const { type = 'string', arity } = given;
    if (isFlag(type)) throw wrongType(`the type of ${subject}`, 'one that takes a value', type);
    if (type === 'pairs' || arity !== undefined)
      throw new TypeError(`${subject} cannot be pairs or have an arity`);

    const required = !definition.optional && definition.default === undefined;
    if (variadic !== undefined && (definition.variadic || !required)) {
      throw new TypeError(`${subject} follows the variadic ${variadic}, so it must be single and required`);
    }
    if (definition.variadic) variadic = key;
    return { key, name: definition.placeholder ?? kebabCase(key), required, definition };
  });
}

/** Each required operand gets a word; those to spare go to the others, from the left. */
export function resolveOperands(
  operands: readonly Operand[],
  words: readonly Word[],
): Record<string, unknown> {
  const needed = operands.filter(({ required }) => required);
  let spare = words.length - needed.length;
  if (spare < 0) throw new UsageError('missing-operand', `missing operand <${needed[words.length].name}>`);
  if (words.length > operands.length && !operands.some(({ definition }) => definition.variadic)) {
    const extra = words[operands.length];
    throw new UsageError('unexpected-operand', `unexpected operand ${quote(extra.text)}`, extra);
  }

  const values: Record<string, unknown> = {};
  let next = 0;
  for (const { key, name, required, definition } of operands) {
    const { variadic } = definition;
    const own = required ? 1 : 0;
    const extra = variadic ? spare : Math.min(spare, 1 - own);
    const label = `<${name}>`;
    const inputs = words
      .slice(next, next + own + extra)
      .map((place) => ({ text: place.text, name: label, place }));
    values[key] =
      inputs.length > 0 ? convertAll(inputs, definition, variadic) : defaultValue(definition, variadic);
    spare -= extra;
    next += inputs.length;
  }
  return values;
}
