/** Declared structs, beside restructure. Both give the same bytes. */
import { type Codec, f64, i32, type Infer, list, string, struct, u8, u32 } from '@x/io-reader-writer';
import * as r from 'restructure';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { randomNumbers, word } from './samples.js';

const COUNT = 1000;
const AMOUNT = COUNT / 1e3;

const Item = struct({
  id: u32,
  kind: u8,
  name: string,
  position: struct({ x: f64, y: f64 }),
  change: i32,
  tags: list(string),
});

const peerString = new r.String(r.uint32le, 'utf8');
const PeerItem = new r.Struct({
  id: r.uint32le,
  kind: r.uint8,
  name: peerString,
  position: new r.Struct({ x: r.doublele, y: r.doublele }),
  change: r.int32le,
  tags: new r.Array(peerString, r.uint32le),
});

function sampleItems(): Infer<typeof Item>[] {
  const random = randomNumbers(7);
  return Array.from({ length: COUNT }, (_, id) => ({
    id,
    kind: Math.floor(random() * 256),
    name: word(random, 4, 16, id % 20 === 0),
    position: { x: random() * 360, y: random() * 180 },
    change: Math.floor(random() * 2000) - 1000,
    tags: Array.from({ length: Math.floor(random() * 4) }, () => word(random, 3, 8)),
  }));
}

function encoding<Value>(name: string, ours: Codec<Value>, peer: typeof PeerItem, values: Value[]): Case {
  const contenders = [
    contender({ name: '@x/io-reader-writer', run: () => values.map((value) => ours.encode(value)) }),
    contender({ name: 'restructure', run: () => values.map((value) => peer.toBuffer(value)) }),
  ];
  return { name, amount: AMOUNT, contenders };
}

function decoding<Value>(name: string, ours: Codec<Value>, peer: typeof PeerItem, values: Value[]): Case {
  const messages = values.map((value) => Buffer.from(ours.encode(value)));
  const contenders = [
    contender({ name: '@x/io-reader-writer', run: () => messages.map((bytes) => ours.decode(bytes)) }),
    contender({ name: 'restructure', run: () => messages.map((bytes) => peer.fromBuffer(bytes)) }),
  ];
  return { name, amount: AMOUNT, contenders };
}

export async function compareStructs(report: Report): Promise<void> {
  const items = sampleItems();
  const Items = list(Item);
  const PeerItems = new r.Array(PeerItem, r.uint32le);
  const sample =
    'A struct of three integers, a string, a nested struct of two f64 and a list of up to three strings.';
  const shared = { unit: 'thousand structs/s', targets: { restructure: 5 } };

  await report.compare({
    ...shared,
    title: 'Encoding declared structs',
    method: `${sample} The bytes are compared.`,
    cases: [
      encoding('One a call', Item, PeerItem, items),
      encoding('A list of 1,000', Items, PeerItems, [items]),
    ],
  });
  await report.compare({
    ...shared,
    title: 'Decoding declared structs',
    method: `${sample} The objects are compared.`,
    cases: [
      decoding('One a call', Item, PeerItem, items),
      decoding('A list of 1,000', Items, PeerItems, [items]),
    ],
  });
}
