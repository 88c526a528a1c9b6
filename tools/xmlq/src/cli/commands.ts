/** The command line: each command turns its arguments into a request for the runner. */
import { type Command, command, UsageError } from '@x/argparser';
import { STANDARD_INPUT } from '../io/input.js';
import type { Runner } from '../run/runner.js';
import { checkCommand } from './check-command.js';
import { commonOptions, eachOption, files, queryFrom, queryOptions, readingFrom } from './options.js';

const xpath = { complete: 'none', description: 'An XPath 1.0 expression' } as const;
const indent = { type: 'integer', min: 0, max: 64, placeholder: 'n' } as const;
const names = { type: 'string', list: true, separator: ',', placeholder: 'names', complete: 'none' } as const;

const EXIT_CODES =
  'Exit codes: 0 success, 1 a document was refused, 2 a mistake in the command, ' +
  '3 reading or writing failed, 4 nothing matched.';

function selectCommand(runner: Runner) {
  return command({
    name: 'select',
    description: 'Print what an XPath expression finds',
    options: {
      xml: {
        type: 'boolean',
        short: 'x',
        conflicts: ['json', 'printf'],
        description: 'Print each match as XML',
      },
      json: {
        type: 'boolean',
        conflicts: ['printf', 'withFilename'],
        description: 'Print each match as a line of JSON',
      },
      printf: {
        type: 'string',
        placeholder: 'format',
        complete: 'none',
        description: 'Print each match by a format, where %s is the match and %(XPATH)s is found from it',
      },
      null: {
        type: 'boolean',
        short: 'z',
        conflicts: ['printf'],
        description: 'End each match with NUL, not a line feed',
      },
      withFilename: {
        type: 'boolean',
        short: 'H',
        description: "Start each match with its file's name and a colon",
      },
      ...eachOption,
      ...queryOptions,
      ...commonOptions,
    },
    operands: { xpath, files },
    examples: [
      { command: "xmlq select '//book[price < 10]/title' books.xml", description: 'The text of each match' },
      {
        command: "xmlq select //book --printf '%(@id)s %(price).2f\\n' books.xml",
        description: 'A line for each book',
      },
      { command: 'xmlq select --each page title dump.xml.gz', description: 'A file of any size' },
    ],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'select',
        reading: readingFrom(options),
        query: queryFrom(operands.xpath, options),
        each: options.each,
        style:
          options.printf === undefined
            ? options.xml
              ? 'xml'
              : options.json
                ? 'json'
                : 'text'
            : { printf: options.printf },
        terminator: options.null ? '\0' : '\n',
        withFilename: options.withFilename,
      }),
  });
}

function tallyCommand(runner: Runner) {
  return command({
    name: 'tally',
    description: 'Count the values that an XPath expression finds, most frequent first',
    options: {
      fold: { type: 'boolean', short: 'f', description: 'Merge values that differ only in case or width' },
      json: { type: 'boolean', description: 'Print each count and value as a line of JSON' },
      ...eachOption,
      ...queryOptions,
      ...commonOptions,
    },
    operands: { xpath, files },
    examples: [{ command: 'xmlq tally //SPEAKER hamlet.xml', description: 'Who speaks most often' }],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'tally',
        reading: readingFrom(options),
        query: queryFrom(operands.xpath, options),
        each: options.each,
        fold: options.fold,
        json: options.json,
      }),
  });
}

function formatCommand(runner: Runner) {
  return command({
    name: 'format',
    description: 'Print with indentation, leaving mixed content as it is',
    options: {
      indent: { ...indent, default: 2, description: 'Spaces for each level; 0 minifies' },
      tabs: { type: 'boolean', conflicts: ['indent'], description: 'Indent with tabs' },
      ...commonOptions,
    },
    operands: { files },
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'format',
        reading: readingFrom(options),
        indent: options.tabs ? '\t' : options.indent,
      }),
  });
}

function jsonCommand(runner: Runner) {
  return command({
    name: 'json',
    description: 'Convert to JSON',
    options: {
      indent: {
        ...indent,
        max: 10,
        description: 'Spaces for each level; 0 gives one line (default: 2, or 0 with --each)',
      },
      single: { ...names, description: 'Elements that occur once in their parent, and so need no array' },
      plain: { ...names, description: 'Elements that hold just text, and so need no object' },
      ...eachOption,
      ...commonOptions,
    },
    operands: { files },
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'json',
        reading: readingFrom(options),
        each: options.each,
        indent: options.indent ?? (options.each === undefined ? 2 : 0),
        single: options.single,
        plain: options.plain,
      }),
  });
}

function setCommand(runner: Runner) {
  return command({
    name: 'set',
    description: 'Give a value to what an XPath expression finds, and change nothing else',
    options: {
      inPlace: {
        type: 'boolean',
        short: 'i',
        description: 'Replace each file, atomically, and print nothing',
      },
      ...queryOptions,
      ...commonOptions,
    },
    operands: {
      xpath,
      value: { complete: 'none', description: 'Plain text; it is escaped as needed' },
      files,
    },
    examples: [{ command: 'xmlq set -i /project/version 2.0.0 pom.xml', description: 'Edit a file' }],
    run({ options, operands }) {
      if (options.inPlace && (operands.files.length === 0 || operands.files.includes(STANDARD_INPUT))) {
        throw new UsageError('conflict', '--in-place needs files; it cannot replace standard input');
      }
      return runner.run(operands.files, options, {
        command: 'set',
        reading: readingFrom(options),
        query: queryFrom(operands.xpath, options),
        value: operands.value,
        inPlace: options.inPlace,
      });
    },
  });
}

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
      setCommand(runner),
      completion,
    ],
    options: commonOptions,
    footer: EXIT_CODES,
  });
  return cli;
}
