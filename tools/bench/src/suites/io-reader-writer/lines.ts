/** The lines of a large file, beside node:readline. */
import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contender } from '../../measure.js';
import { figure, type Report } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { tallyLines, tallyReadline, tallyTokens, type Tally } from './line-counters.js';
import { randomNumbers, word } from './samples.js';

const MEGABYTES = 200;
const SMALLER_MEGABYTES = 50;
/** What "constant" allows between the two files: far below the 150 MB by which they differ. */
const MAX_GROWTH_MEGABYTES = 15;

const TOKENS = 'Line tokens from a 200 MB file';
const STRINGS = 'Lines as strings from a 200 MB file';
const MEMORY = 'Memory while reading lines';

function writeSample(path: string, megabytes: number): void {
  const random = randomNumbers(11);
  let text = '';
  while (text.length < 1e6) text += `${word(random, 20, 120).replaceAll(/[xyz]/g, ' ')}\n`;
  const megabyte = Buffer.from(`${text.slice(0, 1e6 - 1)}\n`);
  for (let i = 0; i < megabytes; i++) appendFileSync(path, megabyte);
}

async function race(
  report: Report,
  title: string,
  path: string,
  tally: (path: string) => Tally,
  goal: number,
): Promise<void> {
  const contenders = [
    contender({ name: '@x/io-reader-writer', run: () => tally(path) }),
    contender({ name: 'node:readline', run: () => tallyReadline(path) }),
  ];
  await report.compare({
    title,
    method:
      'ASCII lines of 20 to 120 characters, from the page cache. We read a FileConduit; readline reads a file stream by its `line` event, in blocks of 64 KiB (16 KiB and 1 MiB are slower). The number of lines and their total length are compared.',
    unit: 'MB/s',
    cases: [{ name: 'Read', amount: MEGABYTES, contenders }],
    targets: { 'node:readline': goal },
    rounds: 5,
    turnSeconds: 0,
  });
}

function peakMegabytes(way: string, path: string): number {
  const script = fileURLToPath(new URL('line-memory.js', import.meta.url));
  return Number(execFileSync(process.execPath, [script, way, path], { encoding: 'utf8' })) / 1e6;
}

function compareMemory(report: Report, smaller: string, larger: string): void {
  const rows = ['tokens', 'lines', 'node:readline'].map((way) => ({
    way,
    peaks: [peakMegabytes(way, smaller), peakMegabytes(way, larger)],
  }));
  report.table(
    MEMORY,
    'The peak resident memory of a whole process, Node included.',
    ['MB', `${SMALLER_MEGABYTES} MB file`, `${MEGABYTES} MB file`],
    rows.map(({ way, peaks }) => [way, ...peaks.map(figure)]),
  );
  const growth = Math.max(0, ...rows.slice(0, 2).map(({ peaks }) => peaks[1] - peaks[0]));
  report.target({
    work: MEMORY,
    goal: `constant (under ${MAX_GROWTH_MEGABYTES} MB more for the larger file)`,
    measured: `${figure(growth)} MB more`,
    met: growth < MAX_GROWTH_MEGABYTES,
  });
}

export async function compareLines(report: Report): Promise<void> {
  if (![TOKENS, STRINGS, MEMORY].some((title) => report.wants(title))) return;
  await withScratchFolder(async (folder) => {
    const path = join(folder, 'large.txt');
    writeSample(path, MEGABYTES);
    await race(report, TOKENS, path, tallyTokens, 5);
    await race(report, STRINGS, path, tallyLines, 2);
    if (report.wants(MEMORY)) {
      const smaller = join(folder, 'smaller.txt');
      writeSample(smaller, SMALLER_MEGABYTES);
      compareMemory(report, smaller, path);
    }
  });
}
