import { expect, test } from 'vitest';
import { sleep, sleepAsync, TimeUnit } from '../../src/index.js';
import { isPending } from '../threads.js';

test.each([sleep, sleepAsync])('%o never ends early', async (pause) => {
  const start = performance.now();
  await pause(20_000n, TimeUnit.Microseconds);
  expect(performance.now() - start).toBeGreaterThanOrEqual(20);
});

test('a duration of zero or less returns', async () => {
  expect(sleep(-1, TimeUnit.Days)).toBeUndefined();
  await expect(sleepAsync(0)).resolves.toBeUndefined();
});

test("a sleep beyond setTimeout's range lasts until it is aborted", async () => {
  const controller = new AbortController();
  const sleeping = sleepAsync(30, TimeUnit.Days, { signal: controller.signal });
  expect(await isPending(sleeping)).toBe(true);
  controller.abort(new Error('enough'));
  await expect(sleeping).rejects.toThrow('enough');
});

test('a duration must be given, and be a number', async () => {
  expect(() => sleep()).toThrow(TypeError);
  expect(() => sleep(NaN)).toThrow(RangeError);
  await expect(sleepAsync('1')).rejects.toThrow(TypeError);
});
