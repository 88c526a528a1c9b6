import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as precis from '../../src/precis.js';
import { createPrecisProfile } from '../../src/precis/profile.js';
import { errorOf, outcome } from '../outcome.js';

const { freeformClass, nickname, opaqueString, usernameCaseMapped, usernameCasePreserved } = precis;
const PROHIBITED = { error: 'prohibited' };
const EMPTY = { error: 'empty' };

test.each([
  ['identifierClass', 'Juliet@example.com', 'Juliet@example.com'],
  ['identifierClass', '', ''],
  ['identifierClass', '\uff21', PROHIBITED],
  ['freeformClass', '\uff21 ♚e\u0301', '\uff21 ♚e\u0301'],
  ['freeformClass', '\u1100\u1161', PROHIBITED],
  ['freeformClass', '\ud800', PROHIBITED],
  ['freeformClass', '\uffff', PROHIBITED],
  ['freeformClass', '\u{50000}', { error: 'unassigned' }],
  ['usernameCaseMapped', 'Fußball', 'fußball'],
  ['usernameCaseMapped', 'Σ', 'σ'],
  ['usernameCaseMapped', 'ς', 'ς'],
  ['usernameCaseMapped', '\uff2aE\u0301', 'jé'],
  ['usernameCaseMapped', '\u212a', 'k'],
  ['usernameCaseMapped', 'foo bar', PROHIBITED],
  ['usernameCaseMapped', 'henry\u2163', PROHIBITED],
  ['usernameCaseMapped', '♚', PROHIBITED],
  ['usernameCaseMapped', '', EMPTY],
  ['usernameCasePreserved', '\uff2aE\u0301\uff76\uff9e', 'JÉガ'],
  // Halfwidth Hangul maps to compatibility jamo, one step and no further, so it never makes a syllable.
  ['usernameCasePreserved', '\uffa1\uffc2', PROHIBITED],
  ['opaqueString', ' Jack of ♦s\u1680\uff21', ' Jack of ♦s \uff21'],
  ['opaqueString', 'my cat is a \tby', PROHIBITED],
  ['opaqueString', '', EMPTY],
  ['nickname', '\u3000 St \u00a0Peter\u2163 ', 'St PeterIV'],
  ['nickname', '\u00a8a', '\u0308a'],
  ['nickname', 'a\n', PROHIBITED],
  ['nickname', ' \u3000', EMPTY],
])('%s enforces %j as %j', (name, input, expected) => {
  expect(outcome(Reflect.get(precis, name).enforce, input)).toEqual(expected);
});

describe('comparison', () => {
  test.each([
    ['usernameCaseMapped', 'JULIET', '\uff4auliet', true],
    ['usernameCaseMapped', 'fußball', 'fussball', false],
    ['usernameCasePreserved', 'Juliet', 'juliet', false],
    ['opaqueString', 'e\u0301\u00a0', 'é ', true],
    ['opaqueString', '\uff21', 'A', false],
    ['nickname', 'Richard \u2163', ' richard  iv', true],
    ['nickname', 'Σ', 'σ', true],
    ['nickname', 'Σ', 'ς', false],
    ['nickname', '\u03d4', '\u03cb', true],
  ])('%s of %j and %j is %j', (name, a, b, expected) => {
    expect(Reflect.get(precis, name).compare(a, b)).toBe(expected);
  });

  test('an invalid string is an error, even beside itself', () => {
    expect(outcome(opaqueString.compare, '\0', '\0')).toEqual(PROHIBITED);
    expect(outcome(opaqueString.compare, 'a', '')).toEqual(EMPTY);
  });
});

test.each([
  ['a joiner after a virama', '\u0915\u094d\u200d', true],
  ['a joiner after an astral virama', '\u{11013}\u{11046}\u200d', true],
  ['a joiner elsewhere', 'a\u200d', false],
  ['a joiner first', '\u200d\u094d', false],
  ['a non-joiner after a virama', '\u0915\u094d\u200c', true],
  ['a non-joiner between joining letters, marks aside', '\u0628\u064e\u200c\u064e\u0627', true],
  ['a non-joiner between astral joining letters', '\u{1e922}\u{1e944}\u200c\u{1e944}\u{1e922}', true],
  ['a non-joiner after a letter that does not join onwards', '\u0627\u200c\u0628', false],
  ['a non-joiner with nothing after', '\u0628\u200c\u064e', false],
  ['a non-joiner with nothing before', '\u064e\u200c\u0628', false],
  ['two non-joiners', '\u0628\u200c\u200c\u0628', false],
  ['a middle dot between two l', 'l\u00b7l', true],
  ['a second middle dot elsewhere', 'l\u00b7l\u00b7', false],
  ['a keraia before Greek', '\u0375α', true],
  ['a keraia after Greek', 'α\u0375aα', false],
  ['a geresh after Hebrew', '\u05d0\u05f3', true],
  ['a gershayim after Latin', '\u05d0a\u05f4', false],
  ['a katakana dot with Han anywhere', '\u30fba\u{20000}', true],
  ['a katakana dot without', 'a\u30fb', false],
  ['one set of Arabic digits', '\u0660\u0669', true],
  ['both sets', '\u0660a\u06f9', false],
])('context rules: %s', (_, text, isValid) => {
  expect(outcome(freeformClass.enforce, text)).toEqual(isValid ? text : { error: 'context' });
});

test('the Bidi Rule holds for every short string of its classes', () => {
  const specimens = { L: 'a', R: '\u05d0', A: '\u{1e922}', N: '\u0660', E: '1', O: '-', M: '\u05b0' };
  const names = Object.keys(specimens);
  let patterns = [''];
  for (let length = 1; length <= 4; length++) {
    patterns = patterns.flatMap((pattern) => names.map((name) => pattern + name));
    for (const pattern of patterns) {
      const text = pattern.replace(/./g, (name) => specimens[name]);
      const meetsRule = /^[RA](?:[RANEOM]*[RANE])?M*$/.test(pattern) && !/N.*E|E.*N/.test(pattern);
      const isValid = !/[RAN]/.test(pattern) || meetsRule;
      expect(outcome(usernameCasePreserved.enforce, text), pattern).toEqual(
        isValid ? text : { error: 'bidi' },
      );
      expect(opaqueString.enforce(text)).toBe(text);
    }
  }
});

test.each([
  ['usernameCaseMapped', 'E\u0301\u0130\u3000a', 'prohibited', 3],
  ['usernameCaseMapped', 'L\u00b7LE\u0301\u00b7', 'context', 5],
  ['usernameCaseMapped', '\u05d0\uff21\u05d0', 'bidi', 1],
  ['usernameCaseMapped', '\u05d0\u03a3\u05d0', 'bidi', 1],
  ['usernameCaseMapped', '\u03b1\u03a3\u05d0\u03c2', 'bidi', 0],
  ['usernameCasePreserved', '\u05d0-\u05b0', 'bidi', 1],
  ['usernameCasePreserved', '\u05d01\u0660\u05d0', 'bidi', 2],
  ['nickname', '   a   \u2163\u{50000}', 'unassigned', 8],
])('%s of %j is %s at index %i of the input', (name, input, code, index) => {
  const error = errorOf(Reflect.get(precis, name).enforce, input);
  expect([error.code, error.index, error.codePoint]).toEqual([code, index, input.codePointAt(index)]);
  expect(error.message).toMatch(/^[a-zA-Z ,-]+ at index \d$/);
});

test('enforcing twice changes nothing, and any string is accepted or refused with a StringPrepError', () => {
  const unit = fc.oneof(
    fc.constantFrom(
      ...Array.from('aLΣİ \u00a0\u00a8\u00b7\u0301\u0345\u03d4\u05d0\u200c\u2163\uff21\uff9e\ud800'),
    ),
    fc.integer({ min: 0x20, max: 0x33ff }).map((codePoint) => String.fromCodePoint(codePoint)),
  );
  const profile = fc.constantFrom(usernameCaseMapped, usernameCasePreserved, opaqueString, nickname);
  const property = fc.property(profile, fc.string({ unit, maxLength: 5 }), ({ enforce }, text) => {
    const once = outcome(enforce, text);
    return typeof once !== 'string' || enforce(once) === once;
  });
  fc.assert(property, { seed: 6, numRuns: 10_000 });
});

test('rules are applied at most four times', () => {
  const { enforce } = createPrecisProfile({
    transform: (text) => text.replace('x', ''),
    findFault: () => {},
  });
  expect(enforce('axxx')).toBe('a');
  expect(outcome(enforce, 'axxxx')).toEqual({ error: 'unstable' });
});

test.each([
  ['katakana dots', `${'\u30fb'.repeat(2000)}\u30ab`],
  ['Arabic digits', `\u0628${'\u0660'.repeat(2000)}`],
  ['non-joiners', `${'\u0628\u200c'.repeat(1000)}\u0628`],
])('many %s are accepted, and the text is not searched again for each', (_, text) => {
  const searches = vi.spyOn(RegExp.prototype, 'test');
  const enforced = usernameCaseMapped.enforce(text);
  const searched = searches.mock.calls.reduce((sum, [subject]) => sum + subject.length, 0);
  searches.mockRestore();
  expect(enforced === text).toBe(true);
  expect(searched).toBeLessThan(5 * text.length);
});

test('what is not a string is a TypeError', () => {
  for (const call of [nickname.enforce, nickname.compare, freeformClass.enforce, precis.foldCaseAndWidth]) {
    expect(() => call(1, 2)).toThrow(new TypeError('Expected string, got number'));
  }
});
