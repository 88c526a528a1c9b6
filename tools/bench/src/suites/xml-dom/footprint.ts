/** What parsing costs a whole process: time to the first answer, and memory. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XmlDocument } from '@x/xml-dom';
import { measure, processContender } from '../../measure.js';
import { figure, geometricMean, type Report } from '../../report.js';
import { OURS } from './parsing.js';
import { generated, type Sample } from './samples.js';

const MOST_BYTES_PER_BYTE = 4;
const STREAM_BYTES = 1e9;
const MOST_STREAM_MEGABYTES = 200;

function beside(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

function probe(job: 'held' | 'stream', argument: string): number[] {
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
  const play = samples.find(({ name }) => name === 'hamlet.xml') ?? samples[0];
  const path = saved(play, scratch);
  await report.compare({
    title: 'Start, import and parse one XML file',
    method: 'A whole `node` process that reads the file, parses it and prints the name of its root.',
    unit: 'ms',
    cases: [
      {
        name: play.name,
        contenders: [
          processContender(OURS, process.execPath, [beside('once-ours.js'), path]),
          processContender('txml', process.execPath, [beside('once-txml.js'), path]),
        ],
      },
    ],
    rounds: 41,
    turnSeconds: 0,
    targets: { txml: 1 },
  });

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
      goal: `${MOST_BYTES_PER_BYTE} bytes per byte`,
      measured: `${figure(mean)}; the densest file ${figure(Math.max(...ratios))}`,
      met: mean <= MOST_BYTES_PER_BYTE,
    });
  }
  await benchGrowth(report, scratch);

  const streamTitle = 'Memory for a 1 GB XML stream';
  if (report.wants(streamTitle)) {
    const [peak, records] = probe('stream', String(STREAM_BYTES));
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
