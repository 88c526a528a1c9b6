import { execFileSync } from 'node:child_process';
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getEncoding as getLegacyEncoding } from '../../src/encodings.js';
import { detectBom, getEncoding } from '../../src/index.js';
import { hasProgram, hex, ioError } from '../fixtures.js';

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
const ALL_BYTES = new Uint8Array(256).map((_, byte) => byte);

function decodeInSteps(encoding, bytes, step, options?) {
  const decoder = encoding.decoder(options);
  const reused = Buffer.alloc(step);
  let text = '';
  for (let at = 0; at < bytes.length; at += step) {
    const chunk = bytes.subarray(at, at + step);
    reused.set(chunk);
    text += decoder.decode(reused.subarray(0, chunk.length));
  }
  return text + decoder.decode(new Uint8Array(0), true);
}

test.each([
  ['utf-8', 1, 'efbbbf 41 e282ac f09f9880'],
  ['utf-16le', 2, 'fffe 4100 ac20 3dd800de'],
  ['utf-16be', 2, 'feff 0041 20ac d83dde00'],
  ['utf-32le', 4, 'fffe0000 41000000 ac200000 00f60100'],
  ['utf-32be', 4, '0000feff 00000041 000020ac 0001f600'],
])('%s has the bytes of the standard, and its mark is detected but not stripped', (name, unitSize, bytes) => {
  const encoding = getEncoding(name);
  expect(encoding).toMatchObject({ name, unitSize });
  expect(encoding.encode('\ufeffA€😀')).toEqual(hex(bytes));
  expect(encoding.decode(hex(bytes))).toBe('\ufeffA€😀');
  expect(detectBom(hex(bytes))).toEqual({ encoding, length: bytes.indexOf(' ') / 2 });
});

test.each(['', 'ef bb', 'ff', '00 00 fe', '41 ef bb bf'])('%j has no mark', (bytes) => {
  expect(detectBom(hex(bytes))).toBeUndefined();
});

test.each(UNICODE)('%s round-trips however it is split', (name) => {
  const encoding = getEncoding(name);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.integer({ min: 1, max: 7 }), (text, step) => {
      expect(decodeInSteps(encoding, encoding.encode(text), step)).toBe(text);
    }),
  );
  const long = 'é😀a'.repeat(5000);
  expect(encoding.decode(encoding.encode(long))).toBe(long);
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])(
  '%s rejects and replaces as the WHATWG standard does',
  (name) => {
    const encoding = getEncoding(name);
    const awkward = fc.array(fc.constantFrom(...hex('00 41 80 9f a0 c2 d8 dc e0 ed f0 f4 90 ff')));
    fc.assert(
      fc.property(awkward, fc.integer({ min: 1, max: 12 }), (list, step) => {
        const bytes = Uint8Array.from(list);
        const expected = new StandardDecoder(name, { ignoreBOM: true }).decode(bytes);
        expect(decodeInSteps(encoding, bytes, step, { replace: true })).toBe(expected);
        if (!expected.includes('\ufffd')) return;
        const offset = encoding.encode(expected.slice(0, expected.indexOf('\ufffd'))).length;
        expect(() => decodeInSteps(encoding, bytes, step)).toThrow(ioError('encoding', { offset }));
      }),
      { numRuns: 1000 },
    );
  },
);

test.each([
  ['utf-32le', '41000000 00001100', 4],
  ['utf-32be', '00000041 0000d800', 4],
  ['utf-32be', '00000041 0000', 4],
  ['us-ascii', '41 80', 1],
])('%s: %s is an error, or replaced', (name, bytes, offset) => {
  expect(() => decodeInSteps(getEncoding(name), hex(bytes), 1)).toThrow(ioError('encoding', { offset }));
  expect(getEncoding(name).decode(hex(bytes), { replace: true })).toBe('A\ufffd');
});

test.each(UNICODE)('%s refuses a lone surrogate, or replaces it', (name) => {
  const encoding = getEncoding(name);
  expect(() => encoding.encode('😀\ud800')).toThrow(ioError('encoding', { index: 2 }));
  expect(encoding.encode('a\ud800', { replace: true })).toEqual(encoding.encode('a\ufffd'));
});

test.each([
  ['latin1', Buffer.from(ALL_BYTES).toString('latin1')],
  ['cp1252', new StandardDecoder('windows-1252').decode(ALL_BYTES)],
])('%s maps every byte both ways', (label, text) => {
  expect(getEncoding(label).decode(ALL_BYTES)).toBe(text);
  expect(getEncoding(label).encode(text)).toEqual(ALL_BYTES);
});

test.each([
  ['us-ascii', 'é'],
  ['iso-8859-1', '€'],
  ['windows-1252', '\x80'],
  ['windows-1252', '😀'],
  ['koi8-r', 'é'],
  ['shift_jis', '😀'],
  ['gb18030', '\ud800'],
])('%s refuses %j, or writes one question mark', (name, character) => {
  const encoding = getLegacyEncoding(name);
  expect(() => encoding.encode(`a${character}b`)).toThrow(ioError('encoding', { index: 1 }));
  expect([...encoding.encode(`a${character}b`, { replace: true })]).toEqual([...hex('61 3f 62')]);
});

describe.each([
  ['the root entry', getEncoding],
  ['/encodings', getLegacyEncoding],
])('labels in %s', (_, get) => {
  test.each([
    [' UTF8 ', 'utf-8'],
    ['UTF-16', 'utf-16le'],
    ['utf-32', 'utf-32le'],
    ['Latin1', 'iso-8859-1'],
    ['ascii', 'us-ascii'],
    ['SJIS', 'shift_jis'],
    ['latin2', 'iso-8859-2'],
    ['cp932', 'shift_jis'],
    ['CP936', 'gbk'],
    ['ms949', 'euc-kr'],
    ['cp950', 'big5'],
    ['cp874', 'windows-874'],
    ['MacCyrillic', 'x-mac-cyrillic'],
    ['mac_roman', 'macintosh'],
    ['ISO-8859-16', 'iso-8859-16'],
    ['ISO8859_16', 'iso-8859-16'],
    ['ISO8859_1', 'iso-8859-1'],
    ['Win-1251', 'windows-1251'],
    ['win1252', 'windows-1252'],
    ['euc_jp', 'euc-jp'],
    ['utf_16_be', 'utf-16be'],
    ['Latin-9', 'iso-8859-15'],
  ])('%j is %s', (label, name) => {
    expect(get(label).name).toBe(name);
    expect(get(label)).toBe(get(get(name)));
  });

  test.each(['', 'ebcdic', 'constructor', 'replacement', 'iso-2022-kr'])('%j is a RangeError', (label) => {
    expect(() => get(label)).toThrow(RangeError);
  });

  test('a legacy encoding streams, and says where it fails', () => {
    const encoding = get('shift_jis');
    expect(decodeInSteps(encoding, hex('93fa 967b'), 1)).toBe('日本');
    expect(() => encoding.decode(hex('93fa 41 ff 41'))).toThrow(ioError('encoding', { offset: 3 }));
    expect(() => decodeInSteps(encoding, hex('93fa 96'), 1)).toThrow(ioError('encoding'));
    expect(encoding.decode(hex('41 96'), { replace: true })).toBe('A\ufffd');
  });
});

test('the root entry says where to find a legacy encoder', () => {
  expect(() => getEncoding('koi8-r').encode('a')).toThrow('@x/buffer/encodings');
});

describe.skipIf(!hasProgram('iconv'))('beside iconv(1)', () => {
  test.each([
    ['koi8-r', 'Привет'],
    ['windows-1251', 'Привет'],
    ['iso-8859-7', 'Ελλάδα'],
    ['iso-8859-16', 'țară €'],
    ['shift_jis', '日本語 text'],
    ['euc-jp', '日本語 text'],
    ['iso-2022-jp', 'a日本語b語'],
    ['euc-kr', '한국어'],
    ['gbk', '中文'],
    ['gb18030', '中文😀'],
    ['big5', '中文'],
  ])('%s agrees both ways', (name, text) => {
    const bytes = execFileSync('iconv', ['-f', 'utf-8', '-t', name], { input: text });
    expect([...getLegacyEncoding(name).encode(text)]).toEqual([...bytes]);
    expect(decodeInSteps(getLegacyEncoding(name), bytes, 1)).toBe(text);
  });
});
