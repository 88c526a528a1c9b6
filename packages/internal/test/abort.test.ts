import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { liveSignalOf, onAbort, untilAborted } from '../src/index.js';

const listenerCount = (signal) => getEventListeners(signal, 'abort').length;

test('many waits share one event listener, and each is cancelled by itself', () => {
  const controller = new AbortController();
  let calls = 0;
  const listener = () => calls++;
  const cancels = Array.from({ length: 20 }, () => onAbort(controller.signal, listener));
  expect(listenerCount(controller.signal)).toBe(1);
  cancels[0]();
  controller.abort();
  expect(calls).toBe(19);
  for (const cancel of cancels) cancel();
  expect(listenerCount(controller.signal)).toBe(0);
});

test('a wait ends with the work or with the signal, whichever is first', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  expect(await untilAborted(Promise.resolve(1), signal)).toBe(1);
  await expect(untilAborted(Promise.reject('failed'), signal)).rejects.toBe('failed');
  expect(listenerCount(signal)).toBe(0);
  const waiting = untilAborted(new Promise(() => {}), signal);
  controller.abort('stop');
  await expect(waiting).rejects.toBe('stop');
  await expect(untilAborted(Promise.reject('late'), signal)).rejects.toBe('stop');
});

test('the signal among options is checked', () => {
  const { signal } = new AbortController();
  expect([{ signal }, {}, { signal: null }].map(liveSignalOf)).toEqual([signal, undefined, undefined]);
  expect(() => liveSignalOf({ signal: new AbortController() })).toThrow('got an AbortController');
  expect(() => liveSignalOf({ signal: AbortSignal.abort(new Error('stop')) })).toThrow('stop');
  expect(() => liveSignalOf(signal)).toThrow('{ signal }');
});
