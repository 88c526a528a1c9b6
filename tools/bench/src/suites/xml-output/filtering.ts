import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FileConduit } from '@x/buffer/node';
import { figure, type Report } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { record } from '../xml-dom/samples.js';

const TITLE = 'Filter a 1 GB file';
const FILE_BYTES = 1e9;
const BLOCK_RECORDS = 10_000;
const MOST_MEGABYTES = 200;

/** Returns the number of records. */
function writeCatalogue(path: string): number {
  const block = Buffer.from(Array.from({ length: BLOCK_RECORDS }, (_, index) => record(index)).join(''));
  const blockCount = Math.ceil(FILE_BYTES / block.length);
  const file = FileConduit.open(path, 'w').writeAll('<catalogue>\n');
  for (let count = 0; count < blockCount; count++) file.writeAll(block);
  file.writeAll('</catalogue>\n').close();
  return blockCount * BLOCK_RECORDS;
}

export async function benchFiltering(report: Report): Promise<void> {
  if (!report.wants(TITLE)) return;
  await withScratchFolder(async (folder) => {
    const [from, to] = [join(folder, 'all.xml'), join(folder, 'kept.xml')];
    const recordCount = writeCatalogue(from);
    const start = performance.now();
    const script = fileURLToPath(new URL('filter-once.js', import.meta.url));
    // The script prints three numbers.
    const [read, kept, peak] = JSON.parse(
      execFileSync(process.execPath, [script, from, to], { encoding: 'utf8' }),
    ) as number[];
    const seconds = (performance.now() - start) / 1000;
    if (read !== recordCount || kept !== recordCount / 2)
      throw new Error(`${kept} of ${read} records were kept, not half of ${recordCount}`);
    const method =
      '`streamElements` reads a generated catalogue from a Node stream, and `XmlWriter` writes half of the records to ' +
      'another, indented. One run in a new process; the memory is its largest resident set.';
    report.table(
      TITLE,
      method,
      ['Records', 'Seconds', 'Peak MB'],
      [[figure(read), figure(seconds), figure(peak / 1e6)]],
    );
    report.target({
      work: TITLE,
      goal: `under ${MOST_MEGABYTES} MB`,
      measured: `${figure(peak / 1e6)} MB`,
      met: peak / 1e6 < MOST_MEGABYTES,
    });
  });
}
