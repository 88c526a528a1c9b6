import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, geometricMean, type Report } from '../../report.js';
import { OURS } from './objects.js';

const BUN = 'bun@1.5.0';
const TITLE = 'XML to compact objects, in Bun';

/** What in-bun.ts prints for each file: its name, then our speed and Bun's in MB/s. */
export type BunRow = [name: string, ours: number, theirs: number];

/** Bun is a large download that only this table needs, so npm fetches it on first use. */
export function benchInBun(report: Report, files: string[]): void {
  if (!report.wants(TITLE)) return;
  const script = fileURLToPath(new URL('in-bun.js', import.meta.url));
  const command = ['exec', '--yes', '--prefer-offline', `--package=${BUN}`, '--', 'bun', script, ...files];
  const child = spawnSync('npm', command, { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(`${BUN} failed: ${child.stderr}`, { cause: child.error });
  // The script is ours.
  const rows = JSON.parse(child.stdout) as BunRow[];
  const ours = geometricMean(rows.map((row) => row[1]));
  const theirs = geometricMean(rows.map((row) => row[2]));
  report.table(
    TITLE,
    `\`toObject(bytes, { compact: true })\` and the built-in \`Bun.XML.parse(bytes)\`, both in ${BUN}. ` +
      'The counts of elements must agree.',
    ['MB/s', OURS, 'Bun.XML'],
    [
      ...rows.map(([name, ...speeds]) => [name, ...speeds.map(figure)]),
      ['Geometric mean', figure(ours), figure(theirs)],
      [`Speed of ${OURS}`, '', `${figure(ours / theirs)}×`],
    ],
  );
}
