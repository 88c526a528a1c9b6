/** How many of glibc's recorded answers each package reproduces. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sprintf } from '@x/format';
import { printf as fastPrintf } from 'fast-printf';
import sprintfJs from 'sprintf-js';
import type { Report } from '../../report.js';
import { printj } from './printj.js';

interface Answer {
  format: string;
  args: { type: string; value: string }[];
  expected: string;
}

type Printf = (format: string, ...args: unknown[]) => string;

const TITLE = "Agreement with glibc's printf";

function toValue({ type, value }: Answer['args'][number]): unknown {
  if (type === 'bigint') return BigInt(value);
  return type === 'int' || type === 'double' ? Number(value) : value;
}

function agrees(printf: Printf, { format, args, expected }: Answer): boolean {
  try {
    return printf(format, ...args.map(toValue)) === expected;
  } catch {
    return false;
  }
}

export function reportExactness(report: Report, dataFolder: string): void {
  if (!report.wants(TITLE)) return;
  const lines = readFileSync(join(dataFolder, 'printf/glibc.jsonl'), 'utf8').trim().split('\n');
  // The data set has this shape on every line.
  const answers = lines.map((line) => JSON.parse(line) as Answer);
  const packages: [string, Printf][] = [
    ['@x/format', sprintf],
    ['sprintf-js', sprintfJs.sprintf],
    ['fast-printf', fastPrintf],
    ['printj', printj],
  ];
  const counts = packages.map(([, printf]) => answers.filter((answer) => agrees(printf, answer)).length);
  const share = (count: number): string => `${((100 * count) / answers.length).toFixed(1)}%`;
  report.table(
    TITLE,
    `${answers.length} generated formats with the output of glibc 2.36. A call that throws counts as wrong.`,
    ['Package', 'Right', 'Share'],
    packages.map(([name], index) => [name, `${counts[index]}`, share(counts[index])]),
  );
  const met = counts[0] === answers.length;
  report.target({ work: TITLE, goal: `all ${answers.length}`, measured: `${counts[0]}`, met });
}
