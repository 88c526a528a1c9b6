/** One thread of a crew: carries out orders, and reports when it began and ended the timed part. */
import { parentPort, workerData } from 'node:worker_threads';
import { entriesFor } from './entries.js';
import { type Lap, StartingLine } from '../../starting-line.js';
import { type Client, stores } from './stores.js';

export interface Assignment {
  store: string;
  thread: number;
  threads: number;
  /** Counts arrivals at the starting line. */
  line: Int32Array;
}

export type Order =
  | { do: 'connect'; address: unknown }
  | { do: 'get'; passes: number }
  | { do: 'set'; readBack: boolean }
  | { do: 'fill' }
  | { do: 'close' };

// The crew passes an Assignment.
const { store, thread, threads, line } = workerData as Assignment;
const share = entriesFor(thread, threads, 1);
const everything = entriesFor(0, 1, 2 + thread);
let client: Client | undefined;
const startingLine = new StartingLine(line, threads);

async function carryOut(order: Order): Promise<Lap | null> {
  if (order.do === 'connect' || order.do === 'close') {
    await client?.close?.();
    client = order.do === 'connect' ? stores[store].connect(order.address) : undefined;
    return null;
  }
  if (client === undefined) throw new Error(`told to ${order.do} before connecting`);
  if (order.do === 'fill') {
    await client.setAll(stores[store].unshared ? entriesFor(0, 1, 1) : share);
    return null;
  }
  const start = startingLine.start();
  if (order.do === 'get') {
    let checksum = 0;
    for (let pass = 0; pass < order.passes; pass++) checksum += await client.getAll(everything.keys);
    return { start, end: process.hrtime.bigint(), checksum: checksum / order.passes };
  }
  await client.setAll(share);
  const end = process.hrtime.bigint();
  return { start, end, checksum: order.readBack ? await client.getAll(share.keys) : 0 };
}

parentPort?.on('message', (order: Order) => {
  void carryOut(order).then((outcome) => parentPort?.postMessage(outcome));
});
