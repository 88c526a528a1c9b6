import type { Switch } from '../scan/gnu-scanner.js';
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
};

export const VERSION: Option = {
  key: 'version',
  name: '--version',
  names: ['-V', '--version'],
  arity: 'none',
  definition: { type: 'boolean', description: 'Show the version' },
};

/** A command as reached from the top one, with everything that it inherits on the way. */
export class Scope {
  readonly spec: Spec;
  readonly parent: Scope | undefined;

  constructor(spec: Spec, parent?: Scope) {
    this.spec = spec;
    this.parent = parent;
  }

  /** The names of the commands from the top one down. */
  get path(): string[] {
    return [...(this.parent?.path ?? []), this.spec.definition.name];
  }

  /** Every defined option, the inherited ones first. */
  get options(): readonly Option[] {
    const { parent, spec } = this;
    if (!parent) return spec.options;
    const inherited = parent.options;
    return [...inherited, ...spec.options.filter(({ key }) => !parent.#definesKey(key))];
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

  /** The nested commands that are not hidden. */
  get commands(): Scope[] {
    return this.spec.commands
      .filter(({ definition }) => !definition.hidden)
      .map((spec) => new Scope(spec, this));
  }

  enter(name: string): Scope | undefined {
    const spec = this.spec.findCommand(name);
    return spec && new Scope(spec, this);
  }

  /** The nearest definition of an inherited setting. */
  setting<Name extends 'version' | 'abbreviations' | 'responseFiles'>(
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
    const names = [...this.options, ...this.builtIns].flatMap((option) => {
      if (option.definition.hidden) return [];
      const negatable = negations === 'all' ? option.definition.type === 'boolean' : showsNegation(option);
      const negated = negatable ? option.names.filter(isLong).map((name) => `--no-${name.slice(2)}`) : [];
      return [...option.names, ...negated];
    });
    return [...new Set(names)].flatMap((name) => this.find(name) ?? []);
  }

  #definesKey(key: string): boolean {
    const { parent, spec } = this;
    return (
      Object.hasOwn(spec.definition.options ?? {}, key) || (parent !== undefined && parent.#definesKey(key))
    );
  }

  /** The outermost definition wins, so that a repeated option is the same one at every level. */
  #defined(name: string): Option | undefined {
    return (this.parent && this.parent.#defined(name)) ?? this.spec.findOption(name);
  }

  #builtIn(name: string): Option | undefined {
    const option = HELP.names.includes(name) ? HELP : VERSION;
    if (!option.names.includes(name) || this.#defined(option.name)) return undefined;
    return option === HELP || this.setting('version') !== undefined ? option : undefined;
  }
}
