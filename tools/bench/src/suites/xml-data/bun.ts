import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, geometricMean, type Report } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { OURS } from './objects.js';

const BUN = 'bun@1.5.0';
const TITLE = 'XML to compact objects, in Bun';

/** What in-bun.ts prints for each file: its name, then our speed and Bun's in MB/s. */
export type BunRow = [name: string, ours: number, theirs: number];

/** Bun is a large download that only this table needs. Its program comes in a package for each platform. */
function installBun(folder: string): string {
  execFileSync('npm', ['install', '--prefix', folder, '--ignore-scripts', '--prefer-offline', BUN]);
  const platforms = join(folder, 'node_modules', '@oven');
  return join(platforms, readdirSync(platforms).sort()[0], 'bin', 'bun');
}

export async function benchInBun(report: Report, files: string[]): Promise<void> {
  if (!report.wants(TITLE)) return;
  await withScratchFolder(async (folder) => {
    const script = fileURLToPath(new URL('in-bun.js', import.meta.url));
    const env = { ...process.env, DO_NOT_TRACK: '1' };
    const output = execFileSync(installBun(folder), ['--no-install', script, ...files], {
      encoding: 'utf8',
      env,
    });
    // The script is ours.
    printRows(report, JSON.parse(output) as BunRow[]);
  });
}

function printRows(report: Report, rows: BunRow[]): void {
  const ours = geometricMean(rows.map((row) => row[1]));
  const theirs = geometricMean(rows.map((row) => row[2]));
  report.table(
    TITLE,
    `\`toObject(bytes, { compact: true })\` and the built-in \`Bun.XML.parse(bytes)\`, taking turns in one process of ${BUN}. ` +
      'The counts of elements must agree.',
    ['MB/s', OURS, 'Bun.XML'],
    [
      ...rows.map(([name, ...speeds]) => [name, ...speeds.map(figure)]),
      ['Geometric mean', figure(ours), figure(theirs)],
      [`Speed of ${OURS}`, '', `${figure(ours / theirs)}×`],
    ],
  );
}
