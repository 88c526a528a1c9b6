import { once } from 'node:events';
import { MessagePort, Worker } from 'node:worker_threads';
import type { Timed } from '../../measure.js';
import { createLine, race } from '../../starting-line.js';
import { stores } from './stores.js';
import type { Assignment, Order } from './worker.js';

async function give(worker: Worker, order: Order): Promise<void> {
  const port = order.do === 'connect' && order.address instanceof MessagePort ? [order.address] : [];
  worker.postMessage(order, port);
  await once(worker, 'message');
}

/** Workers that use one store together. */
export class Crew {
  readonly store: string;
  readonly #threads: number;
  #workers: Worker[] = [];

  constructor(store: string, threads: number) {
    this.store = store;
    this.#threads = threads;
  }

  #start(): void {
    const { store } = this;
    const threads = this.#threads;
    const line = createLine();
    this.#workers = Array.from({ length: threads }, (_, thread) => {
      const workerData: Assignment = { store, thread, threads, line };
      return new Worker(new URL('worker.js', import.meta.url), { workerData });
    });
  }

  /** Moves to a new, empty store. */
  async renew(folder: string): Promise<void> {
    if (this.#workers.length === 0) this.#start();
    const address = stores[this.store].create(folder);
    for (const worker of this.#workers) await give(worker, { do: 'connect', address: address() });
  }

  async fill(): Promise<void> {
    for (const worker of this.#workers) await give(worker, { do: 'fill' });
  }

  /** The time from the first start to the last end, and each thread's checksum. */
  async time(order: Order): Promise<Timed<number[]>> {
    return race(this.#workers, order);
  }

  async dismiss(): Promise<void> {
    for (const worker of this.#workers) {
      await give(worker, { do: 'close' });
      await worker.terminate();
    }
  }
}
