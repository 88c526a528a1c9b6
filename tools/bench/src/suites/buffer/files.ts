/** Work on a file in the page cache, beside Node's own system calls. */
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { ByteBuffer } from '@x/buffer';
import { MappedBuffer } from '@x/buffer/mapped';
import { FileConduit } from '@x/buffer/node';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { scattered } from './scattered.js';

const MIB = 2 ** 20;
const RECORD = 16;
const BLOCK = 65_536;
const RANDOM_READS = 200_000;

function createFile(path: string, size: number): string {
  const block = scattered(MIB / 4);
  writeFileSync(path, Buffer.alloc(size, new Uint8Array(block.buffer)));
  return path;
}

function* smallReads(folder: string): Generator<Case> {
  const size = 2 * MIB;
  const path = createFile(join(folder, 'records'), size);
  const record = new Uint8Array(RECORD);
  const ours = (): number => {
    const buffer = new ByteBuffer(FileConduit.open(path));
    let sum = 0;
    while (buffer.read(record) !== null) sum += record[1] + record[RECORD - 1];
    buffer.close();
    return sum;
  };
  const bare = (): number => {
    const fd = openSync(path, 'r');
    let sum = 0;
    while (readSync(fd, record, 0, RECORD, null) > 0) sum += record[1] + record[RECORD - 1];
    closeSync(fd);
    return sum;
  };
  const contenders = [
    { name: '@x/buffer', run: ours },
    { name: 'readSync', run: bare },
  ];
  yield { name: '2 MiB', amount: size / RECORD / 1e6, contenders };
}

function* copies(folder: string): Generator<Case> {
  const size = 32 * MIB;
  const from = createFile(join(folder, 'original'), size);
  const to = join(folder, 'copy');
  const ours = (): void => {
    const source = FileConduit.open(from);
    const target = FileConduit.open(to, 'wx');
    target.copyFrom(source);
    target.close();
    source.close();
  };
  const bare = (): void => {
    const source = openSync(from, 'r');
    const target = openSync(to, 'wx');
    const block = Buffer.allocUnsafe(BLOCK);
    for (let count; (count = readSync(source, block, 0, BLOCK, null)) > 0;)
      writeSync(target, block, 0, count);
    closeSync(target);
    closeSync(source);
  };
  const digest = (): string => createHash('sha1').update(readFileSync(to)).digest('hex');
  const dispose = (): void => rmSync(to);
  const contenders = [
    contender({ name: '@x/buffer', run: ours, digest, dispose }),
    contender({ name: 'readSync and writeSync', run: bare, digest, dispose }),
  ];
  yield { name: '32 MiB', amount: size / 1e6, contenders };
}

function* randomReads(folder: string): Generator<Case> {
  const size = 64 * MIB;
  const path = createFile(join(folder, 'table'), size);
  const offsets = scattered(RANDOM_READS).map((value) => (value >>> 4) % (size - 8));
  const mapped = MappedBuffer.open(path);
  const fd = openSync(path, 'r');
  const value = new Uint8Array(8);
  const view = new DataView(value.buffer);
  const ours = (): number => {
    let sum = 0;
    for (let i = 0; i < RANDOM_READS; i++) {
      mapped.position = offsets[i];
      mapped.read(value);
      sum ^= view.getInt32(0, true) + view.getInt32(4, true);
    }
    return sum;
  };
  const inPlace = (): number => {
    const file = mapped.view;
    let sum = 0;
    for (let i = 0; i < RANDOM_READS; i++)
      sum ^= file.getInt32(offsets[i], true) + file.getInt32(offsets[i] + 4, true);
    return sum;
  };
  const bare = (): number => {
    let sum = 0;
    for (let i = 0; i < RANDOM_READS; i++) {
      readSync(fd, value, 0, 8, offsets[i]);
      sum ^= view.getInt32(0, true) + view.getInt32(4, true);
    }
    return sum;
  };
  const contenders = [
    { name: '@x/buffer view', run: inPlace },
    { name: '@x/buffer read', run: ours },
    { name: 'readSync', run: bare },
  ];
  try {
    yield { name: '64 MiB', amount: RANDOM_READS / 1e6, contenders };
  } finally {
    mapped.close();
    closeSync(fd);
  }
}

export async function compareFiles(report: Report, folder: string): Promise<void> {
  await report.compare({
    title: 'Reading a file 16 bytes at a time',
    method:
      'A cached file is opened and copied into one 16-byte array, record by record: through a `ByteBuffer` on a ' +
      '`FileConduit`, and with one `readSync` each. Checksums are compared.',
    unit: 'million reads/s',
    cases: smallReads(folder),
    targets: { readSync: 20 },
  });
  await report.compare({
    title: 'Copying a file',
    method:
      '`copyFrom` beside a bare loop, both in blocks of 64 KiB, from a cached file to a new one that is then ' +
      'removed. The copies are compared.',
    unit: 'MB/s',
    rounds: 11,
    cases: copies(folder),
    targets: { 'readSync and writeSync': 0.9 },
  });
  await report.compare({
    title: 'Random 8-byte reads of a mapped file',
    method:
      '200,000 reads at scattered offsets of a cached file that is already open: in place through the `view` of a ' +
      '`MappedBuffer`, copied out with its `position` and `read`, and with one `readSync` each. Checksums are compared.',
    unit: 'million reads/s',
    cases: randomReads(folder),
    targets: { readSync: 20 },
  });
}
