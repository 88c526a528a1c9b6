import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../../src/compile.js';
import * as io from '../../src/index.js';
import { chunkings, hex, trickle, unhex } from '../chunks.js';

const { array, choice, lazy, list, optional, Reader, struct, u8 } = io;

/** These may have several spellings, or skip bytes, so they are not always written back as they were read. */
const LOSSY = [
  ...'f16 f32 f64 varint zigzag sleb128 varint64'.split(' ').map((name) => Reflect.get(io, name)),
  io.fixedString(3),
  io.pad(1),
  io.pad('n'),
  io.align(4),
  io.pointer(u8, u8),
  io.pointer('n', io.cstring),
];
const EXACT = [
  ...'bool u8 i8 u16 i16 u24 i24 u32 i32 u64 i64 char8 cstring'
    .split(' ')
    .map((name) => Reflect.get(io, name)),
  io.magic(Uint8Array.of(0)),
  io.bits({ a: 3, b: 13 }),
  io.bits({ a: 7, b: 33 }, { order: 'lsb' }),
  io.enumeration(u8, { no: 0, yes: 1 }),
  io.blob(),
  io.text(),
  io.string,
  io.bytes,
  new io.Codec({ read: (reader) => reader.u16(), write: (writer, value) => writer.u16(value) }),
];
const lengths = fc.constantFrom(0, 2, u8, io.i8, 'n', ({ n }) => n + 1);
const endians = fc.constantFrom(undefined, 'big', 'little');

function codecsOf(leaves) {
  const { codec } = fc.letrec((tie) => {
    const inner = tie('codec');
    const of = (make, ...parts) => fc.tuple(...parts).map((args) => make(...args));
    return {
      codec: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...leaves),
        of(io.blob, lengths),
        of(
          (length, encoding) => io.text(length, { encoding }),
          lengths,
          fc.constantFrom(undefined, 'latin1', 'utf-16'),
        ),
        of((length) => io.typedArray('u16', length), lengths),
        of((a, b, endian) => struct({ a, n: u8, b }, { endian }), inner, inner, endians),
        of(array, inner, lengths),
        of(io.sized, inner, lengths),
        of(io.repeat, inner),
        of((v) => io.repeat(struct({ v, n: u8 }), { until: ({ n }) => n === 0 }), inner),
        of((v) => optional(struct({ v })), inner),
        of((a, b) => io.union({ a, b }), inner, inner),
        of((a, b, c) => choice('n', { 0: a, 1: b }, c), inner, inner, fc.option(inner, { nil: undefined })),
        of((v) => lazy(() => struct({ v, n: u8 })), inner),
        of(
          (v) =>
            v.map(
              (value) => [value],
              ([value]) => value,
            ),
          inner,
        ),
      ),
    };
  });
  return codec.map((value) => struct({ n: u8, value }));
}

const inputs = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.nat(2) }, fc.nat(255)), { maxLength: 40, size: 'max' })
  .map((bytes) => Uint8Array.from(bytes));

function outcome(action) {
  try {
    return { value: action() };
  } catch ({ name, message, code, field, offset }) {
    return { name, message, code, field, offset };
  }
}

test('a compiled codec gives the values, bytes and errors of the plain one', () => {
  const settings = fc.record({
    endian: endians,
    encoding: fc.constantFrom(undefined, undefined, 'utf-16'),
    maxArrayBytes: fc.constantFrom(undefined, undefined, 3),
    maxHeapBytes: fc.option(fc.nat(1500), { nil: undefined, freq: 2 }),
  });
  let successes = 0;
  fc.assert(
    fc.property(
      codecsOf([...EXACT, ...LOSSY]),
      fc.array(inputs, { minLength: 4, maxLength: 4 }),
      settings,
      chunkings,
      (plain, all, options, sizes) => {
        const fast = compile(plain);
        for (const bytes of all) {
          for (const open of [() => bytes, () => trickle(bytes, sizes, 16)]) {
            const read = (codec) => {
              const reader = new Reader(open(), options);
              return [outcome(() => codec.read(reader)), reader.offset];
            };
            expect(read(fast)).toStrictEqual(read(plain));
          }
          const { value } = outcome(() => plain.read(new Reader(bytes)));
          if (value) successes++;
          expect(outcome(() => fast.encode(value, options))).toEqual(
            outcome(() => plain.encode(value, options)),
          );
        }
      },
    ),
    { numRuns: 600 },
  );
  expect(successes).toBeGreaterThan(600);
});

test('what is decoded is encoded to the same bytes', () => {
  fc.assert(
    fc.property(codecsOf(EXACT.filter(({ plan }) => !plan.isFiller)), inputs, (codec, bytes) => {
      const reader = new Reader(bytes);
      const { value } = outcome(() => codec.read(reader));
      fc.pre(value !== undefined);
      expect(hex(codec.encode(value))).toBe(hex(bytes.subarray(0, reader.offset)));
    }),
    { numRuns: 600 },
  );
});

test('sound data is read by the generated code alone', () => {
  const plain = struct({
    n: u8,
    items: array(struct({ s: io.text('n'), v: io.sized(io.repeat(io.zigzag), u8) }), u8),
  });
  const read = vi.spyOn(plain.plan, 'read');
  expect(compile(plain).decode(unhex('01 01 61 02 0304'))).toEqual({ n: 1, items: [{ s: 'a', v: [-2, 2] }] });
  expect(read).not.toHaveBeenCalled();
});

test('field names stay data', () => {
  const names = ['"]; throw 1; //', '`${x}`', '\\', '\u2028\n', 'constructor', 'at', ''];
  const value = Object.fromEntries(names.map((name, index) => [name, index]));
  const codec = compile(struct(Object.fromEntries(names.map((name) => [name, u8]))));
  expect(codec.decode(codec.encode(value))).toEqual(value);
  expect(compile(io.union({ [names[0]]: u8 })).decode(unhex('0007'))).toEqual({ type: names[0], value: 7 });
});

test('a very large codec is split into several functions', () => {
  let codec = u8;
  for (let depth = 0; depth < 12; depth++) codec = struct({ a: codec, b: codec });
  const bytes = Uint8Array.from({ length: 4096 }, (_, index) => index);
  expect(compile(codec).decode(bytes)).toEqual(codec.decode(bytes));
});

test('a fault deep in a recursive codec is not met again at each level for each level', () => {
  let visits = 0;
  const counted = u8.map(() => visits++);
  const Tree = compile(
    struct({
      counted,
      children: list(
        lazy(() => Tree),
        { prefix: u8 },
      ),
    }),
  );
  expect(() => Tree.decode(unhex('0001'.repeat(30)))).toThrow('the input ends');
  expect(visits).toBeLessThan(30 * 30);
});

test('where code may not be generated, the codec runs as it is', async () => {
  vi.resetModules();
  const [fresh, compiler] = [await import('../../src/index.js'), await import('../../src/compile.js')];
  const forbidden = vi.fn(function () {
    throw new EvalError('forbidden');
  });
  vi.stubGlobal('Function', forbidden);
  const { value } = outcome(() => {
    const codec = compiler.compile(fresh.struct({ a: fresh.u8 }));
    return codec.decode(codec.encode({ a: 1 }));
  });
  vi.unstubAllGlobals();
  expect([value, forbidden.mock.calls.length]).toEqual([{ a: 1 }, 1]);
});
