/** The commands that change a document, and print it or replace its file. */
import { command, type OptionValues } from '@x/argparser';
import type { EditRequest } from '../commands/request.js';
import type { Runner } from '../run/runner.js';
import {
  checkInPlace,
  commonOptions,
  files,
  inPlace,
  queryFrom,
  queryOptions,
  readingFrom,
  xpath,
} from './options.js';

const editOptions = { inPlace, ...queryOptions, ...commonOptions } as const;

function editFrom(
  operands: { xpath: string; files: string[] },
  options: OptionValues<typeof editOptions>,
): EditRequest {
  checkInPlace(options, operands.files);
  return {
    reading: readingFrom(options),
    query: queryFrom(operands.xpath, options),
    inPlace: options.inPlace,
  };
}

export function setCommand(runner: Runner) {
  return command({
    name: 'set',
    description: 'Give a value to what an XPath expression finds, and change nothing else',
    options: {
      create: {
        type: 'boolean',
        description: 'Make the elements or the attribute that end the path, where they are missing',
      },
      ...editOptions,
    },
    operands: {
      xpath,
      value: { complete: 'none', description: 'Plain text; it is escaped as needed' },
      files,
    },
    examples: [
      { command: 'xmlq set -i /project/version 2.0.0 pom.xml', description: 'Edit a file' },
      {
        command: 'xmlq set -i --create /project/properties/skipTests true pom.xml',
        description: 'Add a value if need be',
      },
    ],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'set',
        ...editFrom(operands, options),
        value: operands.value,
        create: options.create,
      }),
  });
}

export function insertCommand(runner: Runner) {
  return command({
    name: 'insert',
    description: 'Put XML into or beside what an XPath expression finds, laid out as the file is',
    options: {
      first: {
        type: 'boolean',
        conflicts: ['before', 'after'],
        description: 'Put it first in each match, not last',
      },
      before: { type: 'boolean', conflicts: ['after'], description: 'Put it before each match' },
      after: { type: 'boolean', description: 'Put it after each match' },
      text: { type: 'boolean', description: 'Take the fragment as plain text, and escape it' },
      layout: { type: 'boolean', default: true, description: 'Indent the fragment as its neighbours are' },
      ...editOptions,
    },
    operands: {
      xpath,
      fragment: { complete: 'none', description: 'Any number of elements, comments and text' },
      files,
    },
    examples: [
      {
        command: "xmlq insert -i /project/modules '<module>web</module>' pom.xml",
        description: 'Add to a list',
      },
    ],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'insert',
        ...editFrom(operands, options),
        fragment: operands.fragment,
        isText: options.text,
        where: (['first', 'before', 'after'] as const).find((where) => options[where]) ?? 'last',
        layout: options.layout,
      }),
  });
}

export function deleteCommand(runner: Runner) {
  return command({
    name: 'delete',
    description: 'Remove what an XPath expression finds, with the lines that it stood on',
    options: editOptions,
    operands: { xpath, files },
    examples: [{ command: "xmlq delete -i '//comment()' pom.xml", description: 'Remove all comments' }],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, { command: 'delete', ...editFrom(operands, options) }),
  });
}

export function renameCommand(runner: Runner) {
  return command({
    name: 'rename',
    description: 'Rename the elements or attributes that an XPath expression finds',
    options: editOptions,
    operands: {
      xpath,
      name: { complete: 'none', description: 'The new name, with its prefix if it is to have one' },
      files,
    },
    examples: [{ command: 'xmlq rename -i //@colour color theme.xml', description: 'Rename an attribute' }],
    run: ({ options, operands }) =>
      runner.run(operands.files, options, {
        command: 'rename',
        ...editFrom(operands, options),
        name: operands.name,
      }),
  });
}
