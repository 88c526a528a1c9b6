import fc from 'fast-check';
import { describe, test } from 'vitest';
import { BLOCK_BYTES, WINDOW_BYTES } from '../../src/simd/contract.js';
import { damagedDocuments } from '../support/damage.js';
import { conformanceCases, corpusFiles, hasData } from '../support/data.js';
import { xmlDocuments } from '../support/documents.js';
import { expectSameStream, expectSameTree } from './both-scanners.js';
import { CONSTRUCTS, prologs, soups } from './constructs.js';

/** `SEED=7 FUZZ_SECONDS=600 vitest run same-results -t seeded` fuzzes each property for that long. */
const seed = Number(process.env.SEED ?? 1);
const fuzzSeconds = Number(process.env.FUZZ_SECONDS ?? 0);
const timeout = 120_000 + 1000 * fuzzSeconds;

async function holds(property, numRuns) {
  if (fuzzSeconds === 0) return fc.assert(property, { seed, numRuns });
  const result = await fc.check(property, {
    seed,
    numRuns: Infinity,
    interruptAfterTimeLimit: 1000 * fuzzSeconds,
  });
  if (result.failed) throw new Error(fc.defaultReportMessage(result), { cause: result.errorInstance });
  console.log(`${result.numRuns} documents`);
}

const options = fc.constantFrom(
  {},
  {},
  { lenient: true },
  { lenient: true },
  { namespaces: false },
  { limits: { maxDepth: 3 } },
);
const chunkLengths = fc.constantFrom(1, 3, 17, 100, 1e6);

function expectSame(input, chunkLength, chosen) {
  expectSameTree(input, chosen);
  expectSameStream(input, chunkLength, chosen);
}

describe('the two scanners give the same rows, or the same error at the same place', () => {
  test.skipIf(!hasData)('on the conformance cases', () => {
    for (const { bytes, namespaces } of conformanceCases()) expectSame(bytes, 1000, { namespaces });
  });

  test.each(corpusFiles('large', 'small', 'encodings'))('on $name', ({ bytes }) => {
    expectSameTree(bytes);
    expectSameStream(bytes.subarray(0, 150_000), 70_000);
  });

  test('on seeded documents, whole and damaged', { timeout }, async () => {
    await holds(
      fc.property(fc.oneof(xmlDocuments, damagedDocuments), chunkLengths, options, expectSame),
      600,
    );
  });

  test('on seeded soups of markup', { timeout }, async () => {
    await holds(fc.property(soups, chunkLengths, options, expectSame), 1500);
  });

  test('on seeded prologs', { timeout }, async () => {
    const property = fc.property(prologs, options, (bytes, chosen) => {
      expectSameTree(bytes, chosen);
      expectSameTree(bytes.toString(), chosen);
    });
    await holds(property, 6000);
  });

  test('on seeded soups that lie across the end of the window', { timeout }, async () => {
    const property = fc.property(soups, fc.nat(200), options, (soup, before, chosen) => {
      const inRoot = soup.indexOf('>', soup.indexOf('<r')) + 1;
      const filler = Buffer.from('<i/>'.padEnd(WINDOW_BYTES - before));
      expectSame(Buffer.concat([soup.subarray(0, inRoot), filler, soup.subarray(inRoot)]), 1e6, chosen);
    });
    await holds(property, 200);
  });

  test.each(CONSTRUCTS.map((bytes) => [JSON.stringify(bytes.toString('latin1')), bytes]))(
    'on %s, across each boundary of a block and of the window',
    (_, construct) => {
      const head = '<r xmlns:p="urn:p" xmlns:q="urn:p">';
      const startingAt = (offset) =>
        Buffer.concat([Buffer.from(`${head.padEnd(offset - 4)}<i/>`), construct, Buffer.from('</r>')]);
      for (let offset = 48; offset < 48 + 2 * BLOCK_BYTES; offset++) expectSameTree(startingAt(offset));
      for (let before = -1; before <= construct.length + 1; before++)
        expectSameTree(startingAt(WINDOW_BYTES - before));
    },
  );
});
