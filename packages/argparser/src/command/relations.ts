/** What options say about each other: `implies`, `conflicts` and `requires`. */
import { isArray } from '../misuse.js';
import { UsageError, type UsageErrorDetails } from '../usage-error.js';
import type { Option } from './option.js';

/** A value that did not come from the default. */
export interface Setting {
  readonly option: Option;
  readonly value: unknown;
  /** How it was given, for messages: `-o`, `$OUT` or `--out (implied by --all)`. */
  readonly name: string;
  readonly place?: UsageErrorDetails | undefined;
  readonly implied?: boolean;
}

/** By the option's key. */
type Settings = Map<string, Setting>;

type OptionsByKey = Readonly<Record<string, Option>>;

export function hasRelations({ definition: { implies, conflicts, requires } }: Option): boolean {
  return Boolean(implies ?? conflicts ?? requires);
}

/**
 * The settings given, and those that they imply.
 * @throws UsageError if they do not go together.
 */
export function applyRelations(options: readonly Option[], given: readonly Setting[]): Settings {
  const byKey = Object.fromEntries(options.map((option) => [option.key, option]));
  const settings = new Map(given.map((setting) => [setting.option.key, setting]));
  // The loop reaches the settings added on the way, so implications chain.
  for (const setting of settings.values()) imply(setting, byKey, settings);
  for (const setting of settings.values()) checkCompany(setting, byKey, settings);
  return settings;
}

/** A flag that has been turned off implies nothing and conflicts with nothing. */
function isOn(setting: Setting | undefined): setting is Setting {
  return setting !== undefined && (setting.option.arity !== 'none' || Boolean(setting.value));
}

function imply(source: Setting, options: OptionsByKey, settings: Settings): void {
  const { implies } = source.option.definition;
  if (!implies || !isOn(source)) return;
  const { name: cause, place } = source;
  for (const [key, value] of Object.entries(implies)) {
    const rival = settings.get(key);
    if (!rival) {
      const option = options[key];
      const name = `${option.name} (implied by ${cause})`;
      settings.set(key, { option, value: isArray(value) ? [...value] : value, name, place, implied: true });
    } else if (rival.implied && !isSame(rival.value, value)) {
      throw new UsageError('conflict', `${cause} implies another value for ${rival.name}`, place);
    }
  }
}

function isSame(left: unknown, right: unknown): boolean {
  if (!isArray(left) || !isArray(right)) return left === right;
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

function checkCompany(setting: Setting, options: OptionsByKey, settings: Settings): void {
  if (!isOn(setting)) return;
  const { option, name, place } = setting;
  const { conflicts, requires } = option.definition;
  const rival = conflicts?.map((key) => settings.get(key)).find(isOn);
  if (rival) throw new UsageError('conflict', `${name} cannot be used with ${rival.name}`, place);
  const missing = requires?.find((key) => !isOn(settings.get(key)));
  if (missing !== undefined) {
    throw new UsageError('missing-option', `${name} requires ${options[missing].name}`, place);
  }
}
