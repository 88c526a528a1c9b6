import { type DefinedOption, isLong, type Option } from './option.js';

/** Up to this many options, searching them in order costs a program less than building an index. */
const MAX_UNINDEXED = 32;

/** The options of one command, found by name. */
export class OptionTable {
  readonly all: DefinedOption[] = [];
  #index: Map<string, Option> | undefined;

  /** @throws TypeError if one of the option's names is taken. */
  add(option: DefinedOption): void {
    const taken = this.#takenName(option);
    if (taken)
      throw new TypeError(`options ${this.find(taken)?.key} and ${option.key} are both named ${taken}`);
    if (this.all.push(option) <= MAX_UNINDEXED) return;
    const unindexed = this.#index ? [option] : this.all;
    this.#index ??= new Map();
    for (const added of unindexed) for (const name of added.names) this.#index.set(name, added);
  }

  /** The option with this name, dashes included. */
  find(name: string): Option | undefined {
    return isLong(name) ? this.#findLong(name.slice(2)) : this.#findShort(name.slice(1));
  }

  /** A name of `option` that one of these options already has. */
  #takenName({ short, moreShorts, long, aliases }: DefinedOption): string | undefined {
    if (short !== undefined && this.#findShort(short)) return `-${short}`;
    const letter = moreShorts?.find((name) => this.#findShort(name));
    if (letter !== undefined) return `-${letter}`;
    if (long !== undefined && this.#findLong(long)) return `--${long}`;
    const alias = aliases?.find((name) => this.#findLong(name));
    return alias && `--${alias}`;
  }

  #findShort(letter: string): Option | undefined {
    if (this.#index) return this.#index.get(`-${letter}`);
    for (const option of this.all)
      if (option.short === letter || option.moreShorts?.includes(letter)) return option;
    return undefined;
  }

  #findLong(name: string): Option | undefined {
    if (this.#index) return this.#index.get(`--${name}`);
    for (const option of this.all) if (option.long === name || option.aliases?.includes(name)) return option;
    return undefined;
  }
}
