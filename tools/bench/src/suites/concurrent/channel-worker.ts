/** One end of a channel. It answers each order with the times of its work. */
import { parentPort, workerData } from 'node:worker_threads';
import { channels } from './channels.js';
import { type Lap, StartingLine } from '../../starting-line.js';

export interface Post {
  channel: string;
  role: 'send' | 'receive';
  end: unknown;
  line: Int32Array;
}

// `comparePassing` passes a Post.
const { channel, role, end, line } = workerData as Post;
const startingLine = new StartingLine(line, 2);

parentPort?.on('message', (count: number) => {
  const start = startingLine.start();
  const checksum = channels[channel][role](end, count) ?? 0;
  parentPort?.postMessage({ start, end: process.hrtime.bigint(), checksum } satisfies Lap);
});
