import { expect, test } from 'vitest';
import { ldap, ldapCi } from '../../src/index.js';

test.each([
  ['foo bar  ', false, 'foo bar  '],
  ['foo bar  ', true, ' foo  bar '],
  ['foo bar  ', 'initial', ' foo  bar '],
  ['foo bar  ', 'any', 'foo  bar '],
  ['foo bar  ', 'final', 'foo  bar '],
  ['foo', 'initial', ' foo'],
  ['foo', 'any', 'foo'],
  ['foo', 'final', 'foo '],
  ['   foo', 'any', ' foo'],
  ['   foo', 'final', ' foo '],
  ['', true, '  '],
  ['\t\u3000 ', true, '  '],
  ['   ', 'any', ' '],
  // A space that carries a mark is not a space. Appendix A says which the marks are.
  ['a \u0301b', true, ' a \u0301b '],
  ['\u00a8', 'any', ' \u0308'],
  ['a \u{1d165}', true, ' a \u{1d165} '],
  ['a \u05bd', true, ' a  \u05bd '],
  ['a \u094e', true, ' a \u094e '],
  ['a \u0350', true, ' a  \u0350 '],
])('%j with insignificantSpaces %j is %j', (input, insignificantSpaces, expected) => {
  expect(ldap(input, { insignificantSpaces, allowUnassigned: true })).toBe(expected);
});

test('the step follows case folding', () => {
  expect(ldapCi('Ada\nLOVELACE', { insignificantSpaces: true })).toBe(' ada  lovelace ');
});

test('an unknown setting is refused', () => {
  expect(() => ldap('a', { insignificantSpaces: 'middle' })).toThrow(
    /'initial', 'any' or 'final', got middle/,
  );
});
