/** A process that reads one CSV file from a stream, and prints its peak resident memory in bytes. */
import { peakResidentBytes } from '../../peak-memory.js';
import { oursFromFile } from './csv-readers.js';

await oursFromFile(process.argv[2], false);
console.log(peakResidentBytes());
