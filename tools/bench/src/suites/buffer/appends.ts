/** Small appends, beside smart-buffer. */
import { GrowBuffer } from '@x/buffer';
import { SmartBuffer } from 'smart-buffer';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { scattered } from './scattered.js';

const COUNT = 100_000;
const VARIETY = 4096;
/** Small enough for smart-buffer to take it from Node's pool, which its default of 4 KiB is not. */
const INITIAL_CAPACITY = 1024;
const MESSAGE = 50;

/** Words of 1 to 16 letters, in no order; one in four ends in a letter outside ASCII. */
function words(): string[] {
  return Array.from(scattered(VARIETY), (random) => {
    const letters = Array.from({ length: 1 + (random >>> 28) }, (_, at) => 97 + ((random >>> at) % 26));
    if (((random >>> 26) & 3) === 0) letters[letters.length - 1] = 0xe9;
    return String.fromCharCode(...letters);
  });
}

/** Where empty buffers come from, and how many appends each gets. */
interface Use {
  appends: number;
  ours(): GrowBuffer;
  theirs(): SmartBuffer;
}

function fresh(appends: number): Use {
  return {
    appends,
    ours: () => new GrowBuffer(INITIAL_CAPACITY),
    theirs: () => SmartBuffer.fromSize(INITIAL_CAPACITY),
  };
}

function reused(appends: number): Use {
  const ours = new GrowBuffer(INITIAL_CAPACITY);
  const theirs = SmartBuffer.fromSize(INITIAL_CAPACITY);
  return { appends, ours: () => ours.clear(), theirs: () => theirs.clear() };
}

/** Gives the content of the last buffer it filled. */
type Run = () => Uint8Array | null;

function appendCase(name: string, ours: Run, theirs: Run): Case {
  const digest = (bytes: Uint8Array | null): string => Buffer.from(bytes ?? []).toString('hex');
  const contenders = [
    contender({ name: '@x/buffer', run: ours, digest }),
    contender({ name: 'smart-buffer', run: theirs, digest }),
  ];
  return { name, amount: COUNT / 1e6, contenders };
}

function appendArrays(name: string, use: Use): Case {
  const pieces = words().map((word) => Buffer.from(word, 'latin1'));
  const ours: Run = () => {
    let content = null;
    for (let i = 0; i < COUNT;) {
      const buffer = use.ours();
      for (const end = i + use.appends; i < end; i++) buffer.append(pieces[i % VARIETY]);
      content = buffer.take();
    }
    return content;
  };
  const theirs: Run = () => {
    let content = null;
    for (let i = 0; i < COUNT;) {
      const buffer = use.theirs();
      for (const end = i + use.appends; i < end; i++) buffer.writeBuffer(pieces[i % VARIETY]);
      content = buffer.toBuffer();
    }
    return content;
  };
  return appendCase(name, ours, theirs);
}

function appendStrings(name: string, use: Use): Case {
  const pieces = words();
  const ours: Run = () => {
    let content = null;
    for (let i = 0; i < COUNT;) {
      const buffer = use.ours();
      for (const end = i + use.appends; i < end; i++) buffer.append(pieces[i % VARIETY]);
      content = buffer.take();
    }
    return content;
  };
  const theirs: Run = () => {
    let content = null;
    for (let i = 0; i < COUNT;) {
      const buffer = use.theirs();
      for (const end = i + use.appends; i < end; i++) buffer.writeString(pieces[i % VARIETY]);
      content = buffer.toBuffer();
    }
    return content;
  };
  return appendCase(name, ours, theirs);
}

export async function compareAppends(report: Report): Promise<void> {
  await report.compare({
    title: 'Small appends to a growing buffer',
    method:
      '100,000 arrays of 1 to 16 bytes, or strings of 1 to 16 letters (one string in four not ASCII), their lengths ' +
      'in no order, are appended to a new `GrowBuffer` and a new `SmartBuffer` of 1 KiB. The contents are compared.',
    unit: 'million appends/s',
    rounds: 9,
    cases: [appendArrays('arrays', fresh(COUNT)), appendStrings('strings', fresh(COUNT))],
    targets: { 'smart-buffer': 3 },
    headline: 'smart-buffer',
  });
  await report.compare({
    title: 'Small appends that build short messages',
    method:
      `Arrays and strings of 1 to 16 bytes or letters, ${MESSAGE} to a message, in a buffer of 1 KiB that is new for ` +
      "each message, or cleared. A new `SmartBuffer` is a slice of Node's shared pool; a new `GrowBuffer` has zeroed " +
      'memory of its own. The last messages are compared.',
    unit: 'million appends/s',
    cases: [
      appendArrays('arrays, new buffer', fresh(MESSAGE)),
      appendStrings('strings, new buffer', fresh(MESSAGE)),
      appendArrays('arrays, cleared buffer', reused(MESSAGE)),
      appendStrings('strings, cleared buffer', reused(MESSAGE)),
    ],
  });
}
