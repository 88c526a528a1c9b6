/** A program, so that its memory is its own: stores COUNT keys, reads every STRIDEth, and prints `Usage` as JSON. */
import { setTimeout } from 'node:timers/promises';
import { FileBucket } from '@x/filebucket';
import { peakResidentBytes } from '../../peak-memory.js';
import { keyAt } from './workload.js';

export interface Usage {
  keyLength: number;
  valueLength: number;
  putSeconds: number;
  getSeconds: number;
  /** Memory in bytes: what the bucket has allocated, on the heap and off it, and the most that was resident. */
  heap: number;
  arrayBuffers: number;
  peakResident: number;
  disk: number;
}

async function settledMemory(): Promise<NodeJS.MemoryUsage> {
  gc?.();
  // Array buffers are freed on another thread.
  await setTimeout(200);
  gc?.();
  return process.memoryUsage();
}

const [count, stride] = process.argv.slice(2).map(Number);
const value = Buffer.alloc(100, 'value');
const found = Buffer.alloc(value.length);

function valueAt(index: number): Buffer {
  value.writeUInt32LE(index);
  return value;
}

const before = await settledMemory();
const bucket = new FileBucket();
const start = performance.now();
for (let i = 0; i < count; i++) bucket.put(keyAt(i), valueAt(i));
const stored = performance.now();
for (let i = 0; i < count; i += stride) {
  const length = bucket.getInto(keyAt(i), found);
  if (length !== value.length || !found.equals(valueAt(i))) throw new Error(`${keyAt(i)} came back wrong`);
}
const read = performance.now();
const after = await settledMemory();
if (bucket.size !== count) throw new Error(`The bucket has ${bucket.size} keys, not ${count}`);

const usage: Usage = {
  keyLength: keyAt(0).length,
  valueLength: value.length,
  putSeconds: (stored - start) / 1000,
  getSeconds: (read - stored) / 1000,
  heap: after.heapUsed - before.heapUsed,
  arrayBuffers: after.arrayBuffers - before.arrayBuffers,
  peakResident: peakResidentBytes(),
  disk: bucket.byteLength,
};
bucket.close();
console.log(JSON.stringify(usage));
