import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Comparison, figure, type Report, type Suite } from '../../report.js';
import type { Usage } from './many-keys.js';
import { getCases, overwriteCases, putCases } from './races.js';
import { compareSharing } from './sharing.js';
import { sqliteIsUsable } from './sqlite-addon.js';
import { bucketEntrant, type Entrant, lmdb, lmdbWritemap, sqlite } from './stores.js';
import { SIZES_TEXT } from './workload.js';

const MANY_KEYS = 20_000_000;
/** To read them all back would take longer than the rest of the suite. */
const READ_STRIDE = 20;
const MEGABYTE = 1e6;

interface Race extends Omit<Comparison, 'cases' | 'unit'> {
  ours: Entrant[];
  cases: (entrants: Entrant[]) => Comparison['cases'];
}

const plain = bucketEntrant('FileBucket');

const RACES: Race[] = [
  {
    title: 'FileBucket: putting new keys',
    method:
      `Values (${SIZES_TEXT}) go into an empty store under 12-character keys in random order, and are ` +
      'then read back, untimed, and compared. FileBucket has its defaults, so checksums are on, which the ' +
      'peers lack. lmdb has `noSync`, `noMemInit`, a map that need not grow, and one transaction; whether ' +
      '`useWritemap` helps it depends on the work, so it runs both ways. SQLite ' +
      'has no journal, no syncing, an exclusive lock, 16 KB pages, `mmap_size`, prepared statements and one ' +
      'transaction. All files stay in the page cache.',
    ours: [plain],
    cases: putCases,
    targets: { [lmdb.name]: 1.5, [lmdbWritemap.name]: 1.5, [sqlite.name]: 2.5 },
    headline: sqlite.name,
  },
  {
    title: 'FileBucket: getting through a mapping',
    method:
      'Every key of the same data is read, in another order, into an array of the caller’s own: by `get` ' +
      'with `mapped: true`, by lmdb’s `getBinary`, and by SQLite within one transaction.',
    ours: [
      bucketEntrant('FileBucket', { mapped: true }),
      bucketEntrant('FileBucket, no checksum', { mapped: true, checksum: false }),
    ],
    cases: getCases,
    // Allocating the results is most of the work, so a turn must be long enough to pay for its own garbage.
    turnSeconds: 0.2,
    targets: { [lmdb.name]: 1.2, [lmdbWritemap.name]: 1.2 },
  },
  {
    title: 'FileBucket: getting with system calls',
    method: 'The same reads, without `mapped`. The peers read through a mapping.',
    ours: [plain],
    cases: getCases,
    turnSeconds: 0.2,
    targets: { [lmdb.name]: 0.6, [lmdbWritemap.name]: 0.6 },
  },
  {
    title: 'FileBucket: overwriting',
    method:
      'Every key of the same data gets another value of the same length. FileBucket makes a system call for ' +
      'each; the peers have one transaction.',
    ours: [plain],
    cases: overwriteCases,
  },
];

async function runRace(report: Report, { ours, cases, method, ...race }: Race): Promise<void> {
  if (!report.wants(race.title)) return;
  const hasSqlite = sqliteIsUsable();
  await report.compare({
    turnSeconds: 0,
    ...race,
    method: hasSqlite ? method : `${method} **better-sqlite3 is left out: its addon could not be compiled.**`,
    unit: 'thousand values/s',
    cases: cases([...ours, lmdb, lmdbWritemap, ...(hasSqlite ? [sqlite] : [])]),
  });
}

function storeManyKeys(report: Report): void {
  const title = 'FileBucket: 20 million keys';
  if (!report.wants(title)) return;
  const program = fileURLToPath(new URL('many-keys.js', import.meta.url));
  const output = execFileSync(process.execPath, ['--expose-gc', program, `${MANY_KEYS}`, `${READ_STRIDE}`], {
    encoding: 'utf8',
  });
  // The program beside this file prints a Usage.
  const usage = JSON.parse(output) as Usage;
  const perKey = (usage.heap + usage.arrayBuffers) / MANY_KEYS - usage.keyLength;

  report.table(
    title,
    `One process, with default options, puts ${usage.valueLength}-byte values under ${usage.keyLength}-character ` +
      `keys, then reads one in ${READ_STRIDE} back with \`getInto\` and compares it. Times include making the keys. ` +
      'A Map throws at 16.7 million entries.',
    ['Measure', 'Figure'],
    [
      ['Put, thousand values/s', figure(MANY_KEYS / usage.putSeconds / 1000)],
      ['Get, thousand values/s', figure(MANY_KEYS / READ_STRIDE / usage.getSeconds / 1000)],
      ['JavaScript heap, MB', figure(usage.heap / MEGABYTE)],
      ['Index and keys, MB', figure(usage.arrayBuffers / MEGABYTE)],
      ['Memory for each entry beside its key, bytes', figure(perKey)],
      ['Peak resident memory of the process, MB', figure(usage.peakResident / MEGABYTE)],
      ['File, MB', figure(usage.disk / MEGABYTE)],
    ],
  );
  report.target({
    work: title,
    goal: 'about 50 bytes an entry (55 at most) plus the key',
    measured: `${figure(perKey)} bytes`,
    met: perKey <= 55,
  });
}

export const suite: Suite = async (report) => {
  for (const race of RACES) await runRace(report, race);
  await compareSharing(report);
  storeManyKeys(report);
};
