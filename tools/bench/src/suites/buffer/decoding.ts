/** Making short strings, beside the platform's two ways. */
import { decodeUtf8 } from '@x/buffer';
import type { Case, Report } from '../../report.js';

const COUNT = 100_000;
const VARIETY = 256;

/** ASCII words of `shortest` to `longest` letters. */
function words(shortest: number, longest: number): string[] {
  return Array.from({ length: VARIETY }, (_, i) => {
    const length = shortest + ((i * 7) % (longest - shortest + 1));
    return String.fromCharCode(...Array.from({ length }, (_, at) => 97 + ((i + at * at) % 26)));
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
