import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, parse, PullParser, streamElements } from '../../src/index.js';
import { PREFIX_COUNT, VOCABULARY_COUNT, WINDOW_BYTES } from '../../src/simd/contract.js';
import { advanceFar } from '../../src/simd/far-positions.js';
import { loadKernel } from '../../src/simd/instance.js';
import { advance, START_OF_DOCUMENT } from '../../src/syntax/locate.js';
import { corpusFiles, hasData } from '../support/data.js';
import { inChunks, nested, thrownBy } from '../support/documents.js';
import { expectSameTree, kernelWork, usesTypeScriptScanner } from './both-scanners.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const READERS = {
  parse: (bytes) => parse(bytes),
  check: (bytes) => check(bytes),
  PullParser: (bytes) => Array.from(new PullParser(bytes), () => null),
  streamElements: (bytes) => Array.from(streamElements(bytes, '/*/*'), () => null),
};

describe.skipIf(!hasData)('the kernel reads the root element of each corpus file', () => {
  test.each(corpusFiles('large', 'small'))('$name', ({ bytes }) => {
    const rootBytes = Buffer.byteLength(parse(bytes).root.toString());
    const rootTagBytes = Buffer.byteLength(/^<[^>]*>/.exec(parse(bytes).root.toString())[0]);
    for (const [name, read] of Object.entries(READERS)) {
      // A stream leaves the root's start tag, and each record's end tag, to the TypeScript scanner.
      const [least, wanted] = name === 'parse' ? [0.95, rootBytes] : [0.7, rootBytes - rootTagBytes];
      expect(kernelWork(() => read(bytes)).bytes / wanted, name).toBeGreaterThan(least);
    }
  });
});

test.each(corpusFiles('large', 'small'))(
  '$name needs the TypeScript scanner only for an internal subset',
  ({ bytes }) => {
    const hasSubset = /<!DOCTYPE[^>]*\[/.test(bytes.toString());
    expect(usesTypeScriptScanner(() => parse(bytes))).toBe(hasSubset);
  },
);

const ROOT =
  '<p:r xmlns:p="urn:p" xmlns="urn:d"><größe p:k="日本">😀&amp;</größe><!--c--><?p i?><![CDATA[]]></p:r>';

test.each([
  '',
  '\ufeff<?xml version="1.0"?>\r\n',
  "<?xml version = '1.0' encoding='ISO-8859-1' standalone='yes' ?><!--é--><?xml-stylesheet href='a'?>",
  '<!DOCTYPE p:r>',
  '<!DOCTYPE p:r SYSTEM "größe.dtd" ><!--c-->',
  `<!DOCTYPE r PUBLIC "-//W3C//DTD O'Neil 1.1//EN"\n'http://example.com/a>b.dtd'>`,
])('namespaces and text outside ASCII after %j are one run', (prolog) => {
  const xml = prolog + ROOT;
  expect(kernelWork(() => parse(xml))).toMatchObject({ bytes: Buffer.byteLength(xml), runs: 1 });
  expect(usesTypeScriptScanner(() => parse(xml))).toBe(false);
  expectSameTree(xml);
});

test('after an internal subset, the kernel still reads the whole root', () => {
  const xml = `<!DOCTYPE p:r [<!ATTLIST größe id ID #IMPLIED>]>${ROOT}`;
  expect(kernelWork(() => parse(xml)).bytes).toBe(Buffer.byteLength(ROOT));
});

test('elements that span many windows need no TypeScript scanner', () => {
  const xml = `${'<a xmlns="u">\n'.repeat(9000)}${'<b>text</b>'.repeat(20_000)}${'\n</a>'.repeat(9000)}\n`;
  expect(usesTypeScriptScanner(() => parse(xml))).toBe(false);
  expectSameTree(xml);
});

test('a token that the kernel cannot take, late in a document, does not have the rest read twice', () => {
  const xml = `<r>${'<b>text</b>'.repeat(20_000)}<c>${'x'.repeat(WINDOW_BYTES)}</c></r><!--end-->`;
  expect(kernelWork(() => parse(xml)).bytes).toBeLessThan(xml.length);
  expectSameTree(xml);
});

test('where the kernel can read nothing, it is seldom tried', () => {
  const xml = `<!DOCTYPE r [<!ATTLIST a k CDATA "d">]><r>${'<a/>'.repeat(10_000)}</r>`;
  expect(kernelWork(() => parse(xml)).runs).toBeLessThan(2500);
});

test('a parse between the records of a stream does not cost a whole window each time', () => {
  const xml = `<r>${times(5000, (index) => `<a><b>${index}</b></a>`)}</r>`;
  const values = [];
  const { checkedBytes } = kernelWork(() => {
    for (const record of streamElements(xml, 'a')) values.push(parse(record.toString()).root.text);
  });
  expect(values).toEqual(Array.from({ length: 5000 }, (_, index) => String(index)));
  expect(checkedBytes / 5000).toBeLessThan(WINDOW_BYTES / 32);
});

test.each([
  ['more names than the vocabulary holds', `<r>${times(5000, (n) => `<e${n} a${n}="1"/>`)}</r>`],
  [
    'more prefixes than it numbers',
    `<r>${times(PREFIX_COUNT + 9, (n) => `<p${n}:a xmlns:p${n}="u${n}"/>`)}</r>`,
  ],
  ['a name and a URI longer than it takes', `<r><${'n'.repeat(1024)}/><a xmlns="${'u'.repeat(1024)}"/></r>`],
  [
    'tokens longer than the window',
    `<r k="${'v'.repeat(70_000)}">${'é'.repeat(70_000)}<!--${'c'.repeat(70_000)}--></r>`,
  ],
  ['the most rows in a window', nested(1, `${'<a>x'.repeat(20_000)}${'</a>'.repeat(20_000)}`)],
  ['the most open elements in a window', nested(25_000)],
  ['the most declarations in a window', `${'<a xmlns="u">'.repeat(9000)}${'</a>'.repeat(9000)}`],
  ['thousands of attributes', `<r xmlns:p="u"${times(4000, (n) => ` p:a${n}=""`)}/>`],
])('the scanners agree on %s', (_, xml) => {
  const options = { limits: { maxDepth: Infinity } };
  expectSameTree(xml, options);
  check(xml, options);
});

test('when the numbers of vocabularies run out, no table gets the names of another', () => {
  const kernel = loadKernel();
  const parser = new PullParser().write('<r><a/><b/>');
  const names = Array.from(parser, ({ name }) => name);
  const own = { xml: '<r><b/><a/></r>', names: ['r', 'b', 'b', 'a', 'a', 'r'] };
  for (let count = 0; count < VOCABULARY_COUNT - 3; count++) kernel.vocabularyOf({});
  for (let count = 0; count < 6; count++) {
    expect(Array.from(new PullParser(own.xml), ({ name }) => name)).toEqual(own.names);
  }
  names.push(...Array.from(parser.write('<a/><b/></r>').end(), ({ name }) => name));
  expect(names.join('')).toBe('raabbaabbr');
});

test('the kernel counts lines and columns as the plain code does', () => {
  const piece = fc.tuple(
    fc.constantFrom('x', 'é', '😀', '\n', '\r', '\r\n'),
    fc.constantFrom(1, 1, 2, 15, 300, 33_000),
  );
  const property = fc.property(
    fc.boolean(),
    fc.array(piece, { maxLength: 8 }),
    fc.nat(40),
    (hasBom, pieces, cut) => {
      const text = (hasBom ? '\ufeff' : '') + pieces.map(([unit, count]) => unit.repeat(count)).join('');
      const bytes = Buffer.from(text + '\0'.repeat(8));
      const memory = { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
      const end = Math.max(bytes.length - 8 - cut, 0);
      expect(advanceFar(START_OF_DOCUMENT, memory, 0, end)).toEqual(
        advance(START_OF_DOCUMENT, memory, 0, end),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a long string gives the bytes that the platform encodes it to, up to half a surrogate pair', () => {
  const unit = fc.constantFrom(
    'x',
    '\x7f',
    '\x80',
    'ÿ',
    '\u0100',
    '\u07ff',
    '\u0800',
    '日',
    '\u8000',
    '\ud7ff',
    '\ue000',
    '\u{10000}',
    '\u{10ffff}',
  );
  const piece = fc.tuple(unit, fc.constantFrom(1, 1, 2, 15, 16, 17, 16_383, 32_759));
  const property = fc.property(
    fc.array(piece, { maxLength: 8 }),
    fc.constantFrom('\ud800', '\udfff'),
    (pieces, half) => {
      const head = `<a>${pieces.map(([text, count]) => text.repeat(count)).join('')}`;
      const tail = `${' '.repeat(5000)}</a>`;
      expect(Buffer.from(head + tail).equals(parse(head + tail).toBytes())).toBe(true);
      expect(thrownBy(() => parse(head + half + tail))).toMatchObject({
        code: 'encoding',
        offset: Buffer.byteLength(head),
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('values among much text outside ASCII are read right, also from two documents in turn', () => {
  const value = fc.string({
    unit: fc.constantFrom(
      'x',
      ' ',
      '\x80',
      'é',
      '\u07ff',
      '\u0800',
      '日',
      '\ufffd',
      '\u{10000}',
      '😀',
      '\u{10ffff}',
    ),
    minLength: 1,
    maxLength: 30,
  });
  const lists = fc.array(value, { minLength: 400, maxLength: 600 });
  const property = fc.property(lists, fc.constantFrom(1, 30, 1000), (values, turn) => {
    const xml = Buffer.from(`<r>${values.map((text) => `<a>${text}</a>`).join('')}</r>`);
    const documents = [parse(xml), parse(` ${xml.toString()}`)].map(({ root }) => [...root.children]);
    const read = [[], []];
    for (let first = 0; first < values.length; first += turn) {
      documents.forEach((nodes, index) =>
        read[index].push(...nodes.slice(first, first + turn).map(({ text }) => text)),
      );
    }
    expect(read).toEqual([values, values]);
    expect(Array.from(streamElements(inChunks(xml, 5001), 'a'), ({ text }) => text)).toEqual(values);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a process without WebAssembly parses all the same', () => {
  const program = `
    import { parse } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url).href)};
    console.log(typeof WebAssembly, parse('<a><b k="1">é</b></a>').evaluate('concat(//@k, //b)'));`;
  const output = execFileSync(process.execPath, ['--jitless', '--input-type=module', '-e', program], {
    stdio: 'pipe',
  });
  expect(output.toString()).toBe('undefined 1é\n');
});
