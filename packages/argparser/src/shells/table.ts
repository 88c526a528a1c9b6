/**
 * Flattens a tree of commands into a table of words. Each shell's script holds this table as quoted data,
 * and a fixed function that walks the command line through it. Commands are numbered; the top one is 0.
 *
 * | Key                  | Words                                                                   |
 * | -------------------- | ----------------------------------------------------------------------- |
 * | `N options`          | a name and its description, for each option                             |
 * | `N commands`         | a name and its description, for each nested command                     |
 * | `N command NAME`     | the number of that command                                              |
 * | `N default`          | the number of the default command                                       |
 * | `N response`         | `yes`, if `@path` names a response file                                 |
 * | `N option NAME`      | `none`, `optional` or the number of words that it takes; then its value |
 * | `N operand POSITION` | `stop` if options end here, else `continue`; then its value             |
 *
 * The position `rest` stands for all those that have no entry. A value is described by the paths to offer
 * (`file`, `directory` or `none`), the separator of a list, the request that makes the program offer
 * more, and then the choices. The separator and the request may be empty.
 */
import type { Option } from '../command/option.js';
import type { Scope } from '../command/scope.js';
import type { AnyDefinition } from '../command/value-definition.js';

export type Table = { keys: string[]; words: string[] }[];

type Add = (keys: string[], words: string[]) => void;

/** What may stand at one place, each under the name that a request gives it. */
type Candidates = (readonly [target: string, definition: AnyDefinition])[];

export function buildTable(top: Scope): Table {
  const table: Table = [];
  const scopes = [top];
  // The loop reaches the scopes that it appends.
  for (const [id, scope] of scopes.entries()) {
    const add: Add = (keys, words) => {
      if (words.length > 0) table.push({ keys: keys.map((key) => `${id} ${key}`), words });
    };
    addOptions(scope, add);
    addOperands(scope, add);
    add(['commands'], commandOffers(scope));
    // Hidden commands are never offered, but what follows their names is.
    for (const spec of scope.spec.commands) {
      const { name, aliases = [] } = spec.definition;
      const keys = [name, ...aliases].map((word) => `command ${word}`);
      if (spec === scope.spec.defaultCommand) keys.push('default');
      add(keys, [String(scopes.push(scope.peek(spec)) - 1)]);
    }
    if (scope.hasHelpCommand) add(['command help'], [String(id)]);
    if (scope.setting('responseFiles')) add(['response'], ['yes']);
  }
  return table;
}

function commandOffers(scope: Scope): string[] {
  const offers = scope.commands.flatMap(({ spec }) => {
    const { name, aliases = [] } = spec.definition;
    return [name, ...aliases].flatMap((word) => [word, oneLine(spec.summary)]);
  });
  return scope.hasHelpCommand ? [...offers, 'help', 'Show the help for a command'] : offers;
}

function addOptions(scope: Scope, add: Add): void {
  add(['options'], [...optionOffers(scope)].flat());
  // Hidden options are never offered, but their values must still be stepped over.
  for (const option of [...scope.accepted, ...scope.builtIns]) {
    const negations = option.names
      .map((name) => `--no-${name.slice(2)}`)
      .filter((name) => scope.find(name)?.negated);
    add(
      [...option.names, ...negations].map((name) => `option ${name}`),
      optionWords(option, scope),
    );
  }
}

/** Descriptions by name. The options of the default command may be typed without its name. */
function optionOffers(scope: Scope): Map<string, string> {
  const { defaultCommand } = scope.spec;
  const offers = defaultCommand ? optionOffers(scope.peek(defaultCommand)) : new Map<string, string>();
  for (const { name, option } of scope.spellings('shown')) {
    if (!option.definition.deprecated) offers.set(name, oneLine(option.definition.description));
  }
  return offers;
}

function optionWords({ name, arity, definition }: Option, scope: Scope): string[] {
  if (arity === 'none') return [arity];
  return [
    arity === 'optional' ? arity : String(definition.arity ?? 1),
    ...valueWords([[name, definition]], scope),
  ];
}

function addOperands(scope: Scope, add: Add): void {
  const { definition, operands, load } = scope.spec;
  const effect = definition.stopAtOperand ? 'stop' : 'continue';
  const all: Candidates = operands.map((operand, position) => [String(position), operand.definition]);
  const variadicAt = operands.findIndex((operand) => operand.definition.variadic);
  // Which operand a word is depends on how many more will be typed, so each that it can be is offered.
  for (const position of operands.keys()) {
    const first = variadicAt < 0 ? position : Math.min(position, variadicAt);
    let requiredBefore = 0;
    const candidates = all.filter((_, index) => {
      const isReached =
        index >= first && requiredBefore <= position && (index <= position || operands[index].required);
      if (operands[index].required) requiredBefore++;
      return isReached;
    });
    const isLast = variadicAt >= 0 && position === operands.length - 1;
    add([`operand ${isLast ? 'rest' : position}`], [effect, ...valueWords(candidates, scope)]);
  }
  if (load) add(['operand rest'], [effect, 'file', '', '']);
}

function valueWords(candidates: Candidates, scope: Scope): string[] {
  const kinds = candidates.map(([, definition]) => pathsOf(definition));
  const paths = ['file', 'directory'].find((kind) => kinds.includes(kind)) ?? 'none';
  const { separator = '' } = candidates[0][1];
  const targets = candidates
    .filter(([, { complete }]) => typeof complete === 'function')
    .map(([target]) => target);
  const request = targets.length > 0 ? `${scope.path.slice(1).join(' ')} -- ${targets.join(' ')}` : '';
  const choices = candidates.flatMap(([, definition]) =>
    definition.complete ? [] : (definition.choices ?? []),
  );
  return [paths, isOfferable(separator) ? separator : '', request, ...new Set(choices.filter(isOfferable))];
}

function pathsOf({ type, complete }: AnyDefinition): string {
  if (complete !== undefined) return typeof complete === 'function' ? 'none' : complete;
  return type === 'number' || type === 'integer' || type === 'choice' || type === 'pairs' ? 'none' : 'file';
}

/** A word that is empty or holds a control character cannot be offered. */
function isOfferable(word: string): boolean {
  return /^\P{Cc}+$/u.test(word);
}

function oneLine(description = ''): string {
  return description
    .trim()
    .split('\n', 1)[0]
    .replace(/\p{Cc}/gu, ' ')
    .trim();
}
