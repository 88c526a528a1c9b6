import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { schemaOf } from './support/schemas.js';

function restricted(base, facets = '') {
  const schema = schemaOf(
    `<element name="v"><simpleType><restriction base="xs:${base}">${facets}</restriction></simpleType></element>`,
  );
  return (text) => schema.validate(`<v xmlns:p="urn:p">${text}</v>`).map(({ message }) => message);
}

describe('built-in types', () => {
  it.each([
    ['boolean', ['true', '0', ' false\n'], ['TRUE', 'yes', '']],
    ['decimal', ['1', '-.5', '+1.', '9'.repeat(400)], ['12,5', '1e3', '.', '1 2', '١']],
    ['long', ['9223372036854775807', '-9223372036854775808'], ['9223372036854775808', '1.0']],
    ['unsignedByte', ['255', '+0', '007'], ['256', '-1']],
    ['double', ['1e400', '-INF', 'NaN', '.5E-3'], ['+INF', 'nan', '1e', '0x10']],
    [
      'date',
      ['2000-02-29', '12345-01-31Z', '-0001-01-01+14:00'],
      ['1900-02-29', '2024-04-31', '0000-01-01', '2024-1-1'],
    ],
    [
      'dateTime',
      ['2024-12-31T24:00:00', '2024-01-01T00:00:00.123456789012Z'],
      ['2024-01-01T24:00:01', '2024-01-01'],
    ],
    ['gMonthDay', ['--02-29'], ['--02-30', '02-28']],
    ['duration', ['P1Y', '-PT0.5S', 'P400D'], ['P', 'PT', 'P1S', 'P1.5Y', 'P1YT']],
    ['hexBinary', ['', '0aFF'], ['0', 'gg']],
    ['base64Binary', ['', 'QQ==', 'QU JD\nQQ=='], ['QR==', 'Q', 'QQ=Q']],
    ['QName', ['a', 'p:a', 'xml:a'], ['q:a', ':a', 'p:a:b']],
    ['language', ['en', 'de-CH-1996'], ['en_GB', '']],
    ['NMTOKENS', ['a 1\tb'], ['', 'a,b']],
    ['anyURI', ['', 'a b', 'https://example.org/é#x'], ['%zz', ':a', 'a#b#c']],
  ])('%s takes its own values and no others', (type, good, bad) => {
    const check = restricted(type);
    expect(good.flatMap(check)).toEqual([]);
    expect(bad.filter((text) => check(text).length !== 1)).toEqual([]);
  });
});

describe('facets', () => {
  it.each([
    ['decimal', '', '12,5', "'12,5' is not a decimal"],
    [
      'decimal',
      '<fractionDigits value="2"/>',
      '1.2340',
      "'1.2340' has 3 decimal places, but may have at most 2",
    ],
    ['decimal', '<totalDigits value="3"/>', '012.34', "'012.34' has 4 digits, but may have at most 3"],
    [
      'decimal',
      '<maxInclusive value="0.1"/>',
      '0.10000000000000000001',
      "'0.10000000000000000001' must be at most 0.1",
    ],
    ['string', '<minLength value="2"/>', '😀', "'😀' has 1 character, but must have at least 2"],
    ['string', '<maxLength value="2"/>', '😀😀😀', "'😀😀😀' has 3 characters, but must have at most 2"],
    ['hexBinary', '<length value="2"/>', 'ff', "'ff' has 1 byte, but must have exactly 2"],
    [
      'token',
      '<enumeration value="USD"/><enumeration value="EUR"/>',
      'eur',
      "'eur' is not allowed; expected 'EUR' or 'USD'",
    ],
    ['string', '<pattern value="[A-Z]{3}"/>', 'EUR\u00a0', "'EUR&#xA0;' does not match the pattern [A-Z]{3}"],
    ['duration', '<maxInclusive value="P30D"/>', 'P1M', "'P1M' must be at most P30D"],
    [
      'dateTime',
      '<minExclusive value="2000-01-01T00:00:00Z"/>',
      '2000-01-01T10:00:00',
      "'2000-01-01T10:00:00' must be more than 2000-01-01T00:00:00Z",
    ],
  ])('of %s %s refuse %s, and say why', (base, facets, text, message) => {
    expect(restricted(base, facets)(text)).toEqual([message]);
  });

  it.each([
    ['decimal', '1.50', '+01.5'],
    ['dateTime', '2000-01-01T00:00:00Z', '1999-12-31T19:00:00.0-05:00'],
    ['duration', 'P1Y1D', 'P12MT24H'],
    ['hexBinary', 'ab', 'AB'],
    ['token', 'a b', ' a \n b '],
  ])('compare %s by value: %s is %s', (base, listed, text) => {
    expect(restricted(base, `<enumeration value="${listed}"/>`)(text)).toEqual([]);
  });

  it('order decimals as BigInt does', () => {
    const decimal = (units) =>
      `${units < 0n ? '-' : ''}${String(units < 0n ? -units : units)
        .padStart(21, '0')
        .replace(/.{20}$/, '.$&')}`;
    const property = fc.property(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(-2n, 2n), (bound, step) => {
      const check = restricted('decimal', `<maxInclusive value="${decimal(bound)}"/>`);
      expect(check(decimal(bound + step)).length).toBe(step > 0n ? 1 : 0);
    });
    fc.assert(property, { seed: 19 });
  });

  it('order moments as Date does', () => {
    const moment = fc.date({ min: new Date('0002-01-01'), max: new Date('9998-01-01'), noInvalidDate: true });
    const property = fc.property(
      moment,
      fc.integer({ min: -1, max: 1 }),
      fc.integer({ min: 1, max: 9 }),
      (bound, step, hours) => {
        const local = new Date(bound.getTime() + step + hours * 3_600_000)
          .toISOString()
          .replace('Z', `+0${hours}:00`);
        const check = restricted('dateTime', `<maxInclusive value="${bound.toISOString()}"/>`);
        expect(check(local).length).toBe(step > 0 ? 1 : 0);
      },
    );
    fc.assert(property, { seed: 19 });
  });
});

describe('lists and unions', () => {
  it('name the item that is wrong, and each member that was tried', () => {
    const schema = schemaOf(`<simpleType name="u"><union memberTypes="xs:date xs:int"/></simpleType>
      <element name="v"><simpleType><list itemType="u"/></simpleType></element>`);
    expect(schema.validate('<v>1 2024-01-01</v>')).toEqual([]);
    expect(schema.validate('<v>1 x 2</v>')[0].message).toBe(
      "'x' is not a date (YYYY-MM-DD) and 'x' is not an integer",
    );
  });

  it('try each member once, however deep restricted unions nest', () => {
    const level = (_, n) => `<simpleType name="t${n + 1}"><restriction>
      <simpleType><union memberTypes="t${n} xs:boolean"/></simpleType><pattern value="\\d+"/></restriction></simpleType>`;
    const schema = schemaOf(`<simpleType name="t0"><restriction base="xs:int"/></simpleType>
      ${Array.from({ length: 60 }, level).join('')}<element name="v" type="t60"/>`);
    expect(schema.validate('<v>7</v>')).toEqual([]);
    expect(schema.validate('<v>-7</v>')).toHaveLength(1);
  });
});
