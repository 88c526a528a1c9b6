/** Reader and Writer on records of mixed fields, beside smart-buffer and protobufjs. */
import { Buffer } from 'node:buffer';
import { type ByteBuffer, GrowBuffer } from '@x/buffer';
import { Reader, Writer } from '@x/io-reader-writer';
import protobuf from 'protobufjs/minimal.js';
import { SmartBuffer } from 'smart-buffer';
import { contender } from '../../measure.js';
import type { Report } from '../../report.js';
import { randomNumbers, word } from './samples.js';

interface Row {
  kind: number;
  id: number;
  value: number;
  name: string;
}

const COUNT = 10_000;
const CAPACITY = COUNT * 64;
const SAMPLE = `${COUNT.toLocaleString('en-US')} records of a u8, an i32, an f64 and a string of 4 to 16 letters, one string in 20 not ASCII.`;

function sampleRows(): Row[] {
  const random = randomNumbers(5);
  return Array.from({ length: COUNT }, (_, index) => ({
    kind: Math.floor(random() * 256),
    id: (random() * 2 ** 32) | 0,
    value: random() * 1e6,
    name: word(random, 4, 16, index % 20 === 0),
  }));
}

function writeOurs(buffer: ByteBuffer, rows: Row[]): Uint8Array {
  const writer = new Writer(buffer.clear());
  for (const row of rows) writer.u8(row.kind).i32(row.id).f64(row.value).string(row.name);
  return buffer.bytes.subarray(0, buffer.limit);
}

function writeSmart(buffer: SmartBuffer, rows: Row[]): Uint8Array {
  buffer.clear();
  for (const row of rows) {
    buffer.writeUInt8(row.kind).writeInt32LE(row.id).writeDoubleLE(row.value);
    buffer.writeUInt32LE(Buffer.byteLength(row.name)).writeString(row.name);
  }
  return buffer.internalBuffer.subarray(0, buffer.length);
}

function writeProtobuf(writer: protobuf.Writer, rows: Row[]): Uint8Array {
  writer.reset();
  for (const row of rows) writer.uint32(row.kind).sfixed32(row.id).double(row.value).string(row.name);
  return writer.finish(true);
}

function readOurs(bytes: Uint8Array): Row[] {
  const reader = new Reader(bytes);
  const rows: Row[] = [];
  for (let i = 0; i < COUNT; i++) {
    rows.push({ kind: reader.u8(), id: reader.i32(), value: reader.f64(), name: reader.string() });
  }
  return rows;
}

function readSmart(bytes: Buffer): Row[] {
  const buffer = SmartBuffer.fromBuffer(bytes);
  const rows: Row[] = [];
  for (let i = 0; i < COUNT; i++) {
    rows.push({
      kind: buffer.readUInt8(),
      id: buffer.readInt32LE(),
      value: buffer.readDoubleLE(),
      name: buffer.readString(buffer.readUInt32LE()),
    });
  }
  return rows;
}

function readProtobuf(reader: protobuf.Reader): Row[] {
  const rows: Row[] = [];
  for (let i = 0; i < COUNT; i++) {
    rows.push({
      kind: reader.uint32(),
      id: reader.sfixed32(),
      value: reader.double(),
      name: reader.string(),
    });
  }
  return rows;
}

export async function compareRecords(report: Report): Promise<void> {
  const rows = sampleRows();
  const ours = new GrowBuffer(CAPACITY);
  const smart = SmartBuffer.fromSize(CAPACITY);
  const proto = protobuf.Writer.create();
  const amount = COUNT / 1e6;
  const unit = 'million records/s';
  const targets = { 'smart-buffer': 3, protobufjs: 1 };

  const writers = [
    contender({ name: '@x/io-reader-writer', run: () => writeOurs(ours, rows), digest: readOurs }),
    contender({ name: 'smart-buffer', run: () => writeSmart(smart, rows), digest: readOurs }),
    contender({
      name: 'protobufjs',
      run: () => writeProtobuf(proto, rows),
      digest: (bytes) => readProtobuf(protobuf.Reader.create(Buffer.from(bytes))),
    }),
  ];
  await report.compare({
    title: 'Writing mixed binary records',
    method: `${SAMPLE} Each library reuses one buffer and returns a view of it. smart-buffer writes the same format; protobufjs writes its own, without field tags, and checks no ranges. The bytes are read back and the records compared.`,
    unit,
    cases: [{ name: 'Write', amount, contenders: writers }],
    targets,
  });

  const bytes = Buffer.from(writeOurs(ours, rows));
  const protoBytes = Buffer.from(writeProtobuf(proto, rows));
  const readers = [
    contender({ name: '@x/io-reader-writer', run: () => readOurs(bytes) }),
    contender({ name: 'smart-buffer', run: () => readSmart(bytes) }),
    contender({ name: 'protobufjs', run: () => readProtobuf(new protobuf.Reader(protoBytes)) }),
  ];
  await report.compare({
    title: 'Reading mixed binary records',
    method: `${SAMPLE} Each library reads them from a Buffer into objects, which are compared. protobufjs uses its plain Reader, which is faster on short strings than its BufferReader.`,
    unit,
    cases: [{ name: 'Read', amount, contenders: readers }],
    targets,
    headline: 'smart-buffer',
  });
}
