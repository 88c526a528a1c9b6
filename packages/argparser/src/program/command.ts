import {
  checkOptions,
  INSPECT,
  isThenable,
  optionsOrIndex,
  outOfRange,
  shownAs,
  wrongType,
} from '@x/internal';
import { renderHelp } from '../help/render.js';
import { processArguments } from '../host.js';
import { UsageError } from '../usage-error.js';
import { CommandScanner } from '../command/command-scanner.js';
import type { Parsed, ParseResult, Rest } from '../command/inference.js';
import { StillLoading, whenLoaded } from '../command/loading.js';
import { callCompleters, COMPLETION_WORD, listOffers } from '../command/offers.js';
import { resolveOperands } from '../command/operands.js';
import { type ParseOptions, Reporter, type RunOptions } from './reporter.js';
import { resolveOptions } from '../command/resolve-options.js';
import { Scope } from '../command/scope.js';
import type { Spec } from '../command/spec.js';

/** The argument of `help`. */
export interface HelpOptions {
  /** A nested command, such as `'remote add'`. */
  readonly command?: string;
  /** In columns. Default: the width of the terminal, else `COLUMNS`, else 80. */
  readonly width?: number;
  /** Marks headings and names with a terminal's colour codes. Default: `false`. */
  readonly color?: boolean;
}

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
   * Reads `argv`, by default the program's own arguments. It prints nothing and calls no handler.
   * @throws UsageError for a mistake, and with the code `help` or `version` when that text is asked for.
   * @throws TypeError if a value's function or schema, or a command's `load`, is asynchronous, which needs `run`.
   */
  parse(argv: readonly string[] = processArguments(), options: ParseOptions = {}): Result {
    const settings = optionsOrIndex(options);
    const scanner = new CommandScanner(argv, this.scope, renderHelp);
    try {
      if (argv[0] === COMPLETION_WORD) {
        const results = callCompleters(this.scope, argv[1], argv[2]);
        if (results.some(isThenable)) throw new TypeError('complete is asynchronous; use run, not parse');
        throw new UsageError('help', listOffers(results));
      }
      scanner.scan();
      const parsed = read(scanner, settings);
      const pending = pendingKey(parsed.options) ?? pendingKey(parsed.operands);
      if (pending !== undefined)
        throw new TypeError(`the type of ${pending} is asynchronous; use run, not parse`);
      // `command` derived Result from the definition that produced these values.
      return parsed as Result;
    } catch (error) {
      if (error instanceof UsageError) error.command ??= scanner.scope.path.join(' ');
      throw error;
    }
  }

  /**
   * Parses `argv`, then calls and awaits the handler of the command chosen, if it has one.
   *
   * Help and the version go to standard output; if that fails, the exit code is 1. A UsageError, the handler's
   * too, goes to standard error and sets the exit code to 2. In those cases the result is `undefined`. Any
   * other error rejects the promise.
   */
  async run(
    argv: readonly string[] = processArguments(),
    options: RunOptions = {},
  ): Promise<Result | undefined> {
    const reporter = new Reporter(optionsOrIndex(options));
    const scanner = new CommandScanner(argv, this.scope, (scope) => reporter.help(scope));
    try {
      if (argv[0] === COMPLETION_WORD) {
        const results = await whenLoaded(() => callCompleters(this.scope, argv[1], argv[2]));
        throw new UsageError('help', listOffers(await Promise.all(results.map(async (result) => result))));
      }
      // Unless there is something to wait for, the handler starts before `run` returns.
      try {
        scanner.scan();
      } catch (error) {
        if (!(error instanceof StillLoading)) throw error;
        await error.loaded;
        await whenLoaded(() => scanner.scan());
      }
      const parsed = read(scanner, {
        ...options,
        onWarning: (message) => reporter.warn(message, scanner.scope),
      });
      for (const values of [parsed.options, parsed.operands]) {
        for (const [key, value] of Object.entries(values))
          if (value instanceof Promise) values[key] = await value;
      }
      await scanner.scope.spec.definition.run?.(parsed);
      // As in `parse`.
      return parsed as Result;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      await reporter.report(error, scanner.scope);
      return undefined;
    }
  }

  /**
   * The text that `--help` prints, without a final line end. A string stands for the option `command`.
   * @throws TypeError if there is no such command, or it is lazy and has not been loaded.
   */
  help(options: HelpOptions | string = {}): string {
    const {
      command: path = '',
      width,
      color,
    }: HelpOptions = typeof options === 'string' ? { command: options } : checkOptions(options);
    if (width !== undefined && !(width >= 1)) {
      throw outOfRange('width', 'a positive number', width);
    }
    const scope = this.scope.descend(path);
    if (!scope) throw wrongType('command', `a command of ${this.name}`, path);
    return renderHelp(scope, color, width);
  }

  /** @internal */
  [INSPECT](): object {
    const { options, operands, commands } = this.scope.spec;
    return shownAs('Command', {
      name: this.name,
      options: options.map(({ name }) => name),
      operands: operands.map(({ name }) => name),
      commands: commands.map(({ definition }) => definition.name),
    });
  }
}

function read(scanner: CommandScanner, { env, onWarning }: ParseOptions): ParseResult {
  const { scope, occurrences, rest } = scanner;
  const { values, sources } = resolveOptions(scope, occurrences, env, onWarning);
  const parsed: Parsed & Partial<Rest> = {
    command: scope.parent ? scope.path.slice(1).join(' ') : '',
    options: values,
    operands: resolveOperands(scope.spec.operands, scanner.operands),
  };
  if (rest) parsed.rest = rest;
  // This adds what the type lacks.
  return Object.defineProperty(parsed, 'sources', { value: sources, writable: true }) as ParseResult;
}

function pendingKey(values: Record<string, unknown>): string | undefined {
  for (const key in values) if (values[key] instanceof Promise) return key;
  return undefined;
}
