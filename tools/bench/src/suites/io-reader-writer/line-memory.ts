/** A process that goes through one file in one way, and prints its peak resident memory in bytes. */
import { peakResidentBytes } from '../../peak-memory.js';
import { tallyLines, tallyReadline, tallyTokens } from './line-counters.js';

const [way, path] = process.argv.slice(2);
if (way === 'tokens') tallyTokens(path);
else if (way === 'lines') tallyLines(path);
else await tallyReadline(path);
console.log(peakResidentBytes());
