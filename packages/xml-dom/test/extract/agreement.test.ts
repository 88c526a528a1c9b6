import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extract, list, record, string } from '../../src/extract.js';
import { parse } from '../../src/index.js';
import { document, NAMESPACES } from '../xpath/arbitraries.js';

const child = fc.constantFrom(
  'a',
  'a',
  'b',
  'b',
  'c',
  'p:a',
  'q:b',
  '{}a',
  '{urn:p}a',
  '{urn:q}b',
  '*',
  'a[2]',
);
const last = fc.constantFrom('', '', '/@k', '/@p:k', '/@{urn:p}k', '/@xml:lang', '/@xmlns', '/text()', '/..');
const path = fc
  .tuple(fc.array(child, { minLength: 1, maxLength: 2 }), last)
  .map(([steps, end]) => steps.join('/') + String(end));
const options = fc.record({
  namespaces: fc.constantFrom(NAMESPACES, undefined),
  defaultNamespace: fc.constantFrom(true, true, false, 'urn:p'),
});

test('extract finds what evaluate finds, from every element', () => {
  let foundCount = 0;
  const property = fc.property(document, path, options, (xml, xpath, chosen) => {
    const expected = parse(xml)
      .select('//*')
      .map((element) => {
        const all = element.select(xpath, chosen).map((node) => node.evaluate('string()'));
        foundCount += all.length;
        return { all, first: all[0] };
      });
    const fields = record({ all: list(xpath, string('.')), first: string(xpath).optional() });
    expect(extract(xml, list('//*', fields), chosen)).toEqual(expected);
  });
  fc.assert(property, { seed: 16, numRuns: 1000 });
  expect(foundCount).toBeGreaterThan(500);
});
