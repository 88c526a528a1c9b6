import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants, crc32, deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GzipFilter } from '../../src/gzip.js';
import { MemoryConduit, TranscodeFilter } from '../../src/index.js';
import { FileConduit } from '../../src/node.js';
import {
  hasProgram,
  hex,
  ioError,
  joined,
  noise,
  readThrough,
  same,
  tempPath,
  textOf,
  Trickle,
  utf8,
  writeThrough,
} from '../fixtures.js';

const gunzip = (bytes, step?) => readThrough(new GzipFilter(), bytes, step);
const prose = (length) => noise(length).map((byte) => 97 + (byte % 5));
const sample = (max) =>
  fc
    .tuple(
      fc.constantFrom(noise, prose, (n) => new Uint8Array(n)),
      fc.nat(max),
    )
    .map(([make, length]) => make(length));
const level = fc.nat(9);

test('joined members from zlib are read, however they are split', () => {
  const members = fc.array(fc.tuple(sample(600), level), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(members, fc.constantFrom(1, 2, 7, 100, Infinity), (parts, step) => {
      const packed = joined(parts.map(([bytes, at]) => gzipSync(bytes, { level: at })));
      expect(same(gunzip(packed, step), joined(parts.map(([bytes]) => bytes)))).toBe(true);
    }),
  );
});

test.each([0, 1, 9])('megabytes go both ways at level %i', (at) => {
  const bytes = joined([prose(400_000), noise(200_000), new Uint8Array(3_000_000), prose(999)]);
  expect(same(gunzip(gzipSync(bytes, { level: at })), bytes)).toBe(true);
  expect(same(gunzipSync(writeThrough(new GzipFilter({ level: at }), bytes)), bytes)).toBe(true);
});

test('zlib reads what is written, and after each flush all that came before', () => {
  const writes = fc.array(fc.tuple(fc.oneof(sample(5), sample(50_000)), fc.boolean()), { maxLength: 8 });
  fc.assert(
    fc.property(writes, level, (parts, at) => {
      const conduit = new MemoryConduit().attach(new GzipFilter({ level: at }));
      const written = [];
      for (const [bytes, flush] of parts) {
        conduit.writeAll(bytes);
        written.push(bytes);
        if (!flush) continue;
        const sofar = gunzipSync(conduit.flush().bytes, { finishFlush: constants.Z_SYNC_FLUSH });
        expect(same(sofar, joined(written))).toBe(true);
      }
      conduit.close();
      expect(same(gunzipSync(conduit.bytes), joined(written))).toBe(true);
      expect(same(gunzip(conduit.bytes), joined(written))).toBe(true);
    }),
    { numRuns: 150 },
  );
});

test('every optional header field is passed over, and the header CRC checked', () => {
  const header = joined([hex('1f8b 08 1e 00000000 00 03'), hex('0300 010002'), utf8('name\0comment\0')]);
  const le = (value) => new Uint8Array(Uint32Array.of(value).buffer);
  const file = (sum) =>
    joined([header, le(sum).subarray(0, 2), deflateRawSync('hi'), le(crc32('hi')), le(2)]);
  expect(textOf(gunzip(file(crc32(header)), 1))).toBe('hi');
  expect(() => gunzip(file(crc32(header) + 1))).toThrow('header fails its CRC');
});

test('a file cut anywhere but between members is an error', () => {
  const member = gzipSync(prose(200));
  const file = joined([member, member]);
  for (let length = 0; length < file.length; length++) {
    if (length !== member.length) expect(() => gunzip(file.subarray(0, length))).toThrow(ioError('corrupt'));
  }
});

test('no flipped bit gives wrong data', () => {
  const bytes = prose(300);
  const file = gzipSync(bytes);
  let caught = 0;
  for (let bit = 0; bit < file.length * 8; bit++) {
    const damaged = Uint8Array.from(file);
    damaged[bit >> 3] ^= 1 << (bit & 7);
    let result;
    try {
      result = gunzip(damaged);
    } catch (error) {
      expect(error).toEqual(ioError('corrupt'));
      caught++;
    }
    if (result) expect(same(result, bytes)).toBe(true);
  }
  // Only the time, the system and some padding carry no meaning.
  expect(caught).toBeGreaterThan((file.length - 9) * 8);
});

test('a wrong CRC names the file and the place, and the error stays', () => {
  const file = gzipSync('hello');
  file[file.length - 8] ^= 1;
  const path = tempPath(file);
  using conduit = FileConduit.open(path).attach(new GzipFilter());
  const offset = file.length - 8;
  const error = ioError('corrupt', {
    path,
    offset,
    message: `${path}: the gzip data fails its CRC at byte ${offset}`,
  });
  expect(() => conduit.load()).toThrow(error);
  expect(() => conduit.load()).toThrow(error);
});

test('zero padding is accepted, and other trailing data is not', () => {
  expect(textOf(gunzip(joined([gzipSync('a'), new Uint8Array(99)]), 7))).toBe('a');
  for (const tail of ['junk', '\0\0x'])
    expect(() => gunzip(joined([gzipSync('a'), utf8(tail)]))).toThrow('other data');
  expect(() => gunzip(utf8('plain text'))).toThrow('not gzip data at byte 0');
});

test('maxBytes stops a bomb long before it is unpacked', () => {
  const member = gzipSync(new Uint8Array(2 ** 24));
  const conduit = new MemoryConduit(joined(Array.from({ length: 100 }, () => member))).attach(
    new GzipFilter(),
  );
  expect(() => conduit.load({ maxBytes: 1000 })).toThrow(ioError('overflow'));
  expect(conduit.position).toBeLessThan(2 * member.length);
});

test('an unused filter leaves an input alone, and makes a new file valid', () => {
  const path = tempPath();
  FileConduit.open(path, 'w').attach(new GzipFilter()).close();
  const empty = readFileSync(path);
  expect(gunzipSync(empty)).toHaveLength(0);
  FileConduit.open(path, 'r+').attach(new GzipFilter()).close();
  expect(readFileSync(path)).toEqual(empty);
});

describe.skipIf(!hasProgram('gzip'))('beside gzip(1)', () => {
  const text = 'größer 😀\n'.repeat(20_000);

  test('it reads what we write and append, through a second filter', () => {
    const path = tempPath();
    for (const flags of ['w', 'a']) {
      FileConduit.open(path, flags)
        .attach(new GzipFilter())
        .attach(new TranscodeFilter('utf-16le'))
        .writeAll(text)
        .close();
    }
    const unpacked = execFileSync('gzip', ['-dc'], { input: readFileSync(path), maxBuffer: Infinity });
    expect(unpacked.toString('utf16le') === text + text).toBe(true);
  });

  test('we read what it writes', () => {
    expect(textOf(gunzip(execFileSync('gzip', ['-c', tempPath(text)]))) === text).toBe(true);
  });
});

test.each([1, Infinity])(
  'sound members are read before a fault that follows them, %d bytes at a time',
  (step) => {
    const conduit = new Trickle(joined([gzipSync('hello'), utf8('junk')]), step).attach(new GzipFilter());
    const word = new Uint8Array(5);
    conduit.readExact(word);
    expect(word).toEqual(utf8('hello'));
    expect(() => conduit.load()).toThrow(ioError('corrupt', { offset: 25 }));
  },
);

describe('read in pieces, as where there is no zlib', () => {
  const inPieces = (file, step = Infinity) => {
    const copy = new MemoryConduit();
    copy.copyFrom(new Trickle(file, step).attach(new GzipFilter()));
    return copy.bytes;
  };
  /** Some bytes are far rarer than others, which makes for the longest codes. */
  const skewed = (length) => {
    const random = new Uint32Array(noise(length * 4).buffer);
    return Uint8Array.from(random, (word, i) => (i % 999 === 0 ? word : Math.clz32(word)));
  };
  const repeats = (length) => joined([noise(length >> 1), noise(length >> 1)]);

  test('every kind of block gives what zlib was given, however it is split', () => {
    const content = fc
      .tuple(fc.constantFrom(noise, prose, skewed, repeats), fc.nat(65_000))
      .map(([make, length]) => make(length));
    const options = fc.record({ level, strategy: fc.nat(4), memLevel: fc.integer({ min: 1, max: 9 }) });
    const members = fc.array(fc.tuple(fc.oneof(content, sample(300)), options), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(members, fc.constantFrom(1, 61, Infinity), (parts, step) => {
        const file = joined(parts.map(([bytes, settings]) => gzipSync(bytes, settings)));
        expect(same(inPieces(file, step), joined(parts.map(([bytes]) => bytes)))).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  test('thousands of small members, and a long one, pass through the window', () => {
    const parts = [...Array.from({ length: 3000 }, (_, i) => prose(i % 200)), skewed(500_000)];
    expect(same(inPieces(joined(parts.map((part) => gzipSync(part)))), joined(parts))).toBe(true);
  });

  test('a match cannot reach into the member before', () => {
    const word = utf8('a word that comes twice');
    const second = gzipSync(word);
    const body = deflateRawSync(word, { dictionary: word });
    const file = joined([second, second.subarray(0, 10), body, second.subarray(-8)]);
    expect(() => inPieces(file)).toThrow('damaged gzip data');
  });
});

test('a subclass that overrides read sees what load reads', () => {
  let seen = 0;
  class Counting extends GzipFilter {
    read(dst) {
      const count = super.read(dst);
      seen += count ?? 0;
      return count;
    }
  }
  expect(readThrough(new Counting(), gzipSync('hello')).length).toBe(seen);
});

test.each([5, 100_000])('the %i bytes that load gives fill their own memory', (length) => {
  expect(gunzip(gzipSync(prose(length))).buffer.byteLength).toBe(length);
});

test('without zlib, what is written is still read by it', () => {
  const source = `const zlib = process.getBuiltinModule('node:zlib');
    const { MemoryConduit } = await import('${new URL('../../dist/index.js', import.meta.url).href}');
    const { GzipFilter } = await import('${new URL('../../dist/gzip.js', import.meta.url).href}');
    process.getBuiltinModule = undefined;
    const text = 'tea '.repeat(50_000);
    const output = new MemoryConduit().attach(new GzipFilter());
    output.writeAll(text).flush().writeAll('!').close();
    const back = new MemoryConduit(output.bytes).attach(new GzipFilter()).text();
    console.log(back === text + '!', String(zlib.gunzipSync(output.bytes)) === back);`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '--eval', source]))).toBe(
    'true true\n',
  );
});
