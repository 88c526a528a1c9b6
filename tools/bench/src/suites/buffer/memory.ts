/** Work in memory: appending, and making strings. */
import { decodeUtf8, GrowBuffer } from '@x/buffer';
import { SmartBuffer } from 'smart-buffer';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';

const COUNT = 100_000;
const VARIETY = 256;
const INITIAL_CAPACITY = 4096;

/** ASCII words of `shortest` to `longest` letters. */
function words(shortest: number, longest: number): string[] {
  return Array.from({ length: VARIETY }, (_, i) => {
    const length = shortest + ((i * 7) % (longest - shortest + 1));
    return String.fromCharCode(...Array.from({ length }, (_, at) => 97 + ((i + at * at) % 26)));
  });
}

const asHex = (bytes: Uint8Array | null): string => Buffer.from(bytes ?? []).toString('hex');

/** Where each run gets its empty buffers. */
interface Supply {
  name: string;
  ours(): GrowBuffer;
  theirs(): SmartBuffer;
}

function supplies(): Supply[] {
  const ours = new GrowBuffer(INITIAL_CAPACITY);
  const theirs = SmartBuffer.fromSize(INITIAL_CAPACITY);
  return [
    {
      name: 'new buffer',
      ours: () => new GrowBuffer(INITIAL_CAPACITY),
      theirs: () => SmartBuffer.fromSize(INITIAL_CAPACITY),
    },
    { name: 'reused buffer', ours: () => ours.clear(), theirs: () => theirs.clear() },
  ];
}

function appendBytes(name: string, pieces: Buffer[], supply: Supply): Case {
  const ours = (): Uint8Array | null => {
    const buffer = supply.ours();
    for (let i = 0; i < COUNT; i++) buffer.append(pieces[i % VARIETY]);
    return buffer.take();
  };
  const theirs = (): Uint8Array => {
    const buffer = supply.theirs();
    for (let i = 0; i < COUNT; i++) buffer.writeBuffer(pieces[i % VARIETY]);
    return buffer.toBuffer();
  };
  return appendCase(`${name}, ${supply.name}`, ours, theirs);
}

function appendStrings(name: string, pieces: string[], supply: Supply): Case {
  const ours = (): Uint8Array | null => {
    const buffer = supply.ours();
    for (let i = 0; i < COUNT; i++) buffer.append(pieces[i % VARIETY]);
    return buffer.take();
  };
  const theirs = (): Uint8Array => {
    const buffer = supply.theirs();
    for (let i = 0; i < COUNT; i++) buffer.writeString(pieces[i % VARIETY]);
    return buffer.toBuffer();
  };
  return appendCase(`${name}, ${supply.name}`, ours, theirs);
}

function appendCase(name: string, ours: () => Uint8Array | null, theirs: () => Uint8Array): Case {
  const contenders = [
    contender({ name: '@x/buffer', run: ours, digest: asHex }),
    contender({ name: 'smart-buffer', run: theirs, digest: asHex }),
  ];
  return { name, amount: COUNT / 1e6, contenders };
}

export function compareAppends(report: Report): Promise<void> {
  const ascii = words(1, 16);
  const arrays = ascii.map((word) => Buffer.from(word));
  const accented = ascii.map((word) => [word, 'é€'].join(''));
  return report.compare({
    title: 'Small appends to a buffer',
    method:
      '100,000 appends of 1 to 16 bytes or letters to a `GrowBuffer` and to a `SmartBuffer`: a new one that ' +
      'grows from 4 KiB, and one that is cleared and used again. The contents are compared.',
    unit: 'million appends/s',
    cases: supplies().flatMap((supply) => [
      appendBytes('arrays', arrays, supply),
      appendStrings('ASCII strings', ascii, supply),
      appendStrings('strings ending in é€', accented, supply),
    ]),
    targets: { 'smart-buffer': 3 },
    headline: 'smart-buffer',
  });
}

function decodeCase(name: string, pieces: string[]): Case {
  const bytes = Buffer.from(pieces.join(''));
  const bounds = [0];
  for (const piece of pieces) bounds.push(bounds[bounds.length - 1] + Buffer.byteLength(piece));
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const rounds = Math.ceil(COUNT / VARIETY);
  const ours = (): string[] => {
    const texts: string[] = [];
    for (let round = 0; round < rounds; round++) {
      for (let i = 0; i < VARIETY; i++) texts[i] = decodeUtf8(bytes, bounds[i], bounds[i + 1]);
    }
    return texts;
  };
  const platform = (): string[] => {
    const texts: string[] = [];
    for (let round = 0; round < rounds; round++) {
      for (let i = 0; i < VARIETY; i++) texts[i] = decoder.decode(bytes.subarray(bounds[i], bounds[i + 1]));
    }
    return texts;
  };
  const node = (): string[] => {
    const texts: string[] = [];
    for (let round = 0; round < rounds; round++) {
      for (let i = 0; i < VARIETY; i++) texts[i] = bytes.toString(undefined, bounds[i], bounds[i + 1]);
    }
    return texts;
  };
  const contenders = [
    { name: '@x/buffer', run: ours },
    { name: 'TextDecoder', run: platform },
    { name: 'Buffer.toString', run: node },
  ];
  return { name, amount: (rounds * VARIETY) / 1e6, contenders };
}

export function compareDecoding(report: Report): Promise<void> {
  return report.compare({
    title: 'Decoding short UTF-8 strings',
    method:
      'Strings from ranges of one array. `decodeUtf8` and a reused fatal `TextDecoder` reject malformed input; ' +
      '`Buffer.toString` does not. The strings are compared.',
    unit: 'million strings/s',
    rounds: 3,
    cases: [
      decodeCase('1 to 16 ASCII characters', words(1, 16)),
      decodeCase('17 to 48 ASCII characters', words(17, 48)),
      decodeCase(
        '1 to 16, and é€',
        words(1, 16).map((word) => `${word}é€`),
      ),
    ],
  });
}
