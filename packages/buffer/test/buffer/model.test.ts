/** Random programs, run on a buffer and on plain arrays. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuffer, GrowBuffer } from '../../src/index.js';
import { ioError, joined, noise, Trickle, utf8 } from '../fixtures.js';

const size = fc.nat(40);
const content = fc.oneof(fc.uint8Array({ maxLength: 40, size: 'max' }), fc.string({ unit: 'binary' }));
const bytesOf = (value) => (typeof value === 'string' ? utf8(value) : value);
const steps = (...names) =>
  fc.array(fc.record({ name: fc.constantFrom(...names), count: size, value: content }), {
    maxLength: 50,
    size: 'max',
  });

test('a buffer in memory behaves as an array with a read index', () => {
  const names = [
    'append',
    'write',
    'reserve',
    'produce',
    'take',
    'peek',
    'read',
    'skip',
    'consume',
    'compact',
    'clear',
  ];
  fc.assert(
    fc.property(fc.nat(150), fc.boolean(), steps(...names), (max, grows, program) => {
      const buffer = grows ? new GrowBuffer(0, { maxCapacity: max }) : new ByteBuffer(max);
      const model = [];
      let position = 0;
      let dropped = 0;
      for (const { name, count, value } of program) {
        const bytes = bytesOf(value);
        const room = max - model.length;
        const ahead = model.slice(position, position + count);
        if ((name === 'append' || name === 'reserve') && bytes.length > room) {
          const { capacity } = buffer;
          expect(() => buffer[name](name === 'append' ? value : bytes.length)).toThrow(ioError('overflow'));
          expect(buffer.capacity).toBe(capacity);
        } else if (name === 'append') {
          buffer.append(value);
          model.push(...bytes);
        } else if (name === 'reserve') {
          const at = buffer.reserve(bytes.length);
          bytes.forEach((byte, i) => buffer.view.setUint8(at + i, byte));
          buffer.commit(bytes.length);
          model.push(...bytes);
        } else if (name === 'write') {
          expect(buffer.write(bytes)).toBe(
            room === 0 && bytes.length > 0 ? null : Math.min(room, bytes.length),
          );
          model.push(...bytes.subarray(0, room));
        } else if (name === 'produce') {
          const made = Math.min(count, buffer.writable);
          expect(buffer.produce((window) => window.subarray(0, count).fill(7).length)).toBe(made);
          model.push(...new Uint8Array(made).fill(7));
        } else if (name === 'take' || name === 'peek') {
          expect(buffer[name](count)).toEqual(ahead.length === count ? Uint8Array.from(ahead) : null);
          if (name === 'take' && ahead.length === count) position += count;
        } else if (name === 'read') {
          const dst = new Uint8Array(count);
          expect(buffer.read(dst)).toBe(count > 0 && ahead.length === 0 ? null : ahead.length);
          expect([...dst.subarray(0, ahead.length)]).toEqual(ahead);
          position += ahead.length;
        } else if (name === 'skip') {
          const target = position + count - 20;
          const possible = target >= 0 && target <= model.length;
          expect(buffer.skip(count - 20)).toBe(possible);
          if (possible) position = target;
        } else if (name === 'consume') {
          buffer.consume((window) => Math.min(count, window.length));
          position += ahead.length;
        } else {
          buffer[name]();
          dropped += model.splice(0, name === 'clear' ? Infinity : position).length;
          position = 0;
        }
        expect([buffer.position, buffer.limit, buffer.offset]).toEqual([
          position,
          model.length,
          dropped + position,
        ]);
        expect([...buffer.bytes.subarray(0, buffer.limit)]).toEqual(model);
        expect(buffer.capacity).toBeLessThanOrEqual(max);
      }
    }),
    { numRuns: 300 },
  );
});

const capacity = fc.integer({ min: 1, max: 50 });

test('reading through a buffer gives the input in order, whatever the capacity and the chunks', () => {
  const program = steps('take', 'peek', 'read', 'skip', 'back', 'next', 'compact');
  fc.assert(
    fc.property(fc.nat(400), capacity, capacity, program, (length, initial, step, calls) => {
      const input = noise(length);
      const buffer = new GrowBuffer(new Trickle(input, step), { capacity: initial });
      let offset = 0;
      for (const { name, count } of calls) {
        const ahead = offset + count <= length ? input.subarray(offset, offset + count) : null;
        if (name === 'take' || name === 'peek') {
          expect(buffer[name](count)).toEqual(ahead);
          if (name === 'take' && ahead) offset += count;
        } else if (name === 'read') {
          const dst = new Uint8Array(count + 1);
          const got = buffer.read(dst);
          expect(got === null).toBe(offset === length);
          expect(dst.subarray(0, got ?? 0)).toEqual(input.subarray(offset, (offset += got ?? 0)));
        } else if (name === 'skip') {
          const streams = count > buffer.capacity;
          expect(buffer.skip(count)).toBe(ahead !== null);
          offset = ahead ? offset + count : streams ? length : offset;
        } else if (name === 'back') {
          if (buffer.skip(-count)) offset -= count;
        } else if (name === 'next') {
          const end = input.findIndex((byte, at) => at >= offset && byte < count) + 1;
          expect(buffer.next((window) => window.findIndex((byte) => byte < count) + 1 || null)).toBe(end > 0);
          if (end > 0) offset = end;
        } else {
          buffer.compact();
        }
        expect(buffer.offset).toBe(offset);
      }
    }),
    { numRuns: 300 },
  );
});

test('writing through a buffer delivers everything in order, whatever the capacity and the chunks', () => {
  const program = steps('append', 'write', 'drain', 'flush');
  fc.assert(
    fc.property(
      capacity,
      capacity,
      fc.constantFrom(ByteBuffer, GrowBuffer),
      program,
      (initial, step, Kind, calls) => {
        const conduit = new Trickle(undefined, step);
        const buffer = new Kind(conduit, { capacity: initial });
        const written = [];
        for (const { name, value } of calls) {
          if (name === 'append') buffer.append(value);
          else if (name === 'write') expect(buffer.write(bytesOf(value))).toBe(bytesOf(value).length);
          else buffer[name]();
          if (name === 'append' || name === 'write') written.push(bytesOf(value));
          if (name === 'flush') expect(buffer.readable).toBe(0);
          expect(buffer.offset).toBe(conduit.memory.size);
          expect(buffer.capacity).toBe(initial);
        }
        buffer.close();
        expect(conduit.memory.bytes).toEqual(joined(written));
      },
    ),
    { numRuns: 300 },
  );
});
