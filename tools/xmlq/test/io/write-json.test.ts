import { GrowBuffer } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeInPieces } from '../../src/io/write-json.js';

test('writing in pieces gives what JSON.stringify gives', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(4), (value, indent) => {
    const output = new GrowBuffer();
    writeInPieces(output, value, indent);
    expect(output.toString()).toBe(JSON.stringify(value, null, indent));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
