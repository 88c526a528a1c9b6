/** The output of `select --csv`. */
import type { ByteBuffer } from '@x/buffer';
import { CsvWriter, type CsvWriterOptions } from '@x/io-reader-writer/csv';
import { contextReader } from '../query/contexts.js';
import { Expression } from '../query/expression.js';
import { compileField } from '../query/field.js';
import { textOf } from '../query/match.js';
import { Mistake } from '../report/failure.js';
import type { CsvRequest, Handler } from './request.js';

/** It is written once, before the rows of all the files. */
export function printCsvHeader(output: ByteBuffer, request: CsvRequest): void {
  try {
    const { header, bom } = request;
    writerFor(output, request, { header, bom });
  } catch (error) {
    throw error instanceof RangeError ? new Mistake(`--csv: ${error.message}`) : error;
  }
}

export function csvHandler(request: CsvRequest): Handler {
  const { query, each, withFilename } = request;
  const compile = (xpath: string): Expression => new Expression({ ...query, xpath }, each !== undefined);
  const expression = compile(query.xpath);
  const fields = request.columns.map(({ xpath }) => (xpath === null ? null : compileField(xpath, compile)));
  const contextsOf = contextReader(request, query.options.namespaces);
  return (input, output) => {
    const writer = writerFor(output, request, { header: false });
    return expression.search(contextsOf(input), (match, context) => {
      const cells = fields.map((field) =>
        textOf(field ? (field.find(match, context) ?? field.fallback ?? '') : match),
      );
      writer.row(withFilename ? [input.name, ...cells] : cells);
    });
  };
}

function writerFor(output: ByteBuffer, request: CsvRequest, options: CsvWriterOptions): CsvWriter {
  const { delimiter, escapeFormulas, withFilename } = request;
  const columns = [...(withFilename ? ['file'] : []), ...request.columns.map(({ name }) => name)];
  return new CsvWriter(output, { ...options, columns, delimiter, escapeFormulas });
}
