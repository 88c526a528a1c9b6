import { inspect } from 'node:util';
import peer from '@mongodb-js/saslprep';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as stringprep from '../../src/index.js';
import { errorOf, outcome } from '../outcome.js';

const { nameprep, nodeprep, profileByName, saslprep, StringPrepError, tableA1 } = stringprep;
const PROHIBITED = { error: 'prohibited' };
const BIDI = { error: 'bidi' };

test.each([
  // RFC 4013, section 3.
  ['saslprep', 'I\u00adX', 'IX'],
  ['saslprep', 'USER', 'USER'],
  ['saslprep', '\u00aa', 'a'],
  ['saslprep', '\u2168', 'IX'],
  ['saslprep', '\u0007', PROHIBITED],
  ['saslprep', '\u0627\u0031', BIDI],
  // Faults reported against other libraries.
  ['saslprep', '\u00ad', ''],
  ['saslprep', 'a\u00a0\u00bc', 'a 1\u20444'],
  ['saslprep', '\u{ffffe}', PROHIBITED],
  ['nodeprep', 'Straße', 'strasse'],
  ['nodeprep', 'A@ b', PROHIBITED],
  // What sets each profile apart.
  ['saslprep', '', ''],
  ['saslprep', 'a\u200bb', 'a b'],
  ['saslprep', '\u05d0\u2800\u05d1', '\u05d0\u2800\u05d1'],
  ['saslprep', '\ud835\u00ad\udc00', PROHIBITED],
  ['nameprep', 'A b\u2122', 'a btm'],
  ['resourceprep', 'A@ b\u2168', 'A@ bIX'],
  ['iscsi', 'IQN.2001-04.com:A', 'iqn.2001-04.com:a'],
  ['iscsi', 'a_b', PROHIBITED],
  ['iscsi', 'a\uff61b', PROHIBITED],
  ['mib', 'A\u00ad\u2168', 'AIX'],
  ['mib', 'a\u05d0', 'a\u05d0'],
  ['mib', '\u2ff0', PROHIBITED],
  ['trace', 'A\u00ad\u2ff0', 'A\u00ad\u2ff0'],
  ['nfs4_cs_prep', 'A\u05d0\u2168\t', 'A\u05d0\u2168\t'],
  ['nfs4_cs_prep_ci', 'A\u05d0\u2168', 'a\u05d0\u2178'],
  ['nfs4_cis_prep', 'A\u2168', 'aix'],
  ['nfs4_mixed_prep_prefix', 'A\u2168', 'AIX'],
  ['nfs4_mixed_prep_suffix', 'A\u2168', 'aix'],
  ['ldap', 'A\t\u200b\u0000\u200e\u05d0\u2028', 'A \u05d0 '],
  ['ldap', '\ufffd', PROHIBITED],
  ['ldap_ci', 'A\u0340', '\u00e0'],
])('%s of %j is %j', (name, input, expected) => {
  expect(outcome(profileByName(name), input)).toEqual(expected);
  const exported = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  expect(profileByName(name)).toBe(Reflect.get(stringprep, exported));
});

test.each(['SASLprep', 'toString', '', undefined])('profileByName refuses %j and lists the names', (name) => {
  expect(() => profileByName(name)).toThrow(RangeError);
  expect(() => profileByName(name)).toThrow(/nameprep, .*ldap_ci/);
});

describe('code points that Unicode 3.2 lacks', () => {
  test.each(['😀', '\u1d2c', '\u1e9e', 'a\u0350\u0323', '\u1b05\u1b35'])(
    '%j is refused or left alone',
    (text) => {
      expect(outcome(nameprep, text)).toEqual({ error: 'unassigned' });
      expect(outcome(nameprep, text, { allowUnassigned: false })).toEqual({ error: 'unassigned' });
      expect(nameprep(text, { allowUnassigned: true })).toBe(text);
    },
  );

  test('they have no direction', () => {
    expect(outcome(nameprep, '\u0627\u0750', { allowUnassigned: true })).toEqual(BIDI);
  });

  test('the text around them is prepared', () => {
    expect(nameprep('E\u0301\u1d2c\u2168', { allowUnassigned: true })).toBe('\u00e9\u1d2cix');
  });
});

test('a setting in the place of options is refused without being shown, and an index is not', () => {
  expect(() => stringprep.ldap('a', 'initial')).toThrow(/^options must be an object, got a string$/);
  expect(() => nameprep('a', true)).toThrow(TypeError);
  expect(['A', 'B'].map(nameprep)).toEqual(['a', 'b']);
});

describe('errors', () => {
  test.each([
    ['nodeprep', 'A@ b', 'prohibited', 1],
    ['nodeprep', '\u00ad\u00adß\u2167\uff20@', 'prohibited', 4],
    ['nodeprep', 'e\u0301\u00a8', 'prohibited', 2],
    ['saslprep', '\u{1d400}\u{e0001}', 'prohibited', 2],
    ['saslprep', 'a\u00ad\udc00', 'prohibited', 2],
    ['saslprep', '\u0007\u00ad😀', 'unassigned', 2],
    ['saslprep', '\u05d0\u00ad\u2168\u05d1', 'bidi', 2],
    ['saslprep', '\u00ad1\u05d0', 'bidi', 1],
    ['saslprep', '\u05d01\u00bd\u05d01\u00ad', 'bidi', 4],
    ['saslprep', '\u05d0\u0301\u0316', 'bidi', 1],
  ])('%s of %j is %s at index %i of the input', (name, input, code, index) => {
    const error = errorOf(profileByName(name), input);
    expect(error).toBeInstanceOf(StringPrepError);
    expect(error).toMatchObject({ name: 'StringPrepError', code, index });
    expect(error.codePoint).toBe(input.codePointAt(index));
    expect(error.message).toContain(`index ${index}`);
  });

  test('the index finds a prohibited character among others that shrink, grow and merge', () => {
    const text = fc.string({
      unit: fc.constantFrom(...Array.from('aEß\u00ad\u0301\u0323\u2167\u1100\u1161\u{1d400}\u3392')),
    });
    const culprit = fc.constantFrom('@', '\uff20', '\u00a8', '\u2100', '\u{f0000}');
    const property = fc.property(text, culprit, text, (before, bad, after) => {
      expect(errorOf(nodeprep, before + bad + after + bad).index).toBe(before.length);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test.each(['hunter2\u06dd', 'hunter2\u0221', 'hunter2\u05d0'])(
    'logging shows nothing of %j',
    (password) => {
      const error = errorOf(saslprep, password);
      expect(error.message).toMatch(/^[a-zA-Z ,-]+ at index \d$/);
      error.stack = '';
      const logged = inspect(error) + JSON.stringify(error);
      expect(logged).not.toContain('hunter2');
      expect(logged).not.toContain(String(error.codePoint));
    },
  );

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [1234, 'number'],
    [Buffer.from('hunter2'), 'object'],
  ])('%j is a TypeError that names only its type', (value, type) => {
    expect(() => saslprep(value)).toThrow(new TypeError(`Expected string, got ${type}`));
  });
});

test('saslprep agrees with @mongodb-js/saslprep on the characters of Unicode 3.2', () => {
  const blocks = [
    [0x20, 0x7e],
    [0xa0, 0x24f],
    [0x300, 0x4ff],
    [0x5d0, 0x6ff],
    [0x1100, 0x11ff],
    [0x2000, 0x33ff],
    [0xfb00, 0xffff],
    [0x1d400, 0x1d7ff],
  ];
  const unit = fc
    .oneof(...blocks.map(([min, max]) => fc.integer({ min, max })))
    .filter((codePoint) => !tableA1.has(codePoint))
    .map((codePoint) => String.fromCodePoint(codePoint));
  const property = fc.property(fc.string({ unit, maxLength: 6 }), (text) => {
    const ours = outcome(saslprep, text);
    // The peer crashes when nothing is left.
    fc.pre(ours !== '');
    if (typeof ours === 'string') expect(peer(text)).toBe(ours);
    else expect(() => peer(text)).toThrow(ours.error === 'bidi' ? /RandALCat/ : /^Prohibited character/);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});

describe('200,000 characters', () => {
  const HALF = 100_000;

  test.each([
    ['ASCII', 'aB'.repeat(HALF), 'ab'.repeat(HALF)],
    ['accents to compose', 'e\u0301'.repeat(HALF), '\u00e9'.repeat(HALF)],
    ['characters to remove', 'a\u00ad'.repeat(HALF), 'a'.repeat(HALF)],
    ['unassigned code points', '\u0221\u2168'.repeat(HALF), '\u0221ix'.repeat(HALF)],
    ['marks to reorder', '\u0301\u0316'.repeat(HALF), '\u0316'.repeat(HALF) + '\u0301'.repeat(HALF)],
  ])('of %s are prepared', (_, input, expected) => {
    expect(nameprep(input, { allowUnassigned: true }) === expected).toBe(true);
  });

  test('a fault at their end is found', () => {
    expect(errorOf(saslprep, `${'e\u0301'.repeat(HALF)}\u0007`).index).toBe(2 * HALF);
  });
});
