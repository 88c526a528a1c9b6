/** What parsing one file costs a program that has just started. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, Timed, TIMED_ENVIRONMENT } from '../../measure.js';
import type { Report } from '../../report.js';
import { OURS } from './parsing.js';
import type { Sample } from './samples.js';

const PROGRAMS = { [OURS]: 'once-ours.js', txml: 'once-txml.js' };
const SCHEDULE = { rounds: 151, turnSeconds: 0 };

function contenders(path: string, isTimedInside: boolean): Contender[] {
  return Object.entries(PROGRAMS).map(([name, file]) => ({
    name,
    startsProcess: true,
    run() {
      const program = fileURLToPath(new URL(file, import.meta.url));
      const [root, seconds] = execFileSync(process.execPath, [program, path], { env: TIMED_ENVIRONMENT })
        .toString()
        .split(' ');
      return isTimedInside ? new Timed(Number(seconds), root) : root;
    },
  }));
}

export async function benchStartUp(report: Report, samples: Sample[], scratch: string): Promise<void> {
  const { name, bytes } = samples.find((sample) => sample.name === 'hamlet.xml') ?? samples[0];
  const path = join(scratch, 'first.xml');
  writeFileSync(path, bytes);
  await report.compare({
    title: 'Import, and parse a first XML file',
    method: 'Timed inside a new process, which has read the file. For txml it has also decoded it.',
    unit: 'ms',
    cases: [{ name, contenders: contenders(path, true) }],
    ...SCHEDULE,
    targets: { txml: 1.3 },
  });
  await report.compare({
    title: 'Start, import and parse one XML file',
    method: 'The same process, from its start to its exit.',
    unit: 'ms',
    cases: [{ name, contenders: contenders(path, false) }],
    ...SCHEDULE,
    targets: { txml: 1 },
  });
}
