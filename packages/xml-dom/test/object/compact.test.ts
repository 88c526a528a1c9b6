import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromObject, parse, streamElements, toObject } from '../../src/index.js';
import { nested, xmlDocuments } from '../support/documents.js';

const compact = (xml, options) => toObject(xml, { compact: true, ...options });

describe('compact', () => {
  test.each([
    ['<z>007</z>', { z: '007' }],
    ['<r/>', { r: '' }],
    ['<r k="1"/>', { r: { '@k': '1' } }],
    ['<r k="1"> a </r>', { r: { '@k': '1', '#text': ' a ' } }],
    ['<r>\n <i>a</i>\n</r>', { r: { i: 'a' } }],
    ['<r><i>a</i><i k="1"/><i><![CDATA[<]]></i></r>', { r: { i: ['a', { '@k': '1' }, '<'] } }],
    ['<r><i><i>a</i></i><j/></r>', { r: { i: { i: 'a' }, j: '' } }],
    ['<r><j><i/></j><i>a</i></r>', { r: { j: { i: '' }, i: 'a' } }],
    ['<d><k>1</k><v/><k>2</k></d>', { d: { k: ['1', '2'], v: '', '#order': ['k', 'v', 'k'] } }],
    ['<p>a <b>b</b></p>', { p: { b: 'b', '#text': 'a ', '#order': [{ text: 'a ' }, 'b'] } }],
    ['<r><toString>a</toString></r>', { r: { toString: 'a' } }],
  ])('%j', (xml, expected) => {
    expect(compact(xml)).toEqual(expected);
  });

  test.each([[['i']], [['{}i']], [(node) => node.name === 'i']])('arrays: %o', (arrays) => {
    expect(compact('<r><i>a</i><j>b</j></r>', { arrays })).toEqual({ r: { i: ['a'], j: 'b' } });
  });

  test('an array from convert is one value', () => {
    const convert = (text) => text.split(' ');
    expect(compact('<r><i>a b</i><i>c</i></r>', { convert })).toEqual({ r: { i: [['a', 'b'], ['c']] } });
  });

  test('says as much as the full shape, so that fromObject reads it back', () => {
    const property = fc.property(xmlDocuments, (xml) => {
      expect(fromObject(compact(xml)).toString()).toBe(fromObject(toObject(parse(xml))).toString());
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test('works at the depth limit', () => {
    expect(fromObject(compact(nested(10_000, 'x'))).toString()).toBe(nested(10_000, 'x'));
  });
});

describe('stripPrefixes', () => {
  const xml = '<p:r xmlns:p="u" xmlns:q="v" p:k="1" q:k="2"><i>a</i><p:i>b</p:i><q:j>c</q:j></p:r>';

  test('merges what collides', () => {
    expect(compact(xml, { stripPrefixes: true })).toEqual({ r: { '@k': ['1', '2'], i: ['a', 'b'], j: 'c' } });
  });

  test.each([['j'], ['q:j'], ['{v}j']])('arrays knows an element as %s', (name) => {
    expect(compact(xml, { stripPrefixes: true, arrays: [name] }).r.j).toEqual(['c']);
  });
});

describe('namespace declarations', () => {
  const route = '<route xmlns="urn:r"><city>Lyon</city></route>';

  test('do not stand in the way of plain', () => {
    expect(toObject('<city xmlns="urn:r">Graz</city>', { plain: ['city'] })).toEqual({ city: 'Graz' });
  });

  test.each([{ plain: ['city'] }, { compact: true }])(
    'that a record inherits leave it a string: %o',
    (options) => {
      const cities = Array.from(streamElements(route, 'city'), (city) => toObject(city, options));
      expect(cities).toEqual([{ city: 'Lyon' }]);
    },
  );
});

describe('input', () => {
  test('takes the options of parse', () => {
    expect(compact(Buffer.from('<a>é</a>', 'latin1'), { encoding: 'latin1' })).toEqual({ a: 'é' });
  });

  test('an object outlives the storage that it was read from', () => {
    const texts = ['<a>one</a>', '<b>two</b>'];
    expect(texts.map(toObject)).toEqual([{ a: { '#text': 'one' } }, { b: { '#text': 'two' } }]);
  });

  test('convert may itself call toObject', () => {
    const xml = '<r><i>&lt;r>&lt;i>1&lt;/i>&lt;/r></i><j>&lt;j/></j><i>&lt;i/></i></r>';
    const { r } = compact(xml, { convert: (text) => compact(text) });
    expect([r.i, r.j]).toEqual([[{ r: { i: '1' } }, { i: '' }], { j: '' }]);
  });

  test.each(['compact', ['item'], { compact: 'yes' }, { arrays: 7 }])(
    '%o is refused as options',
    (options) => {
      expect(() => toObject('<a/>', options)).toThrow(TypeError);
    },
  );
});

describe('fromObject', () => {
  test('takes Dates, null and CDATA', () => {
    const r = { '@at': new Date(0), '@no': null, a: null, b: { '#cdata': 'x]]>y' } };
    expect(fromObject({ r }).toString()).toBe(
      '<r at="1970-01-01T00:00:00.000Z"><a/><b><![CDATA[x]]]]><![CDATA[>y]]></b></r>',
    );
  });

  test('takes the objects of another realm', () => {
    const value = runInNewContext('({ r: { a: [new Date(0), { "@k": 1 }] } })');
    expect(fromObject(value).toString()).toBe('<r><a>1970-01-01T00:00:00.000Z</a><a k="1"/></r>');
  });

  test('text stays text', () => {
    const property = fc.property(
      fc.string({ unit: fc.constantFrom(...Array.from('<>&"\']\r\n\t a😀')) }),
      (text) => {
        const doc = parse(fromObject({ r: { '@k': text, a: text, b: { '#cdata': text } } }).toString());
        expect([doc.root.attr('k'), doc.root.firstChild.text, doc.root.lastChild.text]).toEqual([
          text,
          text,
          text,
        ]);
      },
    );
    fc.assert(property, { seed: 3 });
  });

  test('its nodes have no position, as no user has seen a source', () => {
    expect(fromObject({ r: 'x' }).root.position).toBeUndefined();
  });

  test('a prefix may be declared afterwards', () => {
    const doc = fromObject({ 'p:r': { '@k': 1, a: 'x', b: { '#cdata': 'y' } } });
    doc.root.attribute('xmlns:p', 'u');
    expect(doc.toString()).toBe('<p:r k="1" xmlns:p="u"><a>x</a><b><![CDATA[y]]></b></p:r>');
  });

  test.each([
    [{ a: { b: new Date(NaN) } }, 'in /a/b: the Date is invalid'],
    [{ a: { b: '\0' } }, 'in /a/b: the text holds U+0000'],
    [{ a: { '@k="" j': '' } }, 'is not an XML name'],
  ])('refuses %o', (value, message) => {
    expect(() => fromObject(value)).toThrow(message);
  });
});
