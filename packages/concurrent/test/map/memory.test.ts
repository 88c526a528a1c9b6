import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codecs, ConcurrentHashMap } from '../../src/index.js';
import { thrownBy, withCode } from '../threads.js';
import { expectNoLeak } from './no-leak.js';

function fill(map, value) {
  let count = 0;
  const error = thrownBy(() => {
    for (; ; count++) map.set(`key${count}`, value);
  });
  expect(error).toMatchObject(withCode('full'));
  return count;
}

test('at maxBytes a write fails clearly, and the map is intact', () => {
  const map = new ConcurrentHashMap({ maxBytes: 100_000 });
  const count = fill(map, 'value');
  expect(count).toBeGreaterThan(1500);
  expect(() => map.set('key0', 'x'.repeat(5000))).toThrow(
    'the map is full: maxBytes is 100000, which leaves no room for a key of 4 bytes and a value of 5000',
  );
  expect(map.byteLength).toBeLessThanOrEqual(100_000);
  expect(map.size).toBe(count);
  expect([...map.values()]).toEqual(Array(count).fill('value'));
});

test('a full map takes a new entry for each one deleted, whatever their segments', () => {
  const map = new ConcurrentHashMap({ maxBytes: 100_000 });
  const count = fill(map, 'value');
  for (let i = 0; i < count; i++) {
    map.delete(`key${i}`);
    map.set(`new${i}`, 'value');
  }
  expect(map.size).toBe(count);
});

test('memory freed by small entries serves large ones', () => {
  const map = new ConcurrentHashMap({ maxBytes: 1 << 20 });
  fill(map, 'small');
  for (const key of map.keys()) map.delete(key);
  expect(fill(map, 'x'.repeat(10_000))).toBeGreaterThan(70);
});

test('endless churn stays bounded', () => {
  const map = new ConcurrentHashMap();
  for (let i = 0; i < 200_000; i++) {
    map.set(`key${i}`, 'x'.repeat((i * 7919) % 700)).delete(`key${i - 1000}`);
  }
  // About 390 kB are live at any time, of 78 MB written.
  expect(map.byteLength).toBeLessThan(1_000_000);
});

test('a value that keeps growing does not strand its old copies', () => {
  const map = new ConcurrentHashMap({ values: codecs.bytes });
  for (let length = 0; length < 500_000; length += 500) map.set('log', new Uint8Array(length));
  expect(map.byteLength).toBeLessThan(2_500_000);
});

test('after any churn, clear gives back every byte', () => {
  const step = fc.tuple(fc.nat(80), fc.option(fc.oneof(fc.nat(100), fc.nat(20_000))));
  const property = fc.property(fc.array(step, { minLength: 300, maxLength: 600 }), (steps) => {
    const map = new ConcurrentHashMap({ maxBytes: 1 << 18, concurrencyLevel: 4 });
    const model = new Map();
    for (const [index, length] of steps) {
      const key = `${index}`;
      try {
        for (const target of [map, model]) {
          if (length === null) target.delete(key);
          else target.set(key, key.padEnd(length, key));
        }
      } catch (error) {
        expect(error).toMatchObject(withCode('full'));
      }
    }
    expect(new Map(map)).toEqual(model);
    expectNoLeak(map);
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test('a handle made before growth sees all of it', () => {
  const map = new ConcurrentHashMap();
  const [reader, iterator, writer] = [1, 2, 3].map(() => ConcurrentHashMap.from(structuredClone(map.handle)));
  for (let i = 0; i < 20_000; i++) map.set(`key${i}`, `value${i}`);
  expect(reader.get('key19999')).toBe('value19999');
  expect([...iterator]).toHaveLength(20_000);
  expect(writer.remove('key19998')).toBe('value19998');
});
