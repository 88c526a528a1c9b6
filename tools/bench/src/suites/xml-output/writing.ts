import { GrowBuffer } from '@x/buffer';
import { XmlWriter } from '@x/xml-dom';
import xmlbuilder from 'xmlbuilder';
import { createCB } from 'xmlbuilder2';
import { contender } from '../../measure.js';
import type { Report } from '../../report.js';
import { OURS } from '../xml-dom/parsing.js';
import { content } from './digests.js';

/** Few, because xmlbuilder2 takes seconds for ten thousand. */
const RECORD_COUNT = 500;
const ITEMS = Array.from({ length: RECORD_COUNT }, (_, index) => ({
  id: `i${index}`,
  stock: String((index * 7919) % 500),
  title: `Part ${index} & fittings`,
  price: String((index % 997) / 4),
  note:
    index % 10 === 0
      ? 'Au sec, et vérifier le joint à chaque usage.'
      : 'Keep dry, and check the seal before every use.',
}));

const buffer = new GrowBuffer();

function ours(isPretty: boolean): Uint8Array {
  const writer = new XmlWriter(buffer.clear(), { indent: isPretty ? 2 : undefined }).start('catalogue');
  for (const { id, stock, title, price, note } of ITEMS) {
    writer.start('item', { id, stock });
    writer.start('title').text(title).end();
    writer.start('price', { currency: 'EUR' }).text(price).end();
    writer.start('note').text(note).end().end();
  }
  writer.end().close();
  return buffer.bytes.subarray(0, buffer.limit);
}

/** The peers give many small strings. Encoding them in batches is the fastest way to bytes. */
function collect(write: (take: (text: string) => void) => void): Uint8Array {
  let batch = '';
  buffer.clear();
  write((text) => {
    if ((batch += text).length < 8192) return;
    buffer.append(batch);
    batch = '';
  });
  return buffer.append(batch).bytes.subarray(0, buffer.limit);
}

function withXmlbuilder(isPretty: boolean, take: (text: string) => void): void {
  const writer = xmlbuilder.begin({ writer: { pretty: isPretty } }, take).ele('catalogue');
  for (const { id, stock, title, price, note } of ITEMS) {
    writer.ele('item', { id, stock });
    writer.ele('title').txt(title).up();
    writer.ele('price', { currency: 'EUR' }).txt(price).up();
    writer.ele('note').txt(note).up().up();
  }
  writer.up().end();
}

function withXmlbuilder2(isPretty: boolean, take: (text: string) => void): void {
  const writer = createCB({ data: take, prettyPrint: isPretty }).ele('catalogue');
  for (const { id, stock, title, price, note } of ITEMS) {
    writer.ele('item', { id, stock });
    writer.ele('title').txt(title).up();
    writer.ele('price', { currency: 'EUR' }).txt(price).up();
    writer.ele('note').txt(note).up().up();
  }
  writer.up().end();
}

export async function benchWriting(report: Report): Promise<void> {
  await report.compare({
    title: 'Write XML as a stream',
    method:
      'Records of four elements and three attributes, to UTF-8 in one reused buffer. The peers run in their callback modes, ' +
      'xmlbuilder2 without its optional checks. All results must parse to the same names, attributes and text.',
    unit: 'thousand records/s',
    cases: [false, true].map((isPretty) => ({
      name: isPretty ? 'Indented' : 'On one line',
      amount: RECORD_COUNT / 1000,
      contenders: [
        contender({ name: OURS, run: () => ours(isPretty), digest: content }),
        contender({
          name: 'xmlbuilder',
          run: () => collect((take) => withXmlbuilder(isPretty, take)),
          digest: content,
        }),
        contender({
          name: 'xmlbuilder2',
          run: () => collect((take) => withXmlbuilder2(isPretty, take)),
          digest: content,
        }),
      ],
    })),
    targets: { xmlbuilder: 3, xmlbuilder2: 3 },
  });
}
