import { once } from 'node:events';
import { MessagePort, Worker } from 'node:worker_threads';
import { Timed } from '../../measure.js';
import { stores } from './stores.js';
import type { Assignment, Order, Outcome } from './worker.js';

async function give(worker: Worker, order: Order): Promise<Outcome> {
  const port = order.do === 'connect' && order.address instanceof MessagePort ? [order.address] : [];
  worker.postMessage(order, port);
  // Only the replies to timed orders are looked at.
  const [outcome] = (await once(worker, 'message')) as [Outcome];
  return outcome;
}

/** Workers that use one store together. */
export class Crew {
  readonly store: string;
  readonly #workers: Worker[];

  constructor(store: string, threads: number) {
    const line = new Int32Array(new SharedArrayBuffer(4));
    this.store = store;
    this.#workers = Array.from({ length: threads }, (_, thread) => {
      const workerData: Assignment = { store, thread, threads, line };
      return new Worker(new URL('worker.js', import.meta.url), { workerData });
    });
  }

  /** Moves to a new, empty store. */
  async renew(folder: string): Promise<void> {
    const address = stores[this.store].create(folder);
    for (const worker of this.#workers) await give(worker, { do: 'connect', address: address() });
  }

  async fill(): Promise<void> {
    for (const worker of this.#workers) await give(worker, { do: 'fill' });
  }

  /** The time from the first start to the last end, and each thread's checksum. */
  async time(order: Order): Promise<Timed<number[]>> {
    const outcomes = await Promise.all(this.#workers.map((worker) => give(worker, order)));
    const start = Math.min(...outcomes.map((outcome) => Number(outcome.start)));
    const end = Math.max(...outcomes.map((outcome) => Number(outcome.end)));
    return new Timed(
      (end - start) / 1e9,
      outcomes.map((outcome) => outcome.checksum),
    );
  }

  async dismiss(): Promise<void> {
    for (const worker of this.#workers) {
      await give(worker, { do: 'close' });
      await worker.terminate();
    }
  }
}
