import { expect, test } from 'vitest';
import { defineProfile, tableB1, tableB2, tableB3, tableC11, tableC5 } from '../../src/index.js';
import { errorOf, outcome } from '../outcome.js';

const mapOf = (pairs) => new Map(Object.entries(pairs).map(([from, to]) => [from.codePointAt(0), to]));

test.each([
  ['no step runs unless named', {}, 'A \u2168\u05d0\ud800', 'A \u2168\u05d0\ud800'],
  ['table A.1 is the default', {}, '😀', { error: 'unassigned' }],
  ['the unassigned table can be replaced', { unassigned: new Set() }, '😀', '😀'],
  ['B.2 foresees normalisation', { map: [tableB2], normalize: true }, 'ß\u2122', 'sstm'],
  ['B.3 does not', { map: [tableB3], normalize: true }, 'ß\u2122', 'ssTM'],
  ['the first table wins', { map: [mapOf({ A: '4' }), tableB2] }, 'AB', '4b'],
  ['a replacement is not mapped again', { map: [mapOf({ a: 'b', b: 'c' })] }, 'ab', 'bc'],
  ['a replacement is normalised', { map: [mapOf({ "'": '\u0301' })], normalize: true }, "e'", 'é'],
  [
    'a replacement is checked',
    { map: [mapOf({ _: ' ' })], prohibit: [tableC11] },
    '_',
    { error: 'prohibited' },
  ],
  ['what is mapped away is not prohibited', { map: [tableB1], prohibit: [new Set([0xad])] }, 'a\u00ad', 'a'],
  ['nor is a mapped surrogate', { map: [mapOf({ '\ud800': '?' })], prohibit: [tableC5] }, '\ud800', '?'],
  ['bidi checks direction', { bidi: true }, 'a\u05d0', { error: 'bidi' }],
  ['bidi prohibits table C.8', { bidi: true }, 'a\u202e', { error: 'prohibited' }],
])('%s', (_, definition, input, expected) => {
  expect(outcome(defineProfile(definition), input)).toEqual(expected);
});

test('a prohibited composition is blamed on the base that took part in it', () => {
  const profile = defineProfile({ normalize: true, prohibit: [new Set([0xe9])] });
  expect(errorOf(profile, 'e\u0300ee\u0301').index).toBe(3);
});

test('changing the definition afterwards changes nothing', () => {
  const prohibit = [];
  const profile = defineProfile({ prohibit });
  prohibit.push(tableC11);
  expect(profile(' ')).toBe(' ');
});

test.each([
  [undefined, 'The definition must be an object, got undefined'],
  [{ prohibited: [tableC11] }, 'Unknown key "prohibited"'],
  [{ map: tableB1 }, 'map must be an array of tables, got object'],
  [{ map: [tableB1, tableC11] }, 'map[1].get must be a function, got undefined'],
  [{ prohibit: [null] }, 'prohibit[0].has must be a function'],
  [{ unassigned: [1] }, 'unassigned.has must be a function'],
  [{ normalize: 'NFC' }, 'normalize must be a boolean, got string'],
  [{ bidi: 1 }, 'bidi must be a boolean, got number'],
  [{ map: [mapOf({ a: 0x62 })] }, 'map[0].get must return a string or undefined, got number'],
])('misuse %# is a TypeError', (definition, message) => {
  const error = errorOf(() => defineProfile(definition)('a'));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
