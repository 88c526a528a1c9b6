import { describe, expect, test } from 'vitest';
import { ok, piped } from '../support/program.js';

describe('format', () => {
  const xml = '<a> <b><c/></b><p>x <i>y</i></p></a>';
  test.each([
    [[], '<a>\n  <b>\n    <c/>\n  </b>\n  <p>x <i>y</i></p>\n</a>\n'],
    [['--tabs'], '<a>\n\t<b>\n\t\t<c/>\n\t</b>\n\t<p>x <i>y</i></p>\n</a>\n'],
    [['--indent=0'], '<a><b><c/></b><p>x <i>y</i></p></a>\n'],
  ])('%j leaves mixed content alone', (args, out) => {
    expect(piped(xml, 'format', ...args)).toEqual(ok(out));
  });

  test('the result is UTF-8, and says so', () => {
    const input = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1');
    expect(piped(input, 'format')).toEqual(ok('<?xml version="1.0" encoding="UTF-8"?>\n<a>é</a>\n'));
  });

  test('an entity that ends in markup stays a reference', () => {
    const doctype = '<!DOCTYPE r [<!ENTITY e "t<b>x</b>">]>';
    expect(piped(`${doctype}<r><p>&e;</p></r>`, 'format')).toEqual(
      ok(`${doctype}\n<r>\n  <p>&e;</p>\n</r>\n`),
    );
  });
});

describe('json', () => {
  const xml = '<a id="1"><b>007</b><b>x</b><c>y</c></a>';

  test('children are arrays, and values stay strings', () => {
    const expected = { a: { '@id': '1', b: [{ '#text': '007' }, { '#text': 'x' }], c: [{ '#text': 'y' }] } };
    expect(piped(xml, 'json')).toEqual(ok(`${JSON.stringify(expected, null, 2)}\n`));
  });

  test('--single and --plain simplify the shape', () => {
    expect(piped(xml, 'json', '--indent=0', '--single=c', '--plain=b,c')).toEqual(
      ok('{"a":{"@id":"1","b":["007","x"],"c":"y"}}\n'),
    );
  });

  test('a document that does not have that shape is refused', () => {
    const { status, out, err } = piped(xml, 'json', '--single=b');
    expect([status, out]).toEqual([1, '']);
    expect(err).toMatch(/<b> at 1:21 is repeated, but is listed in --single\n$/);
  });

  test('--each gives a line for each record', () => {
    expect(piped(xml, 'json', '--each', 'b')).toEqual(ok('{"b":{"#text":"007"}}\n{"b":{"#text":"x"}}\n'));
  });

  test('the deepest document allowed is converted', () => {
    const deep = '<a>'.repeat(10_000) + '</a>'.repeat(10_000);
    expect(piped(deep, 'json', '--indent=0')).toEqual(
      ok(`{"a":${'{"a":['.repeat(9999)}{"#text":""}${']}'.repeat(9999)}}\n`),
    );
  });
});
