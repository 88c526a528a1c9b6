import { PassThrough } from 'node:stream';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { ColumnWriter, DisplayWriter, TextWriter, Writer } from '../../src/index.js';
import { displayWidth } from '../../src/text/display-width.js';
import { Trickle, written } from '../chunks.js';

const shown = (Class, write, options) => Buffer.from(written(write, options, Class)).toString();

test('DisplayWriter writes values bare, and formats', () => {
  const write = (w) =>
    w.i32(10).string(' a,"b" ').f32Array([0.1, 2]).printf(' %03d', 7).layout(' {0:x}', 255).print(' %d', 1);
  expect(shown(DisplayWriter, write)).toBe('10 a,"b" [0.1, 2] 007 ff %d1');
});

test.each([
  '漢字。',
  'ｱｶﾞ',
  'Ａ',
  'e\u0301',
  '한글',
  '한'.normalize('NFD'),
  'ไทย่',
  'a\u200bb',
  '👨‍👩‍👧',
  '🇯🇵',
  '❤️',
  '❤',
  '1️⃣',
  '☝🏽',
  '🏳️‍🌈',
  '👩🏽‍⚕️',
  '𠮷',
  '\x1b[31mred\x1b[0m',
])('the width of %j is the one that string-width gives', (text) =>
  expect(displayWidth(text)).toBe(stringWidth(text)),
);

test('a bad value in a row is named by its place', () => {
  expect(() => shown(DisplayWriter, (w) => w.row(['a', null]))).toThrow('field 2');
});

test('ColumnWriter aligns by display width, cuts nothing and pads no line end', () => {
  const write = (writer) => {
    writer.row(['東京', 1, 'a']).row(['Oslo', 22, '']).row(['too wide', 3, 'b', 'c']);
    writer.string('x\ny').printf('%.1f', 1).newline();
  };
  expect(shown(ColumnWriter, write, { columns: [5, { width: 4, align: 'right' }, 2], gap: 1 })).toBe(
    '東京     1 a\nOslo    22\ntoo wide 3 b  c\nx\\ny   1.0\n',
  );
});

test.each([Writer, TextWriter, DisplayWriter, ColumnWriter])('%o can flush at each newline', (Class) => {
  for (const flushOnNewline of [true, false]) {
    const sink = new Trickle();
    new Class(sink, { flushOnNewline, columns: [] }).char8('a').newline().char8('b');
    expect(Buffer.from(sink.written).toString()).toBe(flushOnNewline ? 'a\n' : '');
  }
});

test('a line break in formatted text flushes too; over a stream it asks for a flush', async () => {
  const writer = new DisplayWriter(new PassThrough(), { flushOnNewline: true });
  expect([writer.print('a').needsFlush, writer.printf('%d\n', 1).needsFlush]).toEqual([false, true]);
  await writer.flushAsync();
  expect(writer.needsFlush).toBe(false);
});
