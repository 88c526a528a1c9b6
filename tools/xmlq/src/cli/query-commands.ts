/** The commands that print what an XPath expression finds. */
import { command, type OptionDefinitions } from '@x/argparser';
import type { Column } from '../commands/request.js';
import type { Runner } from '../run/runner.js';
import { commonOptions, eachOption, files, queryFrom, queryOptions, readingFrom, xpath } from './options.js';

/** `NAME=XPATH`, or just an expression, which then names the column too. */
function column(text: string): Column {
  const name = /^[^=[\]()@/<>!?'"{$]+(?==)/.exec(text)?.[0];
  return name === undefined
    ? { name: text, xpath: text }
    : { name: name.trim(), xpath: text.slice(name.length + 1) };
}

const csvOptions = {
  csv: {
    type: 'boolean',
    group: 'CSV',
    conflicts: ['xml', 'json', 'printf', 'null'],
    description: 'Print each match as a row of CSV',
  },
  column: {
    type: column,
    short: 'c',
    list: true,
    group: 'CSV',
    requires: ['csv'],
    placeholder: 'name=xpath',
    complete: 'none',
    description: "A column, found from the match; add '?? TEXT' for a default",
  },
  delimiter: {
    type: 'string',
    group: 'CSV',
    requires: ['csv'],
    placeholder: 'character',
    complete: 'none',
    description: "What separates fields: a comma unless given; '\\t' is a tab",
  },
  header: {
    type: 'boolean',
    default: true,
    group: 'CSV',
    description: 'Start with the names of the columns',
  },
  bom: {
    type: 'boolean',
    group: 'CSV',
    requires: ['csv'],
    description: 'Start with a byte order mark, by which Excel knows UTF-8',
  },
  escapeFormulas: {
    type: 'boolean',
    default: true,
    group: 'CSV',
    description: 'Put an apostrophe before text that a spreadsheet would run',
  },
} as const satisfies OptionDefinitions;

export function selectCommand(runner: Runner) {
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
      ...csvOptions,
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
      {
        command: "xmlq select //book --csv -c id=@id -c 'price=price ?? 0' books.xml",
        description: 'A table',
      },
      { command: 'xmlq select --each page title dump.xml.gz', description: 'A file of any size' },
    ],
    run({ options, operands }) {
      const { each, withFilename, printf } = options;
      const shared = {
        reading: readingFrom(options),
        query: queryFrom(operands.xpath, options),
        each,
        withFilename,
      };
      if (options.csv) {
        const { header, bom, escapeFormulas } = options;
        const columns = options.column.length > 0 ? options.column : [{ name: 'value', xpath: null }];
        const delimiter = options.delimiter === '\\t' ? '\t' : options.delimiter;
        return runner.run(operands.files, options, {
          command: 'csv',
          ...shared,
          columns,
          delimiter,
          header,
          bom,
          escapeFormulas,
        });
      }
      const form = options.xml ? 'xml' : options.json ? 'json' : 'text';
      return runner.run(operands.files, options, {
        command: 'select',
        ...shared,
        style: printf === undefined ? form : { printf },
        terminator: options.null ? '\0' : '\n',
      });
    },
  });
}

export function tallyCommand(runner: Runner) {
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
