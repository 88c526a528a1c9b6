/** GzipFilter beside zlib's calls for whole arrays. */
import { crc32, gunzipSync, gzipSync } from 'node:zlib';
import { MemoryConduit } from '@x/buffer';
import { GzipFilter } from '@x/buffer/gzip';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { scattered } from './scattered.js';

function logLines(count: number): string[] {
  return Array.from(
    scattered(count),
    (random, i) => `request ${i} for /item/${random >>> 20} took ${random % 97} ms\n`,
  );
}

function readCase(name: string, file: Uint8Array): Case {
  const open = (): MemoryConduit => new MemoryConduit(file).attach(new GzipFilter());
  const block = new Uint8Array(65_536);
  const inPieces = (): number => {
    const conduit = open();
    let sum = 0;
    for (let count; (count = conduit.read(block)) !== null;) sum = crc32(block.subarray(0, count), sum);
    return sum;
  };
  const contenders = [
    { name: '@x/buffer load', run: () => crc32(open().load()) },
    { name: '@x/buffer read', run: inPieces },
    { name: 'gunzipSync', run: () => crc32(gunzipSync(file)) },
  ];
  return { name, amount: gunzipSync(file).length / 1e6, contenders };
}

function* readCases(): Generator<Case> {
  yield readCase('one member', gzipSync(logLines(100_000).join('')));
  yield readCase('10,000 members', Buffer.concat(logLines(10_000).map((line) => gzipSync(line))));
}

function* writeCases(): Generator<Case> {
  const log = Buffer.from(logLines(50_000).join(''));
  const ours = (): Uint8Array => {
    const conduit = new MemoryConduit().attach(new GzipFilter());
    conduit.writeAll(log).close();
    return conduit.bytes;
  };
  const digest = (file: Uint8Array): number => crc32(gunzipSync(file));
  const contenders = [
    contender({ name: '@x/buffer', run: ours, digest }),
    contender({ name: 'gzipSync', run: () => gzipSync(log), digest }),
  ];
  yield { name: 'level 6', amount: log.length / 1e6, contenders };
}

export async function compareGzip(report: Report): Promise<void> {
  await report.compare({
    title: 'Reading gzip',
    method:
      'A generated log in memory, as one member of 100,000 lines or as a member for each line, is read whole with ' +
      '`load` and in blocks of 64 KiB with `read`. Each contender also takes a checksum, and these are compared.',
    unit: 'MB/s of text',
    cases: readCases(),
  });
  await report.compare({
    title: 'Writing gzip',
    method:
      'A generated log of 50,000 lines is compressed into memory. What the results unpack to is compared.',
    unit: 'MB/s of text',
    cases: writeCases(),
  });
}
