import { expect, test } from 'vitest';
import { htmlEntities } from '../src/html-entities.js';
import { parse } from '../src/index.js';

test("has all of HTML's names", () => {
  expect(Object.keys(htmlEntities)).toHaveLength(2125);
});

test.each([
  ['nbsp', '\u00a0'],
  ['Eacute', 'É'],
  ['Afr', '\u{1d504}'],
  ['NotEqualTilde', '\u2242\u0338'],
  ['LT', '<'],
])('&%s;', (name, text) => {
  expect(parse(`<p>&${name};</p>`, { entities: htmlEntities }).root.text).toBe(text);
});
