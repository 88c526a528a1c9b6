/** Measures memory in a process of its own, started with --expose-gc, and prints numbers. */
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { parse, streamElements } from '@x/xml-dom';
import { peakResidentBytes } from '../../peak-memory.js';
import { record } from './samples.js';

/** Enough input that the engine's own growth, such as compiled code, does not show beside it. */
const HELD_INPUT_BYTES = 20e6;

async function bytesInUse(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    // The memory of dead ArrayBuffers is freed by a later task.
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that a parsed document holds on to, its copy of the input included. */
async function held(path: string): Promise<number[]> {
  const input = readFileSync(path);
  parse(input);
  const before = await bytesInUse();
  const documents = Array.from({ length: Math.ceil(HELD_INPUT_BYTES / input.length) }, () => parse(input));
  return [((await bytesInUse()) - before) / documents.length, input.length];
}

/** Streams about this many bytes, in which every record has new names. */
function stream(byteCount: number): number[] {
  let made = 0;
  function* chunks(): Generator<string> {
    yield '<catalogue>';
    for (let length = 0; length < byteCount;) {
      const chunk = Array.from({ length: 200 }, () => record(made++, true)).join('');
      length += chunk.length;
      yield chunk;
    }
    yield '</catalogue>';
  }
  let read = 0;
  for (const item of streamElements(chunks(), 'item')) if (item.attr('id') === `i${read}`) read++;
  if (read !== made) throw new Error(`read ${read} of ${made} records`);
  return [peakResidentBytes(), read];
}

const [job, argument] = process.argv.slice(2);
console.log(...(job === 'held' ? await held(argument) : stream(Number(argument))).map(String));
