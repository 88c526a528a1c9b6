import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProfile, ProfileSyntaxError } from '../../src/index.js';
import { errorOf, outcome } from '../outcome.js';

const SOURCE = `# Größe
@normalize;;
@check-bidi;;

0030..0039; ; UNASSIGNED
0020; ; PROHIBITED # space
005F; ; PROHIBITED
005F; 002D; MAP
00df; 0073 0073; MAP
FE00..FE0F; ; MAP
`;

test.each([
  ['text', SOURCE],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
  ['CR', SOURCE.replaceAll('\n', '\r')],
  ['text with a BOM', `\ufeff${SOURCE}`],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${SOURCE}`)],
  ['Latin-1', Buffer.from(SOURCE, 'latin1')],
  ['UTF-16LE', Buffer.from(SOURCE, 'utf16le')],
  ['UTF-16LE with a BOM', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(SOURCE, 'utf16le').swap16()],
  ['UTF-16BE with a BOM', Buffer.from(`\ufeff${SOURCE}`, 'utf16le').swap16()],
])('every kind of line is read from %s', (_, source) => {
  const profile = parseProfile(source);
  expect(profile('ß_\u2168\ufe0f😀')).toBe('ss-IX😀');
  expect(profile('9', { allowUnassigned: true })).toBe('9');
  const codes = ['9', ' ', '\uff3f', 'a\u05d0'].map((text) => outcome(profile, text).error);
  expect(codes).toEqual(['unassigned', 'prohibited', 'prohibited', 'bidi']);
});

test('without the directives there is no normalisation and no bidi check', () => {
  expect(parseProfile('0041; 0061; MAP')('A\u2168\u05d0')).toBe('a\u2168\u05d0');
});

test('ranges may overlap and come in any order', () => {
  const range = fc.tuple(fc.nat(30), fc.nat(8)).map(([first, extra]) => [first, first + extra]);
  const property = fc.property(fc.array(range, { minLength: 1 }), (ranges) => {
    const lines = ranges.map(([first, last]) => `${first.toString(16)}..${last.toString(16)}; ; PROHIBITED`);
    const profile = parseProfile(lines.join('\n'));
    for (let codePoint = 0; codePoint < 40; codePoint++) {
      const isListed = ranges.some(([first, last]) => first <= codePoint && codePoint <= last);
      expect(outcome(profile, String.fromCodePoint(codePoint)).error).toBe(
        isListed ? 'prohibited' : undefined,
      );
    }
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  ['@normalise;;', 'expected @normalize;; or @check-bidi;;, got "@normalise;;"'],
  ['0041; MAP', 'expected "code points; replacement; type"'],
  ['0042; ; MAP; 0043', 'expected "code points; replacement; type"'],
  ['0042; ; FORBIDDEN', 'got "FORBIDDEN"'],
  ['00G1; ; PROHIBITED', 'got "00G1"'],
  ['0042-0043; ; PROHIBITED', 'got "0042-0043"'],
  ['110000; ; PROHIBITED', 'up to 10FFFF'],
  ['0042; 0x61; MAP', 'got "0x61"'],
  ['0043..0042; ; UNASSIGNED', 'from low to high'],
  ['1..2..3; ; UNASSIGNED', 'from low to high'],
  ['0042; 0062; PROHIBITED', 'PROHIBITED takes no replacement'],
  ['0040..0042; ; MAP', '0041 is already mapped'],
  ['', 'expected a rule'],
])('%j is refused with its line', (line, message) => {
  const error = errorOf(parseProfile, `${line && '0041; 0061; MAP'}\r\n# comment\n${line}`);
  expect(error).toBeInstanceOf(ProfileSyntaxError);
  expect(error).toMatchObject({ code: 'syntax', line: 3, message: expect.stringContaining(message) });
});

test('what is neither text nor bytes is a TypeError', () => {
  expect(() => parseProfile(undefined)).toThrow(/must be a string or a Uint8Array, got undefined/);
});
