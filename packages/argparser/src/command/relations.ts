/** What options say about each other: `implies`, `conflicts` and `requires`. */
import { isArray } from '@x/internal';
import { UsageError, type UsageErrorDetails } from '../usage-error.js';
import type { OptionSource } from './inference.js';
import { type Option, readAlike } from './option.js';
import { copyOf } from './value-definition.js';

/** A value that did not come from the default. */
export interface Setting {
  readonly option: Option;
  readonly value: unknown;
  /** How it was given, for messages: `-o`, `$OUT` or `--out (implied by --all)`. */
  readonly name: string;
  readonly place: UsageErrorDetails | undefined;
  readonly source: OptionSource;
  /** For an implied value, the typed option or the variable that began the chain. */
  readonly origin?: Setting;
}

/** By the option's key. */
type Settings = Map<string, Setting>;

interface Clash {
  readonly setting: Setting;
  readonly rival: Setting;
  readonly message: string;
}

export function hasRelations({ isBasic, definition }: Option): boolean {
  return !isBasic && Boolean(definition.implies ?? definition.conflicts ?? definition.requires);
}

/** Applies the relations among the options of one result. */
export class Relations {
  readonly #options: Map<string, Option>;

  constructor(options: readonly Option[]) {
    this.#options = new Map(options.map((option) => [option.key, option]));
  }

  /**
   * The settings given, and those that they imply. A variable that clashes with a typed option is left out.
   * @throws UsageError if the others do not go together.
   */
  apply(given: readonly Setting[]): Settings {
    for (let remaining = given; ;) {
      const settings = new Map(remaining.map((setting) => [setting.option.key, setting]));
      const clashes: Clash[] = [];
      // The loop reaches the settings added on the way, so implications chain.
      for (const setting of settings.values()) this.#imply(setting, settings, clashes);
      for (const setting of settings.values()) this.#findConflicts(setting, settings, clashes);

      const yielding = new Set(clashes.flatMap(variableThatYields));
      if (yielding.size > 0) {
        remaining = remaining.filter((setting) => !yielding.has(setting));
        continue;
      }
      if (clashes.length > 0) throw new UsageError('conflict', clashes[0].message, clashes[0].setting.place);
      for (const setting of settings.values()) this.#checkRequirements(setting, settings);
      return settings;
    }
  }

  /** The option that `from` means by `key`, unless a nested command has put another kind in its place. */
  #target(from: Option, key: string): Option | undefined {
    const option = this.#options.get(key);
    return option && readAlike(option.definition, from.siblings[key]) ? option : undefined;
  }

  #imply(setting: Setting, settings: Settings, clashes: Clash[]): void {
    const { implies } = setting.option.definition;
    if (!implies || !isOn(setting)) return;
    const { name: cause, place, origin = setting } = setting;
    for (const [key, implied] of Object.entries(implies)) {
      const option = this.#target(setting.option, key);
      if (!option) continue;
      const rival = settings.get(key);
      if (!rival) {
        const name = `${option.name} (implied by ${cause})`;
        const value = copyOf(implied, option.definition);
        settings.set(key, { option, value, name, place, source: 'implied', origin });
      } else if (rival.source === 'implied' && !isSame(rival.value, implied, option)) {
        clashes.push({ setting, rival, message: `${cause} implies another value for ${rival.name}` });
      }
    }
  }

  #findConflicts(setting: Setting, settings: Settings, clashes: Clash[]): void {
    if (!isOn(setting)) return;
    for (const key of setting.option.definition.conflicts ?? []) {
      const rival = settings.get(key);
      if (isOn(rival) && this.#target(setting.option, key))
        clashes.push({ setting, rival, message: `${setting.name} cannot be used with ${rival.name}` });
    }
  }

  #checkRequirements(setting: Setting, settings: Settings): void {
    if (!isOn(setting)) return;
    const { option, name, place } = setting;
    for (const key of option.definition.requires ?? []) {
      const missing = !isOn(settings.get(key)) && this.#target(option, key);
      if (missing) throw new UsageError('missing-option', `${name} requires ${missing.name}`, place);
    }
  }
}

/** A flag that has been turned off implies nothing and conflicts with nothing. */
function isOn(setting: Setting | undefined): setting is Setting {
  return setting !== undefined && (setting.option.arity !== 'none' || Boolean(setting.value));
}

function variableThatYields({ setting, rival }: Clash): Setting[] {
  const origins = [setting.origin ?? setting, rival.origin ?? rival];
  const variables = origins.filter(({ source }) => source === 'environment');
  return variables.length === 1 ? variables : [];
}

function isSame(left: unknown, right: unknown, option: Option): boolean {
  if (isArray(left) && isArray(right))
    return left.length === right.length && left.every((item, index) => isSame(item, right[index], option));
  if (option.definition.type !== 'pairs' || !left || !right) return left === right;
  const entries = new Map<string, unknown>(Object.entries(left));
  const others = Object.entries(right);
  return entries.size === others.length && others.every(([key, value]) => entries.get(key) === value);
}
