export { type CsvValue, CsvWriter, type CsvWriterOptions } from './csv/csv-writer.js';
