import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, PullParser } from '../../src/index.js';
import { damagedDocuments } from '../support/damage.js';
import { conformanceCases, corpusFiles, hasData } from '../support/data.js';
import { inChunks, thrownBy, xmlDocuments } from '../support/documents.js';
import { outcome, pulledEvents, treeEvents } from '../support/events.js';

const seed = Number(process.env.SEED ?? 1);

function expectSameAsTree(input, chunkLength, options = {}) {
  const pulled = outcome(() => pulledEvents(inChunks(input, chunkLength), options));
  expect(pulled).toEqual(outcome(() => treeEvents(parse(input, options).tree)));
}

describe.skipIf(!hasData)('outside documents', () => {
  test.each(conformanceCases())(
    "$id has the tree's content or error, a byte at a time",
    ({ bytes, namespaces }) => {
      expectSameAsTree(bytes, 1, { namespaces });
    },
  );

  test.each(corpusFiles('small', 'encodings'))(
    "$name has the tree's content, a byte at a time",
    ({ bytes }) => {
      expectSameAsTree(bytes, 1);
    },
  );
});

test("random documents, whole or damaged, give the tree's content or error at any chunking", () => {
  const inputs = fc.oneof(xmlDocuments, damagedDocuments);
  fc.assert(fc.property(inputs, fc.constantFrom(1, 1, 2, 7, 1000), expectSameAsTree), {
    seed,
    numRuns: 1500,
  });
});

test('tokens have a depth, names, values and a position', () => {
  const parser = new PullParser('<p:r xmlns:p="u">\n<e k="&lt;"/>&amp;</p:r>');
  const seen = Array.from(parser, (it) => [
    it.type,
    it.depth,
    it.prefix,
    it.localName,
    it.value,
    it.rawValue,
    it.attr('k'),
    it.position.column,
  ]);
  expect(seen).toEqual([
    ['start', 0, 'p', 'r', '', '', undefined, 1],
    ['text', 1, null, '', '\n', '\n', undefined, 18],
    ['start', 1, null, 'e', '', '', '<', 1],
    ['end', 1, null, 'e', '', '', undefined, 1],
    ['text', 1, null, '', '&', '&amp;', undefined, 14],
    ['end', 0, 'p', 'r', '', '', undefined, 19],
  ]);
  expect([parser.done, parser.next()]).toEqual([true, null]);
  expect(() => parser.name).toThrow('no current token');
});

test('a token is delivered with the byte that completes it', () => {
  const parser = new PullParser();
  const arrivals = [];
  for (const [index, byte] of Buffer.from(`<stream><m a="${'x'.repeat(5000)}">hi</m>`).entries()) {
    for (const { type } of parser.write(Uint8Array.of(byte))) arrivals.push([type, index]);
  }
  expect(arrivals).toEqual([
    ['start', 7],
    ['start', 5015],
    ['text', 5018],
    ['end', 5021],
  ]);
  expect(parser.done).toBe(false);
});

test('errors far into a stream name their place, and that of a start tag long gone', () => {
  expectSameAsTree(Buffer.from(`\ufeff<r>\r\n <open>${'<a>é</a>\r\n'.repeat(5000)} </shut>`), 13);
  const parser = new PullParser('<a></b>');
  const error = thrownBy(() => [...parser]);
  expect(thrownBy(() => parser.next())).toBe(error);
});

test('a huge token that arrives in small pieces takes linear time', () => {
  const events = pulledEvents(inChunks(Buffer.from(`<a><![CDATA[${'<>'.repeat(4_000_000)}]]></a>`), 50));
  expect(events[1][2]).toHaveLength(8_000_000);
});

test('the size limit bounds what is held, not what passes', () => {
  const limits = { maxDocumentBytes: 10_000 };
  expect(pulledEvents(inChunks(`<r>${'<a/>'.repeat(20_000)}</r>`, 100), { limits })).toHaveLength(40_002);
  expect(() => pulledEvents(inChunks(`<r>${'x'.repeat(20_000)}</r>`, 100), { limits })).toThrow(
    'maxDocumentBytes',
  );
});

test('namespaces outlive the names that a long stream forgets', () => {
  const body = Array.from({ length: 30_000 }, (_, index) => `<p:n${index} a${index}=""/>`).join('');
  expectSameAsTree(`<p:r xmlns:p="u" xmlns="v"><s xmlns:p="w">${body}</s><p:last/><last/></p:r>`, 4096);
});

test('misuse is a TypeError', () => {
  expect(() => new PullParser('<a/>').write('x')).toThrow('already ended');
  expect(() => new PullParser().write('<a').write(Buffer.from('/>'))).toThrow('all strings or all bytes');
});

test.each([
  ['cdata', '<![CDATA[', '<b>]]</b>', ']]>'],
  ['comment', '<!--', '<b>-</b>', '-->'],
  ['pi', '<?p ', '<b>?</b>', '?>'],
  ['text', '', 'a > b', '<'],
  ['start', '<b k="', "'>", '">'],
])('a long %s token comes with the chunk that ends it', (type, opener, middle, closer) => {
  const parser = new PullParser().write(`<root-element>${opener}`);
  expect(parser.next()).toBe('start');
  for (const chunk of [
    ...Array.from({ length: 200 }, () => middle.repeat(20)),
    ...closer.slice(0, -1).split(''),
  ]) {
    expect(parser.write(chunk).next()).toBeNull();
  }
  expect(parser.write(closer.at(-1)).next()).toBe(type);
});

test("a declaration's settings are read as attributes", () => {
  const parser = new PullParser('<?xml version="1.0" standalone="yes"?><a/>');
  expect([parser.next(), parser.attr('standalone'), parser.attr('encoding')]).toEqual([
    'declaration',
    'yes',
    undefined,
  ]);
});
