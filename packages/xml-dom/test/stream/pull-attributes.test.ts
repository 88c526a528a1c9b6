import { expect, test } from 'vitest';
import { PullParser } from '../../src/index.js';

const indices = (parser) => Array.from({ length: parser.attributeCount }, (_, index) => index);

test.each([
  ['plain tags', `<a x="1" y='2'>t<b/><c z="&lt;\n"/></a>`, {}],
  ['namespaces', '<a p:x="1" xmlns:p="u" xmlns="v"><p:b p:y=""/></a>', {}],
  [
    'defaults and entities',
    '<!DOCTYPE a [<!ATTLIST b d CDATA "3"><!ENTITY e "<b x=\'1\'/>">]><a>&e;<b y="2"/></a>',
    {},
  ],
  ['repairs', '<a p:x="1" y="&" y="2" z="3"><q:b/></a>', { lenient: true }],
])('attributes read by index are those of `attributes`: %s', (_, xml, options) => {
  const read = (parser) => {
    let count = 0;
    for (const token of parser) {
      const byIndex = indices(token).map((index) => [
        token.attributeName(index),
        token.attributeValue(index),
      ]);
      expect(byIndex).toEqual(token.attributes.map(({ name, value }) => [name, value]));
      count += byIndex.length;
    }
    return count;
  };
  const whole = read(new PullParser(xml, options));
  const parser = new PullParser(options);
  let inPieces = 0;
  for (const character of xml) inPieces += read(parser.write(character));
  expect(whole).toBeGreaterThan(2);
  expect(inPieces + read(parser.end())).toBe(whole);
});

test('a raw value keeps its references, tabs and line ends', () => {
  const parser = new PullParser('<a x="1\r\n\t&#50;&amp;" y="&e;"/>', { entities: { e: 'é' } });
  parser.next();
  expect(indices(parser).map((index) => parser.attributeRawValue(index))).toEqual([
    '1\r\n\t&#50;&amp;',
    '&e;',
  ]);
  expect(indices(parser).map((index) => parser.attributeValue(index))).toEqual(['1  2&', 'é']);
});

test.each([-1, 0.5, 1, 2, 99, NaN, '0'])('the index %j is refused, not read from a later tag', (index) => {
  const parser = new PullParser('<r><a x="1"><b y="2"/></a></r>');
  parser.next();
  parser.next();
  expect(() => parser.attributeName(index)).toThrow(RangeError);
});
