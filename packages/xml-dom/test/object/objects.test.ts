import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromObject, parse, toObject } from '../../src/index.js';
import { canonical } from '../support/canonical.js';
import { nested, xmlDocuments } from '../support/documents.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe('toObject', () => {
  test.each([
    ['<z>007</z>', { z: { '#text': '007' } }],
    ['<r/>', { r: { '#text': '' } }],
    ['<r><i>a</i></r>', { r: { i: [{ '#text': 'a' }] } }],
    [
      '<r>\n <i>a</i>\n <i k="1">b</i><!--c-->\n</r>',
      { r: { i: [{ '#text': 'a' }, { '@k': '1', '#text': 'b' }] } },
    ],
    ['<r> a<![CDATA[&]]> </r>', { r: { '#text': ' a& ' } }],
    [
      '<d><k/><v/><k/></d>',
      { d: { k: [{ '#text': '' }, { '#text': '' }], v: [{ '#text': '' }], '#order': ['k', 'v', 'k'] } },
    ],
    [
      '<p>a <b>b</b> c</p>',
      { p: { b: [{ '#text': 'b' }], '#text': 'a  c', '#order': [{ text: 'a ' }, 'b', { text: ' c' }] } },
    ],
  ])('%j', (xml, expected) => {
    expect(toObject(parse(xml))).toEqual(expected);
  });

  test('names that objects inherit are ordinary keys', () => {
    const xml =
      '<__proto__><__proto__><polluted></polluted></__proto__><constructor>1</constructor><constructor>2</constructor></__proto__>';
    const object = toObject(parse(xml));
    expect(JSON.stringify(object)).toBe(
      '{"__proto__":{"__proto__":[{"polluted":[{"#text":""}]}],"constructor":[{"#text":"1"},{"#text":"2"}]}}',
    );
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect(canonical(fromObject(object).tree)).toBe(xml);
  });

  test('options give a shorter shape, and refuse a document that does not fit it', () => {
    const options = {
      single: ['t', 'n'],
      plain: (node) => node.name !== 'r',
      convert: (text, node) => (node.name === 'n' ? Number(text) : text),
    };
    expect(toObject(parse('<r n="1"><t>07</t><n>2</n><i>x</i></r>'), options)).toEqual({
      r: { '@n': 1, t: '07', n: 2, i: ['x'] },
    });
    expect(() => toObject(parse('<r><t/>\n<t/></r>'), options)).toThrow('<t> at 2:1 is repeated');
    expect(() => toObject(parse('<r><t k=""/></r>'), options)).toThrow('listed in `plain`');
  });
});

describe('fromObject', () => {
  test('takes short forms, and escapes text', () => {
    const object = {
      'p:r': {
        '@xmlns:p': 'u',
        '@n': 1,
        a: ['<', { '@k': true, '#text': 2n }],
        b: null,
        c: undefined,
        d: [],
      },
    };
    expect(fromObject(object).toString()).toBe(
      '<p:r xmlns:p="u" n="1"><a>&lt;</a><a k="true">2</a><b/></p:r>',
    );
  });

  test('children that #order does not list follow those it does', () => {
    expect(
      fromObject({ d: { k: ['1', '2', '3'], v: '', '#order': ['k', 'v', 'gone', 'k'] } }).toString(),
    ).toBe('<d><k>1</k><v/><k>2</k><k>3</k></d>');
  });

  const cyclic = { a: {} };
  cyclic.a.b = [cyclic.a];
  test.each([
    [{ a: '', b: '' }, 'one key'],
    [{ a: { b: { 'c d': '' } } }, 'in /a/b: "c d" is not an XML name'],
    [{ a: { b: new Map() } }, 'in /a/b: expected text'],
    [{ a: { '#text': 'new', '#order': [{ text: 'old' }] } }, 'differs'],
    [cyclic, 'contains itself'],
  ])('refuses %o', (object, message) => {
    expect(() => fromObject(object)).toThrow(message);
  });
});

test.each([
  '<d><k></k><v></v><k></k></d>',
  '<p><b>a</b> <b>b</b></p>',
  '<r xml:space="preserve">&#10;<a> <b></b></a></r>',
])('%s survives a round trip', (xml) => {
  expect(canonical(fromObject(throughJson(toObject(parse(xml)))).tree)).toBe(xml);
});

test('a round trip loses only layout, comments and instructions', () => {
  const solid = ({ root }) => canonical(root).replace(/<\?.*?\?>|&#(?:9|10|13);| /gs, '');
  const property = fc.property(xmlDocuments, (xml) => {
    expect(solid(parse(fromObject(throughJson(toObject(parse(xml)))).toString()))).toBe(solid(parse(xml)));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('both work at the depth limit', () => {
  expect(fromObject(toObject(parse(nested(10_000, 'x')))).toString()).toBe(nested(10_000, 'x'));
});
