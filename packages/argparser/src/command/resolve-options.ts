/** Settles each option's value: from the command line, else the environment, an implication or the default. */
import { type Environment, host } from '../host.js';
import { UsageError } from '../usage-error.js';
import { convertAll, type Input, invalid } from './convert.js';
import type { OptionSource } from './inference.js';
import type { Option } from './option.js';
import { hasRelations, Relations, type Setting } from './relations.js';
import type { Scope } from './scope.js';
import { defaultValue } from './value-definition.js';

/** One use of an option on the command line, or one of its words if it takes several. */
export interface Occurrence extends Input {
  readonly option: Option;
  readonly negated: boolean;
}

/** By the option's key. */
type Occurrences = ReadonlyMap<string, readonly Occurrence[]>;

interface Resolved {
  readonly values: Record<string, unknown>;
  readonly sources: Record<string, OptionSource>;
}

export function resolveOptions(
  scope: Scope,
  occurrences: Occurrences,
  env: Environment | undefined,
  warn: ((message: string) => void) | undefined,
): Resolved {
  const { options } = scope;
  let settings: Setting[] = [];
  let hasRules = false;
  const values: Resolved['values'] = {};
  const sources: Resolved['sources'] = {};
  for (const option of options) {
    const { key, definition, isBasic } = option;
    const given = occurrences.get(key);
    const setting = given ? fromCommandLine(option, given) : fromEnvironment(option, env, occurrences);
    if (setting) settings.push(setting);
    values[key] = setting ? setting.value : defaultValue(definition, !isBasic && definition.list);
    sources[key] = setting ? setting.source : 'default';
    if (!isBasic) hasRules ||= setting ? hasRelations(option) : Boolean(definition.required);
  }

  if (hasRules) {
    const settled = new Relations(options).apply(settings);
    settings = [...settled.values()];
    for (const option of options) {
      const { key, definition } = option;
      const setting = settled.get(key);
      if (!setting && isRequired(option, scope)) throw missingOption(option);
      values[key] = setting ? setting.value : defaultValue(definition, definition.list);
      sources[key] = setting ? setting.source : 'default';
    }
  }
  if (warn) for (const setting of settings) warnIfDeprecated(setting, warn);
  return { values, sources };
}

/** A local option is required only of the command that defines it. */
function isRequired({ key, definition }: Option, scope: Scope): boolean {
  return Boolean(definition.required && (!definition.local || scope.spec.optionAt(key)));
}

function missingOption({ name, definition: { env } }: Option): UsageError {
  const alternative = env === undefined ? '' : ` (or set ${env})`;
  return new UsageError('missing-option', `missing option ${name}${alternative}`);
}

function warnIfDeprecated({ option, name, source }: Setting, warn: (message: string) => void): void {
  const { deprecated } = option.definition;
  if (!deprecated || source === 'implied') return;
  warn(`${name} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`);
}

function fromCommandLine(option: Option, occurrences: readonly Occurrence[]): Setting {
  const { name, place, negated } = occurrences[occurrences.length - 1];
  const { type } = option.definition;
  const value =
    type === 'boolean' ? !negated : type === 'count' ? occurrences.length : valueOf(option, occurrences);
  return { option, value, name, place, source: 'argument' };
}

function fromEnvironment(
  option: Option,
  env: Environment | undefined,
  typed: Occurrences,
): Setting | undefined {
  const variable = option.isBasic ? undefined : option.definition.env;
  if (variable === undefined) return undefined;
  const text = (env ?? host().env)?.[variable];
  if (text === undefined || text === '') return undefined;
  const name = `$${variable}`;
  try {
    const value = valueOf(option, wordsOf({ text, name, isSecret: true }, option));
    return { option, value, name, place: undefined, source: 'environment' };
  } catch (error) {
    // The variable would have yielded anyway, so what it holds does not matter.
    if (conflictsWithTyped(option, typed)) return undefined;
    throw error;
  }
}

function conflictsWithTyped({ key, definition }: Option, typed: Occurrences): boolean {
  return [...typed.values()].some((occurrences) => {
    const { option, negated } = occurrences[occurrences.length - 1];
    return (
      !negated && (definition.conflicts?.includes(option.key) || option.definition.conflicts?.includes(key))
    );
  });
}

/** In a variable, white space separates the words of an option with an arity. */
function wordsOf(input: Input, { definition: { arity, list } }: Option): Input[] {
  if (arity === undefined) return [input];
  const words = input.text.match(/\S+/g) ?? [];
  if (list ? words.length % arity !== 0 : words.length !== arity)
    throw invalid(input, `expected ${list ? 'a multiple of ' : ''}${arity} words`);
  return words.map((text) => ({ ...input, text }));
}

function valueOf({ definition, isBasic }: Option, inputs: readonly Input[]): unknown {
  if (isBasic) return convertAll(inputs, definition);
  const { list, separator } = definition;
  if (separator === undefined) return convertAll(inputs, definition, list);
  const split = (input: Input): Input[] =>
    input.text === '' ? [] : input.text.split(separator).map((text) => ({ ...input, text }));
  return convertAll(inputs.flatMap(split), definition, list);
}
