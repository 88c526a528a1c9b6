import { wrongType } from '@x/internal';
import { checkStrings } from '../check-strings.js';
import { checkResponseFileOptions } from '../response/expander.js';
import type {
  CommandDefinition,
  OperandDefinitions,
  OptionDefinition,
  OptionDefinitions,
} from './definition.js';
import type { ParseResult } from './inference.js';
import { defineOperands, type Operand } from './operands.js';
import { DefinedOption, type Option } from './option.js';
import { OptionTable } from './option-table.js';
import { hasRelations } from './relations.js';
import { checkValue } from './value-definition.js';

export interface Definition extends CommandDefinition {
  readonly options?: OptionDefinitions;
  readonly operands?: OperandDefinitions;
  readonly run?: (parsed: ParseResult) => unknown;
}

/** One command's definition, checked. It knows nothing of the commands that it is nested in. */
export class Spec {
  readonly definition: Definition;
  readonly options: readonly DefinedOption[];
  readonly operands: readonly Operand[];
  readonly commands: Spec[] = [];
  /** Set for a lazy command, of which this is only the listing. It gives the command itself. */
  readonly load: (() => Spec) | undefined;
  /** What `load` has given. */
  loaded: Spec | undefined;
  readonly #table = new OptionTable();
  #commandsByName: Map<string, Spec> | undefined;

  /** @throws TypeError if the definition makes no sense. */
  constructor(definition: Definition, commands: readonly Spec[], load?: () => Spec) {
    const { name, aliases, options = {}, operands = {}, responseFiles, run } = definition;
    if (typeof name !== 'string' || name === '') throw wrongType('the name of a command', 'a word', name);
    if (aliases !== undefined) checkStrings(`the aliases of ${name}`, aliases);
    if (run !== undefined && typeof run !== 'function') throw wrongType('run', 'a function', run);
    if (responseFiles && responseFiles !== true) checkResponseFileOptions(responseFiles);

    this.definition = definition;
    this.load = load;
    this.operands = defineOperands(operands);
    this.options = this.#table.all;
    for (const key of Object.keys(options)) this.#table.add(new DefinedOption(key, options));
    for (const option of this.options) if (hasRelations(option)) checkRelations(option, options);
    for (const command of commands) this.#addCommand(command);
    if (definition.defaultCommand !== undefined) this.#checkDefaultCommand(definition.defaultCommand);
  }

  /** Whether a command line has to go on to one of the nested commands. */
  get needsCommand(): boolean {
    return this.commands.length > 0 && this.operands.length === 0 && !this.definition.run;
  }

  get defaultCommand(): Spec | undefined {
    const name = this.definition.defaultCommand;
    return name === undefined ? undefined : this.findCommand(name);
  }

  /** The first line of the description. */
  get summary(): string {
    return this.definition.description?.trim().split('\n', 1)[0] ?? '';
  }

  /** The option with this name, dashes included. */
  findOption(name: string): Option | undefined {
    return this.#table.find(name);
  }

  /** The definition of this command's own option with that key. */
  optionAt(key: string): OptionDefinition | undefined {
    const { options } = this.definition;
    return options && Object.hasOwn(options, key) ? options[key] : undefined;
  }

  findCommand(word: string): Spec | undefined {
    return this.#commandsByName?.get(word);
  }

  #checkDefaultCommand(name: string): void {
    const subject = `the defaultCommand of ${this.definition.name}`;
    if (!this.findCommand(name)) throw wrongType(subject, 'one of its commands', name);
    if (!this.needsCommand) throw new TypeError(`${subject} leaves no use for its handler or operands`);
  }

  #addCommand(command: Spec): void {
    const { name, aliases = [] } = command.definition;
    for (const word of [name, ...aliases]) {
      if (!/^[^\s-]\S*$/.test(word)) throw wrongType('the name of a nested command', 'a word', word);
      if (this.findCommand(word)) throw new TypeError(`two commands are named ${word}`);
      (this.#commandsByName ??= new Map()).set(word, command);
    }
    this.commands.push(command);
  }
}

function checkRelations({ key, definition }: Option, options: OptionDefinitions): void {
  const { conflicts, requires, implies } = definition;
  const check = (setting: string, others: readonly string[]): void => {
    checkStrings(`the ${setting} of option ${key}`, others);
    for (const other of others) {
      if (other !== key && Object.hasOwn(options, other)) continue;
      throw wrongType(`the ${setting} of option ${key}`, 'keys of other options of the same command', other);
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
