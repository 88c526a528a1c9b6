import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';

const doc = parse('<r><div>6</div><mod>4</mod><or>1e3</or><and> -2.50 </and><a-b>9</a-b></r>');

test.each([
  // The examples in the Recommendation.
  ['substring("12345", 2, 3)', '234'],
  ['substring("12345", 2)', '2345'],
  ['substring("12345", 1.5, 2.6)', '234'],
  ['substring("12345", 0, 3)', '12'],
  ['substring("12345", 0 div 0, 3)', ''],
  ['substring("12345", 1, 0 div 0)', ''],
  ['substring("12345", -42, 1 div 0)', '12345'],
  ['substring("12345", -1 div 0, 1 div 0)', ''],
  ['substring-before("1999/04/01", "/")', '1999'],
  ['substring-after("1999/04/01", "19")', '99/04/01'],
  ['translate("bar", "abc", "ABC")', 'BAr'],
  ['translate("--aaa--", "abc-", "ABC")', 'AAA'],
  ['5 mod 2', 1],
  ['5 mod -2', 1],
  ['-5 mod 2', -1],
  ['3 > 2 > 1', false],
  // A character is a code point, and space is XML's four.
  ['string-length("a𝄞b")', 3],
  ['substring("a𝄞b", 2, 1)', '𝄞'],
  ['translate("a𝄞b", "𝄞aa", "x𝄢y")', '𝄢xb'],
  ['normalize-space(" \u00a0a \t\n b ")', '\u00a0a b'],
  ['substring("12345", -1 div 0)', '12345'],
  // Numbers to strings.
  ['string(1000000 * 1000000 * 1000000 * 1500)', '1500000000000000000000'],
  ['string(-0.00000012)', '-0.00000012'],
  ['string(0.1 + 0.2)', '0.30000000000000004'],
  ['string(-0)', '0'],
  ['string(2.0)', '2'],
  ['concat(1 div 0, -1 div 0, 0 div 0, 1 = 1)', 'Infinity-InfinityNaNtrue'],
  // Strings to numbers.
  ['number(and)', -2.5],
  ['number("5.") + number(".5")', 5.5],
  ...['1e3', '+1', '0x10', 'Infinity', '', '-', '.', '- 1', '\u00a01'].map((text) => [
    `number("${text}")`,
    NaN,
  ]),
  ['round(2.5)', 3],
  ['round(-2.5)', -2],
  ['round(-0.5)', -0],
  ['round(0.49999999999999994)', 0],
  ['sum(nothing)', 0],
  ['boolean(0 div 0)', false],
  ['nothing = false()', true],
  ['nothing != nothing', false],
  ['or != 1000', true],
  ['position() + last()', 2],
  // What a token is depends on where it stands.
  ['div div div', 1],
  ['div mod mod', 2],
  ['or or or and and', true],
  ['* * *', 36],
  ['number(a-b)', 9],
  ['a-b -mod', 5],
  ['6div 2', 3],
  ['1--1', 2],
  ['- - "2"', 2],
  ['1 + 2 * 3 - 4 = 3 and 1 < 2', true],
  ['count ( child :: div / text ( ) [ 1 ] )', 1],
  ['count(text | node | comment)', 0],
  ['count(/ | /)', 1],
])('%s is %o', (text, expected) => {
  expect(doc.root.evaluate(text)).toBe(expected);
});

test('any finite number is written without an exponent, and reads back the same', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
      expect(doc.evaluate('string($n)', { variables: { n } })).toMatch(/^-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
      expect(doc.evaluate('number(string($n)) = $n', { variables: { n } })).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('id() finds attributes that the DTD types as ID, and xml:id, as they are after an edit', () => {
  const { root } = parse(
    '<!DOCTYPE r [<!ATTLIST a key ID #IMPLIED>]><r to=" z x"><a key=" x "/><b key="y" id="y"/><c xml:id="z"/><a key="z"/></r>',
  );
  const names = (text) => root.select(text).map((node) => node.name);
  expect(names('id("z y  x x")')).toEqual(['a', 'c']);
  expect(names('id(@to)[2]')).toEqual(['c']);
  root.firstChild.attribute('key', 'y');
  expect([names('id("x")'), names('id("y")')]).toEqual([[], ['a']]);
});

test('lang() takes the nearest xml:lang, in any case and with any subtag', () => {
  const { root } = parse('<r xml:lang="EN-us"><a k=""/><b xml:lang="eng"/><c xml:lang=""/></r>');
  expect(root.select('(//* | //@k)[lang("en")]').map((node) => node.name)).toEqual(['r', 'a', 'k']);
});
