import { contender, measure } from '../../measure.js';
import { type Case, figure, type Report, type Suite } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { Crew } from './crew.js';
import { ENTRY_COUNT } from './entries.js';
import { comparePassing } from './passing.js';
import { LOCKED_SHAREDMAP, OURS, stores } from './stores.js';

const UNIT = 'million operations/s';
const SCHEDULE = { rounds: 3, turnSeconds: 0 };

const PEERS =
  'Keys are up to 13 characters and values up to 11. sharedmap has four slots for each entry; "locked ' +
  'throughout" holds its exclusive lock for the whole run, its fastest setting, which shuts out every other ' +
  'thread, readers included; @x/concurrent locks and publishes each write by itself. lmdb has ' +
  '`noSync` and `useWritemap`, and one transaction for each thread. postMessage asks a Map on the main ' +
  'thread, one message an operation, with 1,000 in flight. A native Map, private to each thread, is the limit.';

async function* cases(work: 'get' | 'set', folder: string): AsyncGenerator<Case> {
  for (const threads of [1, 2]) {
    const crews = Object.keys(stores).map((store) => new Crew(store, threads));
    try {
      const prepare = async (crew: Crew): Promise<void> => {
        await crew.renew(folder);
        if (work === 'get') await crew.fill();
      };
      const checked = new Set<Crew>();
      const run = async (crew: Crew): ReturnType<Crew['time']> => {
        if (work === 'get') return crew.time({ do: 'get', passes: 1 });
        await crew.renew(folder);
        // Results are compared on the first run, which is not timed.
        const readBack = !checked.has(crew);
        checked.add(crew);
        return crew.time({ do: 'set', readBack });
      };
      yield {
        name: threads === 1 ? 'One thread' : 'Two threads',
        amount: (ENTRY_COUNT * (work === 'get' ? threads : 1)) / 1e6,
        contenders: crews.map((crew) =>
          contender({ name: crew.store, prepare: () => prepare(crew), run: () => run(crew) }),
        ),
      };
    } finally {
      await Promise.all(crews.map((crew) => crew.dismiss()));
    }
  }
}

async function measureScaling(report: Report, folder: string): Promise<void> {
  const title = 'Shared map: scaling of reads';
  if (!report.wants(title)) return;
  const passes = 5;
  const crews = [1, 2].map((threads) => new Crew(OURS, threads));
  try {
    for (const crew of crews) {
      await crew.renew(folder);
      await crew.fill();
    }
    const contenders = crews.map((crew) =>
      contender({
        name: crew.store,
        run: () => crew.time({ do: 'get', passes }),
        digest: (checksums) => new Set(checksums),
      }),
    );
    const seconds = await measure(contenders, { rounds: 9, turnSeconds: 0 });
    const [one, two] = seconds.map((time, i) => ((i + 1) * passes * ENTRY_COUNT) / 1e6 / time);
    report.table(
      title,
      `Each thread gets all 100,000 keys of one map, ${passes} times over, in its own random order.`,
      [UNIT, 'One thread', 'Two threads', 'Ratio'],
      [[OURS, figure(one), figure(two), `${figure(two / one)}×`]],
    );
    const measured = `${figure(two / one)}×`;
    report.target({ work: title, goal: '1.7× on two threads', measured, met: two / one >= 1.7 });
  } finally {
    await Promise.all(crews.map((crew) => crew.dismiss()));
  }
}

export const suite: Suite = async (report) => {
  await withScratchFolder(async (folder) => {
    await report.compare({
      title: 'Shared map: get',
      method: `Each worker gets all 100,000 string keys in random order; checksums of the values agree. ${PEERS}`,
      unit: UNIT,
      cases: cases('get', folder),
      targets: { sharedmap: 2, [LOCKED_SHAREDMAP]: 2, lmdb: 1, postMessage: 5 },
      headline: 'sharedmap',
      ...SCHEDULE,
    });
    await report.compare({
      title: 'Shared map: set',
      method:
        'The workers share out 100,000 string keys and insert them into an empty store that is told that ' +
        'number where it can be; checksums of the values read back agree. The peers are set up as for get.',
      unit: UNIT,
      cases: cases('set', folder),
      targets: { sharedmap: 1.5, [LOCKED_SHAREDMAP]: 1.5, lmdb: 1, postMessage: 5 },
      ...SCHEDULE,
      // Each round has a new store, and the optimizer takes two or three of them to settle.
      rounds: 7,
    });
    await measureScaling(report, folder);
  });
  await comparePassing(report);
};
