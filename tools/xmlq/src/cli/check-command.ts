import { command, UsageError } from '@x/argparser';
import type { Runner } from '../run/runner.js';
import { commonOptions, files, readingFrom } from './options.js';

export function checkCommand(runner: Runner) {
  return command({
    name: 'check',
    description: 'Report the files that are not well-formed, or that break a schema',
    options: {
      schema: {
        type: 'string',
        list: true,
        placeholder: 'file',
        complete: 'file',
        description: 'Validate against this XML Schema; several are used together',
      },
      schemaFolder: {
        type: 'string',
        placeholder: 'folder',
        complete: 'directory',
        description: 'Let the schemas import files only from this folder',
      },
      maxViolations: {
        type: 'integer',
        min: 1,
        placeholder: 'n',
        description: 'Stop reading a file after this many violations of the schema',
      },
      json: { type: 'boolean', description: 'Print a line of JSON for each file' },
      ...commonOptions,
    },
    operands: { files },
    examples: [
      { command: 'xmlq check --schema invoice.xsd -j 4 *.xml', description: 'Validate four files at a time' },
    ],
    run({ options, operands }) {
      const { schema: schemas, schemaFolder, maxViolations, json } = options;
      if (schemas.length > 0 && !options.namespaces)
        throw new UsageError('conflict', '--schema cannot be used with --no-namespaces');
      if (schemas.length === 0 && (schemaFolder ?? maxViolations) !== undefined)
        throw new UsageError('conflict', '--schema-folder and --max-violations need --schema');
      const reading = readingFrom(options);
      const request = { command: 'check', reading, schemas, schemaFolder, maxViolations, json } as const;
      return runner.run(operands.files, options, request);
    },
  });
}
