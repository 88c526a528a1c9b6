import fc from 'fast-check';
import tr46 from 'tr46';
import { expect, test } from 'vitest';
import { StringPrepError, toAscii, toUnicode } from '../../src/idna.js';
import { errorOf, outcome } from '../outcome.js';

test.each([
  ['WWW.Example.COM', 'www.example.com', 'www.example.com'],
  ['Faß.de', 'xn--fa-hia.de', 'faß.de'],
  ['XN--BCHER-KVA.example', 'xn--bcher-kva.example', 'bücher.example'],
  ['Bu\u0308\u00adcher。ＤＥ', 'xn--bcher-kva.de', 'bücher.de'],
  ['\u05d0\u05ea.a1', 'xn--4db6c.a1', '\u05d0\u05ea.a1'],
])('%j is %j in ASCII and %j in Unicode', (domain, ascii, unicode) => {
  expect([toAscii(domain), toUnicode(domain)]).toEqual([ascii, unicode]);
});

test.each([
  ['a.B-.c', 'hyphen', 'V3', 'b-', 3],
  ['😀😀--a', 'hyphen', 'V2', '😀😀--a', 4],
  ['ﬃ\u00ad。a_b', 'prohibited', 'U1', 'a_b', 4],
  ['a.b\ue000', 'prohibited', 'V7', 'b\ue000', 3],
  ['a\ud835\u00ad\udc00', 'prohibited', 'V7', 'a\ufffd\ufffd', 1],
  ['a.\u0301', 'prohibited', 'V6', '\u0301', 2],
  ['a\u200db', 'context', 'C2', 'a\u200db', 1],
  ['\u05d0.1a', 'bidi', 'B1', '1a', 2],
  ['a.xn--a-0hc', 'bidi', 'B5', 'a\u05d0', 2],
  ['a.xn--0', 'punycode', 'P4', 'xn--0', 2],
  ['xn--abc-', 'punycode', 'P4', 'xn--abc-', 0],
  ['xn--u-ccb', 'punycode', 'V1', 'u\u0308', 0],
  ['a..b', 'empty', 'A4_2', '', 2],
  ['a.', 'empty', 'A4_2', '', 2],
  [`a.${'b'.repeat(64)}`, 'length', 'A4_2', 'b'.repeat(64), 2],
  [`${'a.'.repeat(126)}bc`, 'length', 'A4_1', `${'a.'.repeat(126)}bc`, 0],
])('%j is refused as %s, by rule %s', (domain, code, rule, label, index) => {
  const error = errorOf(toAscii, domain);
  expect(error).toBeInstanceOf(StringPrepError);
  expect(error).toMatchObject({ code, rule, label, index });
  expect(error.message).toContain(`Rule ${rule}`);
});

test('a label that overflows Punycode is refused even when lengths are not checked', () => {
  const error = errorOf(toAscii, `${'a'.repeat(20_000)}\u{20000}`, { verifyDnsLength: false });
  expect(error).toMatchObject({ code: 'punycode', rule: 'A3' });
});

test('misuse is a TypeError, and both functions can be given to map', () => {
  expect(() => toAscii(new URL('http://a'))).toThrow(TypeError);
  expect(() => toAscii('a', 'strict')).toThrow('options must be an object');
  expect(() => toUnicode('a', { checkBidi: 'no' })).toThrow('checkBidi must be true or false');
  expect(['ä', 'ö'].map(toAscii).map(toUnicode)).toEqual(['ä', 'ö']);
});

test.each([
  ['ASCII', ['a', 'Z', '9', '-', '--', '.', '.', '_', 'xn--', 'a'.repeat(31), `${'b'.repeat(61)}.`]],
  [
    'any script',
    [...Array.from('aB1-._ üẞς。\u0301\u05d0\u0627\u0661\u200d\u094d\u00ad가\u11a8😀'), 'xn--', '4db'],
  ],
])('names in %s get the answers of tr46, under any options', (_, pieces) => {
  const names = fc.array(fc.constantFrom(...pieces), { maxLength: 9, size: 'max' }).map((it) => it.join(''));
  const flags = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(names, flags, (name, [checkHyphens, checkBidi, checkJoiners, std3, length]) => {
      const shared = { checkHyphens, checkBidi, checkJoiners };
      const ours = outcome(toAscii, name, { ...shared, useStd3AsciiRules: std3, verifyDnsLength: length });
      const theirs = tr46.toASCII(name, { ...shared, useSTD3ASCIIRules: std3, verifyDNSLength: length });
      expect(ours.error ? null : ours).toBe(theirs);
    }),
    { seed: 46, numRuns: 4000 },
  );
});
