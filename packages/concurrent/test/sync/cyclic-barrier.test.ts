import { expect, test } from 'vitest';
import { CyclicBarrier } from '../../src/index.js';
import { sharedInts, spawnAll, thrownBy, withCode } from '../threads.js';

test('workers keep in step, and the action runs once a round before any goes on', async () => {
  const counts = sharedInts(2);
  const work = async ({ CyclicBarrier }, { handle, counts, id }) => {
    const barrier = CyclicBarrier.from(handle, {
      action: () => (counts[1] += Atomics.exchange(counts, 0, 0)),
    });
    const indexes = [];
    for (let round = 1; round <= 500; round++) {
      Atomics.add(counts, 0, 1);
      indexes.push(id ? barrier.wait() : await barrier.waitAsync());
      if (counts[1] !== round * 3) throw new Error(`round ${round} counted ${counts[1]}`);
    }
    return indexes;
  };
  const [a, b, c] = await spawnAll(3, work, { handle: new CyclicBarrier(3).handle, counts });
  expect(a.map((index, round) => new Set([index, b[round], c[round]]))).toEqual(
    a.map(() => new Set([0, 1, 2])),
  );
});

test('with more threads than parties, each round takes exactly its share', async () => {
  const work = ({ CyclicBarrier, sleep }, { handle, left }) => {
    const barrier = CyclicBarrier.from(handle, { action: () => sleep(0.1) });
    const indexes = [];
    while (Atomics.sub(left, 0, 1) > 0) indexes.push(barrier.wait());
    return indexes;
  };
  const indexes = await spawnAll(4, work, {
    handle: new CyclicBarrier(2).handle,
    left: sharedInts(1).fill(800),
  });
  expect([0, 1].map((index) => indexes.flat().filter((it) => it === index).length)).toEqual([400, 400]);
});

test('the tasks of one thread can be the parties', async () => {
  const barrier = new CyclicBarrier(3);
  const waits = Array.from({ length: 5 }, () => barrier.waitAsync());
  expect([barrier.parties, barrier.waiting, barrier.wait()]).toEqual([3, 2, 0]);
  expect(await Promise.all(waits)).toEqual([2, 1, 0, 2, 1]);
});

test('a timeout breaks the barrier for all, until reset', async () => {
  const barrier = new CyclicBarrier(3);
  const other = barrier.waitAsync();
  expect(thrownBy(() => barrier.wait(2))).toMatchObject(withCode('timeout'));
  await expect(other).rejects.toMatchObject(withCode('broken'));
  expect([barrier.broken, barrier.waiting, thrownBy(() => barrier.wait()).code]).toEqual([true, 0, 'broken']);
  barrier.reset();
  expect(barrier.broken).toBe(false);
  await expect(barrier.waitAsync({ timeout: 2 })).rejects.toMatchObject(withCode('timeout'));
});

test.each(['before', 'during'])('an abort %s the wait breaks the barrier', async (when) => {
  const barrier = new CyclicBarrier(3);
  const controller = new AbortController();
  const other = barrier.waitAsync();
  if (when === 'before') controller.abort('stop');
  const aborted = barrier.waitAsync({ signal: controller.signal });
  controller.abort('stop');
  await expect(aborted).rejects.toBe('stop');
  await expect(other).rejects.toMatchObject(withCode('broken'));
});

test('an abort breaks the barrier at once, so the next party cannot pass with the aborted one', async () => {
  const barrier = new CyclicBarrier(2);
  const controller = new AbortController();
  const aborted = barrier.waitAsync({ signal: controller.signal });
  controller.abort('stop');
  expect(thrownBy(() => barrier.wait())).toMatchObject(withCode('broken'));
  barrier.reset();
  await expect(aborted).rejects.toBe('stop');
  expect(barrier.broken).toBe(false);
});

test('an abort after the round has passed changes nothing', async () => {
  const barrier = new CyclicBarrier(2);
  const controller = new AbortController();
  const first = barrier.waitAsync({ signal: controller.signal });
  barrier.wait();
  controller.abort();
  expect([await first, barrier.broken]).toEqual([1, false]);
});

test('a party that wakes rounds later learns the outcome of its own', async () => {
  const barrier = new CyclicBarrier(2);
  const outcomes = [];
  for (let i = 0; i < 20; i++) {
    outcomes.push(barrier.waitAsync().catch((error) => error.code));
    if (i % 2) barrier.reset();
    else barrier.wait();
  }
  expect(await Promise.all(outcomes)).toEqual(outcomes.map((_, i) => (i % 2 ? 'broken' : 1)));
});

test.each([
  ['throws', () => JSON.parse('{'), { name: 'SyntaxError' }],
  ['is async', async () => {}, { name: 'TypeError' }],
  ['waits at the barrier', (barrier) => barrier.wait(), withCode('reentrant')],
  [
    'waits through another handle',
    (barrier) => CyclicBarrier.from(barrier.handle, { action() {} }).wait(0),
    withCode('reentrant'),
  ],
])('an action that %s breaks the barrier', async (_, action, error) => {
  const barrier = new CyclicBarrier(2, { action: () => action(barrier) });
  const first = barrier.waitAsync();
  expect(thrownBy(() => barrier.wait())).toMatchObject(error);
  await expect(first).rejects.toMatchObject(withCode('broken'));
});

test('bad arguments are refused, and so is a handle without its action', () => {
  expect(() => new CyclicBarrier(0)).toThrow(RangeError);
  expect(() => new CyclicBarrier(1, () => {})).toThrow('options must be an object');
  expect(() => CyclicBarrier.from(new CyclicBarrier(1, { action() {} }).handle)).toThrow('has an action');
});
