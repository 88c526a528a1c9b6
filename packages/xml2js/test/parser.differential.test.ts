import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damagedDocuments, documents, parserOptions } from './documents.js';
import { exact, expectSameParse, ours, outcomeOf, real, runs } from './oracle.js';

const ORDERED = { explicitChildren: true, preserveChildrenOrder: true, charsAsChildren: true };

test('seeded documents give the same result under seeded options', () => {
  fc.assert(fc.property(documents, parserOptions, expectSameParse), runs(1500));
});

test.each([{}, ORDERED, { strict: false }, { ...ORDERED, strict: false }, { strict: false, xmlns: true }])(
  'damaged documents give the same result or the same message with %j',
  (options) => {
    fc.assert(
      fc.property(damagedDocuments, (xml) => expectSameParse(xml, options)),
      runs(500),
    );
  },
);

test('reading one character in each turn gives the same as reading all at once', async () => {
  const property = fc.asyncProperty(
    fc.oneof(documents, damagedDocuments),
    fc.boolean(),
    async (xml, strict) => {
      const outcome = await ours
        .parseStringPromise(xml, { ...ORDERED, strict, async: true, chunkSize: 1 })
        .then(
          (result) => ({ result: exact(result) }),
          (error) => ({ error }),
        );
      expect(outcome).toStrictEqual(outcomeOf(ours, xml, { ...ORDERED, strict }));
    },
  );
  await fc.assert(property, runs(150));
});

describe.each([{}, { strict: false }, { xmlns: true }])('with %j', (options) => {
  test.each([
    '',
    ' \n',
    '\uFEFF',
    '\uFEFF\uFEFF<a/>',
    '<!-- only -->',
    'text',
    '{"json":1}',
    '<?xml version="1.0"?>x',
    '<a x="1" x="2"/>',
    '<a x="<\r\n\t"/>',
    '<a>]]>\x00\x01\uFFFF\uD800</a>',
    '< a></ a >',
    '<a><?xml x?><??></a>',
    '<a>&NBSP;&Eacute;&EACUTE;&#X41;&#065;</a>',
    '<a>&check;</a>',
    '<a>&#xD83D;</a>',
    '<a>&#1114112;</a>',
    '<a>&;</a>',
    '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>',
    '<![CDATA[x]]><a/>',
    '</a>',
    '<a>t<_>x</_>u</a>',
    '<a><_/></a>',
    '<p:a/>',
    '<a p:x="1"/>',
    '<a xmlns:p=""><p:b/></a>',
    '<a:b:c xmlns:a="u"/>',
    '<:a/>',
    '<xmlns:a/>',
    '<xmlns/>',
    '<a B c=1 D>x</a>',
    '<a b/>',
    '<a b="1"c="2"/>',
    '<a><br>x<br/></A>',
    '<a><script>1<2</b></script>x</a>',
  ])('%j is read alike', (xml) => expectSameParse(xml, options));
});

test('every entity that xml2js knows has the same meaning, and no other has one', async () => {
  const { htmlEntities } = await import('@x/xml-dom/html-entities');
  const references = Object.keys(htmlEntities).map((name) => `&${name};`);
  expectSameParse(`<a>${references.join(' ')}</a>`, { strict: false });
});

test('a reserved prefix cannot be bound to another namespace', () => {
  const reason = (module) =>
    outcomeOf(module, '<a xmlns:xml="u"/>', { xmlns: true }).error.message.split('\nLine')[0];
  expect(reason(ours)).toBe(reason(real));
});

test('the defaults of 0.1 and keys set to undefined count as they do in xml2js', () => {
  const xml = '<a x="1"> t  u <b>1</b><c/></a>';
  expectSameParse(xml, ours.defaults['0.1']);
  expectSameParse(xml, { attrkey: undefined, explicitArray: undefined, strict: undefined });
  expectSameParse(xml, { valueProcessors: [() => new Date(0)], emptyTag: null });
});

const corpus = join(process.env.X_TEST_DATA ?? '', 'xml-corpus');
const files = existsSync(corpus)
  ? readdirSync(corpus, { recursive: true }).filter((path) => /^(small|large|encodings)\/.*\./.test(path))
  : [];

describe.skipIf(files.length === 0)('the corpus', () => {
  const flat = (module, bytes, options) => {
    let outcome;
    module.parseString(bytes, options, (error, result) => (outcome = { error: error?.message, result }));
    return outcome;
  };

  test.each(files.map((path, index) => [path, index]))('%s is read and written alike', (path, seed) => {
    const bytes = readFileSync(join(corpus, path));
    const expected = flat(real, bytes, {});
    expect(JSON.stringify(flat(ours, bytes, {})) === JSON.stringify(expected)).toBe(true);
    if (expected.result) {
      expect(
        new ours.Builder().buildObject(expected.result) === new real.Builder().buildObject(expected.result),
      ).toBe(true);
    }
    if (bytes.length < 50_000)
      fc.assert(
        fc.property(parserOptions, (options) => expectSameParse(bytes, options)),
        { seed, numRuns: 3 },
      );
  });
});
