/** Stops a call before each of its atomic steps: dead, or to let another thread's calls run there. */
import { expect, test } from 'vitest';
import { BlockingQueue } from '../../src/index.js';
import { thisThread } from '../../src/shared/thread.js';

const DEATH = new Error('dead');
const STEPS = ['load', 'store', 'add', 'or', 'compareExchange'];

/** Runs `call`, and `interrupt` before its atomic step number `step`. Returns whether it came that far. */
function interrupted(call, step, interrupt) {
  const originals = Object.fromEntries(STEPS.map((name) => [name, Atomics[name]]));
  let left = step;
  for (const name of STEPS) {
    Atomics[name] = (...given) => {
      if (left-- === 0) interrupt();
      return originals[name](...given);
    };
  }
  try {
    call();
  } catch (error) {
    if (error !== DEATH) throw error;
  } finally {
    Object.assign(Atomics, originals);
  }
  return left < 0;
}

function die() {
  throw DEATH;
}

/** A queue whose next message crosses the end of the ring. */
function setUp() {
  const queue = new BlockingQueue({ capacityBytes: 64 });
  queue.put('x'.repeat(32));
  queue.put('old');
  queue.take();
  return [queue, BlockingQueue.from(queue.handle)];
}

const byText = (a, b) => a.localeCompare(b);
const long = 'a message that wraps';

test.each([
  ['put', (queue) => queue.put(long), ['old', long]],
  ['take', (queue) => queue.take(), []],
])('a %s that dies has happened wholly or not at all, and blocks nobody', (_, call, after) => {
  const outcomes = new Set();
  for (let step = 0, died = true; died; step++) {
    const [queue, victim] = setUp();
    died = interrupted(() => call(victim), step, die);
    queue.recover(thisThread());
    const { size } = queue;
    const left = queue.drain();
    outcomes.add(left.join());
    expect([size, queue.offer('y'.repeat(64)), queue.poll()]).toEqual([left.length, true, 'y'.repeat(64)]);
  }
  expect([...outcomes]).toEqual(['old', after.join()]);
});

test('a take that is overtaken, and whose message is written over, takes a later one', () => {
  for (let step = 0, reached = true; reached; step++) {
    const [queue, slow] = setUp();
    const sent = ['old'];
    const taken = [];
    const overtake = () => {
      for (let i = 0; i < 9; i++) {
        taken.push(...queue.drain());
        sent.push(`${i}`.repeat(5 * i + 1));
        queue.put(sent.at(-1));
      }
    };
    reached = interrupted(() => taken.push(slow.poll()), step, overtake);
    expect([...taken, ...queue.drain()].sort(byText)).toEqual(sent.sort(byText));
  }
});

test('a put that meets a close is either delivered or refused', () => {
  const outcomes = new Set();
  for (let step = 0, reached = true; reached; step++) {
    const [queue, producer] = setUp();
    let outcome = 'accepted';
    const put = () => {
      try {
        producer.put(long);
      } catch (error) {
        outcome = error.code;
      }
    };
    reached = interrupted(put, step, () => queue.close());
    outcomes.add(`${outcome} ${queue.size}`);
  }
  expect([...outcomes]).toEqual(['closed 1', 'accepted 2']);
});
