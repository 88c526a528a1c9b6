import { liveSignalOf, untilAborted } from '@x/internal';
import type { Switch } from '../scan/gnu-scanner.js';
import { whenLoaded } from './loading.js';
import type { Definition, Spec } from './spec.js';
import { isLong, type Option, showsNegation } from './option.js';

/** One spelling of an option. */
export interface Spelling extends Switch {
  readonly option: Option;
  readonly negated: boolean;
}

export const HELP: Option = {
  key: 'help',
  name: '--help',
  names: ['-h', '--help'],
  arity: 'none',
  definition: { type: 'boolean', description: 'Show this help' },
  siblings: {},
};

export const VERSION: Option = {
  key: 'version',
  name: '--version',
  names: ['-V', '--version'],
  arity: 'none',
  definition: { type: 'boolean', description: 'Show the version' },
  siblings: {},
};

/** A command as reached from the top one, with everything that it inherits on the way. */
export class Scope {
  readonly spec: Spec;
  readonly parent: Scope | undefined;
  /** A lazy command goes by the name in its listing, whatever it calls itself. */
  readonly name: string;

  constructor(spec: Spec, parent?: Scope, name = spec.definition.name) {
    this.name = name;
    this.spec = spec;
    this.parent = parent;
  }

  /** The names of the commands from the top one down. */
  get path(): string[] {
    return [...(this.parent?.path ?? []), this.name];
  }

  /** The options of a result: those of the outer commands first, each replaced by an inner one with its key. */
  get options(): readonly Option[] {
    const { parent, spec } = this;
    const outer = parent?.options;
    if (!outer?.length) return spec.options;
    return [...new Map([...outer, ...spec.options].map((option) => [option.key, option])).values()];
  }

  /** The options that may follow this command's name, each with the names that no inner option has taken. */
  get accepted(): Option[] {
    return this.options.flatMap((option) => {
      const { key, arity, definition, siblings } = option;
      const names = option.names.filter((name) => this.#defined(name) === option);
      return names.length > 0
        ? { key, name: names.find(isLong) ?? names[0], names, arity, definition, siblings }
        : [];
    });
  }

  /** Whether an option is that of an outer command. This one may repeat it, to have it in its types. */
  inherits({ key, definition }: Option): boolean {
    return (
      !definition.local &&
      Boolean(this.parent?.options.some((outer) => outer.key === key && outer.definition === definition))
    );
  }

  /** `--help` and `--version`, each with the names that no defined option has taken. */
  get builtIns(): Option[] {
    return [HELP, VERSION]
      .filter((option) => this.#builtIn(option.name))
      .map((option) => ({ ...option, names: option.names.filter((name) => !this.#defined(name)) }));
  }

  /** Whether `help <command>` is understood. */
  get hasHelpCommand(): boolean {
    const { commands, operands } = this.spec;
    return !this.parent && commands.length > 0 && operands.length === 0 && !this.spec.findCommand('help');
  }

  /** The nested commands that are not hidden. A lazy one is only its listing. */
  get commands(): Scope[] {
    return this.spec.commands
      .filter(({ definition }) => !definition.hidden)
      .map((spec) => new Scope(spec, this));
  }

  /** @throws StillLoading if the command is lazy, and has to be waited for. */
  enter(name: string): Scope | undefined {
    const spec = this.spec.findCommand(name);
    return spec && new Scope(spec.loaded ?? spec.load?.() ?? spec, this, spec.definition.name);
  }

  /**
   * Loads every lazy command below this one. The signal is handled here because code that the completion entry
   * shared with the root entry would become a second file for every program to load.
   */
  async loadAll(options: { readonly signal?: AbortSignal }): Promise<void> {
    const signal = liveSignalOf(options);
    for (const { definition } of this.spec.commands) {
      const entered = whenLoaded(() => this.enter(definition.name));
      await (await untilAborted(entered, signal))?.loadAll(options);
    }
  }

  /** Like `enter`, but a lazy command that has not been loaded stays its listing. */
  peek(spec: Spec): Scope {
    return new Scope(spec.loaded ?? spec, this, spec.definition.name);
  }

  /** The command at a path such as `'remote add'`. */
  descend(path: string): Scope | undefined {
    return (path.match(/\S+/g) ?? []).reduce<Scope | undefined>((scope, name) => scope?.enter(name), this);
  }

  /** The nearest definition of an inherited setting. */
  setting<Name extends 'version' | 'abbreviations' | 'responseFiles' | 'passUnknown'>(
    name: Name,
  ): Definition[Name] | undefined {
    return this.spec.definition[name] ?? this.parent?.setting(name);
  }

  /** The option with exactly this name. */
  find(name: string): Spelling | undefined {
    const option = this.#defined(name) ?? this.#builtIn(name);
    if (option) return { name, arity: option.arity, option, negated: false };
    const flag = name.startsWith('--no-') ? this.#defined(`--${name.slice('--no-'.length)}`) : undefined;
    return flag?.definition.type === 'boolean'
      ? { name, arity: 'none', option: flag, negated: true }
      : undefined;
  }

  /** The spellings of the options that are not hidden, with all negations or only those that help shows. */
  spellings(negations: 'all' | 'shown'): Spelling[] {
    const names = [...this.accepted, ...this.builtIns].flatMap((option) => {
      if (option.definition.hidden) return [];
      const negated = option.names
        .filter((name) => (negations === 'all' ? isLong(name) : showsNegation(option, name)))
        .map((name) => `--no-${name.slice(2)}`);
      return [...option.names, ...negated];
    });
    return [...new Set(names)].flatMap((name) => this.find(name) ?? []);
  }

  /** The innermost definition wins, both of a name and of a key. */
  #defined(name: string): Option | undefined {
    const { parent, spec } = this;
    const own = spec.findOption(name);
    if (own || !parent) return own;
    const outer = parent.#defined(name);
    return outer && !outer.definition.local && !spec.optionAt(outer.key) ? outer : undefined;
  }

  #builtIn(name: string): Option | undefined {
    const option = HELP.names.includes(name) ? HELP : VERSION;
    if (!option.names.includes(name) || this.#defined(option.name)) return undefined;
    return option === HELP || this.setting('version') !== undefined ? option : undefined;
  }
}
