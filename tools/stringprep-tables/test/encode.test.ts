import fc from 'fast-check';
import { test } from 'vitest';
import { codePointTable, mappingTable } from '../../../packages/stringprep/src/tables/table.js';
import { encodeMapping, encodeSet, range } from '../src/encode.js';

const CANDIDATES = [...range(0, 40), 0x10fffe, 0x10ffff];
const codePoint = fc.constantFrom(...CANDIDATES);

test('the package decodes any set to what was encoded', () => {
  const property = fc.property(
    fc.array(codePoint, { minLength: 1, maxLength: 60, size: 'max' }),
    (members) => {
      const table = codePointTable(encodeSet(members));
      return CANDIDATES.every((it) => table.has(it) === members.includes(it));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the package decodes any mapping to what was encoded', () => {
  // Few shapes, so that runs form and break.
  const shapes = fc.constantFrom(
    () => [],
    (source) => [source ^ 0x20],
    (source) => [source ^ 0x20, 0x301],
    () => [7],
  );
  const entry = fc.tuple(codePoint, shapes).map(([source, shape]) => [source, shape(source)]);
  const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 60, size: 'max' }), (entries) => {
    const mapping = new Map(entries);
    const table = mappingTable(encodeMapping(mapping));
    return CANDIDATES.every(
      (it) => table.get(it) === (mapping.get(it) && String.fromCodePoint(...mapping.get(it))),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
