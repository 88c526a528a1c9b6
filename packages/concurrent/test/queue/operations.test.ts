import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BlockingQueue, codecs, Lock, TimeUnit } from '../../src/index.js';
import { isPending, thrownBy, withCode } from '../threads.js';

const roomFor = (length) => 8 + Math.ceil(length / 8) * 8;

test('behaves as a bounded list under any offers, polls and drains, through two objects', () => {
  const step = fc.tuple(fc.constantFrom('offer', 'offer', 'poll', 'drain'), fc.nat(1), fc.nat(300));
  const property = fc.property(
    fc.integer({ min: 1, max: 600 }),
    fc.array(step, { size: 'large' }),
    (capacityBytes, steps) => {
      const first = new BlockingQueue({ capacityBytes, values: codecs.bytes });
      const queues = [first, BlockingQueue.from(first.handle, { values: codecs.bytes })];
      const model = [];
      steps.forEach(([call, which, number], serial) => {
        const queue = queues[which];
        if (call === 'poll') return expect(queue.poll()).toEqual(model.shift());
        if (call === 'drain') return expect(queue.drain(number % 3)).toEqual(model.splice(0, number % 3));
        const value = Uint8Array.from(
          { length: which + (number % (capacityBytes + 1)) },
          (_, i) => serial + i,
        ).subarray(which);
        const fits =
          [...model, value].reduce((sum, { length }) => sum + roomFor(length), 0) <= roomFor(capacityBytes);
        if (fits) model.push(value);
        return expect([queue.offer(value), queue.size]).toEqual([fits, model.length]);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('positions start again from zero after 4 GiB of messages', () => {
  const queue = new BlockingQueue({ capacityBytes: 100 });
  // Head, tail and the producers' copy of the head: a few laps before the end.
  const words = new Int32Array(queue.handle.buffer);
  words[33] = words[64] = words[96] = 2 ** 30 - 200;
  queue.put('0');
  for (let i = 1; i < 200; i++) {
    queue.put(`${i}`);
    expect([queue.size, queue.take()]).toEqual([2, `${i - 1}`]);
  }
  expect(words[64]).toBeLessThan(1000);
});

test.each([
  ['string', ['', 'é😀', '\ud800 alone', 'x'.repeat(100_000)]],
  ['number', [0, -0, NaN, Infinity]],
  ['json', [{ a: [null] }, false, 0, '']],
])('values of the %s codec arrive as they were sent', (name, values) => {
  const queue = new BlockingQueue({ values: codecs[name] });
  values.forEach(queue.put.bind(queue));
  queue.close();
  expect([...queue]).toEqual(values);
});

test('bytes that were taken are the consumer’s own', () => {
  const queue = new BlockingQueue({ values: codecs.bytes });
  for (const byte of [1, 2, 3]) queue.put(Buffer.of(byte));
  expect(queue.drain().map((bytes) => [...new Uint8Array(bytes.buffer)])).toEqual([[1], [2], [3]]);
});

test('a value that can never fit is refused at once, by every way to put', async () => {
  const queue = new BlockingQueue({ capacityBytes: 4 });
  queue.put('full');
  const message = 'a value of 5 bytes can never fit: capacityBytes is 4';
  expect(() => queue.put('large')).toThrow(message);
  expect(() => queue.offer('large', Infinity)).toThrow(RangeError);
  await expect(queue.putAsync('large')).rejects.toThrow(message);
});

test('when time runs out, nothing is put or taken', async () => {
  const queue = new BlockingQueue({ capacityBytes: 1 });
  expect([queue.poll(200, TimeUnit.Microseconds), await queue.takeAsync({ timeout: 1 })]).toEqual([
    undefined,
    undefined,
  ]);
  queue.put('a');
  expect([queue.offer('b', 1), await queue.putAsync('c', { timeout: 1 })]).toEqual([false, false]);
  expect([queue.poll(), queue.poll()]).toEqual(['a', undefined]);
});

describe('close', () => {
  test('consumers drain the queue and then get null, and producers get an error', async () => {
    const queue = new BlockingQueue();
    queue.put('last');
    BlockingQueue.from(queue.handle)[Symbol.dispose]();
    queue.close();
    expect(thrownBy(() => queue.put('late'))).toMatchObject(withCode('closed'));
    expect(thrownBy(() => queue.offer('late'))).toMatchObject(withCode('closed'));
    await expect(queue.putAsync('late')).rejects.toMatchObject(withCode('closed'));
    expect([queue.closed, queue.take(), queue.take(), queue.poll(), await queue.takeAsync()]).toEqual([
      true,
      'last',
      null,
      null,
      null,
    ]);
  });

  test('it ends the waits of both sides', async () => {
    const [empty, full] = [new BlockingQueue(), new BlockingQueue({ capacityBytes: 1 })];
    full.put('a');
    const outcomes = Promise.allSettled([
      empty.takeAsync(),
      empty.takeAsync(),
      full.putAsync('b'),
      full.putAsync('c'),
    ]);
    empty.close();
    full.close();
    expect((await outcomes).map(({ value, reason }) => reason?.code ?? value)).toEqual([
      null,
      null,
      'closed',
      'closed',
    ]);
  });

  test('leaving a loop leaves the queue open, and takes nothing more', async () => {
    const queue = new BlockingQueue();
    for (const value of 'abc') queue.put(value);
    const [first] = queue;
    for await (const value of queue) if (value) break;
    expect([first, queue.closed, queue.drain()]).toEqual(['a', false, ['c']]);
  });
});

describe('async calls', () => {
  test('puts that nobody awaits keep their order, and their bytes', async () => {
    const queue = new BlockingQueue({ capacityBytes: 40, values: codecs.bytes });
    const reused = new Uint8Array(40);
    const puts = Array.from({ length: 500 }, (_, i) =>
      queue.putAsync(reused.fill(i).subarray(0, 1 + ((i * 7) % 40))),
    );
    void Promise.all(puts).then(() => queue.close());
    const taken = [];
    for await (const [byte] of queue) taken.push(byte);
    expect(taken).toEqual(puts.map((_, i) => i % 256));
  });

  test('an offer does not overtake an earlier putAsync', async () => {
    const queue = new BlockingQueue({ capacityBytes: 24 });
    queue.put('x'.repeat(24));
    const waiting = queue.putAsync('a');
    queue.take();
    expect([queue.offer('b'), await waiting, queue.drain()]).toEqual([true, true, ['a', 'b']]);
  });

  test('an aborted take loses no message, whichever comes first', async () => {
    const queue = new BlockingQueue();
    for (let turns = 0; turns < 6; turns++) {
      const controller = new AbortController();
      const take = queue.takeAsync({ signal: controller.signal }).catch(() => queue.poll());
      queue.put(`${turns}`);
      for (let turn = 0; turn < turns; turn++) await setImmediate();
      controller.abort();
      expect([await take, queue.size]).toEqual([`${turns}`, 0]);
    }
  });

  test('an aborted put adds nothing, and holds up nobody', async () => {
    const queue = new BlockingQueue({ capacityBytes: 24 });
    const other = BlockingQueue.from(queue.handle);
    queue.put('a');
    const controller = new AbortController();
    const large = queue.putAsync('x'.repeat(24), { signal: controller.signal });
    // Small values must not keep the large one from ever finding room.
    const small = other.putAsync('b');
    expect(await isPending(small)).toBe(true);
    controller.abort(new Error('stop'));
    await expect(large).rejects.toThrow('stop');
    expect([await small, queue.drain()]).toEqual([true, ['a', 'b']]);
  });
});

test('an idle waiter sleeps, and does not poll', async () => {
  const spies = ['load', 'wait', 'waitAsync'].map((name) => vi.spyOn(Atomics, name));
  onTestFinished(() => vi.restoreAllMocks());
  const [load, wait, waitAsync] = spies;
  const queue = new BlockingQueue();
  const take = queue.takeAsync();
  load.mockClear();
  expect([await isPending(take), load.mock.calls.length, waitAsync.mock.calls.length]).toEqual([true, 0, 1]);
  queue.put('done');
  await take;

  load.mockRestore();
  wait.mockClear();
  queue.poll(100);
  // The system may end a sleep a moment early.
  expect(wait.mock.calls.length).toBeLessThan(5);
});

test('a value that the codec cannot read costs drain no other', () => {
  const values = { encode: String, decode: (bytes) => JSON.parse(Buffer.from(bytes).toString()) };
  const queue = new BlockingQueue({ values });
  for (const value of [1, 'bad', 3]) queue.put(value);
  expect(queue.drain()).toEqual([1]);
  expect(() => queue.drain()).toThrow(SyntaxError);
  expect(queue.drain()).toEqual([3]);
});

test.each([
  [() => new BlockingQueue(1024), 'options must be an object, got 1024'],
  [() => new BlockingQueue({ capacityBytes: 0 }), 'capacityBytes must be an integer from 1'],
  [() => new BlockingQueue().put(null), 'neither null nor undefined'],
  [() => new BlockingQueue().drain(-1), 'max must be'],
  [() => BlockingQueue.from(new Lock().handle), 'the handle of a BlockingQueue'],
  [() => BlockingQueue.from(new BlockingQueue({ values: codecs.json }).handle), 'the queue\'s "json" codec'],
])('misuse is refused: %s', (call, message) => {
  expect(call).toThrow(message);
});
