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

export function createCli(version: string, runner: Runner): Command {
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
    commands: [
      selectCommand(runner),
      tallyCommand(runner),
      checkCommand(runner),
      formatCommand(runner),
      jsonCommand(runner),
      fromJsonCommand(runner),
      setCommand(runner),
      insertCommand(runner),
      deleteCommand(runner),
      renameCommand(runner),
      completion,
    ],
    options: commonOptions,
    footer: EXIT_CODES,
  });
  return cli;
}
