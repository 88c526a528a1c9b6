import { checkStrings, misuse } from '../misuse.js';
import { checkResponseFileOptions } from '../response/expander.js';
import type { CommandDefinition, OperandDefinitions, OptionDefinitions } from './definition.js';
import type { Parsed } from './inference.js';
import { defineOperands, type Operand } from './operands.js';
import { defineOption, type Option } from './option.js';

export interface Definition extends CommandDefinition {
  readonly options?: OptionDefinitions;
  readonly operands?: OperandDefinitions;
  readonly run?: (parsed: Parsed) => unknown;
}

/** One command's definition, checked and indexed. It knows nothing of the commands that it is nested in. */
export class Spec {
  readonly definition: Definition;
  readonly options: Option[] = [];
  readonly optionsByName = new Map<string, Option>();
  readonly operands: readonly Operand[];
  readonly commands: readonly Spec[];
  readonly commandsByName = new Map<string, Spec>();

  /** @throws TypeError if the definition makes no sense. */
  constructor(definition: Definition, commands: readonly Spec[]) {
    const { name, aliases, options = {}, operands = {}, responseFiles, run } = definition;
    if (typeof name !== 'string' || name === '') throw misuse('the name of a command', 'a word', name);
    if (aliases !== undefined) checkStrings(`the aliases of ${name}`, aliases);
    if (run !== undefined && typeof run !== 'function') throw misuse('run', 'a function', run);
    if (responseFiles) checkResponseFileOptions(responseFiles);

    this.definition = definition;
    this.operands = defineOperands(operands);
    this.commands = commands;
    for (const key of Object.keys(options)) this.#addOption(defineOption(key, options[key]));
    for (const option of this.options) checkRelations(option, options);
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

  #addOption(option: Option): void {
    for (const name of option.names) {
      const rival = this.optionsByName.get(name);
      if (rival) throw new TypeError(`options ${rival.key} and ${option.key} are both named ${name}`);
      this.optionsByName.set(name, option);
    }
    this.options.push(option);
  }

  #addCommand(command: Spec): void {
    const { name, aliases = [] } = command.definition;
    for (const word of [name, ...aliases]) {
      if (!/^[^\s-]\S*$/.test(word)) throw misuse('the name of a nested command', 'a word', word);
      if (this.commandsByName.has(word)) throw new TypeError(`two commands are named ${word}`);
      this.commandsByName.set(word, command);
    }
    if (this.options.length > 0) this.#checkInheritance(command);
  }

  /** A nested command may repeat an inherited option, to have it in its types, but may not change it. */
  #checkInheritance(command: Spec): void {
    const { name: own, options = {} } = this.definition;
    for (const { key, names, definition } of command.options) {
      const repeatsKey = Object.hasOwn(options, key);
      if (repeatsKey && options[key] === definition) continue;
      const clash = repeatsKey ? key : names.find((name) => this.optionsByName.has(name));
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
  if (implies) check('implies', Object.keys(implies));
}
