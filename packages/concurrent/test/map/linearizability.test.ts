import { expect, test } from 'vitest';
import { codecs, ConcurrentHashMap, CyclicBarrier } from '../../src/index.js';
import { sharedInts, spawnAll } from '../threads.js';

/** Applies a call to a plain object, and returns its result. */
function apply(state, { name, key, value }) {
  const old = state[key];
  if (name === 'size') return Object.keys(state).length;
  if (name === 'clear') return Object.keys(state).forEach((each) => delete state[each]);
  if (name === 'merge') return (state[key] = (old ?? 0) + value);
  if (name === 'remove') delete state[key];
  const writes = { put: true, putIfAbsent: old === undefined, replace: old !== undefined };
  if (writes[name]) state[key] = value;
  return old;
}

/** Whether some order of the calls, true to their real-time order, explains their results. */
function isLinearizable(calls, state = {}) {
  const firstEnd = Math.min(...calls.map((call) => call.end));
  const canGoFirst = (call) => {
    const next = { ...state };
    if (call.start > firstEnd || apply(next, call) !== call.result) return false;
    return isLinearizable(calls.toSpliced(calls.indexOf(call), 1), next);
  };
  return calls.length === 0 || calls.some(canGoFirst);
}

test('the checker accepts an overlapping stale read, and rejects a late one', () => {
  const put = { name: 'put', key: 'a', value: 1, result: undefined, start: 0, end: 2 };
  const get = { name: 'get', key: 'a', result: undefined, end: 4 };
  expect(isLinearizable([put, { ...get, start: 1 }])).toBe(true);
  expect(isLinearizable([put, { ...get, start: 3 }])).toBe(false);
});

test('recorded histories are linearizable', async () => {
  const rounds = 600;
  const map = new ConcurrentHashMap({ values: codecs.number, concurrencyLevel: 2, initialCapacity: 0 });
  const record = ({ ConcurrentHashMap, CyclicBarrier, codecs }, { handle, barrier, clock, rounds, id }) => {
    const map = ConcurrentHashMap.from(handle, { values: codecs.number });
    const meeting = CyclicBarrier.from(barrier, { action: () => map.clear() });
    let seed = id + 1;
    const random = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    // Short naps inside the operations make them overlap, however few cores there are.
    for (const name of ['load', 'store']) {
      const original = Atomics[name];
      Atomics[name] = (...given) => {
        if (Math.random() < 0.04) Atomics.wait(clock, 1, 0, 0.01);
        return original(...given);
      };
    }
    const names = ['get', 'get', 'put', 'put', 'putIfAbsent', 'replace', 'remove', 'merge', 'size', 'clear'];
    const perform = ({ name, key, value }) => {
      if (name === 'size') return map.size;
      if (name === 'merge') return map.merge(key, value, (a, b) => a + b);
      return name === 'remove' ? map.remove(key) : map[name](key, value);
    };
    return Array.from({ length: rounds }, () => {
      meeting.wait();
      return Array.from({ length: 4 }, () => {
        const call = { name: names[random(names.length)], key: 'abc'[random(3)], value: random(1000) };
        const start = Atomics.add(clock, 0, 1);
        const result = perform(call);
        return { ...call, result, start, end: Atomics.add(clock, 0, 1) };
      });
    });
  };
  const data = { handle: map.handle, barrier: new CyclicBarrier(3).handle, clock: sharedInts(2), rounds };
  const records = await spawnAll(3, record, data);
  const histories = Array.from({ length: rounds }, (_, round) => records.flatMap((calls) => calls[round]));
  expect(histories.filter((calls) => !isLinearizable(calls))).toEqual([]);
  expect(histories.flat().some((call) => call.end > call.start + 1)).toBe(true);
});
