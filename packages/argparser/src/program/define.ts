import { isArray, wrongType } from '@x/internal';
import { Command } from './command.js';
import type { CommandDefinition, OperandDefinitions, OptionDefinitions } from '../command/definition.js';
import type {
  HandedDown,
  Nested,
  OperandRules,
  OperandValues,
  OptionRules,
  OptionValues,
  ParseResult,
  Rest,
} from '../command/inference.js';
import { LazyCommand } from './lazy-command.js';
import { type Definition, Spec } from '../command/spec.js';

/** Any command, whatever its result. */
type Nestable = Command<string, unknown> | LazyCommand<string, unknown>;

type Own<Options, Operands, Path extends string = ''> = ParseResult<
  Path,
  OptionValues<Options>,
  OperandValues<Operands>
>;

type NestedResults<Commands, Options> = Commands extends
  | Command<infer Name, infer Result>
  | LazyCommand<infer Name, infer Result>
  ? Nested<Name, Result, OptionValues<HandedDown<Options>>>
  : never;

type Passed<Given> = 'passUnknown' extends Given ? Rest : unknown;

/** A command with nested ones is a result itself only if it has a handler or operands. */
type Results<Options, Operands, Commands, Given> =
  | NestedResults<Commands, Options>
  | ([Commands] extends [never]
      ? Own<Options, Operands>
      : [Given & ('run' | 'operands')] extends [never]
        ? never
        : Own<Options, Operands>);

/**
 * Defines a command. The types of its result, and of its handler's argument, follow from the definition.
 * @throws TypeError if the definition makes no sense.
 * @example
 * ```ts
 * import { command } from '@x/argparser';
 *
 * const cli = command({
 *   name: 'head',
 *   options: { lines: { type: 'integer', short: 'n', default: 10 } },
 *   operands: { file: {} },
 * });
 * const { options, operands } = cli.parse(['-n3', 'notes.txt']);
 * console.log(options.lines, operands.file); // => 3 notes.txt
 * ```
 */
export function command<
  const Name extends string,
  const Options extends OptionDefinitions = {},
  const Operands extends OperandDefinitions = {},
  Commands extends Nestable = never,
  Given extends keyof CommandDefinition | 'options' | 'operands' | 'commands' | 'run' = never,
>(
  definition: CommandDefinition & {
    readonly name: Name;
    // The last term of each gives the parameter of a parse function its type.
    readonly options?: Options & NoInfer<OptionRules<Options>> & OptionDefinitions;
    readonly operands?: Operands & NoInfer<OperandRules<Operands>> & OperandDefinitions;
    /** Nested commands, each made by `command` or `lazyCommand`. They inherit this one's options. */
    readonly commands?: readonly Commands[];
    /** The handler, which `run` calls when this is the command chosen. */
    readonly run?: (parsed: NoInfer<Own<Options, Operands, string> & Passed<Given>>) => unknown;
  } & { readonly [Key in Given]?: unknown },
): Command<Name, Results<Options, Operands, Commands, Given> & Passed<Given>> {
  if (typeof definition !== 'object' || definition === null)
    throw wrongType('a definition', 'an object', definition);
  const commands: unknown = definition.commands ?? [];
  if (
    !isArray(commands) ||
    !commands.every((nested) => nested instanceof Command || nested instanceof LazyCommand)
  ) {
    throw wrongType('commands', 'an array of results of command() or lazyCommand()', commands);
  }
  const nested = commands.map(({ scope }) => scope.spec);
  // The handler is only ever given values made from this same definition.
  return new Command(definition.name, new Spec(definition as Definition, nested));
}
