/** Turns text into values of the defined type. */
import { checkStrings, isArray, misuse } from '../misuse.js';
import {
  alternatives,
  printable,
  quote,
  reasonOf,
  UsageError,
  type UsageErrorDetails,
} from '../usage-error.js';
import type { OperandDefinition, OptionDefinition, SchemaResult, StandardSchema } from './definition.js';
import { didYouMean, similar } from './suggest.js';

type Definition = OptionDefinition | OperandDefinition;

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

const JS_TYPES: Readonly<Record<string, string>> = {
  string: 'string',
  choice: 'string',
  number: 'number',
  integer: 'number',
  count: 'number',
  boolean: 'boolean',
};

/** @throws TypeError if the type, the choices, the bounds and the default do not fit together. */
export function checkValueDefinition(subject: string, definition: Definition, many = false): void {
  const { type = 'string', choices, min, max, default: fallback } = definition;
  if (
    typeof type === 'string' ? !Object.hasOwn(JS_TYPES, type) : typeof type !== 'function' && !isSchema(type)
  ) {
    const expected = `${Object.keys(JS_TYPES).join(', ')}, a function or a Standard Schema`;
    throw misuse(`the type of ${subject}`, expected, type);
  }
  if (type === 'choice') {
    checkStrings(`the choices of ${subject}`, choices);
    if (choices?.length === 0) throw misuse(`the choices of ${subject}`, 'one or more', choices);
  } else if (choices !== undefined) {
    throw misuse(`the type of ${subject}, which has choices,`, '"choice"', type);
  }
  if (min !== undefined || max !== undefined) checkBounds(subject, definition);
  if (fallback !== undefined) checkValue(`the default of ${subject}`, fallback, definition, many);
}

function checkBounds(
  subject: string,
  { type = 'string', min = -Infinity, max = Infinity }: Definition,
): void {
  if (type !== 'number' && type !== 'integer') {
    throw misuse(`the type of ${subject}, which has bounds,`, '"number" or "integer"', type);
  }
  if (typeof min !== 'number' || typeof max !== 'number' || !(min <= max)) {
    throw misuse(`the min and max of ${subject}`, 'numbers in that order', [min, max]);
  }
}

/**
 * Checks a default or an implied value. Bounds do not apply to it, so `0` or `Infinity` can mean "no limit".
 * @throws TypeError if it is not of the defined type.
 */
export function checkValue(subject: string, value: unknown, definition: Definition, many = false): void {
  if (value === null && !many) return;
  const { type = 'string', choices } = definition;
  const items = many ? value : [value];
  if (!isArray(items)) throw misuse(subject, 'an array', value);
  if (typeof type !== 'string') return;
  for (const item of items) {
    if (choices ? choices.some((choice) => choice === item) : typeof item === JS_TYPES[type]) continue;
    throw misuse(subject, choices ? alternatives(choices) : `a ${JS_TYPES[type]}`, item);
  }
}

/** The value of an option or operand that was not given. */
export function defaultValue({ type, default: fallback }: Definition, many = false): unknown {
  if (many) return isArray(fallback) ? [...fallback] : [];
  if (fallback !== undefined) return fallback;
  if (type === 'boolean') return false;
  return type === 'count' ? 0 : undefined;
}

/** Text to convert, with what an error would say about it. */
export interface Input {
  readonly text: string;
  /** The option, operand or environment variable that it was given for. */
  readonly name: string;
  readonly place?: UsageErrorDetails;
}

/** Gives a promise if the definition's function or schema does. */
export function convert(input: Input, definition: Definition): unknown {
  const { type = 'string', choices = [], min, max } = definition;
  switch (type) {
    case 'string':
      return input.text;
    case 'number':
      return toNumber(input, min, max);
    case 'integer':
      return toInteger(input, min, max);
    case 'count':
      return toInteger(input, 0);
    case 'boolean':
      return toBoolean(input);
    case 'choice':
      return toChoice(input, choices);
    default:
      // Schemas come first, because some are functions too.
      return isSchema(type) ? validate(input, type) : callParser(input, type);
  }
}

function invalid({ text, name, place }: Input, reason: string, details?: UsageErrorDetails): UsageError {
  // A parse function's message often repeats the text, and may have several lines.
  const lines = reason.split('\n').map(printable);
  const message = `invalid value ${quote(text)} for ${name}: ${lines.join('\n')}`;
  return new UsageError('invalid-value', message, { ...place, ...details });
}

function toNumber(input: Input, min = -Infinity, max = Infinity): number {
  if (!DECIMAL.test(input.text)) throw invalid(input, 'expected a number');
  return within(input, Number(input.text), Math.max(min, -Number.MAX_VALUE), Math.min(max, Number.MAX_VALUE));
}

function toInteger(input: Input, min = -Infinity, max = Infinity): number {
  if (!INTEGER.test(input.text)) throw invalid(input, 'expected an integer');
  const exact = Number.MAX_SAFE_INTEGER;
  // Adding 0 turns -0 into 0.
  return within(input, Number(input.text) + 0, Math.max(min, -exact), Math.min(max, exact));
}

function within(input: Input, value: number, min: number, max: number): number {
  if (value < min) throw invalid(input, `expected at least ${min}`);
  if (value > max) throw invalid(input, `expected at most ${max}`);
  return value;
}

function toBoolean(input: Input): boolean {
  if (/^(?:true|yes|on|1)$/i.test(input.text)) return true;
  if (/^(?:false|no|off|0)$/i.test(input.text)) return false;
  throw invalid(input, 'expected true, false, yes, no, on, off, 1 or 0');
}

function toChoice(input: Input, choices: readonly string[]): string {
  if (choices.includes(input.text)) return input.text;
  const suggestions = similar(input.text, choices);
  throw invalid(input, `expected ${alternatives(choices)}${didYouMean(suggestions)}`, { suggestions });
}

function isSchema(type: unknown): type is StandardSchema {
  return (typeof type === 'object' || typeof type === 'function') && type !== null && '~standard' in type;
}

function validate(input: Input, schema: StandardSchema): unknown {
  const unwrap = (result: SchemaResult<unknown>): unknown => {
    if (!result.issues) return result.value;
    throw invalid(input, result.issues.map(({ message }) => message).join('; '), { cause: result.issues });
  };
  const result = callParser(input, (text) => schema['~standard'].validate(text));
  return result instanceof Promise ? result.then(unwrap) : unwrap(result);
}

function callParser<Result>(
  input: Input,
  parse: (text: string) => Result | Promise<Result>,
): Result | Promise<Result> {
  const refuse = (cause: unknown): never => {
    throw invalid(input, reasonOf(cause), { cause });
  };
  try {
    const result = parse(input.text);
    return result instanceof Promise ? result.catch(refuse) : result;
  } catch (cause) {
    return refuse(cause);
  }
}

/** The value of all the inputs for one option or operand: an array, or else the last. It may be a promise. */
export function convertAll(inputs: readonly Input[], definition: Definition, many = false): unknown {
  if (!many && inputs.length === 1) return observed(convert(inputs[0], definition));
  const items = inputs.map((input) => observed(convert(input, definition)));
  if (!items.some((item) => item instanceof Promise)) return many ? items : items.at(-1);
  return observed(Promise.all(items).then((settled) => (many ? settled : settled.at(-1))));
}

/** Parsing may fail before a promise is awaited, and its rejection must not then end the process. */
function observed(value: unknown): unknown {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
