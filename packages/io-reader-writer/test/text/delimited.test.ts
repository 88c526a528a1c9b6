import { ByteBuffer } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextReader, TextWriter } from '../../src/index.js';
import { chunkings, stream, thrown, Trickle, trickle, utf8, written } from '../chunks.js';

const csv = (write, options) => Buffer.from(written(write, options, TextWriter)).toString();
function rows(source, options) {
  const reader = new TextReader(source, options);
  const all = [];
  for (let row = reader.row(); row; row = reader.row()) all.push(row);
  return all;
}

test('fields are quoted as RFC 4180 has it', () => {
  expect(csv((w) => w.row(['a b', 'b,c', 'say "hi"', 'x\ny', '', -0, 2n, true]), { newline: '\r\n' })).toBe(
    'a b,"b,c","say ""hi""","x\ny",,-0,2,true\r\n',
  );
  expect(csv((w) => w.f32(0.1).i16Array([1, -2]).bytes([3], 1))).toBe('0.1,2,1,-2,3');
});

test.each([
  [
    'a,b\r\nc,',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  [
    '"a""b","c\r\nd"\r,',
    [
      ['a"b', 'c\r\nd'],
      ['', ''],
    ],
  ],
  ['\n\n5" disk\n\n""\n', [['5" disk'], ['']]],
])('%j is read whole or a byte at a time', (text, expected) => {
  expect([rows(text), rows(trickle(utf8(text)))]).toEqual([expected, expected]);
});

test('blank lines can be kept', () => {
  expect(rows('a\n\nb\n', { skipBlankLines: false })).toEqual([['a'], [''], ['b']]);
});

test('awkward text round-trips, from a stream too', async () => {
  const cell = fc.string({
    unit: fc.constantFrom('a', '"', ',', '|', '\r', '\n', ' ', "'", '=', '\ufeff'),
    maxLength: 5,
  });
  const tables = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }));
  const settings = fc.record({ delimiter: fc.constantFrom(',', '||', '|a|'), escapeFormulas: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(tables, settings, chunkings, async (table, options, sizes) => {
      const bytes = written((writer) => table.forEach((row) => writer.row(row)), options, TextWriter);
      expect(rows(trickle(bytes, sizes), options)).toEqual(table);
      const reader = new TextReader(stream(bytes, sizes), options);
      const streamed = [];
      while (!(await reader.atEndAsync())) streamed.push(reader.row());
      expect(streamed).toEqual(table);
    }),
    { numRuns: 400 },
  );
});

test('escapeFormulas guards text, and leaves numbers alone', () => {
  const write = (writer) => writer.row(['=1+1', ' @a', '-1', -1, 'a;=b', "'=x", "'a"]);
  expect(csv(write, { escapeFormulas: true })).toBe(`'=1+1,' @a,'-1,-1,"a;=b",''=x,'a\n`);
});

test('a failed row or object writes nothing', () => {
  const write = (writer) => {
    expect(() => writer.row(['a', null])).toThrow('field 2');
    expect(() => writer.put({ write: (w) => w.u8(1).u8(256) })).toThrow(RangeError);
    writer.u8(7);
  };
  expect(csv(write)).toBe('7');
});

test.each([
  ['a\n"b\nc', (r) => [r.row(), r.row()], 'line 2: a quoted field is never closed'],
  ['"a"b', (r) => r.row(), 'line 1: text follows a closing quote'],
  ['"a\nb"\n256', (r) => [r.row(), r.u8()], 'line 3: expected an integer from 0 to 255, got "256"'],
  ['1\n2', (r) => [r.i32(), r.i32()], 'line 1: the row has no more fields'],
  ['1,2', (r) => [r.i32(), r.newline()], 'line 1: expected the end of the row, got "2"'],
  ['yes', (r) => r.bool(), 'expected true or false'],
  ['1e39', (r) => r.f32(), 'expected a number within'],
  ['', (r) => r.string(), 'the input has ended'],
])('%j is refused with its place', (text, read, message) => {
  expect(() => read(new TextReader(trickle(utf8(text))))).toThrow(message);
});

test('a failed read leaves its fields unread', () => {
  const reader = new TextReader(trickle(utf8('3,1,2,x\nb')));
  expect(thrown(() => reader.i32Array()).code).toBe('corrupt');
  expect(() => reader.get({ read: (r) => [r.row(), r.u8()] })).toThrow('got "b"');
  expect([reader.row(), reader.row(), reader.row()]).toEqual([['3', '1', '2', 'x'], ['b'], null]);
});

test('a row whose line end does not fit writes nothing', () => {
  const buffer = new ByteBuffer(3);
  expect(thrown(() => new TextWriter(buffer).row(['a', 'b'])).code).toBe('overflow');
  expect(buffer.readable).toBe(0);
});

test('flushOnNewline waits for the end of an object, so that a failed one sends nothing', () => {
  const sink = new Trickle();
  const writer = new TextWriter(sink, { flushOnNewline: true });
  expect(() => writer.put({ write: (w) => w.row([1]).u8(256) })).toThrow(RangeError);
  writer.put({ write: (w) => w.u8(2) });
  expect(sink.flushes).toBe(0);
  writer.put({ write: (w) => w.newline().row([3]) }).row([4]);
  expect([Buffer.from(sink.written).toString(), sink.flushes]).toEqual(['2\n3\n4\n', 2]);
});

test.each(['ÿþa', 'þÿ', 'ï»¿a'])('%s in a code page is not taken for a byte order mark', (text) => {
  const options = { encoding: 'latin1' };
  expect(
    rows(
      written((w) => w.row([text, 'b']), options, TextWriter),
      options,
    ),
  ).toEqual([[text, 'b']]);
});

test('objects nest up to maxDepth', () => {
  const chain = { read: (r) => (r.bool() ? r.get(chain) : r.bytes().length) };
  expect(new TextReader('1,1,0,1,9', { maxDepth: 3 }).get(chain)).toBe(1);
  const reader = new TextReader('1,'.repeat(100_000));
  expect(thrown(() => reader.get(chain))).toMatchObject({ code: 'overflow', line: 1, offset: 1000 });
  expect(reader.row()).toHaveLength(100_001);
});
