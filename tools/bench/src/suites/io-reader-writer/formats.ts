/** Binary formats whose lengths and types come from earlier fields, beside binary-parser. */
import {
  array,
  bits,
  blob,
  choice,
  type Codec,
  cstring,
  f32,
  f64,
  i16,
  struct,
  text,
  u8,
  u16,
  u32,
} from '@x/io-reader-writer';
import { compile } from '@x/io-reader-writer/compile';
import { Parser } from 'binary-parser/dist/binary_parser.js';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { randomNumbers, word } from './samples.js';

const COUNT = 1000;

interface Format {
  name: string;
  codec: Codec<unknown>;
  parser: Parser;
  /** COUNT records in all. */
  messages: Uint8Array[];
}

function many<Item>(make: (random: () => number, index: number) => Item): Item[] {
  const random = randomNumbers(13);
  return Array.from({ length: COUNT }, (_, index) => make(random, index));
}

function counted(name: string, item: Codec<unknown>, peerItem: Parser, items: unknown[]): Format {
  const codec = struct({ count: u32, items: array(item, 'count') });
  const parser = new Parser().uint32le('count').array('items', { type: peerItem, length: 'count' });
  return { name, codec, parser, messages: [codec.encode({ items })] };
}

function points(): Format {
  const Point = struct({ id: u32, x: f32, y: f32, z: i16, kind: u8 });
  const peer = new Parser().uint32le('id').floatle('x').floatle('y').int16le('z').uint8('kind');
  const items = many((random, id) => ({ id, x: random(), y: random(), z: id - 500, kind: id % 7 }));
  return counted('Numbers', Point, peer, items);
}

function entries(): Format {
  const Entry = struct({ size: u32, nameLength: u16, name: text('nameLength'), owner: cstring });
  const peer = new Parser()
    .uint32le('size')
    .uint16le('nameLength')
    .string('name', { length: 'nameLength' })
    .string('owner', { zeroTerminated: true });
  const items = many((random, size) => ({
    size,
    name: word(random, 6, 30, size % 20 === 0),
    owner: word(random, 3, 8),
  }));
  return counted('Names', Entry, peer, items);
}

function events(): Format {
  const Event = struct({
    type: u8,
    body: choice('type', {
      0: struct({ key: u16 }),
      1: struct({ x: i16, y: i16 }),
      2: struct({ time: f64 }),
    }),
  });
  const choices = {
    0: new Parser().uint16le('key'),
    1: new Parser().int16le('x').int16le('y'),
    2: new Parser().doublele('time'),
  };
  const peer = new Parser().uint8('type').choice('body', { tag: 'type', choices });
  const items = many((random, index) => {
    const type = Math.floor(random() * 3);
    return { type, body: [{ key: index }, { x: index, y: -index }, { time: random() }][type] };
  });
  return counted('Choices', Event, peer, items);
}

function packets(): Format {
  const codec = struct(
    {
      head: bits({ version: 4, words: 4 }),
      length: u16,
      id: u16,
      fragment: bits({ flags: 3, offset: 13 }),
      source: array(u8, 4),
      target: array(u8, 4),
      payload: blob('length'),
    },
    { endian: 'big' },
  );
  const parser = new Parser()
    .nest('head', { type: new Parser().bit4('version').bit4('words') })
    .uint16be('length')
    .uint16be('id')
    .nest('fragment', { type: new Parser().bit3('flags').bit13('offset') })
    .array('source', { type: 'uint8', length: 4 })
    .array('target', { type: 'uint8', length: 4 })
    .buffer('payload', { length: 'length' });
  const messages = many((random, id) =>
    codec.encode({
      head: { version: 4, words: 5 },
      id,
      fragment: { flags: 2, offset: id },
      source: [10, 0, id >> 8, id & 0xff],
      target: [10, 1, 1, 1],
      payload: new Uint8Array(Math.floor(random() * 48)).fill(id),
    }),
  );
  return { name: 'Packets, one a call', codec, parser, messages };
}

function* cases(prepare: (codec: Codec<unknown>) => Codec<unknown>): Generator<Case> {
  for (const make of [points, entries, events, packets]) {
    const { name, codec: plain, parser, messages } = make();
    const codec = prepare(plain);
    const contenders = [
      contender({ name: '@x/io-reader-writer', run: () => messages.map((bytes) => codec.decode(bytes)) }),
      contender({ name: 'binary-parser', run: () => messages.map((bytes): unknown => parser.parse(bytes)) }),
    ];
    yield { name, amount: COUNT / 1e6, contenders };
  }
}

export async function compareFormats(report: Report): Promise<void> {
  const sample =
    'Three lists of 1,000 records (of five numbers; of a number and two strings; of a tag and one of three structs), and 1,000 packets with bit fields and up to 47 bytes of payload. binary-parser generates code, checks no bounds and lends the payload, which we copy. The objects are compared.';
  const unit = 'million records/s';
  await report.compare({
    title: 'Decoding formats with compiled codecs',
    method: sample,
    unit,
    cases: cases(compile),
    targets: { 'binary-parser': 1.1 },
  });
  await report.compare({
    title: 'Decoding formats with plain codecs',
    method: 'The same, without `compile`.',
    unit,
    cases: cases((codec) => codec),
    targets: { 'binary-parser': 0.4 },
  });
}
