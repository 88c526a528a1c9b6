/** Two threads on one store. */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { SharedFileBucket } from '@x/filebucket/shared';
import { type Contender, Timed } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { createLine, race } from '../../starting-line.js';
import type { Order, Post } from './sharing-worker.js';
import { lmdb, lmdbWritemap } from './stores.js';
import { SIZES, SIZES_TEXT } from './workload.js';

const OURS = 'SharedFileBucket';

/** Two workers, and the store that they are connected to. */
class Pair {
  readonly name: string;
  #workers: Worker[] = [];
  #folder: string | undefined;
  #bucket: SharedFileBucket | undefined;

  constructor(name: string) {
    this.name = name;
  }

  start(workload: string): void {
    const line = createLine();
    this.#workers = [0, 1].map((thread) => {
      const workerData: Post = { workload, thread, line };
      return new Worker(new URL('sharing-worker.js', import.meta.url), { workerData });
    });
  }

  /** Moves to a new store, and puts every value in it. */
  async fill(): Promise<Timed<number[]>> {
    await this.#discardStore();
    const folder = (this.#folder = mkdtempSync(join(tmpdir(), 'bench-filebucket-')));
    if (this.name === OURS) this.#bucket = new SharedFileBucket({ directory: folder, mapped: true });
    await this.#tell(this.#bucket?.handle ?? { folder, usesWritemap: this.name === lmdbWritemap.name });
    return race(this.#workers, 'put');
  }

  get(): Promise<Timed<number[]>> {
    return race(this.#workers, 'get');
  }

  async dismiss(): Promise<void> {
    await this.#discardStore();
    for (const worker of this.#workers) await worker.terminate();
  }

  async #discardStore(): Promise<void> {
    if (this.#folder === undefined) return;
    await this.#tell('close');
    this.#bucket?.close();
    rmSync(this.#folder, { recursive: true });
  }

  async #tell(order: Order): Promise<void> {
    for (const worker of this.#workers) {
      worker.postMessage(order);
      await once(worker, 'message');
    }
  }
}

function putter(pair: Pair, workload: string): Contender {
  // The harness compares the results of the first run, so only that one is read back.
  let checksums: number[] | undefined;
  const run = async (): Promise<Timed<number[]>> => {
    const { seconds } = await pair.fill();
    return new Timed(seconds, (checksums ??= (await pair.get()).result));
  };
  return { name: pair.name, prepare: () => pair.start(workload), run };
}

function getter(pair: Pair, workload: string): Contender {
  const prepare = async (): Promise<void> => {
    pair.start(workload);
    await pair.fill();
  };
  return { name: pair.name, prepare, run: () => pair.get() };
}

async function* cases(contenderFor: typeof putter, passes: number): AsyncGenerator<Case> {
  for (const { name, count } of SIZES) {
    const pairs = [OURS, lmdb.name, lmdbWritemap.name].map((store) => new Pair(store));
    try {
      yield {
        name,
        amount: (passes * count) / 1000,
        contenders: pairs.map((pair) => contenderFor(pair, name)),
      };
    } finally {
      for (const pair of pairs) await pair.dismiss();
    }
  }
}

export async function compareSharing(report: Report): Promise<void> {
  const shared = { unit: 'thousand values/s', targets: { [lmdb.name]: 1, [lmdbWritemap.name]: 1 } };
  await report.compare({
    title: 'SharedFileBucket: putting from two threads',
    method:
      `Two workers each put half of the values (${SIZES_TEXT}) into one empty store; they are then read back, ` +
      'untimed, and their lengths and end bytes compared. SharedFileBucket has checksums on, and publishes each ' +
      'value by itself. lmdb is set up as above, with one transaction for each thread.',
    cases: cases(putter, 1),
    turnSeconds: 0,
    ...shared,
  });
  await report.compare({
    title: 'SharedFileBucket: getting from two threads',
    method:
      'Each of two workers reads every key of the same data into an array of its own, with `mapped: true`.',
    cases: cases(getter, 2),
    turnSeconds: 0.1,
    ...shared,
  });
}
