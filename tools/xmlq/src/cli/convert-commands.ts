/** The commands that give a whole document in another form. */
import { command } from '@x/argparser';
import type { Runner } from '../run/runner.js';
import { checkInPlace, commonOptions, eachOption, files, inPlace, readingFrom } from './options.js';

const indent = { type: 'integer', min: 0, max: 64, placeholder: 'n' } as const;
const names = { type: 'string', list: true, separator: ',', placeholder: 'names', complete: 'none' } as const;
const layoutOptions = {
  indent: { ...indent, default: 2, description: 'Spaces for each level; 0 minifies' },
  tabs: { type: 'boolean', conflicts: ['indent'], description: 'Indent with tabs' },
} as const;

export function formatCommand(runner: Runner) {
  return command({
    name: 'format',
    description: 'Print with indentation, leaving mixed content as it is',
    options: {
      ...layoutOptions,
      inPlace,
      check: {
        type: 'boolean',
        conflicts: ['inPlace'],
        description: 'Change nothing, but exit with 1 if --in-place would',
      },
      canonical: {
        type: 'boolean',
        conflicts: ['indent', 'tabs'],
        description: 'Give Canonical XML 1.0, which adds no indentation',
      },
      exclusive: {
        type: 'boolean',
        requires: ['canonical'],
        description: 'Give the exclusive canonical form',
      },
      withComments: {
        type: 'boolean',
        requires: ['canonical'],
        description: 'Keep comments in the canonical form',
      },
      ...commonOptions,
    },
    operands: { files },
    examples: [
      { command: 'xmlq format --check *.xml', description: 'Fail a build on a file that is not formatted' },
    ],
    run({ options, operands }) {
      checkInPlace(options, operands.files);
      return runner.run(operands.files, options, {
        command: 'format',
        reading: readingFrom(options),
        indent: options.tabs ? '\t' : options.indent,
        canonical: options.canonical
          ? { exclusive: options.exclusive, comments: options.withComments }
          : undefined,
        action: options.inPlace ? 'replace' : options.check ? 'check' : 'print',
      });
    },
  });
}

export function jsonCommand(runner: Runner) {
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
      compact: {
        type: 'boolean',
        description: 'Give a string for an element with only text, and an array only where a name repeats',
      },
      arrays: {
        ...names,
        requires: ['compact'],
        description: 'Elements that get an array even when there is one',
      },
      stripPrefixes: { type: 'boolean', description: 'Leave the prefixes out of names' },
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
        shape: {
          single: listed(options.single),
          plain: listed(options.plain),
          arrays: listed(options.arrays),
          compact: options.compact,
          stripPrefixes: options.stripPrefixes,
        },
      }),
  });
}

function listed(given: string[]): string[] | undefined {
  return given.length > 0 ? given : undefined;
}

export function fromJsonCommand(runner: Runner) {
  return command({
    name: 'from-json',
    description: 'Convert JSON to XML',
    options: {
      ...layoutOptions,
      root: {
        type: 'string',
        placeholder: 'name',
        complete: 'none',
        description: 'Put an element of this name around the input',
      },
      lines: {
        type: 'boolean',
        requires: ['root'],
        description: 'Stream JSON Lines, as json --each prints them',
      },
      ...commonOptions,
    },
    operands: { files: { ...files, description: "JSON, plain or gzip; '-' or none for standard input" } },
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'from-json',
        reading: readingFrom(options),
        indent: options.tabs ? '\t' : options.indent,
        root: options.root,
        lines: options.lines,
      }),
  });
}
