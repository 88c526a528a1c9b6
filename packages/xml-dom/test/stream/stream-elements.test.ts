import { Readable } from 'node:stream';
import { AsyncConduit, ByteBuffer, MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, print, streamElements, XmlDocument } from '../../src/index.js';
import { inChunks, xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const FEED = Buffer.from(
  '<rss xmlns:p="u"><channel><item>é<item>in</item></item><p:item>2</p:item></channel><item>3</item></rss>',
);
const texts = (records) => Array.from(records, ({ text }) => text);

async function textsAsync(records) {
  const found = [];
  for await (const { text } of records) found.push(text);
  return found;
}

test.each([
  ['item', ['éin', '2', '3']],
  ['//item', ['éin', '2', '3']],
  ['p:item', ['2']],
  ['channel/item', ['éin', '2']],
  ['item/item', ['in']],
  ['/rss/*', ['éin2', '3']],
  ['/item', []],
  ['/rss', ['éin23']],
])('%s picks its elements', (path, expected) => {
  expect(texts(streamElements(FEED, path))).toEqual(expected);
});

test.each(['', 'a//b', 'a[1]'])('%j is no path', (path) => {
  expect(() => streamElements(FEED, path)).toThrow(RangeError);
});

test.each([
  ['a string', () => FEED.toString(), true],
  ['single bytes', () => inChunks(FEED, 1), true],
  ['a conduit', () => new MemoryConduit(FEED), true],
  ['a buffer', () => ByteBuffer.wrap(FEED), true],
  ['a Node stream', () => Readable.from(inChunks(FEED, 1)), false],
  [
    'a Node stream of strings',
    () => Readable.from(inChunks(FEED, 1), { objectMode: false }).setEncoding('utf8'),
    false,
  ],
  ['a web stream', () => new Blob([FEED]).stream(), false],
  [
    'a web stream that cannot be iterated',
    () => ({ getReader: () => new Blob([FEED]).stream().getReader() }),
    false,
  ],
  ['an async conduit', () => AsyncConduit.from(Readable.from(inChunks(FEED, 3))), false],
])('reads %s', async (_, open, isSynchronous) => {
  expect(await textsAsync(streamElements(open(), 'item'))).toEqual(['éin', '2', '3']);
  if (isSynchronous) expect(texts(streamElements(open(), 'item'))).toEqual(['éin', '2', '3']);
  else expect(() => texts(streamElements(open(), 'item'))).toThrow('for await');
});

test('records are those of the tree, with their places, and print alone', () => {
  const withoutDeclarations = (node) =>
    treeEvents(node).map((event) =>
      event[0] === 'start'
        ? event.with(
            3,
            event[3].filter((it) => !it.startsWith('xmlns')),
          )
        : event,
    );
  const property = fc.property(xmlDocuments, fc.constantFrom(1, 5, 300), (small, chunkLength) => {
    // Enough copies of the content for the window to slide.
    const xml = small.replace(
      /(<r xmlns:p="urn:p">)(.*)(<\/r>)/s,
      (_, start, content, end) => start + `${content}<a/>`.repeat(12) + end,
    );
    const expected = Array.from(parse(xml).root.query().child(), (node) => [
      withoutDeclarations(node),
      withoutDeclarations(node),
      node.position,
    ]);
    const records = streamElements(inChunks(Buffer.from(xml), chunkLength), '/r/*');
    expect(
      Array.from(records, (node) => [
        withoutDeclarations(node),
        withoutDeclarations(parse(print(node)).root),
        node.position,
      ]),
    ).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a record can be queried with inherited prefixes, and edited', () => {
  const xml = '<r xmlns="d" xmlns:p="u"><i><p:v>1</p:v></i><i><p:v>2</p:v></i></r>';
  const printed = Array.from(streamElements(xml, 'i'), (item) =>
    String(item.attribute('n', item.evaluate('string(p:v)'))),
  );
  expect(printed[1]).toBe('<i xmlns="d" xmlns:p="u" n="2"><p:v>2</p:v></i>');
});

test('a record goes stale, and a copy does not', () => {
  const kept = new XmlDocument().tree.element('kept');
  const records = Array.from(streamElements(FEED, 'channel/item'), (item) => (kept.copy(item), item));
  expect(() => records[0].name).toThrow('stale');
  expect(texts(kept.children)).toEqual(['éin', '2']);
});

test('the records before a fault are delivered', () => {
  const seen = [];
  const read = () => {
    for (const { text } of streamElements('<r><i>1</i><i>2</i><i>3', 'i')) seen.push(text);
  };
  expect(read).toThrow('the document ends inside <i>, opened at 1:20');
  expect(seen).toEqual(['1', '2']);
});

test('leaving early releases a stream, and its error is passed on', async () => {
  const stream = Readable.from(inChunks(FEED, 1));
  for await (const _ of streamElements(stream, 'item')) break;
  expect(stream.destroyed).toBe(true);
  const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('cut off')) });
  await expect(textsAsync(streamElements(failing, 'item'))).rejects.toThrow('cut off');
});

test.each([[undefined], [5], [{}], [Promise.resolve('<a/>')]])('%o is refused as a source', (source) => {
  expect(() => streamElements(source, 'a')).toThrow('the input must be a string, bytes, a stream');
});
