import { MessagePort, Worker } from 'node:worker_threads';
import type { Case, Report } from '../../report.js';
import type { Post } from './channel-worker.js';
import { channels, MESSAGE_BYTES } from './channels.js';
import { createLine, race } from '../../starting-line.js';

const COUNT = 300_000;

function startPair(channel: string): Worker[] {
  const line = createLine();
  return channels[channel].create().map((end, index) => {
    const workerData: Post = { channel, role: index === 0 ? 'send' : 'receive', end, line };
    const transferList = end instanceof MessagePort ? [end] : [];
    return new Worker(new URL('channel-worker.js', import.meta.url), { workerData, transferList });
  });
}

async function* cases(): AsyncGenerator<Case> {
  const pairs = Object.keys(channels).map((name) => ({ name, workers: new Array<Worker>() }));
  try {
    const contenders = pairs.map(({ name, workers }) => ({
      name,
      prepare: () => workers.push(...startPair(name)),
      run: () => race(workers, COUNT),
    }));
    yield { name: `${MESSAGE_BYTES} bytes`, amount: COUNT / 1e6, contenders };
  } finally {
    await Promise.all(pairs.flatMap(({ workers }) => workers.map((worker) => worker.terminate())));
  }
}

export async function comparePassing(report: Report): Promise<void> {
  await report.compare({
    title: 'Queue: messages between two threads',
    method:
      'One worker sends 300,000 messages to another, one a call, and each arrives as an array of the ' +
      'consumer’s own; checksums of the messages and their order agree. The queue, with `put` and `take`, and ' +
      'ringbuf.js have 64 KiB. ringbuf.js serves one producer and one consumer, knows no message boundaries, ' +
      'and spins while it waits; with "one array" it does less, and pops every message into the same array. ' +
      'postMessage has a channel of its own, which the consumer polls with `receiveMessageOnPort`.',
    unit: 'million messages/s',
    cases: cases(),
    targets: { postMessage: 8, 'ringbuf.js': 1, 'ringbuf.js, one array': 1 },
    rounds: 7,
    turnSeconds: 0,
  });
}
