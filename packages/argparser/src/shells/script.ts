import type { Command } from '../program/command.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { buildTable } from './table.js';
import { zshScript } from './zsh.js';

/** A shell that a script can be written for. */
export type Shell = 'bash' | 'zsh' | 'fish';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/**
 * A script that teaches `shell` to complete the commands, options and values of `cli`.
 * Pressing Tab starts the program only for a value whose `complete` is a function. Of a lazy command that has
 * not been loaded, the script knows only the name: see `completionScriptAsync`.
 * @example
 * ```ts
 * import { command } from '@x/argparser';
 * import { completionScript } from '@x/argparser/completion';
 *
 * const cli = command({ name: 'tool', options: { force: { type: 'boolean' } } });
 * console.log(completionScript(cli, 'bash')); // => # bash completion for tool
 * ```
 */
export function completionScript(cli: Command<string, unknown>, shell: Shell): string {
  if (!Object.hasOwn(WRITERS, shell)) {
    throw new TypeError(`shell must be "bash", "zsh" or "fish", got ${JSON.stringify(shell)}`);
  }
  const { name, scope } = cli;
  // zsh reads the name from a comment, where it cannot be quoted.
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u.test(name)) {
    throw new TypeError(`a program to complete must have a plain file name, got ${JSON.stringify(name)}`);
  }
  const identifier = name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`);
  return WRITERS[shell](name, `_${identifier}`, buildTable(scope));
}

/** Loads every lazy command, so that the script covers their options and operands too. */
export async function completionScriptAsync(
  cli: Command<string, unknown>,
  shell: Shell,
  options: { readonly signal?: AbortSignal } = {},
): Promise<string> {
  await cli.scope.loadAll(options);
  return completionScript(cli, shell);
}
