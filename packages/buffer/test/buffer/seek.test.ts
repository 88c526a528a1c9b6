import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AsyncConduit, ByteBuffer, MemoryConduit } from '../../src/index.js';
import { FileConduit } from '../../src/node.js';
import { ioError, noise, tempPath, textOf, Trickle, utf8 } from '../fixtures.js';

const digits = () => new MemoryConduit(utf8('0123456789'));
const moves = fc.array(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 4 })));

describe.each([
  ['the buffer', (buffer) => buffer],
  ['the conduit under the buffer', (buffer) => buffer.conduit],
])('after a seek on %s', (_, seeker) => {
  test('reading goes on at the new place', () => {
    const data = noise(50);
    fc.assert(
      fc.property(moves, fc.integer({ min: 4, max: 64 }), (list, capacity) => {
        const buffer = new ByteBuffer(new MemoryConduit(data), { capacity });
        for (const [at, count] of list) {
          const { seekCount } = buffer;
          expect([seeker(buffer).seek(at), buffer.offset]).toEqual([at, at]);
          expect(buffer.seekCount).not.toBe(seekCount);
          expect(buffer.take(count)).toEqual(data.subarray(at, at + count));
        }
      }),
    );
  });

  test('earlier output is at the old place, and later output at the new', () => {
    fc.assert(
      fc.property(moves, fc.integer({ min: 1, max: 64 }), (list, capacity) => {
        const expected = new Uint8Array(50);
        const file = new MemoryConduit(new Uint8Array(50));
        const buffer = new ByteBuffer(file, { capacity });
        list.forEach(([at, count], turn) => {
          seeker(buffer).seek(at);
          buffer.append(new Uint8Array(count).fill(turn + 1));
          expected.fill(turn + 1, at, at + count);
        });
        buffer.close();
        expect(file.bytes).toEqual(expected);
      }),
    );
  });

  test('the end of a file counts the output that was waiting', () => {
    using buffer = new ByteBuffer(FileConduit.open(tempPath(), 'w+')).append('hello');
    expect(seeker(buffer).seek(-2, 'end')).toBe(3);
    expect(textOf(buffer.take(2))).toBe('lo');
  });

  test('a conduit that cannot seek refuses, and no input is lost', () => {
    const buffer = new ByteBuffer(new Trickle(utf8('abcdef'), 3));
    buffer.take(1);
    expect(() => seeker(buffer).seek(5)).toThrow(ioError('unsupported'));
    expect(textOf(buffer.take(5))).toBe('bcdef');
  });
});

test.each([4, 64])('measuring the file under a buffer of %i bytes drops no input', (capacity) => {
  const file = digits();
  const buffer = new ByteBuffer(file, { capacity });
  buffer.take(1);
  const here = file.seek(0, 'current');
  file.seek(0, 'end');
  file.seek(here);
  expect([buffer.offset, textOf(buffer.take(3))]).toEqual([1, '123']);
});

test('input that was read ahead can be handed back to the conduit', () => {
  const file = digits();
  const buffer = new ByteBuffer(file);
  buffer.take(3);
  file.seek(-buffer.readable, 'current');
  buffer.clear();
  expect(file.text()).toBe('3456789');
});

test('a buffer counts from where its conduit was', () => {
  const file = digits();
  file.seek(4);
  const buffer = new ByteBuffer(file, { capacity: 1 });
  expect([buffer.seek(-1, 'end'), buffer.seek(1), textOf(buffer.take(1))]).toEqual([5, 1, '5']);
});

test("a seek within the conduit's own write is not followed", () => {
  class Appending extends MemoryConduit {
    override write(src) {
      this.seek(0, 'end');
      return super.write(src);
    }
  }
  const log = new Appending();
  new ByteBuffer(log).append('once').close();
  expect(textOf(log.bytes)).toBe('once');
});

test('without a conduit that seeks, only the input at hand is in reach', async () => {
  const bare = ByteBuffer.wrap(utf8('abc'));
  expect([bare.seek(-1, 'end'), bare.toString()]).toEqual([2, 'c']);
  expect(() => bare.seek(4)).toThrow(ioError('eof', { offset: 4 }));

  const waiting = new ByteBuffer(AsyncConduit.from(['abc', 'def']));
  await waiting.ensureAsync(1);
  expect([waiting.seek(1), waiting.toString()]).toEqual([1, 'bc']);
  expect(() => waiting.seek(5)).toThrow(ioError('unsupported'));
});
