/** Settles each option's value: from the command line, else the environment, an implication or the default. */
import { type Environment, host } from '../host.js';
import { UsageError } from '../usage-error.js';
import type { Occurrence } from './command-scanner.js';
import { convertAll, defaultValue, type Input } from './convert.js';
import type { Option } from './option.js';
import { applyRelations, hasRelations, type Setting } from './relations.js';

export function resolveOptions(
  options: readonly Option[],
  occurrences: ReadonlyMap<Option, readonly Occurrence[]>,
  env: Environment | undefined,
): Record<string, unknown> {
  const settings: Setting[] = [];
  const values: Record<string, unknown> = {};
  let hasRules = false;
  for (const option of options) {
    const { definition } = option;
    const given = occurrences.get(option);
    const setting = given ? fromCommandLine(option, given) : fromEnvironment(option, env);
    if (setting) settings.push(setting);
    values[option.key] = setting ? setting.value : defaultValue(definition, definition.list);
    hasRules ||= setting ? hasRelations(option) : Boolean(definition.required);
  }
  if (!hasRules) return values;

  const settled = applyRelations(options, settings);
  for (const option of options) {
    const setting = settled.get(option.key);
    if (setting) values[option.key] = setting.value;
    else if (option.definition.required) throw missingOption(option);
  }
  return values;
}

function missingOption({ name, definition: { env } }: Option): UsageError {
  const alternative = env === undefined ? '' : ` (or set ${env})`;
  return new UsageError('missing-option', `missing option ${name}${alternative}`);
}

function fromCommandLine(option: Option, occurrences: readonly Occurrence[]): Setting {
  const { name, place, negated } = occurrences[occurrences.length - 1];
  const { type } = option.definition;
  if (type === 'boolean') return { option, value: !negated, name, place };
  return { option, value: type === 'count' ? occurrences.length : valueOf(option, occurrences), name, place };
}

function fromEnvironment(option: Option, env: Environment | undefined): Setting | undefined {
  const variable = option.definition.env;
  if (variable === undefined) return undefined;
  const text = (env ?? host().env)?.[variable];
  if (text === undefined || text === '') return undefined;
  const name = `$${variable}`;
  return { option, value: valueOf(option, [{ text, name }]), name };
}

function valueOf({ definition }: Option, inputs: readonly Input[]): unknown {
  const { list, separator } = definition;
  if (separator === undefined) return convertAll(inputs, definition, list);
  const split = (input: Input): Input[] =>
    input.text === '' ? [] : input.text.split(separator).map((text) => ({ ...input, text }));
  return convertAll(inputs.flatMap(split), definition, list);
}
