/** What `run` prints. It uses the console, which exists in every runtime and stays quiet on a closed pipe. */
import { palette, wantsColor } from '../help/palette.js';
import { renderHelp } from '../help/render.js';
import { type Environment, host } from '../host.js';
import type { UsageError } from '../usage-error.js';
import type { Scope } from '../command/scope.js';

/** The last argument of `parse`. */
export interface ParseOptions {
  /** Where options find their `env` variables. Default: `process.env`. */
  readonly env?: Environment;
  /** Is told once of each deprecated option that is used. Default: `run` prints it, and `parse` does not. */
  readonly onWarning?: (message: string) => void;
}

/** The last argument of `run`. */
export interface RunOptions extends ParseOptions {
  /** Whether to colour help and messages. Default: on a terminal, unless `NO_COLOR` is set. */
  readonly color?: boolean;
  /** Is given the help, the version or completions, without a final line end, and awaited. Default: prints them. */
  readonly print?: (text: string) => unknown;
}

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

export class Reporter {
  readonly #options: RunOptions;

  constructor(options: RunOptions) {
    this.#options = options;
  }

  help(scope: Scope): string {
    return renderHelp(scope, this.#colors('stdout'));
  }

  warn(message: string, scope: Scope): void {
    const { onWarning } = this.#options;
    if (onWarning) onWarning(message);
    else
      console.error(
        `${palette(this.#colors('stderr')).warning(`${scope.path.join(' ')}: warning:`)} ${message}`,
      );
  }

  async report({ code, message }: UsageError, scope: Scope): Promise<void> {
    if (code !== 'help' && code !== 'version') {
      const pointer = scope.find('--help')
        ? `\nTry '${scope.path.join(' ')} --help' for more information.`
        : '';
      return this.#fail(message + pointer, scope, EXIT_USAGE);
    }
    const { print } = this.#options;
    if (print) {
      await print(message);
      return;
    }
    console.log(message);
    // The console swallows a failed write, but the stream still holds it in this tick.
    const failure = host().stdout?.errored;
    if (failure && failure.code !== 'EPIPE')
      this.#fail(`cannot write the output: ${failure.message}`, scope, EXIT_FAILURE);
  }

  #fail(message: string, scope: Scope, exitCode: number): void {
    console.error(`${palette(this.#colors('stderr')).error(`${scope.path.join(' ')}:`)} ${message}`);
    host().exitCode = exitCode;
  }

  #colors(stream: 'stdout' | 'stderr'): boolean {
    return this.#options.color ?? wantsColor(stream, this.#options.env);
  }
}
