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

type Settings = Map<string, Setting>;

export function resolveOptions(
  options: readonly Option[],
  occurrences: ReadonlyMap<Option, readonly Occurrence[]>,
  env: Environment | undefined,
): Record<string, unknown> {
  const settings: Settings = new Map();
  for (const option of options) {
    const given = occurrences.get(option);
    const setting = given ? fromCommandLine(option, given) : fromEnvironment(option, env);
    if (setting) settings.set(option.key, setting);
  }
  // A Map's iterator reaches the entries added on the way, so implications chain.
  for (const setting of settings.values()) if (isOn(setting)) imply(setting, options, settings);
  for (const setting of settings.values()) if (isOn(setting)) checkCompany(setting, options, settings);

  const values: Record<string, unknown> = {};
  for (const { key, name, definition } of options) {
    const setting = settings.get(key);
    if (!setting && definition.required) {
      const alternative = definition.env === undefined ? '' : ` (or set ${definition.env})`;
      throw new UsageError('missing-option', `missing option ${name}${alternative}`);
    }
    values[key] = setting ? setting.value : defaultValue(definition, definition.list);
  }
  return values;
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

function imply(
  { option: source, name: cause, place }: Setting,
  options: readonly Option[],
  settings: Settings,
): void {
  const { implies } = source.definition;
  if (!implies) return;
  for (const option of options.filter(({ key }) => Object.hasOwn(implies, key))) {
    const value = implies[option.key];
    const rival = settings.get(option.key);
    if (!rival) {
      const name = `${option.name} (implied by ${cause})`;
      settings.set(option.key, {
        option,
        value: isArray(value) ? [...value] : value,
        name,
        place,
        implied: true,
      });
    } else if (rival.implied && !isSame(rival.value, value)) {
      throw new UsageError('conflict', `${cause} implies another value for ${rival.name}`, place);
    }
  }
}

function isSame(left: unknown, right: unknown): boolean {
  if (!isArray(left) || !isArray(right)) return left === right;
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

function checkCompany(
  { option, name, place }: Setting,
  options: readonly Option[],
  settings: Settings,
): void {
  const { conflicts, requires } = option.definition;
  const rival = conflicts?.map((key) => settings.get(key)).find(isOn);
  if (rival) throw new UsageError('conflict', `${name} cannot be used with ${rival.name}`, place);
  const missing = requires && options.find(({ key }) => requires.includes(key) && !isOn(settings.get(key)));
  if (missing) throw new UsageError('missing-option', `${name} requires ${missing.name}`, place);
}
