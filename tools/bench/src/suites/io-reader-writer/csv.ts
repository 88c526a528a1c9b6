/** CSV as objects, beside udsv and PapaParse. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contender } from '../../measure.js';
import { type Case, figure, type Report } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import * as read from './csv-readers.js';
import { randomNumbers, word } from './samples.js';

const BYTES = 'CSV from bytes';
const FILE = 'CSV from a file stream';
const MEMORY = 'Memory while reading CSV';

const HEADER = 'id,name,city,date,count,price,note\n';
const MEGABYTES = 8;
const MEMORY_MEGABYTES = [100, 1000];
/** What "constant" allows between the two files: far below the 900 MB by which they differ. */
const MAX_GROWTH_MEGABYTES = 30;

const KINDS = [
  { name: 'Plain ASCII, as strings', isMessy: false, isTyped: false },
  { name: 'Quotes and accents, as strings', isMessy: true, isTyped: false },
  { name: 'Plain ASCII, with numbers', isMessy: false, isTyped: true },
];

/** About a megabyte of rows. */
function sampleRows(isMessy: boolean): Buffer {
  const random = randomNumbers(17);
  let text = '';
  for (let id = 1; text.length < 1e6; id++) {
    const name = `${word(random, 3, 9, isMessy && id % 10 === 0)} ${word(random, 4, 12)}`;
    const date = new Date(1.6e12 + random() * 1e11).toISOString().slice(0, 10);
    const note = isMessy
      ? `"${word(random, 3, 12)}, ${id % 20 === 0 ? '""a""\n' : ''}${word(random, 3, 20)}"`
      : word(random, 0, 30);
    text += `${[id, name, word(random, 4, 12), date, Math.floor(random() * 500), (random() * 1000).toFixed(2), note].join(',')}\n`;
  }
  return Buffer.from(text);
}

type Way<Input> = (input: Input, isTyped: boolean) => read.Tally | Promise<read.Tally>;

function* cases<Input>(open: (bytes: Buffer) => Input, ways: Record<string, Way<Input>>): Generator<Case> {
  for (const { name, isMessy, isTyped } of KINDS) {
    const bytes = Buffer.concat([Buffer.from(HEADER), ...Array<Buffer>(MEGABYTES).fill(sampleRows(isMessy))]);
    const input = open(bytes);
    const contenders = Object.entries(ways).map(([who, way]) =>
      contender({
        name: who,
        run: () => way(input, isTyped),
        digest: ({ count, sum, last }) => [count, sum, { ...last }],
      }),
    );
    yield { name, amount: bytes.length / 1e6, contenders };
  }
}

function compareMemory(report: Report, path: string): void {
  const script = fileURLToPath(new URL('csv-memory.js', import.meta.url));
  const megabyte = sampleRows(true);
  writeFileSync(path, HEADER);
  let written = 0;
  const peaks = MEMORY_MEGABYTES.map((megabytes) => {
    for (; written < megabytes; written++) appendFileSync(path, megabyte);
    return Number(execFileSync(process.execPath, [script, path], { encoding: 'utf8' })) / 1e6;
  });
  report.table(
    MEMORY,
    'The peak resident memory of a whole process, Node included, that reads a file stream with `batches()`.',
    ['MB', '100 MB file', '1 GB file'],
    [['readCsv', ...peaks.map(figure)]],
  );
  const growth = Math.max(0, peaks[1] - peaks[0]);
  report.target({
    work: MEMORY,
    goal: `constant (under ${MAX_GROWTH_MEGABYTES} MB more for the larger file)`,
    measured: `${figure(growth)} MB more`,
    met: growth < MAX_GROWTH_MEGABYTES,
  });
}

export async function compareCsv(report: Report): Promise<void> {
  const shared = { unit: 'MB/s', targets: { udsv: 1, PapaParse: 1.3 }, rounds: 5 };
  await report.compare({
    ...shared,
    title: BYTES,
    method:
      '8 MB of rows with seven columns, each made an object by the header. In the second row of the table one column is quoted, and one name in ten is not ASCII. The peers decode the bytes first, and call a function for each row; udsv generates code. The number of rows, a sum over two columns and the last row are compared.',
    cases: cases((bytes) => bytes, {
      '@x/io-reader-writer': read.oursFromBytes,
      udsv: read.udsvFromBytes,
      PapaParse: read.papaFromBytes,
    }),
  });
  if (!report.wants(FILE) && !report.wants(MEMORY)) return;
  await withScratchFolder(async (folder) => {
    const path = join(folder, 'rows.csv');
    const save = (bytes: Buffer): string => {
      writeFileSync(path, bytes);
      return path;
    };
    await report.compare({
      ...shared,
      title: FILE,
      method:
        'The same rows from `createReadStream`, in the page cache. We use `batches()`, and the peers their calls for chunks.',
      cases: cases(save, {
        '@x/io-reader-writer': read.oursFromFile,
        udsv: read.udsvFromFile,
        PapaParse: read.papaFromFile,
      }),
    });
    if (report.wants(MEMORY)) compareMemory(report, path);
  });
}
