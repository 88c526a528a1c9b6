/**
 * Flattens a tree of commands into a table of words. Each shell's script holds this table as quoted data,
 * and a fixed function that walks the command line through it. Commands are numbered; the top one is 0.
 *
 * | Key                  | Words                                                        |
 * | -------------------- | ------------------------------------------------------------ |
 * | `N options`          | a name and its description, for each option                  |
 * | `N commands`         | a name and its description, for each nested command          |
 * | `N command NAME`     | the number of that command                                   |
 * | `N option NAME`      | its arity, what to complete, and the choices                 |
 * | `N operand POSITION` | `stop` if options end here, what to complete, and the choices |
 *
 * The position `rest` stands for all those that have no entry.
 */
import type { OperandDefinition, OptionDefinition } from '../command/definition.js';
import type { Scope } from '../command/scope.js';

export type Table = { keys: string[]; words: string[] }[];

export function buildTable(top: Scope): Table {
  const table: Table = [];
  const scopes = [top];
  // The loop reaches the scopes that it appends.
  for (const [id, scope] of scopes.entries()) {
    const { commands } = scope;
    const spellings = scope.spellings('shown');
    const add = (keys: string[], words: string[]): void => {
      if (words.length > 0) table.push({ keys: keys.map((key) => `${id} ${key}`), words });
    };

    add(
      ['options'],
      spellings.flatMap(({ name, option }) => [name, oneLine(option.definition.description)]),
    );
    // Hidden options are never offered, but their values must still be stepped over.
    for (const { names, arity, definition } of [...scope.options, ...scope.builtIns]) {
      add(
        names.map((name) => `option ${name}`),
        arity === 'none' ? [arity] : [arity, ...values(definition)],
      );
    }

    add(
      ['commands'],
      commands.flatMap(({ spec }) => [spec.definition.name, oneLine(spec.summary)]),
    );
    for (const nested of commands) {
      const { name, aliases = [] } = nested.spec.definition;
      add(
        [name, ...aliases].map((word) => `command ${word}`),
        [String(scopes.push(nested) - 1)],
      );
    }
    if (scope.hasHelpCommand) add(['command help'], [String(id)]);

    const effect = scope.spec.definition.stopAtOperand ? 'stop' : 'continue';
    for (const [position, { definition }] of scope.spec.operands.entries()) {
      add([`operand ${definition.variadic ? 'rest' : position}`], [effect, ...values(definition)]);
      if (definition.variadic) break;
    }
  }
  return table;
}

function values({ type, choices = [], complete }: OptionDefinition | OperandDefinition): string[] {
  if (complete !== undefined) return [complete];
  if (type === 'number' || type === 'integer') return ['none'];
  // A word that is empty or holds a control character cannot be offered.
  return type === 'choice' ? ['none', ...choices.filter((choice) => /^\P{Cc}+$/u.test(choice))] : ['file'];
}

function oneLine(description = ''): string {
  return description
    .trim()
    .split('\n', 1)[0]
    .replace(/\p{Cc}/gu, ' ')
    .trim();
}
