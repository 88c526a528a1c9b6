/** The command line: each command turns its arguments into a request for the runner. */
import { type Command, command } from '@x/argparser';
import type { Runner } from '../run/runner.js';
import { checkCommand } from './check-command.js';
import { formatCommand, fromJsonCommand, jsonCommand } from './convert-commands.js';
import { deleteCommand, insertCommand, renameCommand, setCommand } from './edit-commands.js';
import { commonOptions } from './options.js';
import { selectCommand, tallyCommand } from './query-commands.js';

const EXIT_CODES =
  'Exit codes: 0 success, 1 a document was refused, 2 a mistake in the command, ' +
  '3 reading or writing failed, 4 nothing matched.';

const COMMANDS = new Map(
  Object.entries({
    select: selectCommand,
    tally: tallyCommand,
    check: checkCommand,
    format: formatCommand,
    json: jsonCommand,
    'from-json': fromJsonCommand,
    set: setCommand,
    insert: insertCommand,
    delete: deleteCommand,
    rename: renameCommand,
  }),
);

/** Defining all the commands takes milliseconds. So if the first argument names one, the others are left out. */
export function createCli(version: string, runner: Runner, firstArgument: string): Command {
  const chosen = COMMANDS.get(firstArgument);
  const completion = command({
    name: 'completion',
    description: 'Print a completion script for a shell',
    operands: { shell: { type: 'choice', choices: ['bash', 'zsh', 'fish'] } },
    examples: [{ command: 'eval "$(xmlq completion bash)"', description: 'In ~/.bashrc' }],
    async run({ operands }): Promise<void> {
      const { completionScript } = await import('@x/argparser/completion');
      await runner.print(`${completionScript(cli, operands.shell).trimEnd()}\n`);
    },
  });
  const cli: Command = command({
    name: 'xmlq',
    version,
    description: 'Check, query, tally, format and edit XML',
    commands: chosen
      ? [chosen(runner)]
      : [...Array.from(COMMANDS.values(), (define) => define(runner)), completion],
    options: commonOptions,
    footer: EXIT_CODES,
  });
  return cli;
}
