/** Settles each option's value: from the command line, else the environment, an implication or the default. */
import { type Environment, host } from '../host.js';
import { isArray } from '../misuse.js';
import { UsageError, type UsageErrorDetails } from '../usage-error.js';
import type { Occurrence } from './command-scanner.js';
import { convertAll, defaultValue, type Input } from './convert.js';
import type { Option } from './option.js';

/** A value that did not come from the default. */
interface Setting {
  readonly option: Option;
  readonly value: unknown;
  /** How it was given, for messages: `-o`, `$OUT` or `--out (implied by --all)`. */
  readonly name: string;
  readonly place?: UsageErrorDetails | undefined;
  readonly implied?: boolean;
}

export function resolveOptions(
  options: readonly Option[],
  occurrences: ReadonlyMap<Option, readonly Occurrence[]>,
  env: Environment | undefined,
): Record<string, unknown> {
  const settings: Setting[] = [];
  const values: Record<string, unknown> = {};
  for (const option of options) {
    const given = occurrences.get(option);
    const setting = given ? fromCommandLine(option, given) : fromEnvironment(option, env);
    if (setting) settings.push(setting);
    values[option.key] = setting ? undefined : defaultValue(option.definition, option.definition.list);
  }
  // The loop reaches the settings added on the way, so implications chain.
  for (const setting of settings) imply(setting, options, settings);
  for (const setting of settings) {
    checkCompany(setting, options, settings);
    values[setting.option.key] = setting.value;
  }

  for (const option of options) {
    const { required, env: variable } = option.definition;
    if (!required || settingOf(option.key, settings)) continue;
    const alternative = variable === undefined ? '' : ` (or set ${variable})`;
    throw new UsageError('missing-option', `missing option ${option.name}${alternative}`);
  }
  return values;
}

function settingOf(key: string, settings: readonly Setting[]): Setting | undefined {
  return settings.find(({ option }) => option.key === key);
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

/** A flag that has been turned off implies nothing and conflicts with nothing. */
function isOn(setting: Setting | undefined): setting is Setting {
  return setting !== undefined && (setting.option.arity !== 'none' || Boolean(setting.value));
}

function imply(source: Setting, options: readonly Option[], settings: Setting[]): void {
  const { implies } = source.option.definition;
  if (!implies || !isOn(source)) return;
  const { name: cause, place } = source;
  for (const option of options.filter(({ key }) => Object.hasOwn(implies, key))) {
    const value = implies[option.key];
    const rival = settingOf(option.key, settings);
    if (!rival) {
      const name = `${option.name} (implied by ${cause})`;
      settings.push({ option, value: isArray(value) ? [...value] : value, name, place, implied: true });
    } else if (rival.implied && !isSame(rival.value, value)) {
      throw new UsageError('conflict', `${cause} implies another value for ${rival.name}`, place);
    }
  }
}

function isSame(left: unknown, right: unknown): boolean {
  if (!isArray(left) || !isArray(right)) return left === right;
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

function checkCompany(setting: Setting, options: readonly Option[], settings: readonly Setting[]): void {
  const { conflicts, requires } = setting.option.definition;
  if ((!conflicts && !requires) || !isOn(setting)) return;
  const { name, place } = setting;
  const rival = conflicts?.map((key) => settingOf(key, settings)).find(isOn);
  if (rival) throw new UsageError('conflict', `${name} cannot be used with ${rival.name}`, place);
  const missing = options.find(({ key }) => requires?.includes(key) && !isOn(settingOf(key, settings)));
  if (missing) throw new UsageError('missing-option', `${name} requires ${missing.name}`, place);
}
