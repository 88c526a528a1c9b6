import { describe, expect, test } from 'vitest';
import * as precis from '../../src/precis.js';
import {
  CONTEXTUAL,
  derivedProperty,
  DISALLOWED,
  FREE_PVAL,
  PVALID,
  UNASSIGNED,
} from '../../src/precis/derived-property.js';
import { outcome } from '../outcome.js';
import { hasData, readBytes, readLines } from '../outside-data.js';

const engineVersion = parseFloat(process.versions.unicode);

const VALUES = { PVALID, FREE_PVAL, DISALLOWED, UNASSIGNED, CONTEXTJ: CONTEXTUAL, CONTEXTO: CONTEXTUAL };

/** The code points whose property differs from a table's, and how many it calls unassigned are now assigned. */
function compareWith(lines) {
  const wrong = [];
  let added = 0;
  let total = 0;
  for (const line of lines) {
    const [, first, last = first, value] = /^(\w+)(?:-(\w+))?[ ,](?:ID_DIS or )?(\w+)/.exec(line);
    for (let codePoint = parseInt(first, 16); codePoint <= parseInt(last, 16); codePoint++) {
      total++;
      if (derivedProperty(codePoint) === VALUES[value]) continue;
      if (value === 'UNASSIGNED') added++;
      else wrong.push(codePoint.toString(16));
    }
  }
  return { wrong, added, total };
}

/** Our code for one of precis_i18n's reasons. */
function codeOf(reason) {
  if (/joiner|dot|keraia|hebrew|arabic_indic/.test(reason)) return 'context';
  return /unassigned|bidi|empty/.exec(reason)?.[0] ?? 'prohibited';
}

describe.skipIf(!hasData('precis') || engineVersion < 16)('against outside data', () => {
  test('derived properties are those of Unicode 16, but for the 4,803 characters that 17 added', () => {
    const added = engineVersion >= 17 ? 4803 : 0;
    expect(compareWith(readLines('precis/derived-props-16.0.txt'))).toEqual({
      wrong: [],
      added,
      total: 0x110000,
    });
  });

  test("derived properties are those of IANA's table for Unicode 6.3, where it assigns one", () => {
    const { wrong, total } = compareWith(readLines('precis/iana-precis-tables-6.3.0.csv').slice(1));
    expect({ wrong, total }).toEqual({ wrong: [], total: 0x110000 });
  });

  // The data's `:CaseFold` variants follow RFC 7613 and RFC 7700, which RFC 8265 and RFC 8266 replaced.
  test.each([
    ['IdentifierClass', precis.identifierClass.enforce],
    ['FreeFormClass', precis.freeformClass.enforce],
    ['UsernameCasePreserved', precis.usernameCasePreserved.enforce],
    ['UsernameCaseMapped', precis.usernameCaseMapped.enforce],
    ['UsernameCaseMapped:ToLower', precis.usernameCaseMapped.comparisonKey],
    ['OpaqueString', precis.opaqueString.enforce],
    ['NicknameCasePreserved', precis.nickname.enforce],
    ['NicknameCaseMapped', precis.nickname.comparisonKey],
    ['NicknameCaseMapped:ToLower', precis.nickname.comparisonKey],
  ])("%s gives precis_i18n's answers", (name, enforce) => {
    const cases = JSON.parse(readBytes('precis/golden.json').toString()).filter((it) => it.profile === name);
    expect(cases.length).toBeGreaterThan(300);
    for (const { input, output, error } of cases) {
      // A string may break both the Bidi Rule and its class. precis_i18n then names the first, we the second.
      const classError = error?.includes('bidi') && outcome(precis.identifierClass.enforce, input).error;
      const expected = output ?? { error: classError || codeOf(error) };
      expect.soft(outcome(enforce, input), JSON.stringify(input)).toEqual(expected);
    }
  });
});
