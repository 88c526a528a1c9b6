/** What parsing costs in memory, and how its cost grows. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XmlDocument } from '@x/xml-dom';
import { measure } from '../../measure.js';
import { figure, geometricMean, type Report } from '../../report.js';
import { generated, type Sample } from './samples.js';

const MOST_BYTES_PER_BYTE = 4;
const HUGE_BYTES = 1e9;
const MOST_STREAM_MEGABYTES = 200;

function beside(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

function probe(job: 'held' | 'share' | 'stream' | 'huge', argument: string): number[] {
  const output = execFileSync(process.execPath, ['--expose-gc', beside('probe.js'), job, argument]);
  return output.toString().split(' ').map(Number);
}

function saved({ bytes }: Sample, scratch: string): string {
  const path = join(scratch, 'sample.xml');
  writeFileSync(path, bytes);
  return path;
}

function heldPerByte(sample: Sample, scratch: string): number {
  return probe('held', saved(sample, scratch))[0] / sample.bytes.length;
}

export async function benchFootprint(report: Report, samples: Sample[], scratch: string): Promise<void> {
  const shareTitle = 'Share of each XML file that the SIMD scanner reads';
  if (report.wants(shareTitle)) {
    const rows = samples.map((sample) => [
      sample.name,
      (100 * probe('share', saved(sample, scratch))[0]).toFixed(1),
    ]);
    const method =
      'Under `parse()`. The TypeScript scanner reads the rest, which includes all that precedes the root.';
    report.table(shareTitle, method, ['File', '% of the bytes'], rows);
  }

  const memoryTitle = 'Memory held by an XML document';
  if (report.wants(memoryTitle)) {
    const ratios = samples.map((sample) => heldPerByte(sample, scratch));
    const rows = samples.map(({ name }, index) => [name, figure(ratios[index])]);
    const mean = geometricMean(ratios);
    const method = 'Heap and array buffers after garbage collection, the copy of the input included.';
    report.table(
      memoryTitle,
      method,
      ['File', 'Bytes for each input byte'],
      [...rows, ['Geometric mean', figure(mean)]],
    );
    report.target({
      work: memoryTitle,
      goal: `${MOST_BYTES_PER_BYTE} bytes per byte, for the worst file`,
      measured: figure(Math.max(...ratios)),
      met: Math.max(...ratios) <= MOST_BYTES_PER_BYTE,
    });
  }
  await benchGrowth(report, scratch);

  const hugeTitle = 'A 1 GB XML document';
  if (report.wants(hugeTitle)) {
    const [seconds, ...bytes] = probe('huge', String(HUGE_BYTES));
    const method =
      '`parse()` of generated records; then the input is dropped, the document closed and garbage collected.';
    const header = ['Seconds', 'Peak resident MB, with the input', 'Resident MB afterwards'];
    report.table(hugeTitle, method, header, [[seconds, ...bytes.map((count) => count / 1e6)].map(figure)]);
  }

  const streamTitle = 'Memory for a 1 GB XML stream';
  if (report.wants(streamTitle)) {
    const [peak, records] = probe('stream', String(HUGE_BYTES));
    const megabytes = peak / 1e6;
    const method =
      '`streamElements` on generated records, each with an element name and an attribute name of its own.';
    report.table(
      streamTitle,
      method,
      ['Records', 'Peak resident MB'],
      [[figure(records), figure(megabytes)]],
    );
    report.target({
      work: streamTitle,
      goal: `${MOST_STREAM_MEGABYTES} MB`,
      measured: `${figure(megabytes)} MB`,
      met: megabytes < MOST_STREAM_MEGABYTES,
    });
  }
}

async function benchGrowth(report: Report, scratch: string): Promise<void> {
  const title = 'Ten times the XML';
  if (!report.wants(title)) return;
  const sizes = [generated(50_000), generated(500_000)];
  const time = (documentFor: (size: number) => XmlDocument): Promise<number[]> =>
    measure(
      sizes.map(({ name, bytes }, size) => ({ name, run: () => documentFor(size).parse(bytes).root.name })),
    );
  const documents = sizes.map(() => new XmlDocument());
  const columns = {
    'ms, reused document': (await time((size) => documents[size])).map((seconds) => seconds * 1000),
    'ms, new document': (await time(() => new XmlDocument())).map((seconds) => seconds * 1000),
    'MB held': sizes.map((sample) => heldPerByte(sample, scratch) * sample.megabytes),
  };
  const rows = sizes.map(({ megabytes }, size) =>
    [megabytes, ...Object.values(columns).map((column) => column[size])].map(figure),
  );
  const method =
    'Two generated documents. A new document also pays for fresh pages from the system; the allocator sometimes spares the smaller one that.';
  report.table(title, method, ['MB of XML', ...Object.keys(columns)], rows);
  for (const [name, [small, large]] of Object.entries(columns)) {
    report.target({
      work: `${title}: ${name}`,
      goal: '10×, within a fifth',
      measured: `${figure(large / small)}×`,
      met: large / small <= 12,
    });
  }
}
