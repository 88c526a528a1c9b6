import { Readable } from 'node:stream';
import { MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, checkAsync, parse } from '../../src/index.js';
import { damagedDocuments } from '../support/damage.js';
import { conformanceCases, corpusFiles, hasData } from '../support/data.js';
import { inChunks, xmlDocuments } from '../support/documents.js';
import { outcome } from '../support/events.js';

const seed = Number(process.env.SEED ?? 1);

function expectVerdictOfParse(input, chunkLength, options = {}) {
  const checked = outcome(() => check(inChunks(input, chunkLength), options));
  expect(checked).toBe(outcome(() => void parse(input, options)));
}

describe.skipIf(!hasData)('outside documents', () => {
  test.each(conformanceCases())('$id has the verdict of parse', ({ bytes, namespaces }) => {
    for (const chunkLength of [1, 16, 65_536]) expectVerdictOfParse(bytes, chunkLength, { namespaces });
  });

  test.each(corpusFiles('large', 'encodings'))('$name passes, and fails once cut', ({ bytes }) => {
    expect(() => check(bytes)).not.toThrow();
    expectVerdictOfParse(bytes.subarray(0, bytes.length >> 1), 65_536);
  });
});

test('random documents, whole or damaged, have the verdict of parse at any chunking', () => {
  const inputs = fc.oneof(xmlDocuments, damagedDocuments);
  const property = fc.property(inputs, fc.constantFrom(1, 7, 30, 1000), expectVerdictOfParse);
  fc.assert(property, { seed, numRuns: 3000 });
});

test('an error far into a stream names its place, and that of a start tag long gone', () => {
  const xml = `<r>\r\n <open>${'<a>é</a>\r\n'.repeat(50_000)} </shut>`;
  expect(() => check(xml)).toThrow('50002:2: end tag </shut> does not match <open>, opened at 2:2');
});

test('namespaces outlive the names that a long stream forgets', () => {
  const body = Array.from({ length: 30_000 }, (_, index) => `<p:n${index} a${index}=""/>`).join('');
  expect(() => check(`<r><s xmlns:p="u">${body}</s></r>`)).not.toThrow();
  expect(() => check(`<r><s xmlns:p="u">${body}</s><p:late/></r>`)).toThrow('p:late');
});

test('the size limit bounds what is held, not what passes', () => {
  const limits = { maxDocumentBytes: 10_000 };
  expect(() => check(inChunks(`<r>${'<a/>'.repeat(20_000)}</r>`, 100), { limits })).not.toThrow();
  expect(() => check(inChunks(`<r>${'x'.repeat(20_000)}</r>`, 100), { limits })).toThrow('maxDocumentBytes');
});

test('a conduit is read to its end', () => {
  expect(() => check(new MemoryConduit(Buffer.from('<a/> <b/>')))).toThrow('one root element');
});

test('a stream needs checkAsync, which releases it at a fault', async () => {
  await expect(checkAsync(Readable.from(['<a>', '</a>']))).resolves.toBeUndefined();
  const stream = Readable.from(['<a>', '</b>', '</a>']);
  expect(() => check(stream)).toThrow('checkAsync');
  await expect(checkAsync(stream)).rejects.toMatchObject({ code: 'mismatched-tag' });
  expect(stream.destroyed).toBe(true);
});
