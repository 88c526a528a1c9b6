import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { inChunks, thrownBy, utf16, utf32 } from '../support/documents.js';
import { outcome, pulledEvents, treeEvents } from '../support/events.js';

const declared = (label, body = '<a>é😀</a>') => `<?xml version="1.0" encoding="${label}"?>${body}`;
const latin1 = (text) => Buffer.from(text, 'latin1');

const READABLE = [
  ['UTF-8 with a mark', Buffer.from(`\ufeff${declared('UTF-8')}`), 'é😀'],
  ...['le', 'be'].flatMap((order) => [
    [`UTF-16${order} with a mark`, utf16('\ufeff<a>é😀</a>', order), 'é😀'],
    [`UTF-16${order} declared`, utf16(declared('UTF-16'), order), 'é😀'],
    [`UTF-16${order} declared with its order`, utf16(declared(`UTF-16${order}`), order), 'é😀'],
    [`UTF-32${order} with a mark`, utf32('\ufeff<a>é😀</a>', order), 'é😀'],
    [`UTF-32${order} declared`, utf32(declared('UTF-32'), order), 'é😀'],
  ]),
  ['windows-1252', latin1(declared('windows-1252', '<a>\x80\x93\xe9</a>')), '€“é'],
  ['ISO-8859-1, which is not windows-1252', latin1(declared('ISO-8859-1', '<a>\x80\xe9</a>')), '\x80é'],
  ['KOI8-R', latin1(declared('koi8-r', '<a>\xc4\xc1</a>')), 'да'],
  ['Shift_JIS', latin1(declared('Shift_JIS', '<a>\x93\xfa\x96\x7b</a>')), '日本'],
];

const UNREADABLE = [
  ['an unknown encoding', latin1(declared('x-klingon')), '1:31', 'x-klingon is not known'],
  ['UTF-16 that is not', Buffer.from(declared('UTF-16')), '1:31', /declares UTF-16.*`encoding` option/],
  [
    'a mark that contradicts the declaration',
    utf16(`\ufeff${declared('UTF-8')}`, 'le'),
    '1:31',
    'are in UTF-16LE',
  ],
  ['a lone surrogate in UTF-16', utf16('\ufeff<a>\nx\ud800y</a>', 'be'), '2:2', 'not valid utf-16be'],
  [
    'an odd byte after UTF-16',
    Buffer.concat([utf16('\ufeff<a/>', 'le'), latin1(' ')]),
    '1:5',
    'not valid utf-16le',
  ],
  ['a high byte in ASCII', latin1(declared('us-ascii', '\n<a>\xe9</a>')), '2:4', 'not valid us-ascii'],
  [
    'bad Shift_JIS far in',
    latin1(declared('Shift_JIS', `<a>${'\x93\xfa\n'.repeat(30_000)}\x93 </a>`)),
    '30001:1',
    'not valid shift_jis',
  ],
  ['an overlong UTF-8 form', latin1('<a>\xe0\x80\xaf</a>'), '1:4', '0xE0'],
  ['a surrogate in UTF-8', latin1('<a>\xed\xa0\x80</a>'), '1:4', '0xED'],
];

test.each(READABLE)('reads %s', (_, bytes, text) => {
  expect(parse(bytes).root.text).toBe(text);
  expect(Buffer.from(parse(bytes).toBytes())).toEqual(bytes);
});

test.each(UNREADABLE)('refuses %s, at its place', (_, bytes, place, reason) => {
  const error = thrownBy(() => parse(bytes));
  expect([error.code, `${error.line}:${error.column}`]).toEqual(['encoding', place]);
  expect(error.reason).toMatch(reason);
});

test.each([...READABLE, ...UNREADABLE])('%s gives the same a byte at a time', (_, bytes) => {
  expect(outcome(() => pulledEvents(inChunks(bytes, 1)))).toEqual(
    outcome(() => treeEvents(parse(bytes).tree)),
  );
});

test('the encoding option overrides the declaration', () => {
  expect(parse(latin1(declared('UTF-8', '<a>\x80</a>')), { encoding: 'windows-1252' }).root.text).toBe('€');
  expect(parse(utf16(`\ufeff${declared('UTF-8')}`, 'be'), { encoding: 'utf-16' }).root.text).toBe('é😀');
  expect(() => parse(latin1('<a/>'), { encoding: 'x-klingon' })).toThrow(RangeError);
});

test('a string is already decoded, whatever it declares', () => {
  expect(parse(`\ufeff${declared('UTF-16')}`).root.text).toBe('é😀');
});

test('a view is read within its bounds, and copied', () => {
  const bytes = Buffer.from('xx<a>1</a>xx');
  const { root } = parse(bytes.subarray(2, 10));
  bytes.fill(0);
  expect(root.text).toBe('1');
});
