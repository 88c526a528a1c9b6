import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
// The build, because these cases make 31 million calls and the test runner slows calls between source modules.
import { parseProfile, profileByName } from '../../dist/index.js';
import { hasData, readBytes, readLines } from '../outside-data.js';

const NAMES =
  `nameprep nfs4_cs_prep nfs4_cs_prep_ci nfs4_cis_prep nfs4_mixed_prep_prefix nfs4_mixed_prep_suffix
  iscsi nodeprep resourceprep mib saslprep trace ldap ldap_ci`.split(/\s+/);

function attempt(profile, text, options) {
  try {
    return { text: profile(text, options) };
  } catch (error) {
    return { code: error.code };
  }
}

/** An error costs microseconds, so a long range of refused code points is tried at its ends and at a stride. */
function* sample(first, last) {
  const stride = process.env.X_EXHAUSTIVE ? 1 : 251;
  for (let codePoint = first; codePoint <= last;) {
    yield codePoint;
    const isInterior = codePoint - first > 32 && last - codePoint > stride + 32;
    codePoint += isInterior ? stride : 1;
  }
}

function wrongCodePoints(profile, answers, allowUnassigned) {
  const options = { allowUnassigned };
  const wrong = [];
  const check = (codePoint, text, code) => {
    const actual = attempt(profile, String.fromCodePoint(codePoint), options);
    if (actual.text !== text || actual.code !== code) wrong.push(codePoint.toString(16));
  };
  for (const [first, last] of answers.identity) {
    for (let codePoint = first; codePoint <= last; codePoint++)
      check(codePoint, String.fromCodePoint(codePoint));
  }
  for (const [codePoint, replacement] of answers.map) check(codePoint, String.fromCodePoint(...replacement));
  for (const code of ['prohibited', 'unassigned', 'bidi']) {
    for (const [first, last] of answers[code]) {
      for (const codePoint of sample(first, last)) check(codePoint, undefined, code);
    }
  }
  return wrong.slice(0, 20);
}

function wrongStrings(cases, profileOf) {
  return cases.filter(({ profile, mode, input, expected, error, anyError }) => {
    const actual = attempt(profileOf(profile), input, { allowUnassigned: mode === 'lenient' });
    return actual.text !== expected || (!anyError && actual.code !== error);
  });
}

describe.skipIf(!hasData('stringprep/icu-strings.jsonl'))('against the answers of ICU and the RFCs', () => {
  let singles;
  let strings;
  beforeAll(() => {
    singles = JSON.parse(gunzipSync(readBytes('stringprep/icu-single.json.gz')).toString()).profiles;
    strings = readLines('stringprep/icu-strings.jsonl').map((line) => JSON.parse(line));
  }, 60_000);

  test('the data names the same profiles', () => {
    expect(new Set(Object.keys(singles))).toEqual(new Set(NAMES));
    expect(new Set(strings.map((it) => it.profile))).toEqual(new Set(NAMES));
  });

  test.each(NAMES)('%s agrees on single code points, strict and lenient', (name) => {
    expect(wrongCodePoints(profileByName(name), singles[name].strict, false)).toEqual([]);
    expect(wrongCodePoints(profileByName(name), singles[name].lenient, true)).toEqual([]);
  });

  test('every string agrees', () => {
    expect(wrongStrings(strings, profileByName)).toEqual([]);
  });

  test('mib agrees with RFC 4011, where ICU does not', () => {
    const cases = readLines('stringprep/mib-rfc4011.jsonl').map((line) => JSON.parse(line));
    expect(cases).not.toEqual([]);
    expect(wrongStrings(cases, profileByName)).toEqual([]);
  });

  test("LDAP's insignificant-space step agrees", () => {
    const cases = strings.filter((it) => it.ldapSpaces !== undefined);
    const actual = cases.map(({ profile, mode, input }) =>
      profileByName(profile)(input, { allowUnassigned: mode === 'lenient', insignificantSpaces: true }),
    );
    expect(cases).not.toEqual([]);
    expect(actual).toEqual(cases.map((it) => it.ldapSpaces));
  });

  test.each([
    ['rfc3491.txt', 'nameprep'],
    ['rfc4013.txt', 'saslprep'],
  ])("ICU's %s parses to %s", (file, name) => {
    const profile = parseProfile(readBytes(`stringprep/icu-sprep/${file}`));
    expect(wrongCodePoints(profile, singles[name].strict, false)).toEqual([]);
    expect(wrongCodePoints(profile, singles[name].lenient, true)).toEqual([]);
    const cases = strings.filter((it) => it.profile === name);
    expect(wrongStrings(cases, () => profile)).toEqual([]);
  });
});
