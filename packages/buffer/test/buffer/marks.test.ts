import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AsyncConduit, ByteBuffer, GrowBuffer, MemoryConduit } from '../../src/index.js';
import { MappedBuffer } from '../../src/mapped.js';
import { ioError, noise, tempPath, textOf, Trickle, utf8 } from '../fixtures.js';

const steps = fc.array(fc.oneof(fc.nat(20), fc.constantFrom('mark', 'keep', 'undo')), { maxLength: 40 });

describe('a read mark', () => {
  test('gives the same bytes again, however marks nest and however small the buffer', () => {
    const data = noise(1000);
    fc.assert(
      fc.property(steps, fc.integer({ min: 1, max: 9 }), (list, capacity) => {
        const buffer = new ByteBuffer(new Trickle(data, 3), { capacity });
        const marks = [];
        let offset = 0;
        for (const step of list) {
          if (typeof step === 'number') {
            const dst = new Uint8Array(step);
            const count = buffer.read(dst);
            expect(dst.subarray(0, count)).toEqual(data.subarray(offset, offset + count));
            offset += count;
          } else if (step === 'mark') {
            marks.push(buffer.markRead());
          } else if (marks.length > 0) {
            const mark = marks.pop();
            if (step === 'undo') buffer.rollbackRead((offset = mark));
            buffer.unmarkRead();
          }
          expect(buffer.offset).toBe(offset);
        }
      }),
    );
  });

  test('holds across waits', async () => {
    const buffer = new ByteBuffer(AsyncConduit.from(['ab', 'cd', 'ef']), { capacity: 2 });
    const mark = buffer.markRead();
    while (await buffer.ensureAsync(1)) buffer.take();
    buffer.rollbackRead(mark);
    expect(buffer.toString()).toBe('abcdef');
  });

  test('stops growth at maxCapacity', () => {
    const buffer = new GrowBuffer(new MemoryConduit(noise(100)), { capacity: 4, maxCapacity: 16 });
    buffer.markRead();
    expect(() => buffer.skip(50)).toThrow(
      ioError('overflow', { remedy: expect.objectContaining({ option: 'maxCapacity' }) }),
    );
  });

  test('is reached again after a seek far away', () => {
    const buffer = new ByteBuffer(new MemoryConduit(utf8('0123456789')), { capacity: 2 });
    buffer.skip(1);
    const mark = buffer.markRead();
    buffer.seek(8);
    buffer.take(1);
    buffer.rollbackRead(mark);
    expect(textOf(buffer.take(2))).toBe('12');
  });
});

describe('a write mark', () => {
  test('keeps from the conduit all that is taken back', () => {
    fc.assert(
      fc.property(steps, fc.integer({ min: 1, max: 9 }), (list, capacity) => {
        const sink = new Trickle(undefined, 3);
        const buffer = new ByteBuffer(sink, { capacity });
        const marks = [];
        const expected = [];
        for (const step of list) {
          if (typeof step === 'number') {
            buffer.append(noise(step));
            expected.push(...noise(step));
          } else if (step === 'mark') {
            marks.push(buffer.markWrite());
          } else if (marks.length > 0) {
            const mark = marks.pop();
            if (step === 'undo') expect(buffer.rollbackWrite((expected.length = mark))).toBe(true);
            buffer.unmarkWrite();
          }
          expect([buffer.writeOffset, buffer.isWriteMarked]).toEqual([expected.length, marks.length > 0]);
        }
        buffer.close();
        expect([...sink.memory.bytes]).toEqual(expected);
      }),
    );
  });

  test('cannot take back what was flushed, and says so', () => {
    const sink = new MemoryConduit();
    const buffer = new ByteBuffer(sink);
    const mark = buffer.markWrite();
    expect(buffer.append('sent').flush().append('held').rollbackWrite(mark)).toBe(false);
    buffer.close();
    expect(textOf(sink.bytes)).toBe('sent');
  });

  test('moves the position of a mapped file back', () => {
    using mapped = MappedBuffer.open(tempPath('........'), { writable: true, offset: 2 });
    const mark = mapped.append('a').markWrite();
    mapped.append('b').rollbackWrite(mark);
    expect([mark, textOf(mapped.append('c').bytes)]).toEqual([3, 'ac....']);
  });
});

test('ending a mark that is not held is a TypeError', () => {
  expect(() => new ByteBuffer(1).unmarkRead()).toThrow(TypeError);
  expect(() => new ByteBuffer(1).unmarkWrite()).toThrow(TypeError);
});
