import { ByteBuffer } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena, Reader, TextReader, TextWriter, Writer } from '../../src/index.js';
import { capacities, chunkings, stream, thrown, Trickle, trickle, written } from '../chunks.js';

const int = (min, max) => fc.integer({ min, max });
const text = fc.oneof(fc.string({ size: 'medium' }), fc.string({ unit: 'binary' }));
const shared = {
  bool: fc.boolean(),
  u8: int(0, 255),
  i8: int(-128, 127),
  u16: int(0, 65535),
  i16: int(-32768, 32767),
  u32: int(0, 2 ** 32 - 1),
  i32: fc.integer(),
  u64: fc.bigInt(0n, 2n ** 64n - 1n),
  i64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  f32: fc.float(),
  f64: fc.double(),
  f80: fc.double(),
  char8: int(0, 127).map((code) => String.fromCharCode(code)),
  char16: int(0, 0xd7ff).map((code) => String.fromCharCode(code)),
  char32: fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  string: text,
  bytes: fc.uint8Array({ size: 'medium' }),
  i8Array: fc.int8Array(),
  u16Array: fc.uint16Array(),
  i16Array: fc.int16Array(),
  u32Array: fc.uint32Array(),
  i32Array: fc.int32Array(),
  u64Array: fc.bigUint64Array(),
  i64Array: fc.bigInt64Array(),
  f32Array: fc.float32Array({ noNaN: true }),
  f64Array: fc.float64Array({ noNaN: true }),
  f80Array: fc.float64Array({ noNaN: true }),
};
const binary = {
  ...shared,
  varint: fc.maxSafeNat(),
  zigzag: fc.maxSafeInteger(),
  varint64: shared.u64,
  zigzag64: shared.i64,
  cstring: text.map((value) => value.replaceAll('\0', '')),
};
const anyOf = (types) =>
  fc.oneof(...Object.entries(types).map(([type, values]) => fc.tuple(fc.constant(type), values)));
const settings = fc.record({
  endian: fc.constantFrom('little', 'big'),
  encoding: fc.constantFrom('utf-8', 'utf-16', 'utf-32'),
  allocator: fc.constantFrom('copy', 'view', new Arena(8)),
});
const writeAll = (values) => (writer) => values.forEach(([type, value]) => writer[type](value));

test.each(Object.keys(binary))('%s survives any chunking, buffer size and alignment', (type) => {
  const check = (values, padding, options, sizes, capacity) => {
    const sink = new Trickle(undefined, sizes);
    const writer = new Writer(new ByteBuffer(sink, { capacity }), options).bytes(padding, padding.length);
    for (const value of values) writer[type](value);
    const bytes = (writer.flush(), Uint8Array.from(sink.written));
    expect(writer.offset).toBe(bytes.length);
    for (const source of [bytes, trickle(bytes, sizes, capacity)]) {
      const reader = new Reader(source, options).skip(padding.length);
      for (const value of values) expect(reader[type]()).toEqual(value);
      expect([reader.atEnd(), reader.offset]).toEqual([true, bytes.length]);
    }
  };
  const values = fc.array(binary[type], { maxLength: 4 });
  fc.assert(fc.property(values, fc.uint8Array(), settings, chunkings, capacities, check), { numRuns: 40 });
});

test('every type can be decoded from a stream', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyOf(binary)), settings, chunkings, async (values, options, sizes) => {
      const reader = new Reader(stream(written(writeAll(values), options), sizes), options);
      for (const [type, value] of values) expect(await reader.decode((r) => r[type]())).toEqual(value);
      expect(await reader.atEndAsync()).toBe(true);
    }),
  );
});

test('any cut value is an eof that consumes nothing', () => {
  const check = ([type, value], cut, sizes, capacity) => {
    const whole = written((writer) => writer.u8(9)[type](value));
    const bytes = whole.subarray(0, 1 + (cut % (whole.length - 1)));
    for (const source of [bytes, trickle(bytes, sizes, capacity)]) {
      const reader = new Reader(source).skip(1);
      const error = thrown(() => reader[type]());
      expect(error).toMatchObject({ name: 'IOError', code: 'eof', offset: 1 });
      expect(error.wanted).toBeGreaterThan(bytes.length - 1);
      expect(reader.rest()).toEqual(bytes.subarray(1));
    }
  };
  fc.assert(fc.property(anyOf(binary), fc.nat(), chunkings, capacities, check), { numRuns: 400 });
});

test('TextReader is the inverse of TextWriter for every type', () => {
  const options = fc.record({
    delimiter: fc.constantFrom(',', '\t', '||', '.', '→'),
    encoding: fc.constantFrom('utf-8', 'utf-16be'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    escapeFormulas: fc.boolean(),
    bom: fc.boolean(),
  });
  const rows = fc.array(fc.array(anyOf(shared), { minLength: 1, maxLength: 5 }), { maxLength: 4 });
  const check = (table, chosen, sizes) => {
    const bytes = written((w) => table.forEach((row) => (writeAll(row)(w), w.newline())), chosen, TextWriter);
    const reader = new TextReader(trickle(bytes, sizes), chosen);
    for (const row of table) {
      for (const [type, value] of row) expect(reader[type]()).toEqual(value);
      expect(reader.atRowEnd()).toBe(true);
      reader.newline();
    }
    expect(reader.atEnd()).toBe(true);
  };
  fc.assert(fc.property(rows, options, chunkings, check), { numRuns: 300 });
});
