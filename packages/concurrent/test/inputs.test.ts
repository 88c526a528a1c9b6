/** Ordinary input is taken, a misplaced argument is refused, and console.log is of use. */
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../src/index.js';
import { supervise } from '../src/node.js';

const { BlockingQueue, codecs, ConcurrentHashMap, Condition, CountDownLatch, CyclicBarrier } = library;
const { fnv1a, Lock, ReadWriteLock, Semaphore, sleepAsync } = library;

describe.each([
  ['BlockingQueue', () => new BlockingQueue(), 'size: 0'],
  ['ConcurrentHashMap', () => new ConcurrentHashMap().set('a', 'b'), "[ 'a', 'b' ]"],
  ['Condition', () => new Condition(new Lock()), 'waiting: 0'],
  ['CountDownLatch', () => new CountDownLatch(2), 'count: 2'],
  ['CyclicBarrier', () => new CyclicBarrier(2), 'parties: 2'],
  ['Lock', () => new Lock(), 'locked: false'],
  ['ReadWriteLock', () => new ReadWriteLock(), 'WriteLock { locked: false }'],
  ['Semaphore', () => new Semaphore(2), 'available: 2'],
])('%s', (name, create, shown) => {
  test('its constructor refuses a handle, and what has one', () => {
    const thing = create();
    for (const given of [structuredClone(thing.handle), thing, thing.handle.buffer]) {
      expect(() => new thing.constructor(given)).toThrow(`pass its handle to ${name}.from()`);
    }
  });

  test('console.log shows its state', () => {
    expect(inspect(create())).toContain(shown);
  });
});

test('console.log of a large map is short', () => {
  const map = new ConcurrentHashMap();
  for (let i = 0; i < 1000; i++) map.set(`${i}`, 'v'.repeat(10_000));
  expect(inspect(map).length).toBeLessThan(10_000);
});

test.each([
  (given) => new Lock().lock(given),
  (given) => new ReadWriteLock().readLock.lock(given),
  (given) => new Semaphore(1).acquire(1, given),
  (given) => new BlockingQueue().put('value', given),
  (given) => new BlockingQueue().take(given),
])('a call that takes no timeout refuses one: %s', (call) => {
  for (const given of [50, { timeout: 50 }]) expect(() => call(given)).toThrow('takes no timeout or signal');
});

test.each([
  (given) => new Lock().lockAsync(given),
  (given) => new Lock().runAsync(() => {}, given),
  (given) => new ReadWriteLock().writeLock.lockAsync(given),
  (given) => new Semaphore(1).acquireAsync(given),
  (given) => new CountDownLatch(0).waitAsync(given),
  (given) => new CyclicBarrier(1).waitAsync(given),
  (given) => new Condition(new Lock()).waitAsync(given),
  (given) => new ConcurrentHashMap().computeAsync('key', () => 'value', given),
  (given) => new BlockingQueue().putAsync('value', given),
  (given) => new BlockingQueue().takeAsync(given),
  (given) => sleepAsync(1, 'milliseconds', given),
])('a bare signal or timeout is refused: %s', async (call) => {
  await expect(call(new AbortController().signal)).rejects.toThrow('pass it as { signal }');
  await expect(call(50)).rejects.toThrow(TypeError);
});

const bytes = Uint8Array.of(9, 9, 1, 2, 3, 4, 9, 9);

test.each([
  ['an ArrayBuffer', bytes.slice(2, 6).buffer],
  ['a DataView', new DataView(bytes.buffer, 2, 4)],
  ['a Uint16Array', new Uint16Array(bytes.buffer, 2, 2)],
  ['an array of another realm', runInNewContext('Uint8Array.of(1, 2, 3, 4)')],
])('%s counts as its bytes', (_, given) => {
  const expected = Uint8Array.of(1, 2, 3, 4);
  const queue = new BlockingQueue({ values: codecs.bytes });
  queue.put(given);
  const map = new ConcurrentHashMap({ values: codecs.bytes }).set(given, given);
  expect([queue.take(), map.get(expected), fnv1a(given)]).toEqual([expected, expected, fnv1a(expected)]);
});

test('a promise of another realm is not taken for a result', async () => {
  const action = runInNewContext('async () => 1');
  expect(() => new ConcurrentHashMap({ values: codecs.json }).compute('key', action)).toThrow(TypeError);
  expect(() => new CyclicBarrier(1, { action }).wait()).toThrow('must be synchronous');
  await expect(new Lock().runAsync(action)).rejects.toThrow('must be synchronous');
});

test('a codec needs no name, and may encode to text', () => {
  const values = {
    encode: (value) => `${value}`,
    decode: (encoded) => BigInt(Buffer.from(encoded).toString()),
  };
  const { handle } = new ConcurrentHashMap({ values }).set('key', 12n);
  expect(ConcurrentHashMap.from(handle, { values }).get('key')).toBe(12n);
  expect(() => ConcurrentHashMap.from(handle)).toThrow('"unnamed" codec');
});

test('JSON would turn NaN into null, so it is refused', () => {
  expect(() => codecs.json.encode({ mean: NaN })).toThrow('the value at "mean"');
});

test('supervise says what to do with a pool’s wrapper', () => {
  expect(() => supervise({ threadId: 1, once() {} }, new Lock())).toThrow("process.on('worker')");
});

test('null is no timeout', () => {
  const lock = new Lock();
  lock.lock(null);
  expect(lock.locked).toBe(true);
});
