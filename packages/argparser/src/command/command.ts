import { renderHelp } from '../help/render.js';
import { type Environment, host } from '../host.js';
import { isArray, misuse } from '../misuse.js';
import { UsageError } from '../usage-error.js';
import { CommandScanner } from './command-scanner.js';
import type { CommandDefinition, OperandDefinitions, OptionDefinitions } from './definition.js';
import type { Nested, OperandRules, OperandValues, OptionRules, OptionValues, Parsed } from './inference.js';
import { resolveOperands } from './operands.js';
import { resolveOptions } from './resolve-options.js';
import { Scope } from './scope.js';
import { type Definition, Spec } from './spec.js';

export interface ParseOptions {
  /** Where options find their `env` variables. Default: `process.env`. */
  readonly env?: Environment;
}

export interface HelpOptions {
  /** A nested command, such as `'remote add'`. */
  readonly command?: string;
  /** In columns. Default: the width of the terminal, else `COLUMNS`, else 80. */
  readonly width?: number;
}

const EXIT_USAGE = 2;

/** What `command` makes. It keeps no state between calls. */
export class Command<Name extends string = string, Result = Parsed> {
  readonly name: Name;
  /** @internal */
  readonly scope: Scope;

  /** @internal */
  constructor(name: Name, spec: Spec) {
    this.name = name;
    this.scope = new Scope(spec);
  }

  /**
   * Reads `argv`, by default `process.argv.slice(2)`. It prints nothing and calls no handler.
   * @throws UsageError for a mistake, and with the code `help` or `version` when that text is asked for.
   * @throws TypeError if a value's function or schema is asynchronous, which needs `run`.
   */
  parse(argv: readonly string[] = processArguments(), { env }: ParseOptions = {}): Result {
    const scanner = new CommandScanner(argv, this.scope);
    try {
      const parsed = read(scanner, env);
      const pending = pendingKey(parsed.options) ?? pendingKey(parsed.operands);
      if (pending !== undefined)
        throw new TypeError(`the type of ${pending} is asynchronous; use run, not parse`);
      // `command` derived Result from the definition that produced these values.
      return parsed as Result;
    } catch (error) {
      throw located(error, scanner.scope);
    }
  }

  /**
   * Parses `argv`, then calls and awaits the handler of the command chosen, if it has one.
   *
   * Help and the version go to standard output. A UsageError, the handler's too, goes to standard error and
   * sets the exit code to 2. In those cases the result is `undefined`. Any other error rejects the promise.
   */
  async run(
    argv: readonly string[] = processArguments(),
    { env }: ParseOptions = {},
  ): Promise<Result | undefined> {
    const scanner = new CommandScanner(argv, this.scope);
    try {
      const parsed = read(scanner, env);
      for (const values of [parsed.options, parsed.operands]) {
        for (const [key, value] of Object.entries(values))
          if (value instanceof Promise) values[key] = await value;
      }
      await scanner.scope.spec.definition.run?.(parsed);
      // As in `parse`.
      return parsed as Result;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      report(error, scanner.scope);
      return undefined;
    }
  }

  /** The text that `--help` prints, without a final line end. */
  help({ command: path = '', width }: HelpOptions = {}): string {
    if (width !== undefined && !(width >= 1)) {
      throw new RangeError(misuse('width', 'a positive number', width).message);
    }
    let scope: Scope | undefined = this.scope;
    for (const name of path.match(/\S+/g) ?? []) scope = scope?.enter(name);
    if (!scope) throw misuse('command', `a command of ${this.name}`, path);
    return renderHelp(scope, width);
  }
}

function processArguments(): string[] {
  return host().argv?.slice(2) ?? [];
}

function read(scanner: CommandScanner, env: Environment | undefined): Parsed {
  scanner.scan();
  const { scope, occurrences, operands } = scanner;
  return {
    command: scope.parent ? scope.path.slice(1).join(' ') : '',
    options: resolveOptions(scope.options, occurrences, env),
    operands: resolveOperands(scope.spec.operands, operands),
  };
}

function pendingKey(values: Record<string, unknown>): string | undefined {
  for (const key in values) if (values[key] instanceof Promise) return key;
  return undefined;
}

function located(error: unknown, scope: Scope): unknown {
  if (error instanceof UsageError) error.command ??= scope.path.join(' ');
  return error;
}

/** Prints through the console, which exists in every runtime and stays quiet on a closed pipe. */
function report({ code, message }: UsageError, scope: Scope): void {
  if (code === 'help' || code === 'version') return console.log(message);
  const title = scope.path.join(' ');
  const pointer = scope.find('--help') ? `\nTry '${title} --help' for more information.` : '';
  console.error(`${title}: ${message}${pointer}`);
  host().exitCode = EXIT_USAGE;
}

/** Any command, whatever its result. */
type Nestable = Command<string, unknown>;

type Own<Options, Operands, Path extends string = ''> = Parsed<
  Path,
  OptionValues<Options>,
  OperandValues<Operands>
>;

type NestedResults<Commands, Options> =
  Commands extends Command<infer Name, infer Result> ? Nested<Name, Result, OptionValues<Options>> : never;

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
    /** Nested commands, each made by `command`. They inherit this one's options. */
    readonly commands?: readonly Commands[];
    /** The handler, which `run` calls when this is the command chosen. */
    readonly run?: (parsed: NoInfer<Own<Options, Operands, string>>) => unknown;
  } & { readonly [Key in Given]?: unknown },
): Command<Name, Results<Options, Operands, Commands, Given>> {
  if (typeof definition !== 'object' || definition === null)
    throw misuse('a definition', 'an object', definition);
  const commands: unknown = definition.commands ?? [];
  if (!isArray(commands) || !commands.every((nested) => nested instanceof Command)) {
    throw misuse('commands', 'an array of results of command()', commands);
  }
  const nested = commands.map(({ scope }) => scope.spec);
  // The handler is only ever given values made from this same definition.
  return new Command(definition.name, new Spec(definition as Definition, nested));
}
