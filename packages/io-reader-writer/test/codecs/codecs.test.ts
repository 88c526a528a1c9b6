import { GrowBuffer } from '@x/buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as io from '../../src/index.js';
import {
  array,
  f64,
  fixedString,
  lazy,
  list,
  optional,
  PickleRegistry,
  Reader,
  string,
  struct,
  typedArray,
  u8,
  u16,
  union,
  Writer,
} from '../../src/index.js';
import { chunkings, hex, thrown, trickle, unhex, written } from '../chunks.js';

const Shape = union({ dot: struct({}), circle: struct({ radius: f64 }) });
const Drawing = struct({ title: optional(string), size: array(u16, 2), shapes: list(Shape) });

test.each([
  ['a struct', struct({ b: u8, a: struct({ c: u16 }) }), { b: 1, a: { c: 2 } }, '01 0200'],
  ['a list', list(u8), [7], '01000000 07'],
  ['a list with a short count', list(u8, { prefix: u16 }), [7], '0100 07'],
  ['an array', array(u8, 2), [7, 8], '0708'],
  ['a typed array', typedArray('i16'), Int16Array.of(-2), '01000000 feff'],
  ['a fixed typed array', typedArray('u8', 1), Uint8Array.of(5), '05'],
  ['a present value', optional(u8), 0, '01 00'],
  ['an absent value', optional(u8), undefined, '00'],
  ['a union', union({ a: u8, b: u16 }), { type: 'b', value: 2 }, '01 0200'],
  [
    'a union with tags',
    union({ a: u8 }, { prefix: u16, tags: { a: 9 } }),
    { type: 'a', value: 2 },
    '0900 02',
  ],
  ['a fixed string', fixedString(4), 'é', 'c3a90000'],
])('the bytes of %s are pinned', (_name, codec, value, bytes) => {
  expect(codec.encode(value)).toEqual(unhex(bytes));
  expect(codec.decode(unhex(bytes))).toEqual(value);
});

test('each scalar codec is the method of its name, and states its least size', () => {
  const smallest = [
    [false, 'bool'],
    [1, 'u8 i8 u16 i16 u32 i32 f32 f64 f80 varint zigzag'],
    [1n, 'u64 i64 varint64 zigzag64'],
    ['a', 'char8 char16 char32'],
    ['', 'string cstring'],
    [new Uint8Array(0), 'bytes'],
  ];
  for (const [value, names] of smallest) {
    for (const name of names.split(' ')) {
      const codec = Reflect.get(io, name);
      const bytes = written((writer) => writer[name](value));
      expect([codec.encode(value), codec.decode(bytes), codec.plan.minBytes]).toEqual([
        bytes,
        value,
        bytes.length,
      ]);
    }
  }
});

test('nested values survive any chunking', () => {
  const circle = fc.record({ type: fc.constant('circle'), value: fc.record({ radius: fc.double() }) });
  const drawings = fc.record({
    title: fc.option(fc.string({ unit: 'binary' }), { nil: undefined }),
    size: fc.tuple(fc.nat(65535), fc.nat(65535)),
    shapes: fc.array(fc.oneof(circle, fc.constant({ type: 'dot', value: {} }))),
  });
  fc.assert(
    fc.property(drawings, chunkings, (drawing, sizes) => {
      const bytes = written((writer) => Drawing.write(writer, drawing), { arrayPrefix: false });
      expect(new Reader(trickle(bytes, sizes)).get(Drawing)).toEqual(drawing);
    }),
  );
});

test('a read error names the field and offset, and consumes nothing', () => {
  const reader = new Reader(trickle(unhex('00 01000200 02000000 00 01 0000')));
  const error = thrown(() => Drawing.read(reader));
  expect(error).toMatchObject({ code: 'eof', field: 'shapes[1].value.radius', offset: 11, wanted: 8 });
  expect(error.message).toMatch(/^shapes\[1\]\.value\.radius: .*at byte 11/);
  expect(reader.rest()).toHaveLength(13);
  const badTag = unhex('00 01000200 01000000 07');
  expect(thrown(() => Drawing.decode(badTag))).toMatchObject({
    code: 'corrupt',
    field: 'shapes[0]',
    offset: 9,
  });
});

test('a write error names the field and offset, and writes nothing', () => {
  const writer = new Writer(new GrowBuffer()).u8(1);
  const error = thrown(() => Drawing.write(writer, { size: [1, -1], shapes: [] }));
  expect(error).toBeInstanceOf(RangeError);
  expect(error.message).toBe('size[1]: at byte 4: u16 must be an integer from 0 to 65535, got -1');
  expect(hex(writer.buffer.peek())).toBe('01');
});

test.each([
  [() => list(f64).decode(unhex('ffffffff')), 'maxArrayBytes'],
  [() => list(f64).decode(unhex('00000001 00')), 'wanted 134217728 bytes'],
  [() => list(u8, { prefix: io.i8 }).decode(unhex('ff')), 'got -1'],
  [() => u8.decode(unhex('0102')), '1 of the bytes unread'],
  [() => array(u8, 2).encode([1]), 'expected 2 items'],
  [() => fixedString(1).encode('é'), 'at most 1 code units'],
  [() => Shape.encode({ type: 'square' }), 'one of dot, circle'],
  [() => list(struct({})), 'at least one byte'],
  [() => struct({ b: u8, 1: u8 }), 'cannot be named 1'],
  [() => struct({ a: 'u8' }), 'the field a must be a codec'],
  [() => union({ a: u8, b: u8 }, { tags: { a: 1, b: 1 } }), 'different tag'],
  [() => union({ a: u8 }, { tags: { a: 256 } }), 'does not fit the prefix'],
])('%s is refused', (action, message) => {
  expect(action).toThrow(message);
});

test('a fixed string ignores what follows its NUL', () => {
  expect(fixedString(3).decode(unhex('6100ff'))).toBe('a');
});

test('recursion stops at maxDepth, in both directions', () => {
  const Chain = struct({ next: optional(lazy(() => Chain)) });
  expect(Chain.decode(unhex('010100'))).toEqual({ next: { next: {} } });
  expect(() => Chain.decode(new Uint8Array(100_000).fill(1))).toThrow('maxDepth (500)');
  const loop = {};
  loop.next = loop;
  expect(() => Chain.encode(loop)).toThrow('maxDepth (500)');
});

describe('pickling', () => {
  class Box {
    items = [];
    write(writer) {
      list(registry).write(writer, this.items);
    }
    read(reader) {
      this.items = reader.get(list(registry));
    }
  }
  const registry = new PickleRegistry().register('B', Box);

  test('objects come back as their class, from pinned bytes', () => {
    const box = Object.assign(new Box(), { items: [new Box()] });
    const bytes = unhex('01000000 42 01000000 01000000 42 00000000');
    expect(registry.encode(box)).toEqual(bytes);
    expect(registry.decode(bytes)).toStrictEqual(box);
  });

  test('an unknown id, an unregistered subclass and a second registration are errors', () => {
    expect(thrown(() => registry.decode(string.encode('constructor')))).toMatchObject({
      code: 'corrupt',
      offset: 0,
    });
    expect(() => registry.encode(new (class Crate extends Box {})())).toThrow('got a Crate');
    expect(() => registry.register('B', class {})).toThrow('already registered');
    expect(() => registry.register('C', Box)).toThrow('already registered');
  });

  test('a registry reads nested objects only to maxDepth', () => {
    const deep = unhex('01000000 42 01000000'.repeat(5000));
    expect(() => registry.decode(deep)).toThrow('maxDepth');
  });
});

test.each([null, 1])('struct takes %o as no options', (none) => {
  expect(hex(io.struct({ n: io.u8 }, none).encode({ n: 7 }))).toBe('07');
});
