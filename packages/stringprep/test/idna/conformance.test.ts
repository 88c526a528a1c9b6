import { beforeAll, describe, expect, test } from 'vitest';
// The build, because the test runner slows calls between source modules.
import { toAscii, toUnicode } from '../../dist/idna.js';
import { hasData, readBytes, readLines } from '../outside-data.js';

const RULES_BY_OPTION = {
  checkHyphens: /^V[23]/,
  checkBidi: /^B/,
  checkJoiners: /^C/,
  useStd3AsciiRules: /^U1/,
  verifyDnsLength: /^(?:A4|X4)/,
};
const NO_CHECKS = Object.fromEntries(Object.keys(RULES_BY_OPTION).map((name) => [name, false]));

function attempt(convert, domain, options) {
  try {
    return { text: convert(domain, options) };
  } catch (error) {
    if (error.name !== 'StringPrepError') throw error;
    return { rule: error.rule };
  }
}

function readRows(file) {
  return readLines(file)
    .map((line) => line.split('#', 1)[0])
    .filter((line) => line.trim() !== '')
    .map((line) => line.split(';').map((field) => field.replace(/^ +| +$/g, '')));
}

const character = (hex) => String.fromCodePoint(parseInt(hex, 16));
const unescape = (field) =>
  field === '""'
    ? ''
    : field.replace(/\\u(\w{4})|\\x\{(\w+)\}/g, (_, short, long) => character(short ?? long));

describe.skipIf(!hasData('idna/IdnaTestV2.txt'))("against Unicode's data", () => {
  let cases;
  beforeAll(() => {
    cases = readRows('idna/IdnaTestV2.txt').flatMap(([source, unicode, status, ascii, asciiStatus]) => [
      { convert: toUnicode, source, expected: unicode || source, status },
      { convert: toAscii, source, expected: ascii || unicode || source, status: asciiStatus || status },
    ]);
  });

  test.each([[[]], ...Object.keys(RULES_BY_OPTION).map((name) => [[name]]), [Object.keys(RULES_BY_OPTION)]])(
    'with %j off, each case gives its text, or one of the rules that it breaks',
    (off) => {
      const options = Object.fromEntries(off.map((name) => [name, false]));
      const wrong = cases.flatMap(({ convert, source, expected, status }) => {
        const rules = (status.match(/\w+/g) ?? []).filter(
          (rule) => !off.some((name) => RULES_BY_OPTION[name].test(rule)),
        );
        const actual = attempt(convert, unescape(source), options);
        const isRight = rules.length > 0 ? rules.includes(actual.rule) : actual.text === unescape(expected);
        return isRight ? [] : { convert: convert.name, source, rules, actual };
      });
      expect(cases.length).toBeGreaterThan(10_000);
      expect(wrong.slice(0, 10)).toEqual([]);
    },
  );

  test('each code point has the status and the replacement that the mapping table gives it', () => {
    const wrong = [];
    for (const [span, status, targets] of readRows('idna/IdnaMappingTable.txt')) {
      const [first, last = first] = span.split('..').map((hex) => parseInt(hex, 16));
      // An error costs microseconds, so a long disallowed range is tried at its ends.
      const stride = status === 'disallowed' && last - first > 64 ? last - first : 1;
      for (let codePoint = first; codePoint <= last; codePoint += stride) {
        const source = String.fromCodePoint(codePoint);
        const replacement =
          status === 'mapped'
            ? targets.split(' ').map(character).join('')
            : status === 'ignored'
              ? ''
              : source;
        const expected = status === 'disallowed' ? undefined : `0${replacement}`.normalize('NFC');
        if (attempt(toUnicode, `0${source}`, NO_CHECKS).text !== expected) wrong.push(codePoint.toString(16));
      }
    }
    expect(wrong.slice(0, 20)).toEqual([]);
  });

  test("the guide's version of the URL Standard's steps passes web-platform-tests", () => {
    function hostOf(domain) {
      const options = { checkHyphens: false, useStd3AsciiRules: false, verifyDnsLength: false };
      const ascii = /^\p{ASCII}*$/u.test(domain)
        ? domain.toLowerCase()
        : attempt(toAscii, domain, options).text;
      return !ascii || /[\p{Cc} #%/:<>?@[\\\]^|]/u.test(ascii) ? null : ascii;
    }
    const urls = JSON.parse(readBytes('idna/toascii.json').toString()).filter((it) => typeof it !== 'string');
    expect(urls).not.toEqual([]);
    expect(urls.map(({ input }) => [input, hostOf(input)])).toEqual(urls.map((it) => [it.input, it.output]));
  });
});

test('a decomposed character gives the same name as the composed one', () => {
  const wrong = [];
  for (let codePoint = 0x80; codePoint < 0x2_0000; codePoint++) {
    const composed = String.fromCodePoint(codePoint);
    const decomposed = composed.normalize('NFD');
    if (decomposed === composed) continue;
    const [left, right] = [composed, decomposed].map((text) => attempt(toUnicode, `0${text}`, NO_CHECKS));
    if (left.text !== right.text) wrong.push(codePoint.toString(16));
  }
  expect(wrong).toEqual([]);
});
