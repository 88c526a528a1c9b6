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

/** The share of a file's bytes that the kernel scans, counted at its one export that does so. */
function share(path: string): number[] {
  interface Instance {
    exports: { scan(start: number, ...rest: number[]): number };
  }
  // The types of WebAssembly cannot know the kernel's exports.
  const api = WebAssembly as unknown as { Instance: new (...args: unknown[]) => Instance };
  let scanned = 0;
  api.Instance = new Proxy(api.Instance, {
    construct(Original, args: unknown[]): Instance {
      const { exports } = new Original(...args);
      const scan = (start: number, ...rest: number[]): number => {
        const end = exports.scan(start, ...rest);
        scanned += end - start;
        return end;
      };
      return { exports: { ...exports, scan } };
    },
  });
  const input = readFileSync(path);
  parse(input);
  return [scanned / input.length];
}

/** Parses about this many bytes at once, and returns the seconds that took. */
function parseHuge(byteCount: number): number {
  const block = Array.from({ length: 1000 }, (_, index) => record(index)).join('');
  const blockCount = Math.ceil(byteCount / block.length);
  const input = Buffer.alloc('<a>'.length + blockCount * block.length + '</a>'.length);
  input.fill(block, input.write('<a>')).write('</a>', input.length - '</a>'.length);
  const start = performance.now();
  const document = parse(input);
  const seconds = (performance.now() - start) / 1000;
  const found = document.evaluate('count(/a/item)');
  if (found !== 1000 * blockCount) throw new Error(`found ${Number(found)} of ${1000 * blockCount} records`);
  document.close();
  return seconds;
}

async function huge(byteCount: number): Promise<number[]> {
  const seconds = parseHuge(byteCount);
  await bytesInUse();
  return [seconds, peakResidentBytes(), process.memoryUsage.rss()];
}

const JOBS: Record<string, (argument: string) => number[] | Promise<number[]>> = {
  held,
  share,
  stream: (byteCount) => stream(Number(byteCount)),
  huge: (byteCount) => huge(Number(byteCount)),
};

const [job, argument] = process.argv.slice(2);
console.log(...(await JOBS[job](argument)).map(String));
