/** Turns text into values of the defined type. */
import { isThenable, messageOf } from '@x/internal';
import { alternatives, printable, quote, UsageError, type UsageErrorDetails } from '../usage-error.js';
import type { SchemaResult, StandardSchema } from './definition.js';
import { didYouMean, similar } from './suggest.js';
import { type AnyDefinition, isSchema } from './value-definition.js';

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

/** Text to convert, with what an error would say about it. */
export interface Input {
  readonly text: string;
  /** The option, operand or environment variable that it was given for. */
  readonly name: string;
  readonly place?: UsageErrorDetails;
  /** Set for text from the environment, which no message may show. */
  readonly isSecret?: boolean;
}

/** Gives a promise if the definition's function or schema does. */
function convert(input: Input, definition: AnyDefinition): unknown {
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
    case 'pairs':
      return toPair(input);
    default:
      // Schemas come first, because some are functions too.
      return isSchema(type) ? validate(input, type) : callParser(input, type);
  }
}

export function invalid(
  { text, name, place, isSecret }: Input,
  reason: string,
  details?: UsageErrorDetails,
): UsageError {
  // A parse function's message often repeats the text, and may have several lines.
  const lines = reason.split('\n').map(printable);
  const message = `invalid value ${isSecret ? '' : `${quote(text)} `}for ${name}: ${lines.join('\n')}`;
  return new UsageError('invalid-value', message, { ...place, ...details });
}

/** A secret counts as shown by a reason that has this many of its characters in a row. */
const TELLING_LENGTH = 3;

/** The error for text that the program's own function or schema has refused. */
function refused(input: Input, reason: string, cause: unknown): UsageError {
  if (!input.isSecret) return invalid(input, reason, { cause });
  const error = invalid(input, reveals(reason, input.text) ? 'the reason would show the value' : reason);
  // Node prints the cause of an uncaught error, unless it is behind a getter.
  return Object.defineProperty(error, 'cause', { get: () => cause, configurable: true });
}

function reveals(reason: string, secret: string): boolean {
  const shown = reason.toLowerCase();
  const hidden = secret.toLowerCase();
  const length = Math.min(TELLING_LENGTH, hidden.length);
  for (let start = 0; start + length <= hidden.length; start++) {
    if (shown.includes(hidden.slice(start, start + length))) return true;
  }
  return false;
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

function toPair(input: Input): [key: string, value: string] {
  const equals = input.text.indexOf('=');
  if (equals < 1) throw invalid(input, 'expected key=value');
  return [input.text.slice(0, equals), input.text.slice(equals + 1)];
}

function validate(input: Input, schema: StandardSchema): unknown {
  const unwrap = (result: SchemaResult<unknown>): unknown => {
    if (!result.issues) return result.value;
    throw refused(input, result.issues.map(({ message }) => message).join('; '), result.issues);
  };
  const result = callParser(input, (text) => schema['~standard'].validate(text));
  return result instanceof Promise ? result.then(unwrap) : unwrap(result);
}

/** A promise of any realm or library comes out as a `Promise` of this realm, which later steps rely on. */
function callParser<Result>(
  input: Input,
  parse: (text: string) => Result | Promise<Result>,
): Result | Promise<Result> {
  const refuse = (cause: unknown): never => {
    throw refused(input, messageOf(cause), cause);
  };
  try {
    const result = parse(input.text);
    return isThenable(result) ? Promise.resolve(result).catch(refuse) : result;
  } catch (cause) {
    return refuse(cause);
  }
}

/** The value of all the inputs for one option or operand: an array, or else the last. It may be a promise. */
export function convertAll(inputs: readonly Input[], definition: AnyDefinition, many = false): unknown {
  if (definition.type === 'pairs') return Object.fromEntries(inputs.map(toPair));
  const { arity } = definition;
  if (!many && !arity && inputs.length === 1) return observed(convert(inputs[0], definition));
  const items = inputs.map((input) => observed(convert(input, definition)));
  if (!items.some((item) => item instanceof Promise)) return gather(items, arity, many);
  return observed(Promise.all(items).then((settled) => gather(settled, arity, many)));
}

function gather(items: unknown[], arity: number | undefined, many: boolean): unknown {
  const uses = arity
    ? Array.from({ length: items.length / arity }, (_, use) => items.slice(use * arity, (use + 1) * arity))
    : items;
  return many ? uses : uses.at(-1);
}

/** Parsing may fail before a promise is awaited, and its rejection must not then end the process. */
export function observed<Value>(value: Value): Value {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
