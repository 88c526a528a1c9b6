/** Packs tables into the strings that packages/stringprep/src/tables/table.ts describes and decodes. */

/** From a code point to the code points that replace it. */
export type Mapping = ReadonlyMap<number, readonly number[]>;

const RADIX = 36;

const join = (numbers: number[]): string => numbers.map((number) => number.toString(RADIX)).join();

/** Every integer from `first` to `last`, inclusive. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function encodeSet(codePoints: Iterable<number>): string {
  const lengths: number[] = [];
  let end = 0;
  for (const codePoint of Uint32Array.from(new Set(codePoints)).sort()) {
    if (lengths.length > 0 && codePoint === end) lengths[lengths.length - 1]++;
    else lengths.push(codePoint - end, 1);
    end = codePoint + 1;
  }
  return join(lengths);
}

/** Evenly spaced code points whose replacements have the same shape. */
interface Run {
  first: number;
  count: number;
  stride: number;
  shape: number[];
}

function toRuns(mapping: Mapping): Run[] {
  const runs: Run[] = [];
  for (const [source, replacement] of [...mapping].sort(([a], [b]) => a - b)) {
    const shape = replacement.map((target, index) => (index === 0 ? target - source : target));
    const run = runs.at(-1);
    if (run && join(run.shape) === join(shape)) {
      if (run.count === 1) run.stride = source - run.first;
      if (source === run.first + run.count * run.stride) {
        run.count++;
        continue;
      }
    }
    runs.push({ first: source, count: 1, stride: 1, shape });
  }
  return runs;
}

export function encodeMapping(mapping: Mapping): string {
  return toRuns(mapping)
    .map(({ first, count, stride, shape }, index, runs) =>
      join([first - (index === 0 ? 0 : runs[index - 1].first), count, stride, ...shape]),
    )
    .join(' ');
}
