import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getEncoding } from '../../src/encodings.js';
import { ByteSwapFilter, ConduitFilter, MemoryConduit, TranscodeFilter } from '../../src/index.js';
import { hex, ioError, noise, readThrough, textOf, Trickle, utf8, writeThrough } from '../fixtures.js';

const step = fc.integer({ min: 1, max: 9 });

describe('the chain', () => {
  /** Logs its calls, and writes its name as a trailer. */
  function logging(name, log) {
    return new (class extends ConduitFilter {
      read(dst) {
        log.push(`read ${name}`);
        return super.read(dst);
      }

      write(src) {
        log.push(`write ${name}`);
        return super.write(src);
      }

      unbind() {
        log.push(`unbind ${name}`);
        this.next.writeAll(utf8(name));
      }
    })();
  }

  test('the last filter attached is the first called, and the first unbound', () => {
    const log = [];
    const conduit = new MemoryConduit().attach(logging('a', log)).attach(logging('b', log));
    conduit.writeAll('x').read(new Uint8Array(1));
    conduit.close();
    conduit.close();
    expect(log.join()).toBe('write b,write a,read b,read a,unbind b,write a,unbind a');
    expect(textOf(conduit.bytes)).toBe('xba');
  });

  test('close flushes what a filter holds, and releases the conduit though a filter fails', () => {
    const log = [];
    class Holding extends ConduitFilter {
      held = [];
      write(src) {
        this.held.push(...src);
        return src.length;
      }

      flush() {
        this.next.writeAll(Uint8Array.from(this.held.splice(0)));
        super.flush();
      }

      unbind() {
        throw new Error('boom');
      }
    }
    const conduit = Object.assign(new MemoryConduit(), { release: () => log.push('release') });
    conduit.attach(logging('a', log)).attach(new Holding()).writeAll('x');
    expect(conduit.size).toBe(0);
    expect(() => conduit.close()).toThrow('boom');
    expect([textOf(conduit.bytes), log.at(-1), conduit.isAlive]).toEqual(['xa', 'release', false]);
  });

  test('a filter may take its input from elsewhere', () => {
    const other = new MemoryConduit(utf8('elsewhere'));
    class Bridge extends ConduitFilter {
      read(dst) {
        return other.read(dst);
      }
    }
    expect(new MemoryConduit(utf8('here')).attach(new Bridge()).text()).toBe('elsewhere');
  });

  test('a filter serves one conduit, and refuses to seek', () => {
    const filter = new ByteSwapFilter(16);
    const conduit = new MemoryConduit().attach(filter);
    expect(() => new MemoryConduit().attach(filter)).toThrow(TypeError);
    expect(() => conduit.rewind()).toThrow(ioError('unsupported'));
  });
});

describe.each([16, 32, 64])('swapping %i bits', (bits) => {
  test('agrees with Buffer both ways, however values are split', () => {
    fc.assert(
      fc.property(fc.nat(10), step, (count, size) => {
        const bytes = noise(count * 8);
        const expected = new Uint8Array(Buffer.from(bytes)[`swap${bits}`]());
        expect(readThrough(new ByteSwapFilter(bits), bytes, size)).toEqual(expected);
        expect(writeThrough(new ByteSwapFilter(bits), bytes, size)).toEqual(expected);
        const conduit = new MemoryConduit(bytes).attach(new ByteSwapFilter(bits));
        const one = new Uint8Array(1);
        expect(expected.map(() => conduit.read(one) && one[0])).toEqual(expected);
        expect(bytes).toEqual(noise(count * 8));
      }),
    );
  });

  test('data that ends inside a value is an error', () => {
    for (const through of [readThrough, writeThrough]) {
      expect(() => through(new ByteSwapFilter(bits), noise(9))).toThrow(ioError('corrupt', { offset: 8 }));
    }
  });
});

describe('transcoding', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    '%s round-trips, found by its mark',
    (name) => {
      fc.assert(
        fc.property(fc.string({ unit: 'binary' }), step, (tail, size) => {
          const text = `a\ufeff${tail}`;
          const stored = writeThrough(new TranscodeFilter(name, { bom: true }), utf8(text), size);
          expect(stored).toEqual(getEncoding(name).encode(`\ufeff${text}`));
          expect(readThrough(new TranscodeFilter('utf-8'), stored, size)).toEqual(utf8(text));
        }),
      );
    },
  );

  test('ISO-2022-JP written in pieces reads back', () => {
    const encoding = getEncoding('iso-2022-jp');
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom('a', '日', '本', '¥', '\n') }), step, (text, size) => {
        const stored = writeThrough(new TranscodeFilter(encoding), utf8(text), size);
        expect(textOf(readThrough(new TranscodeFilter(encoding), stored, size))).toBe(text);
      }),
    );
  });

  test('Latin-1 has no mark to write', () => {
    expect(() => new TranscodeFilter('latin1', { bom: true })).toThrow(RangeError);
  });

  test('a short first line is delivered without waiting for more', () => {
    const source = new Trickle(utf8('y\nlater'), 2);
    expect([
      source.attach(new TranscodeFilter('utf-8')).read(new Uint8Array(9)),
      source.memory.position,
    ]).toEqual([2, 2]);
  });

  test('what cannot be converted is an error at its byte, unless replaced', () => {
    const bad = hex('fffe 4100 00dc');
    expect(() => readThrough(new TranscodeFilter('utf-16'), bad, 1)).toThrow(
      ioError('encoding', { offset: 4 }),
    );
    expect(() => writeThrough(new TranscodeFilter('latin1'), utf8('éé€'), 3)).toThrow(
      ioError('encoding', { offset: 4, message: 'MemoryConduit: iso-8859-1 cannot encode U+20AC at byte 4' }),
    );
    expect(() => writeThrough(new TranscodeFilter('latin1'), hex('41 c3'))).toThrow(
      ioError('encoding', { offset: 1 }),
    );
    expect(textOf(readThrough(new TranscodeFilter('utf-16', { replace: true }), bad))).toBe('A\ufffd');
    expect(writeThrough(new TranscodeFilter('latin1', { replace: true }), utf8('é€'))).toEqual(hex('e9 3f'));
  });
});
