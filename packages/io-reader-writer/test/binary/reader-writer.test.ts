import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ByteBuffer, GrowBuffer } from '@x/buffer';
import { MappedBuffer } from '@x/buffer/mapped';
import { FileConduit } from '@x/buffer/node';
import { afterAll, describe, expect, test } from 'vitest';
import { Arena, bytes, Reader, string, struct, tokenizers, tokens, u8, Writer } from '../../src/index.js';
import { hex, stream, thrown, Trickle, trickle, unhex, written } from '../chunks.js';

const folder = mkdtempSync(join(tmpdir(), 'io-reader-writer-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('Writer', () => {
  test.each([
    ['u8', 256, RangeError],
    ['i8', -129, RangeError],
    ['u16', -1, RangeError],
    ['i16', 32768, RangeError],
    ['u32', 2 ** 32, RangeError],
    ['i32', 1.5, RangeError],
    ['i32', NaN, RangeError],
    ['i32', 1n, TypeError],
    ['u64', -1n, RangeError],
    ['i64', 2n ** 63n, RangeError],
    ['i64', 1, TypeError],
    ['f32', 1e39, RangeError],
    ['f64', '1', TypeError],
    ['bool', 1, TypeError],
    ['char8', 'é', RangeError],
    ['char16', '😀', RangeError],
    ['char32', 'ab', RangeError],
    ['varint', -1, RangeError],
    ['zigzag', 2 ** 53, RangeError],
    ['cstring', 'a\0', RangeError],
    ['string', 5, TypeError],
    ['string', 'a\ud800', /surrogate/],
    ['bytes', [1, 256], RangeError],
    ['i32Array', Uint32Array.of(1), TypeError],
    ['put', {}, TypeError],
  ])('%s(%o) throws and writes nothing', (type, value, error) => {
    expect(written((writer) => expect(() => writer[type](value)).toThrow(error))).toHaveLength(0);
  });

  test('a count must be the true one', () => {
    expect(() => written((w) => w.string('é', 1))).toThrow('expected 1 code units of utf-8, got 2');
  });

  test('a fixed buffer is filled exactly, and what does not fit leaves no prefix', () => {
    const writer = new Writer(new ByteBuffer(7));
    expect(thrown(() => writer.string('abcd')).code).toBe('overflow');
    expect(hex(writer.string('abc').buffer.peek())).toBe('03000000616263');
  });

  test('a big-endian write leaves the caller’s array alone', () => {
    const values = Uint16Array.of(1);
    written((writer) => writer.u16Array(values), { endian: 'big' });
    expect(values[0]).toBe(1);
  });

  test('an object that fails is taken back, though it outgrew the buffer', () => {
    const sink = new Trickle();
    const writer = new Writer(new ByteBuffer(sink, { capacity: 4 })).u16(1);
    expect(() => writer.put({ write: (w) => w.string('long enough').u8(-1) })).toThrow(RangeError);
    writer.put({ write: (w) => w.u64(2n) }).close();
    expect([hex(sink.written), sink.isAlive]).toEqual(['01000200000000000000', false]);
    expect(thrown(() => writer.u8(1)).code).toBe('closed');
  });
});

describe('Reader', () => {
  test.each([
    ['bool', '02', 'corrupt', 0],
    ['char8', 'e9', 'encoding', 0],
    ['char32', '00d80000', 'encoding', 0],
    ['string', '02000000 61ff', 'encoding', 5],
    ['varint', '8080808080808010', 'overflow', 0],
    ['zigzag', 'ffffffffffffff1f', 'overflow', 0],
    ['varint64', 'ffffffffffffffffff02', 'overflow', 0],
    ['varint', '8080808080808080808000', 'corrupt', 0],
    ['f64Array', 'ffffffff', 'overflow', 0],
    ['bytes', 'ffffff3f 00', 'eof', 0],
  ])('%s of %s is %s, with nothing consumed or allocated', (type, input, code, offset) => {
    for (const source of [unhex(input), trickle(unhex(input))]) {
      const reader = new Reader(source, { allocator: { allocate: () => expect.unreachable() } });
      expect(thrown(() => reader[type]())).toMatchObject({ code, offset });
      expect([reader.offset, reader.buffer.capacity < 100]).toEqual([0, true]);
    }
  });

  test.each([
    ['string', '03000000 616263'],
    ['cstring', '61626300'],
    ['rest', '616263'],
  ])('%s may reach maxArrayBytes but not pass it', (type, input) => {
    expect(new Reader(unhex(input), { maxArrayBytes: 3 })[type]()).toHaveLength(3);
    expect(() => new Reader(unhex(input), { maxArrayBytes: 2 })[type]()).toThrow('maxArrayBytes (2)');
  });

  test('bad options are refused', () => {
    for (const options of ['big', { endian: 'be' }, { allocator: 'slice' }, { maxArrayBytes: -1 }]) {
      expect(() => new Reader(unhex(''), options)).toThrow(/must be/);
    }
  });

  test('any buffer or view is read as its bytes', () => {
    const { buffer } = Uint8Array.of(1, 2);
    for (const source of [buffer, new Uint16Array(buffer), new DataView(buffer)]) {
      expect(new Reader(source).u16()).toBe(0x201);
      expect(hex(written((writer) => writer.bytes(source, 2)))).toBe('0102');
    }
  });

  test('a read after closing a stream says so', async () => {
    const reader = new Reader(stream(unhex('01')));
    await reader.closeAsync();
    expect([thrown(() => reader.u8()).code, thrown(() => reader.atEnd()).code]).toEqual(['closed', 'closed']);
  });

  test('decode refuses an async function, and consumes nothing', async () => {
    const reader = new Reader(stream(unhex('0100')));
    await expect(reader.decode(async (r) => r.u16())).rejects.toThrow('synchronous function');
    expect(await reader.decode((r) => r.u16())).toBe(1);
  });

  test('the maxCapacity of a GrowBuffer is respected', () => {
    const buffer = new GrowBuffer(new Trickle(new Uint8Array(99)), { capacity: 4, maxCapacity: 16 });
    expect(thrown(() => new Reader(buffer).bytes(17)).code).toBe('overflow');
  });

  test('closing after a large failed read writes no input back', () => {
    const conduit = new Trickle(new Uint8Array(4));
    const reader = new Reader(new ByteBuffer(conduit, { capacity: 4 }));
    expect(thrown(() => reader.f64()).code).toBe('eof');
    reader.close();
    expect(conduit.written).toEqual([]);
  });

  test('a Writer on the same buffer writes no input back', () => {
    const conduit = new Trickle(new Uint8Array(8), [8]);
    const reader = new Reader(new ByteBuffer(conduit, { capacity: 8 })).skip(1);
    expect(() => new Writer(reader.buffer).u32(1)).toThrow('one buffer for each direction');
    expect([conduit.written, reader.rest().length]).toEqual([[], 7]);
  });

  test('readers on one buffer move in lockstep, and a failed get undoes both', () => {
    const little = new Reader(trickle(unhex('0100 0002 0300 04')));
    const big = new Reader(little.buffer, { endian: 'big' });
    expect(() => little.get({ read: (r) => [r.u16(), big.u16(), big.u16(), r.u16()] })).toThrow('wanted 2');
    expect([little.u16(), big.u16()]).toEqual([1, 2]);
  });

  test('a long skip holds no more than the buffer', () => {
    const reader = new Reader(trickle(new Uint8Array(1000), [9], 8)).skip(990);
    expect([reader.offset, reader.buffer.capacity]).toEqual([990, 8]);
    expect(thrown(() => reader.skip(11))).toMatchObject({ code: 'eof', offset: 990, wanted: 11 });
  });
});

describe('allocators', () => {
  const input = Buffer.from(unhex('01000200 03000400').buffer);

  test('the default copies, even from a Buffer', () => {
    expect(new Reader(input).bytes(2).buffer).not.toBe(input.buffer);
  });

  test('view lends what is aligned, and copies the rest', () => {
    const reader = new Reader(input, { allocator: 'view' });
    expect(reader.u16Array(1).buffer).toBe(input.buffer);
    expect(reader.skip(1).u16Array(1)).toEqual(Uint16Array.of(0x300));
  });

  test('view does not let one field spoil another', () => {
    const Pair = struct({ a: bytes, b: bytes });
    const value = { a: unhex('0102'), b: unhex('030405060708') };
    const reader = new Reader(trickle(Uint8Array.of(0, 0, ...Pair.encode(value)), [8], 16), {
      allocator: 'view',
    });
    expect(reader.skip(2).get(Pair)).toEqual(value);
  });

  test('an arena reuses its memory after reset, and not before', () => {
    const allocator = new Arena(16);
    const reader = new Reader(input, { allocator });
    const [first, second] = [reader.u16Array(1), reader.u16Array(1)];
    expect([first[0], second[0]]).toEqual([1, 2]);
    allocator.reset();
    reader.u16Array(1);
    expect(first[0]).toBe(3);
  });
});

test('an array larger than the buffer goes through a file, whose path errors name', () => {
  const path = join(folder, 'large.bin');
  const values = Float64Array.from({ length: 50_000 }, Math.sqrt);
  new Writer(FileConduit.open(path, 'w')).u8(1).f64Array(values).close();
  const reader = new Reader(FileConduit.open(path)).skip(1);
  expect(hex(reader.f64Array().buffer)).toBe(hex(values.buffer));
  expect(thrown(() => reader.i32())).toMatchObject({ code: 'eof', path, offset: 400_005, wanted: 4 });
  reader.close();
});

test.skipIf(process.platform === 'win32')('a mapped file is written and read in place', () => {
  const path = join(folder, 'mapped.bin');
  writeFileSync(path, '.'.repeat(40));
  const mapped = MappedBuffer.open(path, { writable: true });
  const writer = new Writer(mapped).char8('a').cstring('b');
  expect(() => struct({ a: u8, b: string }).write(writer, { a: 1 })).toThrow(TypeError);
  writer.string('c').newline();
  expect(readFileSync(path, 'latin1').slice(0, 10)).toBe('ab\0\x01\0\0\0c\n.');
  mapped.seek(0);
  expect(new Reader(mapped).cstring()).toBe('ab');
  expect(Array.from(tokens(mapped, tokenizers.line), (token) => token.length)).toEqual([5, 31]);
  mapped.close();
});
