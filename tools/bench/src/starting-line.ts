/** Times work that several threads do at once. */
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { Timed } from './measure.js';

/** One thread's part of the work. */
export interface Lap {
  start: bigint;
  end: bigint;
  checksum: number;
}

export class StartingLine {
  readonly #arrivals: Int32Array;
  readonly #threads: number;
  #expected = 0;

  /** @param arrivals From `createLine`, the same for all the threads. */
  constructor(arrivals: Int32Array, threads: number) {
    this.#arrivals = arrivals;
    this.#threads = threads;
  }

  /** Spins until all are here, because waking a sleeping thread takes long enough to skew the start. */
  start(): bigint {
    this.#expected += this.#threads;
    Atomics.add(this.#arrivals, 0, 1);
    while (Atomics.load(this.#arrivals, 0) < this.#expected);
    return process.hrtime.bigint();
  }
}

export function createLine(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** The time from the first start to the last end, and each thread's checksum. */
function timeOf(laps: Lap[]): Timed<number[]> {
  const start = Math.min(...laps.map((lap) => Number(lap.start)));
  const end = Math.max(...laps.map((lap) => Number(lap.end)));
  return new Timed(
    (end - start) / 1e9,
    laps.map((lap) => lap.checksum),
  );
}

/** Gives each worker the order, and waits for its lap. */
export async function race(workers: Worker[], order: unknown): Promise<Timed<number[]>> {
  const laps = workers.map(async (worker) => {
    worker.postMessage(order);
    // Each worker answers with a Lap.
    return ((await once(worker, 'message')) as [Lap])[0];
  });
  return timeOf(await Promise.all(laps));
}
