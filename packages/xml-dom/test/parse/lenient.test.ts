import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extract, string } from '../../src/extract.js';
import { check, parse, print, PullParser, streamElements, toObject, XmlError } from '../../src/index.js';
import { canonical } from '../support/canonical.js';
import { damagedDocuments } from '../support/damage.js';
import { conformanceCases, hasData } from '../support/data.js';
import { inChunks, thrownBy, utf16, xmlDocuments } from '../support/documents.js';

const lenient = true;
const latin1 = (text) => Buffer.from(text, 'latin1');
const declaring = (label) => `<?xml version="1.0" encoding="${label}"?>`;
const DECLARATION = '<?xml version="1.0"?>';
const MADE_UP = 'xmlns:p="urn:x-undeclared:p"';

/** The input, how it prints, and the line and column of each warning. */
const REPAIRS = {
  'leading-content': [
    [`\n${DECLARATION}<a/>`, `${DECLARATION}<a/>`, '1:1'],
    [`<!-- licence -->\n${DECLARATION}<a/>`, `${DECLARATION}<a/>`, '1:1'],
    [`Notice: <b>x</b> ${DECLARATION}<a/>`, `${DECLARATION}<a/>`, '1:1'],
    ['1 < 2<a><![CDATA[<?xml ?>]]></a>', '<a><![CDATA[<?xml ?>]]></a>', '1:1'],
    [latin1(` ${declaring('latin1')}<a>é</a>`), `${declaring('latin1')}<a>é</a>`, '1:1'],
    [utf16(`\ufeff ${DECLARATION}<a/>`, 'be'), `${DECLARATION}<a/>`, '1:1'],
    [Buffer.from(`\ufeff ${declaring('latin1')}<a>é</a>`), `${declaring('UTF-8')}<a>é</a>`, '1:1'],
  ],
  'trailing-content': [
    ['<a/><!--c-->junk & <', '<a/><!--c-->', '1:13'],
    ['<a/><b/>', '<a/>', '1:5'],
    ['<a/>\0\0', '<a/>', '1:5'],
    [`<a/>${DECLARATION}<a/>`, '<a/>', '1:5'],
    ['<a/><!DOCTYPE a>', '<a/>', '1:5'],
  ],
  'bare-ampersand': [
    ['<a>\r\nQ&A &amp; &</a>', '<a>\r\nQ&amp;A &amp; &amp;</a>', '2:2 2:11'],
    ["<a j='1' k='?a&b=2'/>", "<a j='1' k='?a&amp;b=2'/>", '1:15'],
    ['<a>&#; &#12 &#xZ;</a>', '<a>&amp;#; &amp;#12 &amp;#xZ;</a>', '1:4 1:8 1:13'],
    [
      '<!DOCTYPE a [<!ENTITY m "<b/>x">]><a>&m;&</a>',
      '<!DOCTYPE a [<!ENTITY m "<b/>x">]><a><b/>x&amp;</a>',
      '1:41',
    ],
  ],
  'undeclared-entity': [['<a k="&x;">é&nbsp;</a>', '<a k="&amp;x;">é&amp;nbsp;</a>', '1:7 1:13']],
  'forbidden-character': [
    ['<a k="\x01">]]\0>\uffff</a>', '<a k="\ufffd">]]\ufffd>\ufffd</a>', '1:7 1:12 1:14'],
    ['<a>&#0;&#x110000;&#xD83D;</a>', '<a>\ufffd\ufffd\ufffd</a>', '1:4 1:8 1:18'],
    ['<a>&#55357;&#56832;</a>', '<a>😀</a>', '1:4'],
    [
      '<a><![CDATA[\v]]><?p \v?></a><!--\v-->',
      '<a><![CDATA[\ufffd]]><?p \ufffd?></a><!--\ufffd-->',
      '1:13 1:21 1:32',
    ],
  ],
  'undeclared-prefix': [
    ['<a><p:b><p:c/></p:b><p:b/></a>', `<a><p:b ${MADE_UP}><p:c/></p:b><p:b ${MADE_UP}/></a>`, '1:5 1:22'],
    ['<a p:j="1" p:k="2"/>', `<a p:j="1" p:k="2" ${MADE_UP}/>`, '1:4'],
  ],
  'repeated-attribute': [
    ['<a k="1" k="2" j="3"/>', '<a k="1" j="3"/>', '1:10'],
    ['<a xmlns="u" xmlns=""/>', '<a xmlns="u"/>', '1:14'],
    ['<a xmlns:p="u" p:k="1" q:k="2" xmlns:q="u"/>', '<a xmlns:p="u" p:k="1" xmlns:q="u"/>', '1:24'],
  ],
  'less-than-in-attribute': [['<a k="<b>"></a>', '<a k="&lt;b>"></a>', '1:7']],
  'hyphens-in-comment': [['<!-- a -- b ----><a/>', '<!-- a - - b - - --><a/>', '1:8 1:13']],
  'cdata-end-in-text': [['<a>x]]></a>', '<a>x]]&gt;</a>', '1:5']],
  'wrong-encoding': [
    [latin1('<größe>\x80 \xc3\xa9</größe>'), '<größe>€ é</größe>', '1:4'],
    [latin1('<a>\xed\xa0\x80\xe2\x82</a>'), '<a>í\xa0€â‚</a>', '1:4'],
    [Buffer.from(`${declaring('utf-16')}<a>é</a>`), `${declaring('UTF-8')}<a>é</a>`, '1:31'],
    [Buffer.from(`${declaring('ascii')}<a>é</a>`), `${declaring('UTF-8')}<a>é</a>`, '1:42'],
    [utf16(`\ufeff${declaring('utf-8')}<a>é</a>`, 'le'), `${declaring('UTF-16')}<a>é</a>`, '1:31'],
  ],
};

function warningsOf(read) {
  const warnings = [];
  read({ lenient, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** The document survives each way of printing it, and streams see what it has. */
function expectSound(input, doc, chunkLength) {
  const content = canonical(doc.tree);
  expect(canonical(parse(doc.toString()).tree)).toBe(content);
  expect(canonical(parse(doc.toBytes()).tree)).toBe(content);
  check(print(doc, { indent: 2 }));
  expect(warningsOf((options) => check(inChunks(input, chunkLength), options))).toEqual(doc.warnings);
  const records = streamElements(inChunks(input, chunkLength), '/*', { lenient });
  expect(Array.from(records, (root) => canonical(parse(root.toString()).root))).toEqual([
    canonical(doc.root),
  ]);
}

describe.each(Object.entries(REPAIRS))('%s', (tolerance, cases) => {
  test.each(cases)('repairs %j', (input, printed, places) => {
    const doc = parse(input, { lenient: [tolerance] });
    expect(doc.toString()).toBe(printed);
    expect(doc.warnings.map(({ code, line, column }) => [code, `${line}:${column}`])).toEqual(
      places.split(' ').map((place) => [tolerance, place]),
    );
    expectSound(input, doc, 1);
  });

  test.each(cases)('is named by the error for %j, and no other tolerance stands in', (input) => {
    const others = Object.keys(REPAIRS).filter((other) => other !== tolerance);
    for (const options of [{}, { lenient: others }]) {
      expect(thrownBy(() => parse(input, options))).toMatchObject({
        tolerance,
        reason: expect.stringContaining(`lenient: ['${tolerance}']`),
      });
    }
  });
});

test.each([
  ['<a><b></a>', 'mismatched-tag'],
  ['<a></a></a>', 'mismatched-tag'],
  ['<a>&#1', 'truncated'],
  ['<a k=1/>', 'syntax'],
  ['<a>1 < 2</a>', 'syntax'],
  ['<a \x01/>', 'character'],
  ['<a:b:c/>', 'namespace'],
  [`${DECLARATION}junk<a/>`, 'syntax'],
  ['<!DOCTYPE a [<!-- -- -->]><a/>', 'syntax'],
  ['<!DOCTYPE a [<!ENTITY e "&u;">]><a>&e;</a>', 'entity'],
  [latin1(`${declaring('shift_jis')}<a>\x81<</a>`), 'encoding'],
])('%j stays an error, which names no tolerance', (input, code) => {
  for (const options of [{}, { lenient }]) {
    const error = thrownBy(() => parse(input, options));
    expect([error.code, error.tolerance]).toEqual([code, undefined]);
  }
});

test("PHP's warning is not taken for the root", () => {
  const doc = parse(`<br />\n<b>Warning</b>: oops<br />\n${DECLARATION}\n<rss/>`, { lenient });
  expect([doc.root.name, doc.root.position.line]).toEqual(['rss', 4]);
});

test('bytes that are left out need not be text', () => {
  const content = Buffer.from(`<a>${'<b>é</b><b>x</b>'.repeat(20)}</a>`);
  const input = Buffer.concat([latin1('x\xff\xc3'), content, latin1('x\xff\x80\xc3')]);
  const doc = parse(input, { lenient: ['leading-content', 'trailing-content'] });
  expect([doc.root.text, doc.toString()]).toEqual(['éx'.repeat(20), content.toString()]);
});

test('a supplied entity is no fault, but is printed so that any parser reads it', () => {
  const doc = parse('<a k="&e;">&e;</a>', { lenient, entities: { e: '<\n' } });
  expect([doc.root.attr('k'), doc.root.text, doc.warnings]).toEqual(['<\n', '<\n', []]);
  expect(doc.toString()).toBe('<a k="&#60;&#10;">&#60;&#10;</a>');
});

test('toObject, extract and PullParser repair and warn too', () => {
  const xml = '<a><p:b>Q&A</p:b></a>';
  const readers = [
    (options) => toObject(xml, { ...options, compact: true }).a['p:b'],
    (options) => extract(xml, string('a/p:b'), options),
    (options) => Array.from(new PullParser(xml, options), (token) => token.value).join(''),
  ];
  for (const read of readers) {
    expect(read({ lenient })).toBe('Q&A');
    expect(warningsOf(read).map(({ code }) => code)).toEqual(['undeclared-prefix', 'bare-ampersand']);
  }
});

describe('warnings', () => {
  const many = `<a>${'& '.repeat(200_000)}&x;</a>`;

  test('are bounded for each code, and the last says so', () => {
    const { warnings, root } = parse(many, { lenient });
    expect(root.text).toHaveLength(400_003);
    expect(warnings).toHaveLength(101);
    expect(warnings[99].reason).toContain('not reported');
    expect(warnings[100].code).toBe('undeclared-entity');
    expect(parse(many, { lenient, limits: { maxWarnings: Infinity } }).warnings).toHaveLength(200_001);
  });

  test('that come before an error are delivered', () => {
    expect(warningsOf((options) => thrownBy(() => parse('<a>&<b></a>', options)))).toHaveLength(1);
    expect(warningsOf((options) => thrownBy(() => check('<a>&<b></a>', options)))).toHaveLength(1);
  });

  test('onWarning may parse another document', () => {
    const onWarning = () => parse('<p:x xmlns:p="other"/>');
    expect(parse('<a xmlns:p="u">&<p:x/></a>', { lenient, onWarning }).root.lastChild.namespaceURI).toBe('u');
  });

  test('what onWarning throws ends a stream for good', () => {
    const parser = new PullParser('<a>&</a>', { lenient, onWarning: () => JSON.parse('') });
    expect(() => [...parser]).toThrow(SyntaxError);
    expect(() => parser.next()).toThrow(SyntaxError);
  });
});

test.each([
  [{ lenient: 'bare-ampersand' }, TypeError],
  [{ lenient: ['ampersand'] }, /bare-ampersand/],
  [{ lenient, onWarning: 'log' }, TypeError],
  [{ lenient, limits: { maxWarnings: 0 } }, RangeError],
])('%j is refused', (options, error) => {
  expect(() => parse('<a/>', options)).toThrow(error);
});

function expectUnchanged(input, options) {
  const doc = parse(input, { ...options, lenient });
  const strict = parse(input, options);
  expect(doc.warnings).toEqual([]);
  expect([canonical(doc.tree), doc.toString()]).toEqual([canonical(strict.tree), strict.toString()]);
}

test('a well-formed document is left alone', () => {
  const property = fc.property(xmlDocuments, (xml) => expectUnchanged(Buffer.from(xml)));
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.skipIf(!hasData)('so is each well-formed conformance case, and no other passes in silence', () => {
  for (const { bytes, namespaces, expect: verdict } of conformanceCases()) {
    if (verdict === 'accept') expectUnchanged(bytes, { namespaces });
    else expectRepairedOrRefused(bytes, 100, namespaces);
  }
});

/** Returns whether the input was repaired. */
function expectRepairedOrRefused(bytes, chunkLength, namespaces = true) {
  const strictError = thrownBy(() => parse(bytes, { namespaces }));
  const error = thrownBy(() => parse(bytes, { lenient, namespaces }));
  if (error) {
    expect(error).toBeInstanceOf(XmlError);
    const streamed = thrownBy(() => check(inChunks(bytes, chunkLength), { lenient, namespaces }));
    expect([streamed.reason, streamed.offset]).toEqual([error.reason, error.offset]);
    return false;
  }
  const doc = parse(bytes, { lenient, namespaces });
  const codes = doc.warnings.map(({ code }) => code);
  // What leads a document is left out whatever is wrong within it.
  if (strictError) expect(codes).toContain(codes[0] === 'leading-content' ? codes[0] : strictError.tolerance);
  else expect(codes).toEqual([]);
  if (namespaces) expectSound(bytes, doc, chunkLength);
  return strictError !== undefined;
}

test('a damaged document is repaired soundly, or refused with an XmlError', () => {
  let repairedCount = 0;
  const property = fc.property(damagedDocuments, fc.constantFrom(1, 7, 1000), (bytes, chunkLength) => {
    if (expectRepairedOrRefused(bytes, chunkLength)) repairedCount++;
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(repairedCount).toBeGreaterThan(100);
});
