import { checkStrings, misuse } from '../misuse.js';
import { checkResponseFileOptions } from '../response/expander.js';
import { checkValue } from './convert.js';
import type { CommandDefinition, OperandDefinitions, OptionDefinitions } from './definition.js';
import type { Parsed } from './inference.js';
import { defineOperands, type Operand } from './operands.js';
import { DefinedOption, type Option } from './option.js';
import { OptionTable } from './option-table.js';
import { hasRelations } from './relations.js';

export interface Definition extends CommandDefinition {
  readonly options?: OptionDefinitions;
  readonly operands?: OperandDefinitions;
  readonly run?: (parsed: Parsed) => unknown;
}

/** One command's definition, checked. It knows nothing of the commands that it is nested in. */
export class Spec {
  readonly definition: Definition;
  readonly options: readonly DefinedOption[];
  readonly operands: readonly Operand[];
  readonly commands: Spec[] = [];
  readonly #table = new OptionTable();
  #commandsByName: Map<string, Spec> | undefined;

  /** @throws TypeError if the definition makes no sense. */
  constructor(definition: Definition, commands: readonly Spec[]) {
    const { name, aliases, options = {}, operands = {}, responseFiles, run } = definition;
    if (typeof name !== 'string' || name === '') throw misuse('the name of a command', 'a word', name);
    if (aliases !== undefined) checkStrings(`the aliases of ${name}`, aliases);
    if (run !== undefined && typeof run !== 'function') throw misuse('run', 'a function', run);
    if (responseFiles && responseFiles !== true) checkResponseFileOptions(responseFiles);

    this.definition = definition;
    this.operands = defineOperands(operands);
    this.options = this.#table.all;
    for (const key of Object.keys(options)) this.#table.add(new DefinedOption(key, options[key]));
    for (const option of this.options) if (hasRelations(option)) checkRelations(option, options);
    for (const command of commands) this.#addCommand(command);
  }

  /** Whether a command line has to go on to one of the nested commands. */
  get needsCommand(): boolean {
    return this.commands.length > 0 && this.operands.length === 0 && !this.definition.run;
  }

  /** The first line of the description. */
  get summary(): string {
    return this.definition.description?.trim().split('\n', 1)[0] ?? '';
  }

  /** The option with this name, dashes included. */
  findOption(name: string): Option | undefined {
    return this.#table.find(name);
  }

  findCommand(word: string): Spec | undefined {
    return this.#commandsByName?.get(word);
  }

  #addCommand(command: Spec): void {
    const { name, aliases = [] } = command.definition;
    for (const word of [name, ...aliases]) {
      if (!/^[^\s-]\S*$/.test(word)) throw misuse('the name of a nested command', 'a word', word);
      if (this.findCommand(word)) throw new TypeError(`two commands are named ${word}`);
      (this.#commandsByName ??= new Map()).set(word, command);
    }
    if (this.options.length > 0) this.#checkInheritance(command);
    this.commands.push(command);
  }

  /** A nested command may repeat an inherited option, to have it in its types, but may not change it. */
  #checkInheritance(command: Spec): void {
    const { name: own, options = {} } = this.definition;
    for (const option of command.options) {
      const { key, definition } = option;
      const repeatsKey = Object.hasOwn(options, key);
      if (repeatsKey && options[key] === definition) continue;
      const clash = repeatsKey ? key : this.#table.takenName(option);
      if (clash === undefined) continue;
      throw new TypeError(
        `${command.definition.name} redefines option ${clash}, which it inherits from ${own}`,
      );
    }
    for (const nested of command.commands) this.#checkInheritance(nested);
  }
}

function checkRelations({ key, definition }: Option, options: OptionDefinitions): void {
  const { conflicts, requires, implies } = definition;
  const check = (setting: string, others: readonly string[]): void => {
    checkStrings(`the ${setting} of option ${key}`, others);
    for (const other of others) {
      if (other !== key && Object.hasOwn(options, other)) continue;
      throw misuse(`the ${setting} of option ${key}`, 'keys of other options of the same command', other);
    }
  };
  if (conflicts) check('conflicts', conflicts);
  if (requires) check('requires', requires);
  if (!implies) return;
  check('implies', Object.keys(implies));
  for (const [other, value] of Object.entries(implies)) {
    checkValue(`what option ${key} implies for ${other}`, value, options[other], options[other].list);
  }
}
