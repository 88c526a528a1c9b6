import { PullParser, streamElements } from '@x/xml-dom';
import { Parser as SaxenParser } from 'saxen';
import { SaxesParser } from 'saxes';
import type { Report } from '../../report.js';
import { casesOf, OURS } from './parsing.js';
import { reader, type Reading } from './reading.js';
import { generated, type Sample } from './samples.js';

const CHUNK_BYTES = 65_536;

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield bytes.subarray(start, start + CHUNK_BYTES);
}

function feedSaxes(parser: SaxesParser<{ xmlns: true }>, bytes: Uint8Array): void {
  const decoder = new TextDecoder();
  for (const chunk of chunksOf(bytes)) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}

/** Both return the total length of the names, attribute values and text in the root. */
function pullTokens(bytes: Uint8Array): number {
  const parser = new PullParser();
  let length = 0;
  const drain = (): void => {
    for (let type = parser.next(); type !== null; type = parser.next()) {
      if (type === 'text' || type === 'cdata') length += parser.value.length;
      if (type !== 'start') continue;
      length += parser.name.length;
      for (const { value } of parser.attributes) length += value.length;
    }
  };
  for (const chunk of chunksOf(bytes)) {
    parser.write(chunk);
    drain();
  }
  parser.end();
  drain();
  return length;
}

function saxesTokens(bytes: Uint8Array): number {
  const parser = new SaxesParser({ xmlns: true, position: false });
  let length = 0;
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    depth++;
    length += name.length;
    for (const key in attributes) length += attributes[key].value.length;
  });
  parser.on('closetag', () => depth--);
  parser.on('text', (text) => (length += depth > 0 ? text.length : 0));
  parser.on('cdata', (text) => (length += text.length));
  feedSaxes(parser, bytes);
  return length;
}

function pullNamesAndText(bytes: Uint8Array, reading: Reading): void {
  const parser = new PullParser(bytes);
  for (let type = parser.next(); type !== null; type = parser.next()) {
    if (type === 'start') reading.add(parser.name);
    else if (type === 'text' || type === 'cdata') reading.add(parser.value);
  }
}

function saxenNamesAndText(text: string, reading: Reading): void {
  const parser = new SaxenParser();
  parser.on('openTag', (name) => reading.add(name));
  parser.on('text', (value, decodeEntities) => reading.add(decodeEntities(value)));
  parser.on('cdata', (value) => reading.add(value));
  parser.parse(text);
}

/** Both return the sum of each item's stock times its price. */
function ourRecords(bytes: Uint8Array): number {
  let worth = 0;
  for (const item of streamElements(chunksOf(bytes), 'item')) {
    for (const child of item.children) {
      if (child.name === 'price') worth += Number(item.attr('stock')) * Number(child.text);
    }
  }
  return worth;
}

function saxesRecords(bytes: Uint8Array): number {
  const parser = new SaxesParser({ xmlns: true, position: false });
  let worth = 0;
  let stock = 0;
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'item') stock = Number(attributes.stock.value);
  });
  parser.on('text', (piece) => (text = piece));
  parser.on('closetag', ({ name }) => (worth += name === 'price' ? stock * Number(text) : 0));
  feedSaxes(parser, bytes);
  return worth;
}

export async function benchStreaming(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    title: 'Read XML tokens: each name and text',
    method:
      '`PullParser` on bytes, with every check on. saxen is given a string already decoded; it reads no attributes, ' +
      'resolves no namespaces and checks little. The strings must agree.',
    unit: 'MB/s',
    cases: casesOf(samples, ({ bytes, text }) => [
      reader(OURS, (reading) => pullNamesAndText(bytes, reading)),
      reader('saxen', (reading) => saxenNamesAndText(text, reading)),
    ]),
    targets: { saxen: 1.5 },
    headline: 'saxen',
  });
  await report.compare({
    title: 'Stream XML tokens',
    method:
      '`PullParser` on 64 KiB chunks of bytes, reading every name, attribute value and text. saxes resolves ' +
      'namespaces and tracks no positions. The total lengths must agree.',
    unit: 'MB/s',
    cases: casesOf(samples, ({ bytes }) => [
      { name: OURS, run: () => pullTokens(bytes) },
      { name: 'saxes', run: () => saxesTokens(bytes) },
    ]),
    targets: { saxes: 2 },
  });
  await report.compare({
    title: 'Stream XML records',
    method:
      '`streamElements` builds a tree for each record, from which two fields are summed; saxes picks them from its events.',
    unit: 'MB/s',
    cases: casesOf([generated(20_000)], ({ bytes }) => [
      { name: OURS, run: () => ourRecords(bytes) },
      { name: 'saxes', run: () => saxesRecords(bytes) },
    ]),
    targets: { saxes: 2 },
  });
}
