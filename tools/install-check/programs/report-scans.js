/** For `node --import`: a process that has read bytes with the WebAssembly scanner says how many as it ends. */
import { countScans } from './count-scans.js';

const counter = countScans();
process.on('exit', () => counter.byteCount > 0 && console.error(counter.byteCount));
