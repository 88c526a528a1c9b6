import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { codecs, SpillCache } from '../../src/index.js';
import { open } from '../support/fixtures.js';

const jsonCache = () => new SpillCache({ maxBytes: 1000, values: codecs.json, bucket: open() });

test('concurrent callers share one load, each gets a copy, and later ones need none', async () => {
  const cache = jsonCache();
  const loader = vi.fn((key) => setImmediate({ key }));
  const results = await Promise.all(['a', 'a', 'b'].map((key) => cache.fetch(key, loader)));
  expect(results).toEqual([{ key: 'a' }, { key: 'a' }, { key: 'b' }]);
  expect(results[0]).not.toBe(results[1]);
  expect(await cache.fetch('a', loader)).toEqual({ key: 'a' });
  expect(loader).toHaveBeenCalledTimes(2);
});

test('a failure reaches every caller and is not cached', async () => {
  const cache = jsonCache();
  const error = new Error('down');
  const loader = vi.fn(() => {
    throw error;
  });
  const results = await Promise.allSettled([cache.fetch('key', loader), cache.fetch('key', loader)]);
  expect([results.map((result) => result.reason), loader.mock.calls.length]).toEqual([[error, error], 1]);
  expect(await cache.fetch('key', () => 5)).toBe(5);
});

test('null is cached, and undefined is not', async () => {
  const cache = jsonCache();
  expect([await cache.fetch('a', () => null), await cache.fetch('b', () => undefined)]).toEqual([
    null,
    undefined,
  ]);
  expect([await cache.fetch('a', () => 1), await cache.fetch('b', () => 1)]).toEqual([null, 1]);
});

test.each([
  ['set', (cache) => cache.set('key', 'newer'), 'newer'],
  ['delete', (cache) => cache.delete('key'), undefined],
  ['clear', (cache) => cache.clear(), undefined],
])('a load does not undo a %s made meanwhile', async (_, change, expected) => {
  const cache = jsonCache();
  const load = cache.fetch('key', () => setImmediate('stale'));
  change(cache);
  expect([await load, cache.get('key')]).toEqual(['stale', expected]);
});

test('a load that outlives the cache still answers its caller', async () => {
  const cache = jsonCache();
  const load = cache.fetch('key', () => setImmediate(1));
  cache.close();
  expect(await load).toBe(1);
});

test('one caller giving up leaves the load to the others', async () => {
  const cache = jsonCache();
  const controller = new AbortController();
  const impatient = cache.fetch('key', () => setImmediate(1), { signal: controller.signal });
  const patient = cache.fetch('key', () => 2);
  controller.abort(new Error('stop'));
  await expect(impatient).rejects.toThrow('stop');
  expect([await patient, cache.get('key')]).toEqual([1, 1]);
});

test('the loaded value gets the ttl of the call', async () => {
  const cache = jsonCache();
  await cache.fetch('key', () => 1, { ttl: 1 });
  await vi.waitFor(() => expect(cache.has('key')).toBe(false), { timeout: 30_000 });
});

test('a load that all its callers have given up is not joined', async () => {
  const cache = jsonCache();
  const controller = new AbortController();
  const hung = cache.fetch('key', () => new Promise(() => {}), { signal: controller.signal });
  controller.abort(new Error('stop'));
  const retry = cache.fetch('key', () => 'fresh');
  await expect(hung).rejects.toThrow('stop');
  expect([await retry, cache.get('key')]).toEqual(['fresh', 'fresh']);
});

test('a load that is slower than every caller’s patience still fills the cache', async () => {
  const cache = jsonCache();
  const finishers = [];
  for (let retry = 0; retry < 2; retry++) {
    const controller = new AbortController();
    const slow = () => new Promise((resolve) => finishers.push(resolve));
    const fetched = cache.fetch('key', slow, { signal: controller.signal });
    controller.abort(new Error('stop'));
    await expect(fetched).rejects.toThrow('stop');
  }
  finishers[0]('late');
  await setImmediate();
  expect(cache.get('key')).toBe('late');
});
