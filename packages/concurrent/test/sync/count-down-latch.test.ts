import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { CountDownLatch, Lock, TimeUnit } from '../../src/index.js';
import { isPending, spawnAll } from '../threads.js';

test('it counts down to zero, and stays there', () => {
  const latch = new CountDownLatch(2);
  latch.countDown();
  expect([latch.count, String(latch), latch.wait(0)]).toEqual([1, 'CountDownLatch[Count = 1]', false]);
  latch.countDown();
  latch.countDown();
  expect([latch.count, latch.wait(), latch.wait(-1)]).toEqual([0, true, true]);
});

test('a wait that runs out gives false, and not early', async () => {
  const latch = new CountDownLatch(1);
  const start = performance.now();
  expect(latch.wait(10_000n, TimeUnit.Microseconds)).toBe(false);
  expect(await latch.waitAsync({ timeout: 0.01, unit: TimeUnit.Seconds })).toBe(false);
  expect(performance.now() - start).toBeGreaterThanOrEqual(20);
  expect([latch.wait(-1, TimeUnit.Days), await latch.waitAsync({ timeout: -1 })]).toEqual([false, false]);
});

test('a start latch holds workers back, and a done latch waits for them all', async () => {
  const [start, done] = [new CountDownLatch(1), new CountDownLatch(3000)];
  const work = ({ CountDownLatch }, { start, done }) => {
    CountDownLatch.from(start).wait();
    for (let i = 0; i < 1000; i++) CountDownLatch.from(done).countDown();
  };
  const workers = spawnAll(3, work, { start: start.handle, done: done.handle });
  const finished = done.waitAsync();
  expect([await isPending(finished), done.count]).toEqual([true, 3000]);
  start.countDown();
  expect(await finished).toBe(true);
  await workers;
});

test('an abort ends one wait only, and no listener stays behind', async () => {
  const latch = new CountDownLatch(1);
  const [first, second] = [new AbortController(), new AbortController()];
  const waits = [first, second].map(({ signal }) => latch.waitAsync({ signal }));
  first.abort('stop');
  latch.countDown();
  await expect(waits[0]).rejects.toBe('stop');
  expect(await waits[1]).toBe(true);
  expect([first, second].flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([]);
});

test('a script whose last act is to wait does not exit early, nor linger', () => {
  const script = `
    import { Worker } from 'node:worker_threads';
    import { CountDownLatch } from '@x/concurrent';
    const latch = new CountDownLatch(1);
    const source = \`import('@x/concurrent').then(({ CountDownLatch, sleep }) => {
      sleep(100);
      CountDownLatch.from(require('node:worker_threads').workerData).countDown();
    })\`;
    new Worker(source, { eval: true, execArgv: [], workerData: latch.handle }).unref();
    console.log(await latch.waitAsync());`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 50_000 };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('true\n');
});

test('bad arguments are refused', async () => {
  for (const count of [-1, 1.5, 2 ** 31]) expect(() => new CountDownLatch(count)).toThrow(RangeError);
  expect(() => new CountDownLatch()).toThrow(TypeError);
  expect(() => CountDownLatch.from(new Lock().handle)).toThrow('got that of a Lock');
  const latch = new CountDownLatch(0);
  expect(() => latch.wait(NaN)).toThrow(RangeError);
  expect(() => latch.wait(1, 'weeks')).toThrow(TypeError);
  await expect(latch.waitAsync(100)).rejects.toThrow('options must be an object, got 100');
  await expect(latch.waitAsync({ signal: new AbortController() })).rejects.toThrow('must be an AbortSignal');
});
