import { Worker } from 'node:worker_threads';
import { IOError } from '@x/buffer';
import { codecs, ConcurrentHashMap, Semaphore } from '@x/concurrent';
import type { Request } from '../commands/request.js';
import type { Meter } from '../io/input.js';
import type { Assignment, Message } from './protocol.js';
import { type Receiver, Sequencer } from './sequencer.js';

/** With this many messages on their way, workers wait: a slow reader of the output must not fill the memory. */
const MESSAGES_IN_FLIGHT = 64;
const METER_INTERVAL_MS = 100;
const LARGEST_TALLY_BYTES = 2 ** 32;
/**
 * Node's loader takes a package.json that it cannot open for one that is absent. This thread has loaded the
 * workers' packages already, so a worker that cannot find one has run out of descriptors.
 */
const OUT_OF_RESOURCES = new Set<unknown>([
  'ERR_WORKER_INIT_FAILED',
  'EMFILE',
  'ENFILE',
  'ERR_MODULE_NOT_FOUND',
]);

export interface PoolOptions {
  script: URL;
  threadCount: number;
  receiver: Receiver;
  meter: Meter;
}

/** Spreads files over worker threads. Resolves to the counts, if the request is for a tally. */
export async function runPool(
  request: Request,
  paths: string[],
  { script, threadCount, receiver, meter }: PoolOptions,
): Promise<Iterable<[string, number]>> {
  const room = new Semaphore(MESSAGES_IN_FLIGHT);
  const totals =
    request.command === 'tally'
      ? new ConcurrentHashMap<string, number>({ values: codecs.number, maxBytes: LARGEST_TALLY_BYTES })
      : undefined;
  const workerData: Assignment = {
    request,
    paths,
    nextFile: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    bytesRead: new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT)),
    room: room.handle,
    totals: totals?.handle,
  };

  const sequencer = new Sequencer(receiver);
  const workers: Worker[] = [];
  const timer = setInterval(
    () => meter.advance(Number(Atomics.exchange(workerData.bytesRead, 0, 0n))),
    METER_INTERVAL_MS,
  );
  try {
    while (workers.length < threadCount) workers.push(new Worker(script, { workerData }));
    await new Promise<void>((resolve, reject) => {
      const stop = (error: unknown): void => {
        for (const worker of workers) worker.off('message', accept);
        reject(error);
      };
      const accept = (message: Message): void => {
        try {
          sequencer.accept(message);
          room.release();
          if (sequencer.concluded === paths.length) resolve();
        } catch (error) {
          stop(error);
        }
      };
      for (const worker of workers) worker.on('message', accept).on('error', stop);
    });
  } catch (error) {
    throw explained(error);
  } finally {
    clearInterval(timer);
    await Promise.all(workers.map((worker) => worker.terminate()));
    sequencer.close();
  }
  return totals ?? [];
}

/** Each thread takes several descriptors, to run and to load its modules, and the system limits both. */
function explained(error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && OUT_OF_RESOURCES.has(error.code))) return error;
  return new IOError('system', `cannot start so many threads; lower --jobs (${error.message})`, {
    cause: error,
  });
}
