export type { CsvColumns, CsvRow, CsvType } from './csv/columns.js';
export { type CsvValue, CsvWriter, type CsvWriterOptions } from './csv/csv-writer.js';
export type { CsvOptions } from './csv/options.js';
export { type CsvRows, readCsv } from './csv/read-csv.js';
