import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getEncoding as getFullEncoding } from '../../src/encodings.js';
import { getEncoding } from '../../src/index.js';
import { hex, ioError } from '../fixtures.js';

const SINGLE_BYTE = [
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...'ibm866 koi8-r koi8-u macintosh x-mac-cyrillic x-user-defined'.split(' '),
];
const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis', 'iso-2022-jp'];
const SHIFTS = ['1b2842', '1b284a', '1b2849', '1b2440', '1b2442'].map((shift) => [...hex(shift)]);
const REPLACE = { replace: true };

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

function* sequences(name) {
  for (const byte of range(0, 255)) yield [byte];
  if (SINGLE_BYTE.includes(name)) return;
  if (name === 'iso-2022-jp') {
    for (const shift of SHIFTS) for (const byte of range(0, 255)) yield [...shift, byte];
    for (const lead of range(0, 128)) for (const trail of range(0, 128)) yield [...SHIFTS[4], lead, trail];
    return;
  }
  for (const lead of range(0x80, 255)) for (const trail of range(0, 255)) yield [lead, trail];
  if (name !== 'euc-jp') return;
  for (const lead of range(0xa1, 255)) for (const trail of range(0, 255)) yield [0x8f, lead, trail];
}

/** Node's table for Big5 lacks these rows. */
const isBig5Addition = (lead) =>
  (lead >= 0x87 && lead <= 0xa0) || (lead >= 0xc6 && lead <= 0xc8) || lead >= 0xfa;

test.each([...SINGLE_BYTE, ...MULTI_BYTE])('every sequence of %s is read as the standard says', (name) => {
  const standard = new StandardDecoder(name);
  const encoding = getEncoding(name);
  const wrong = [];
  for (const sequence of sequences(name)) {
    const bytes = Uint8Array.from(sequence);
    try {
      if (encoding.decode(bytes, REPLACE) !== standard.decode(bytes)) wrong.push(bytes);
    } catch (error) {
      const excused =
        name === 'big5' && isBig5Addition(bytes[0]) && error.remedy?.package === '@exodus/bytes';
      if (!excused) wrong.push(bytes);
    }
  }
  expect(wrong.map((bytes) => Buffer.from(bytes).toString('hex')).join(' ')).toBe('');
});

test.each(['gbk', 'gb18030'])('every four bytes of %s are read as the standard says', (name) => {
  const standard = new StandardDecoder(name);
  const encoding = getEncoding(name);
  const row = new Uint8Array(12_600 * 4);
  // The standard defines no character under the other leads.
  for (const lead of [...range(0x81, 0x85), ...range(0x8f, 0xe4), 0xfe]) {
    for (let i = 0; i < 12_600; i++) {
      row.set([lead, 0x30 + Math.floor(i / 1260), 0x81 + (Math.floor(i / 10) % 126), 0x30 + (i % 10)], i * 4);
    }
    expect(encoding.decode(row, REPLACE) === standard.decode(row), `lead ${lead}`).toBe(true);
  }
  expect(encoding.decode(hex('8431a437'))).toBe('\ufffd');
});

test.each(MULTI_BYTE)('damaged %s is refused or replaced alike however it is cut', (name) => {
  const awkward = [...hex('00 0a 1a 20 24 28 30 39 41 5c 7e 7f 80 81 84 a1 a4 b0 df e0 ff 1b')].map((b) => [
    b,
  ]);
  const more = name === 'iso-2022-jp' ? SHIFTS : name === 'big5' ? [] : [[0x8e], [0x8f], [0xfe]];
  const pieces = fc.array(fc.array(fc.constantFrom(...awkward, ...more), { maxLength: 4 }));
  const check = (get, parts) => {
    const chunks = parts.map((part) => Uint8Array.from(part.flat()));
    const expected = new StandardDecoder(name).decode(Buffer.concat(chunks));
    const read = (options?) => {
      const decoder = get(name).decoder(options);
      return chunks.map((chunk) => decoder.decode(chunk)).join('') + decoder.decode(hex(''), true);
    };
    expect(read(REPLACE)).toBe(expected);
    if (expected.includes('\ufffd'))
      expect(read).toThrow(ioError('encoding', { offset: expect.any(Number) }));
    else expect(read()).toBe(expected);
  };
  fc.assert(fc.property(fc.constantFrom(getEncoding, getFullEncoding), pieces, check), { numRuns: 600 });
});

test('a character that the platform lacks names the package, and is never replaced', () => {
  const bytes = getFullEncoding('big5').encode('山峯');
  const remedy = expect.objectContaining({ action: 'install', package: '@exodus/bytes' });
  expect(getFullEncoding('big5').decode(bytes)).toBe('山峯');
  if (new TextDecoder('big5').decode(bytes) === '山峯') return;
  expect(() => getEncoding('big5').decode(bytes, REPLACE)).toThrow(
    ioError('encoding', { offset: 2, remedy }),
  );
});

test('an error in a later piece has its offset in the whole input', () => {
  const decoder = getEncoding('euc-kr').decoder();
  expect(decoder.decode(hex('8c63 b9'))).toBe('똠');
  expect(() => decoder.decode(hex('e6 41 ff'))).toThrow('invalid euc-kr at byte 5: FF');
});
