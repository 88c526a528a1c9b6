import { expect, test } from 'vitest';
import { codecs, ConcurrentHashMap, CountDownLatch, CyclicBarrier } from '../../src/index.js';
import { eventually, isPending, sharedInts, spawn, spawnAll } from '../threads.js';
import { expectNoLeak } from './no-leak.js';

test('no update is lost while several workers grow the map', async () => {
  const map = new ConcurrentHashMap({ values: codecs.number, concurrencyLevel: 2 });
  const work = ({ ConcurrentHashMap, CyclicBarrier, codecs }, { handle, start, id }) => {
    const map = ConcurrentHashMap.from(handle, { values: codecs.number });
    CyclicBarrier.from(start).wait();
    let firsts = 0;
    for (let i = 0; i < 10_000; i++) {
      map.merge(`sum${i % 2000}`, 1, (a, b) => a + b);
      map.compute('computed', (count = 0) => count + 1);
      if (map.putIfAbsent(`first${i}`, id) === undefined) firsts++;
      let seen = map.get('swapped');
      while (!map.replace('swapped', seen + 1, seen)) seen = map.get('swapped');
    }
    return firsts;
  };
  map.set('swapped', 0);
  const firsts = await spawnAll(3, work, { handle: map.handle, start: new CyclicBarrier(3).handle });
  expect(firsts.reduce((a, b) => a + b)).toBe(10_000);
  expect([map.get('computed'), map.get('swapped'), map.size]).toEqual([30_000, 30_000, 12_002]);
  expect([...map].filter(([key, sum]) => key.startsWith('sum') && sum === 15)).toHaveLength(2000);
  expectNoLeak(map);
});

test('under growth and churn, readers see whole values, and each lasting entry once', async () => {
  const map = new ConcurrentHashMap({ concurrencyLevel: 2 });
  for (let i = 0; i < 100; i++) map.set(`lasting${i}`, `lasting${i};`);
  const data = { handle: map.handle, start: new CyclicBarrier(4).handle, done: new CountDownLatch(2).handle };
  const write = ({ ConcurrentHashMap, CountDownLatch, CyclicBarrier }, { handle, start, done, id }) => {
    const map = ConcurrentHashMap.from(handle);
    const set = (key, i) => map.set(key, `${key};${`${i % 10}`.repeat((i * 31) % 600)}`);
    CyclicBarrier.from(start).wait();
    for (let i = 0; i < 60_000; i++) {
      set(`lasting${(i * 7) % 100}`, i >> 2);
      set(`${id}-${i}`, i);
      if (i % 16) map.delete(`${id}-${i - 32}`);
    }
    CountDownLatch.from(done).countDown();
  };
  const read = ({ ConcurrentHashMap, CountDownLatch, CyclicBarrier }, { handle, start, done }) => {
    const map = ConcurrentHashMap.from(handle);
    const writers = CountDownLatch.from(done);
    const check = (key, value) => {
      if (/^(.*);(?:(\d)\2*)?$/.exec(value)?.[1] !== key) throw new Error(`${key} holds ${value}`);
    };
    CyclicBarrier.from(start).wait();
    do {
      for (let i = 0; i < 5000; i++) check(`lasting${i % 100}`, map.get(`lasting${i % 100}`));
      const keys = [...map].map(([key, value]) => (check(key, value), key));
      if (new Set(keys).size !== keys.length) throw new Error('a key was seen twice');
      if (keys.filter((key) => key.startsWith('lasting')).length !== 100) throw new Error('a key was missed');
    } while (writers.count > 0);
  };
  await Promise.all([spawnAll(2, write, data), spawnAll(2, read, data)]);
  expect([...map]).toHaveLength(map.size);
  expectNoLeak(map);
});

test('size is one that the map really had', async () => {
  const map = new ConcurrentHashMap().set('0', '');
  const move = ({ ConcurrentHashMap }, { handle }) => {
    const map = ConcurrentHashMap.from(handle);
    for (let i = 0; i < 200_000; i++) map.set(`${i + 1}`, '').delete(`${i}`);
  };
  const { result } = spawn(move, { handle: map.handle });
  const sizes = new Set();
  do {
    for (let i = 0; i < 1000; i++) sizes.add(map.size);
    await new Promise(setImmediate);
  } while (!map.has('200000'));
  await result;
  expect([...sizes].filter((size) => size !== 1 && size !== 2)).toEqual([]);
});

test('a paused writer holds up writers, but no reader', async () => {
  const map = new ConcurrentHashMap({ concurrencyLevel: 1 }).set('k', 'old');
  const [paused, resume] = [sharedInts(1), new CountDownLatch(1)];
  const pause = ({ ConcurrentHashMap, CountDownLatch }, { handle, paused, resume }) =>
    ConcurrentHashMap.from(handle).compute('k', () => {
      Atomics.store(paused, 0, 1);
      CountDownLatch.from(resume).wait();
      return 'new';
    });
  spawn(pause, { handle: map.handle, paused, resume: resume.handle });
  await eventually(() => Atomics.load(paused, 0));
  expect([map.get('k'), map.has('k'), map.size, [...map]]).toEqual(['old', true, 1, [['k', 'old']]]);

  const controller = new AbortController();
  const aborted = map.computeAsync('k', () => 'never', { signal: controller.signal });
  const patient = map.computeAsync('k', (value) => `${value}er`);
  expect(await isPending(Promise.race([aborted, patient]))).toBe(true);
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  resume.countDown();
  expect(await patient).toBe('newer');
});
