import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BlockingQueue, codecs } from '../../src/index.js';
import { supervise } from '../../src/node.js';
import { eventually, sharedInts, spawn, spawnAll } from '../threads.js';

/** Ample for a machine whose cores are all busy, where each hand-over waits for the scheduler. */
const timeout = 600_000;

/** A message is its producer, its number in three bytes, and filler of a length and value that follow from these. */
async function produce({ BlockingQueue, codecs }, { handle, id, count, progress, waitsAsync }) {
  const queue = BlockingQueue.from(handle, { values: codecs.bytes });
  const ofLength = Array.from({ length: 13 }, (_, filler) => new Uint8Array(4 + filler));
  for (let number = 0; number < count; number++) {
    const message = ofLength[number % 13].fill(id + number);
    message.set([id, number, number >> 8, number >> 16]);
    if (waitsAsync && number % 1000 < 20) await queue.putAsync(message);
    else queue.put(message);
    Atomics.store(progress, id, number + 1);
  }
}

/** Counts each message in `seen`, and each one that is torn or out of order in `faults`. */
async function consume({ BlockingQueue, codecs }, { handle, id, count, seen, faults, taken, waitsAsync }) {
  const queue = BlockingQueue.from(handle, { values: codecs.bytes });
  const last = [];
  for (let step = 0; ; step++) {
    const message = waitsAsync && step % 1000 < 20 ? await queue.takeAsync() : queue.take();
    if (message === null) return;
    const producer = message[0];
    const number = message[1] | (message[2] << 8) | (message[3] << 16);
    const isWhole =
      message.length === 4 + (number % 13) &&
      message.every((byte, at) => at < 4 || byte === (producer + number) % 256);
    if (!isWhole || number <= last[producer]) Atomics.add(faults, 0, 1);
    last[producer] = number;
    Atomics.add(seen, producer * count + number, 1);
    Atomics.add(taken, id, 1);
  }
}

function setUp(producers, count) {
  const queue = new BlockingQueue({ capacityBytes: 512, values: codecs.bytes });
  const seen = new Uint8Array(new SharedArrayBuffer(producers * count));
  const counters = { progress: sharedInts(64), taken: sharedInts(64), faults: sharedInts(1) };
  return { queue, data: { handle: queue.handle, count, seen, ...counters } };
}

test(
  'a million messages through 512 bytes: none is lost, repeated, torn or out of order',
  { timeout },
  async () => {
    const { queue, data } = setUp(2, 500_000);
    const consumers = spawnAll(2, consume, { ...data, waitsAsync: true });
    await spawnAll(2, produce, { ...data, waitsAsync: true });
    queue.close();
    await consumers;
    expect([data.faults[0], data.seen.findIndex((times) => times !== 1), queue.size]).toEqual([0, -1, 0]);
  },
);

test(
  'fifty workers killed at random moments lose at most the message that each had taken',
  { timeout },
  async () => {
    const pairs = 25;
    const { queue, data } = setUp(pairs + 1, 2 ** 20);
    const survivor = spawn(consume, { ...data, id: pairs });
    for (let id = 0; id < pairs; id++) {
      const workers = [produce, consume].map((main) => spawn(main, { ...data, id }).worker);
      for (const worker of workers) supervise(worker, queue);
      await eventually(() => data.taken[id] > 0 || data.progress[id] === data.count);
      for (const worker of id % 2 ? workers : workers.toReversed()) {
        await setTimeout(id % 3);
        await worker.terminate();
      }
    }
    await spawn(produce, { ...data, id: pairs, count: 1000 }).result;
    queue.close();
    await survivor.result;

    const tally = { lost: 0, repeated: 0, invented: 0 };
    for (let id = 0; id <= pairs; id++) {
      const times = data.seen.subarray(id * data.count, (id + 1) * data.count);
      const accepted = data.progress[id];
      tally.lost += times.subarray(0, accepted).filter((each) => each === 0).length;
      tally.repeated += times.subarray(0, accepted + 1).filter((each) => each > 1).length;
      // The message that a producer died with may have arrived, but no later one.
      tally.invented += Number(Buffer.from(times.subarray(accepted + 1)).includes(1));
    }
    expect([data.faults[0], tally.repeated, tally.invented, data.progress[pairs]]).toEqual([0, 0, 0, 1000]);
    expect(tally.lost).toBeLessThanOrEqual(pairs);
  },
);

test('a thread that may not block uses the calls that do not', async () => {
  const queue = new BlockingQueue({ capacityBytes: 4 });
  const page = async ({ BlockingQueue }, handle) => {
    process.getBuiltinModule = undefined;
    Atomics.wait = () => {
      throw new TypeError('Atomics.wait cannot be called in this context');
    };
    const queue = BlockingQueue.from(handle);
    const results = [queue.offer('a'), queue.offer('b'), queue.poll(), queue.poll()];
    void queue.putAsync('c');
    void queue.putAsync('d');
    results.push(await queue.takeAsync(), await queue.takeAsync());
    try {
      queue.take();
    } catch (error) {
      results.push(error.name);
    }
    return results;
  };
  expect(await spawn(page, queue.handle).result).toEqual([
    true,
    false,
    'a',
    undefined,
    'c',
    'd',
    'TypeError',
  ]);
});
