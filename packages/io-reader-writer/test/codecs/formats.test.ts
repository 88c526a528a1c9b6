import { GrowBuffer, MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compile.js';
import {
  align,
  array,
  bits,
  blob,
  choice,
  Codec,
  cstring,
  enumeration,
  f16,
  fixedString,
  i8,
  i24,
  lazy,
  list,
  magic,
  optional,
  pad,
  pointer,
  Reader,
  repeat,
  sized,
  sleb128,
  string,
  struct,
  text,
  tokenizers,
  typedArray,
  u8,
  u16,
  u24,
  u32,
  u64,
  union,
  varint,
  Writer,
} from '../../src/index.js';
import { hex, stream, thrown, Trickle, trickle, unhex, written } from '../chunks.js';

const BIG = { endian: 'big' };

test.each([
  [
    'a byte order that ends with its struct',
    struct({ a: struct({ b: list(u16) }, BIG), c: u16 }),
    { a: { b: [1] }, c: 1 },
    '00000001 0001 0100',
  ],
  [
    'an inner byte order',
    struct({ a: struct({ b: u16 }, { endian: 'little' }), c: u16 }, BIG),
    { a: { b: 1 }, c: 1 },
    '0100 0001',
  ],
  ['a named length', struct({ n: u8, x: u8, s: text('n') }), { n: 2, x: 9, s: 'é' }, '02 09 c3a9'],
  [
    'a computed length',
    struct({ w: u8, rows: array(struct({ h: u8, b: blob(({ w, h }) => w * h) }), 1) }),
    { w: 2, rows: [{ h: 1, b: unhex('0708') }] },
    '02 01 0708',
  ],
  [
    'an inner field that hides an outer one',
    struct({ n: u8, i: struct({ a: blob('n'), n: u8, b: blob((f) => f.n) }) }),
    { n: 1, i: { a: unhex('07'), n: 0, b: unhex('') } },
    '01 07 00',
  ],
  ['a count of 64 bits', list(u8, { prefix: u64 }), [7], '0100000000000000 07'],
  ['a tag of 64 bits', union({ a: u8 }, { prefix: u64 }), { type: 'a', value: 7 }, '0000000000000000 07'],
  [
    'a typed array with a named length',
    struct({ n: u8, v: typedArray('u16', 'n') }),
    { n: 1, v: Uint16Array.of(2) },
    '01 0200',
  ],
  ['text in its own encoding', struct({ s: text(u8, { encoding: 'utf-16' }) }, BIG), { s: 'é' }, '02 00e9'],
  ['a sized repetition', struct({ a: sized(repeat(u8), u8), b: u8 }), { a: [1, 2], b: 3 }, '02 0102 03'],
  ['a repetition with a last item', repeat(u8, { until: (byte) => byte === 0 }), [5, 0], '05 00'],
  ['fillers', struct({ m: magic('PK'), p: pad(1), v: u8, a: align(3) }), { v: 7 }, '504b 00 07 0000'],
  [
    'alignment within sized',
    struct({ a: u8, b: sized(struct({ c: u8, d: align(4) }), u8) }),
    { a: 1, b: { c: 2 } },
    '01 04 02000000',
  ],
  ['bits from the top', bits({ version: 4, flags: 3, last: 1 }), { version: 4, flags: 2, last: 1 }, '45'],
  ['bits across bytes', bits({ a: 3, b: 13 }), { a: 2, b: 0x102 }, '4102'],
  [
    'bits from the bottom',
    bits({ day: 5, month: 4, year: 7 }, { order: 'lsb' }),
    { day: 24, month: 12, year: 46 },
    '985d',
  ],
  ['the widest bit field', bits({ a: 3, b: 53 }), { a: 0, b: 2 ** 53 - 1 }, '1fffffffffffff'],
  ['a choice', struct({ t: u8, v: choice('t', { 1: u8, 2: u16 }) }), { t: 2, v: 3 }, '02 0300'],
  [
    'a fallback',
    struct({ t: u64, v: choice(({ t }) => t > 1n, { false: u8 }, cstring) }),
    { t: 2n, v: 'a' },
    '0200000000000000 6100',
  ],
  ['the names of an enum', enumeration(u8, { 1: 'Red', Red: 1 }), 'Red', '01'],
  [
    'a mapped value',
    u8.map(
      (n) => n / 2,
      (n) => n * 2,
    ),
    1.5,
    '03',
  ],
  [
    'three bytes',
    struct({ a: u24, b: struct({ c: i24 }, BIG) }),
    { a: 0xfe0201, b: { c: -2 } },
    '0102fe fffffe',
  ],
  // From the DWARF standard's table of examples.
  ['signed LEB128', array(sleb128, 6), [2, -2, 127, -127, -128, -129], '02 7e ff00 817f 807f ff7e'],
  ['half floats', array(f16, 6), [1, -2, 65_504, 2 ** -24, -0, Infinity], '003c 00c0 ff7b 0100 0080 007c'],
])('%s', async (_name, plain, value, pinned) => {
  const bytes = unhex(pinned);
  for (const codec of [plain, compile(plain)]) {
    expect(hex(codec.encode(value))).toBe(hex(bytes));
    expect(codec.decode(bytes)).toStrictEqual(value);
    expect(codec.read(new Reader(trickle(bytes)))).toEqual(value);
    expect(await new Reader(stream(bytes)).decode(codec)).toEqual(value);
  }
});

test('every half float is written back, and what lies between two goes to the even one', () => {
  const bytesOf = (pattern) => u16.encode(pattern);
  for (let pattern = 0; pattern < 0x7bff; pattern++) {
    const [value, next] = [f16.decode(bytesOf(pattern)), f16.decode(bytesOf(pattern + 1))];
    const again = [value, -value, (value + next) / 2].map((number) => u16.decode(f16.encode(number)));
    if (again.join() !== [pattern, pattern + 0x8000, pattern + (pattern % 2)].join())
      expect.unreachable(pattern.toString(16));
  }
  expect(f16.decode(f16.encode(NaN))).toBeNaN();
});

test('signed LEB128 holds every safe integer', () => {
  fc.assert(fc.property(fc.maxSafeInteger(), (value) => sleb128.decode(sleb128.encode(value)) === value));
});

test('size is known where it is fixed', () => {
  const fixed = struct({
    m: magic('ab'),
    a: array(u24, 2),
    b: bits({ a: 8 }),
    t: typedArray('f32', 1),
    e: enumeration(u16, { a: 1 }),
  });
  expect([fixed, compile(fixed), sized(string, 9), fixedString(3)].map(({ size }) => size)).toEqual([
    15, 15, 9, 3,
  ]);
  for (const codec of [string, blob(u8), struct({ a: align(2) }), optional(u8)])
    expect(codec.size).toBeUndefined();
});

describe('a length that is left out is filled in', () => {
  const long = new Uint8Array(200);
  test.each([
    [
      'of any width',
      struct({ a: u64, b: u8, x: blob('b'), y: array(u8, 'a') }),
      { x: unhex('07'), y: [8, 9] },
      '0200000000000000 01 07 0809',
    ],
    [
      'from within a choice in a struct',
      struct({ n: u8, t: u8, i: struct({ v: choice('t', { 1: text('n') }) }) }),
      { t: 1, i: { v: 'a' } },
      '01 01 61',
    ],
    [
      'as varints',
      struct({ a: varint, b: varint, x: blob('a'), y: sized(blob(), 'b') }),
      { x: long, y: long },
      `c801 c801 ${hex(long)}${hex(long)}`,
    ],
    [
      'before an alignment that it shifts',
      struct({ n: varint, a: align(4), x: blob('n') }),
      { x: long },
      `c801 0000 ${hex(long)}`,
    ],
    ['as the prefix of nested parts', sized(sized(blob(), varint), varint), long, `ca01 c801 ${hex(long)}`],
    [
      'in time for a later function',
      struct({ n: u8, x: blob('n'), p: pad(({ n }) => n % 2) }),
      { x: unhex('07') },
      '01 07 00',
    ],
  ])('%s', (_name, codec, value, pinned) => {
    expect(hex(codec.encode(value))).toBe(hex(unhex(pinned)));
    const sink = new Trickle();
    codec.write(new Writer(new GrowBuffer(sink, { capacity: 2 })), value).flush();
    expect(hex(sink.written)).toBe(hex(unhex(pinned)));
  });
});

test.each([
  [
    struct({ n: u8, x: blob('n') }),
    { n: 2, x: unhex('07') },
    'x',
    'the field "n" is 2, but there are 1 bytes',
  ],
  [struct({ n: u8, x: blob('n'), y: text('n') }), { x: unhex('07'), y: '' }, 'y', 'is 1, but there are 0'],
  [struct({ n: u8, x: blob('n') }), { x: new Uint8Array(256) }, 'n', 'from 0 to 255, got 256'],
  [
    struct({ n: u8, p: pad((f) => f.n), x: blob('n') }),
    { x: unhex('07') },
    'p',
    'needed before it can be filled in',
  ],
  [struct({ n: u8, x: array(blob('n'), 0) }), { x: [] }, 'n', 'must give this length'],
  [struct({ x: blob('typo') }), { x: unhex('') }, 'x', 'no earlier field is named "typo"'],
  [struct({ x: sized(u8, 2) }), { x: 1 }, 'x', 'expected 2 bytes, got 1'],
  [struct({ b: bits({ a: 1, c: 7 }) }), { b: { a: 2, c: 0 } }, 'b.a', 'from 0 to 1, got 2'],
  [repeat(u8, { until: (n) => n === 0 }), [0, 0], '[0]', 'true of the last item'],
  [repeat(blob(0)), [unhex('')], '[0]', 'takes no bytes'],
  [struct({ t: u8, v: choice('t', { 1: u8 }) }), { t: 2, v: 1 }, 'v', 't is 2, which is none of 1'],
  [struct({ e: enumeration(u8, { a: 1 }) }), { e: 'b' }, 'e', 'one of a, got "b"'],
  [struct({ p: pointer(u8, u8) }), { p: 1 }, 'p', 'read-only'],
  [struct({ m: u8.map(String) }), { m: '1' }, 'm', 'read-only'],
  [struct({ h: f16 }), { h: 65_520 }, 'h', 'within ±65504'],
])('wrong value %# is refused with its field, and writes nothing', (plain, value, field, message) => {
  for (const codec of [plain, compile(plain)]) {
    const write = (writer) => {
      const error = thrown(() => codec.write(writer.u8(1), value));
      expect([error.field, error.message]).toEqual([field, expect.stringContaining(message)]);
    };
    expect(hex(written(write))).toBe('01');
  }
});

const Chain = struct({
  next: pointer(
    u8,
    lazy(() => Chain),
  ),
});

test.each([
  [struct({ a: u8, m: magic('PK') }), '00 504c', 'corrupt', 'm', 1, 'magic bytes 50 4b ("PK"), got 50 4c'],
  [
    struct({ s: sized(struct({ v: u16 }), 1), t: u8 }),
    '01 02',
    'eof',
    's.v',
    0,
    'the sized part ends after 1',
  ],
  [struct({ s: sized(cstring, 1), t: u8 }), '61 00', 'eof', 's', 0, 'the sized part ends'],
  [struct({ s: sized(u8, 2) }), '01 02', 'corrupt', 's', 1, '1 of its 2 bytes unread'],
  [struct({ n: i8, b: blob('n') }), 'ff', 'corrupt', 'b', 1, 'whole number, got -1'],
  [struct({ b: blob(u64) }), 'ffffffffffffffff', 'overflow', 'b', 0, 'a safe integer'],
  [struct({ b: array(u32, u32) }), 'ffffff0f', 'eof', 'b', 4, 'wanted 1073741820 bytes'],
  [struct({ b: array(struct({}), u32) }), 'ffffff01', 'eof', 'b', 4, 'wanted 33554431 bytes'],
  [struct({ r: repeat(struct({})) }), '00', 'corrupt', 'r[0]', 0, 'takes no bytes'],
  [struct({ a: u8, e: enumeration(u8, { a: 1 }) }), '00 02', 'corrupt', 'e', 1, 'one of 1 (a), got 2'],
  [struct({ j: text(1).map(JSON.parse) }), '7b', 'corrupt', 'j', 0, 'JSON'],
  [struct({ a: u8, t: text(2) }), '00 61ff', 'encoding', 't', 2, 'set the encoding option'],
  [struct({ p: pointer(u8, u8) }), '09', 'eof', 'p', 1, 'cannot seek to byte 9'],
  [struct({ s: sized(pointer(u8, u8), 1), t: u16 }), '02 0000', 'eof', 's', 1, 'outside the sized part'],
  [Chain, '01 00', 'corrupt', 'next.next.next', 1, 'form a loop'],
])(
  'bad data %# is an error with its field and offset, and is not consumed',
  (plain, bytes, code, field, offset, message) => {
    for (const codec of [plain, compile(plain)]) {
      const reader = new Reader(unhex(bytes));
      const error = thrown(() => codec.read(reader));
      expect(error).toMatchObject({
        name: 'DataError',
        code,
        field,
        offset,
        message: expect.stringContaining(message),
      });
      expect(reader.rest()).toEqual(unhex(bytes));
    }
  },
);

test.each([
  [() => bits({ a: 3 }), 'add a field of 5'],
  [() => list(u8, { prefix: string }), 'a prefix must be the codec of a number'],
  [() => list(u8, u16), 'pass it as { prefix }'],
  [() => struct({}, 'big'), 'options must be an object'],
  [() => repeat(u8, () => true), 'options must be an object'],
  [() => array(u8), 'count must be a number, an integer codec'],
  [() => enumeration(u8, { a: 1, b: 1 }), 'the same value'],
  [() => enumeration(u8, { a: 256 }), 'does not fit'],
])('the declaration %s is refused', (declare, message) => {
  expect(declare).toThrow(message);
});

describe('a pointer', () => {
  test('counts from the start of the enclosing sized, whose other bytes may stay unread', () => {
    const codec = struct({ a: u8, s: sized(struct({ p: pointer(u8, u8) }), 3), z: u8 });
    expect(codec.decode(unhex('00 02 0007 09'))).toEqual({ a: 0, s: { p: 7 }, z: 9 });
  });

  test('seeks a file, and holds none of what it passes', () => {
    const bytes = new Uint8Array(1e6).fill(7);
    bytes.set(u32.encode(999_999));
    const reader = new Reader(new GrowBuffer(new MemoryConduit(bytes), { capacity: 8 }));
    expect(struct({ p: pointer(u32, u8), q: u8 }).read(reader)).toEqual({ p: 7, q: 7 });
    expect(reader.buffer.capacity).toBe(8);
  });

  test('cannot make a few bytes into endless work', () => {
    const next = pointer(
      u8,
      lazy(() => Fork),
    );
    const Fork = optional(struct({ left: next, right: next }));
    const bytes = Uint8Array.from({ length: 181 }, (_, at) =>
      at === 180 ? 0 : at % 3 === 0 ? 1 : at - (at % 3) + 3,
    );
    expect(thrown(() => Fork.decode(bytes, { maxHeapBytes: 1e6 }))).toMatchObject({
      code: 'overflow',
      remedy: { option: 'maxHeapBytes' },
    });
  });
});

test('a codec of the user’s own sees the end of sized too', () => {
  const word = new Codec({
    read: (reader) => [reader.token(tokenizers.space), reader.atEnd()].join(' '),
    write() {},
  });
  expect(struct({ w: sized(word, 2), z: u8 }).decode(unhex('616263'))).toEqual({ w: 'ab true', z: 0x63 });
});

test('a whole record is read from a socket that stays open', async () => {
  async function* socket() {
    yield* stream(unhex('02 0708'));
    await new Promise(() => {});
  }
  expect(await new Reader(socket()).decode(sized(repeat(u8), u8))).toEqual([7, 8]);
});

test('encode and decode may be used within each other, and keep nothing', () => {
  const inner = struct({ b: blob(u8) });
  const outer = struct({
    a: blob(u8).map(
      (bytes) => inner.decode(bytes),
      (value) => inner.encode(value),
    ),
    z: u8,
  });
  const first = outer.decode(outer.encode({ a: { b: unhex('07') }, z: 1 }));
  outer.decode(outer.encode({ a: { b: unhex('08') }, z: 2 }));
  expect(first).toEqual({ a: { b: unhex('07') }, z: 1 });
});
