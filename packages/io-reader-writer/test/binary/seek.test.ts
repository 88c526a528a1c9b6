import { PassThrough } from 'node:stream';
import { ByteBuffer, GrowBuffer, MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines, Reader, struct, TextReader, u8, u16, Writer } from '../../src/index.js';
import { capacities, hex, thrown, trickle, unhex, utf8 } from '../chunks.js';

const steps = fc.array(
  fc.record({
    to: fc.option(fc.double({ min: 0, max: 1, noNaN: true })),
    text: fc.stringMatching(/^[a-z]{0,9}$/),
    flush: fc.boolean(),
  }),
);

test('a Writer that seeks leaves what an array would hold, in a buffer and in a file', () => {
  fc.assert(
    fc.property(steps, capacities, (all, capacity) => {
      const [memory, file] = [new GrowBuffer(capacity), new MemoryConduit()];
      const writers = [new Writer(memory), new Writer(new ByteBuffer(file, { capacity }))];
      const model = [];
      let at = 0;
      for (const { to, text, flush } of all) {
        if (to !== null) at = Math.floor(to * model.length);
        for (const writer of writers) {
          if (to !== null) writer.seek(at);
          if (flush) writer.flush();
          expect(writer.offset).toBe(at);
          writer.u16(text.length).cstring(text);
        }
        for (const byte of [text.length, 0, ...utf8(text), 0]) model[at++] = byte;
      }
      writers[1].flush();
      expect([hex(memory.peek()), hex(file.bytes)]).toEqual([hex(model), hex(model)]);
    }),
  );
});

test('a Reader that seeks finds the byte that is there', () => {
  const bytes = Uint8Array.from({ length: 200 }, (_, index) => index);
  fc.assert(
    fc.property(fc.array(fc.nat(199)), capacities, (offsets, capacity) => {
      for (const source of [bytes, new ByteBuffer(new MemoryConduit(bytes), { capacity })]) {
        const reader = new Reader(source);
        expect(offsets.map((offset) => reader.seek(offset).u8())).toEqual(offsets);
        expect([reader.seek(-2, 'end').u8(), reader.seek(-9, 'current').u8()]).toEqual([198, 190]);
      }
    }),
  );
});

test('a Writer goes back to its end, and refuses to pass that of a buffer', () => {
  const writer = new Writer(new GrowBuffer()).u8(0).u8(5);
  expect(hex(writer.seek(0).u8(1).seek(0, 'end').u8(6).buffer.peek())).toBe('010506');
  expect(() => writer.seek(4)).toThrow('offset must be from 0 to 3, got 4');
});

test('a failed write after a seek leaves the place and the length as they were', () => {
  const writer = new Writer(new GrowBuffer()).u16(0).seek(1);
  expect(() => struct({ a: u16, b: u8 }).write(writer, { a: 1, b: -1 })).toThrow(RangeError);
  expect([writer.offset, writer.buffer.readable]).toEqual([1, 2]);
});

test('a stream can be changed until it is flushed', async () => {
  const sink = new PassThrough();
  const writer = new Writer(sink).u8(0).u8(5).seek(0).u8(1).seek(2);
  await writer.flushAsync();
  expect(hex(sink.read())).toBe('0105');
  expect(thrown(() => writer.seek(0))).toMatchObject({ code: 'unsupported' });
});

test('a pipe is read forward, and refuses to go back to what is gone', () => {
  const reader = new Reader(trickle(Uint8Array.from({ length: 50 }, (_, index) => index)));
  expect(reader.seek(40).u8()).toBe(40);
  expect(thrown(() => reader.seek(0))).toMatchObject({ code: 'unsupported' });
  expect(thrown(() => reader.seek(51))).toMatchObject({ code: 'eof' });
});

test('peek consumes nothing, however much it reads', () => {
  const reader = new Reader(trickle(unhex('0102030405060708')));
  expect([reader.peek(u16), reader.peek((same) => same.u64()), reader.u8()]).toEqual([
    0x201,
    0x807060504030201n,
    1,
  ]);
});

test('readers and writers follow a seek of their conduit', () => {
  const file = new MemoryConduit();
  const writer = new Writer(file).u8(0).u8(0x61).u8(0x0a).u8(0x62);
  file.seek(0);
  writer.u8(0x30).flush();
  for (const [open, read] of [
    [() => new Reader(file), (reader) => reader.string(1)],
    [() => new TextReader(file), (reader) => reader.row()[0][0]],
    [() => lines(file)[Symbol.iterator](), (iterator) => iterator.next().value[0]],
  ]) {
    file.seek(0);
    const reader = open();
    const first = read(reader);
    file.seek(3);
    expect([first, read(reader)]).toEqual(['0', 'b']);
  }
});
