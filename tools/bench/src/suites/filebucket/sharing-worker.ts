/** One of two threads that use a store together. */
import { parentPort, workerData } from 'node:worker_threads';
import { type SharedBucketHandle, SharedFileBucket } from '@x/filebucket/shared';
import { type Lap, StartingLine } from '../../starting-line.js';
import { lmdb, lmdbWritemap, type Store, storeOn } from './stores.js';
import { workloadNamed } from './workload.js';

export interface Post {
  workload: string;
  thread: number;
  line: Int32Array;
}

export type Address = SharedBucketHandle | { folder: string; usesWritemap: boolean };

/** An address is an order to connect to it. */
export type Order = Address | 'put' | 'get' | 'close';

// The pair passes a Post.
const { workload, thread, line } = workerData as Post;
const { keys, values, shuffled } = workloadNamed(workload);
const isOwn = (_: unknown, index: number): boolean => index % 2 === thread;
const [ownKeys, ownValues] = [keys.filter(isOwn), values.filter(isOwn)];
const toRead = thread === 0 ? shuffled : shuffled.toReversed();
const startingLine = new StartingLine(line, 2);
let store: Store | undefined;

function connect(address: Address): Store {
  if ('kind' in address) return storeOn(SharedFileBucket.from(address));
  return (address.usesWritemap ? lmdbWritemap : lmdb).open(address.folder);
}

async function carryOut(order: Order): Promise<Lap | null> {
  if (order === 'close') await store?.close();
  if (typeof order === 'object') store = connect(order);
  if (order !== 'put' && order !== 'get') return null;
  const start = startingLine.start();
  if (order === 'put') store?.putAll(ownKeys, ownValues);
  const checksum = order === 'get' ? (store?.getAll(toRead) ?? 0) : 0;
  return { start, end: process.hrtime.bigint(), checksum };
}

parentPort?.on('message', (order: Order) => {
  void carryOut(order).then((lap) => parentPort?.postMessage(lap));
});
