/** One case for each value size: putting new keys, getting them, and overwriting them. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { type Contender, Timed } from '../../measure.js';
import type { Case } from '../../report.js';
import type { Entrant, Store } from './stores.js';
import { type Workload, workloads } from './workload.js';

/** A store in a folder of its own, which goes when it is closed. */
function openStore(entrant: Entrant): Store {
  const folder = mkdtempSync(join(tmpdir(), 'bench-filebucket-'));
  const store = entrant.open(folder);
  return {
    ...store,
    async close() {
      await store.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** A CRC of every value. */
function contentsOf(store: Store, keys: string[]): number {
  return keys.reduce((sum, key) => crc32(store.get(key) ?? 'missing', sum), 0);
}

function caseOf({ name, keys }: Workload, contenders: Contender[]): Case {
  return { name, amount: keys.length / 1000, contenders };
}

export function* putCases(entrants: Entrant[]): Generator<Case> {
  for (const workload of workloads()) {
    const { keys, values } = workload;
    const contenders = entrants.map((entrant) => {
      // The harness compares the results of the first run, so only that one is read back.
      let contents: number | undefined;
      const run = async (): Promise<Timed<number>> => {
        const store = openStore(entrant);
        const start = performance.now();
        store.putAll(keys, values);
        const seconds = (performance.now() - start) / 1000;
        contents ??= contentsOf(store, keys);
        await store.close();
        return new Timed(seconds, contents);
      };
      return { name: entrant.name, run };
    });
    yield caseOf(workload, contenders);
  }
}

async function* casesOnFullStores(
  entrants: Entrant[],
  work: (store: Store, workload: Workload, runsSoFar: number) => unknown,
): AsyncGenerator<Case> {
  for (const workload of workloads()) {
    const stores = entrants.map(openStore);
    try {
      const contenders = stores.map((store, index): Contender => {
        let runs = 0;
        return {
          name: entrants[index].name,
          prepare: () => store.putAll(workload.keys, workload.values),
          run: () => work(store, workload, runs++),
          digest: (result) => [result, contentsOf(store, workload.keys)],
        };
      });
      yield caseOf(workload, contenders);
    } finally {
      for (const store of stores) await store.close();
    }
  }
}

export function getCases(entrants: Entrant[]): AsyncGenerator<Case> {
  return casesOnFullStores(entrants, (store, { shuffled }) => store.getAll(shuffled));
}

export function overwriteCases(entrants: Entrant[]): AsyncGenerator<Case> {
  // The values alternate, since SQLite does not write a value that is there already.
  return casesOnFullStores(entrants, (store, { shuffled, values, replacements }, runsSoFar) =>
    store.putAll(shuffled, runsSoFar % 2 === 0 ? replacements : values),
  );
}
