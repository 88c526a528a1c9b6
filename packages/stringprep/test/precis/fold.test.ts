import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldCaseAndWidth } from '../../src/precis.js';

test.each([
  ['strasse 1', ['STRASSE 1', 'Straße 1', 'STRAẞE 1', 'ＳＴＲＡＳＳＥ\u3000１']],
  ['οδοσ', ['ΟΔΟΣ', 'οδος']],
  ['é', ['É', 'E\u0301', '\uff25\u0301']],
  ['ガ', ['\uff76\uff9e', '\u30ab\u3099']],
  ['\u03ac\u03b9', ['\u1fb4', '\u0391\u0345\u0301']],
  ['\u2c30\u10d0\u{1e922}', ['\u2c00\u1c90\u{1e900}']],
])('%j is the key of %j', (key, texts) => {
  expect(texts.map(foldCaseAndWidth)).toEqual(texts.map(() => key));
});

test.each(['', ' a  b\t\n', 'x²', '①™½', 'ı', 'a\u00a0\u00ad\u200d', '\0\ud800\uffff\u{50000}😀', 'a\u05d0'])(
  '%j has no case or width to fold',
  (text) => {
    expect(foldCaseAndWidth(text)).toBe(text);
  },
);

test("any string has a key, which the engine's lower-casing and decomposition do not change", () => {
  const unit = fc.oneof(fc.nat(0x24ff), fc.nat(0x1ffff)).map((codePoint) => String.fromCodePoint(codePoint));
  const property = fc.property(fc.string({ unit }), (text) => {
    const key = foldCaseAndWidth(text);
    return [key, text.normalize('NFD').toLowerCase()].every((variant) => foldCaseAndWidth(variant) === key);
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
});
