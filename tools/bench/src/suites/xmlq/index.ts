import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, processContender } from '../../measure.js';
import { figure, type Report, type Suite } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { type Document, writeDocuments } from './documents.js';

type Program = [name: string, path: string, args: string[]];

const XMLQ = fileURLToPath(import.meta.resolve('@x/xmlq/dist/xmlq.js'));
const GNU_TIME = '/usr/bin/time';
const SCHEDULE = { rounds: 3, turnSeconds: 0 };

const CHECK = 'xmlq check of a 100 MB file';
const SELECT = 'xmlq select on a 100 MB file';
const MEMORY = 'Peak memory of xmlq on a 100 MB file';

function isInstalled(program: string): boolean {
  return spawnSync(program, ['--version']).status === 0;
}

/** The peers, where they are installed, follow ours. */
function programs({ path, xpath }: Document, hasXmllint: boolean): Record<'check' | 'select', Program[]> {
  const check: Program[] = [
    ['xmlq', process.execPath, [XMLQ, 'check', path]],
    ['xmllint --stream', 'xmllint', ['--noout', '--stream', path]],
    ['xmllint', 'xmllint', ['--noout', path]],
  ];
  const select: Program[] = [
    ['xmlq', process.execPath, [XMLQ, 'select', xpath, path]],
    ['xmllint', 'xmllint', ['--xpath', xpath, path]],
  ];
  return hasXmllint ? { check, select } : { check: check.slice(0, 1), select: select.slice(0, 1) };
}

function contenders(entrants: Program[]): Contender[] {
  return entrants.map((program) => processContender(...program));
}

function peakMegabytes([name, path, args]: Program, folder: string): number {
  const output = join(folder, 'peak');
  const { status } = spawnSync(GNU_TIME, ['-f', '%M', '-o', output, path, ...args], { stdio: 'ignore' });
  if (status !== 0) throw new Error(`${name} failed with status ${status}`);
  return (Number(readFileSync(output, 'utf8')) * 1024) / 1e6;
}

function reportMemory(report: Report, documents: Document[], hasXmllint: boolean, folder: string): void {
  const rows = documents.flatMap((document) => {
    const { check, select } = programs(document, hasXmllint);
    const [checking, selecting] = [check.slice(0, 2), select].map((entrants) =>
      entrants.map((program) => peakMegabytes(program, folder)),
    );
    const share = selecting[0] / selecting[1];
    report.target({
      work: `Peak memory of xmlq select: ${document.name.toLowerCase()}`,
      goal: 'under 0.5× xmllint',
      measured: hasXmllint ? `${figure(share)}×` : 'not run',
      met: share < 0.5,
    });
    return [
      [`${document.name}: select`, ...selecting.map(figure)],
      [`${document.name}: check`, ...checking.map(figure)],
    ];
  });
  const method = 'Largest resident set of the whole process, from GNU time. xmllint checks with `--stream`.';
  report.table(MEMORY, method, ['MB', 'xmlq', ...(hasXmllint ? ['xmllint'] : [])], rows);
}

export const suite: Suite = async (report, files) => {
  if (![CHECK, SELECT, MEMORY].some((title) => report.wants(title))) return;
  const hasXmllint = isInstalled('xmllint');
  await withScratchFolder(async (folder) => {
    const documents = writeDocuments(folder, files);
    const cases = (command: 'check' | 'select') =>
      documents.map((document) => ({
        name: document.name,
        contenders: contenders(programs(document, hasXmllint)[command]),
      }));
    await report.compare({
      title: CHECK,
      method:
        'The whole process, from start to exit; each must accept the file. xmllint runs with `--noout`. ' +
        'Its `--sax` mode is faster still, but is left out because it exits with 0 on a malformed file.',
      unit: 'ms',
      cases: cases('check'),
      targets: { 'xmllint --stream': 3, xmllint: 1 },
      ...SCHEDULE,
      // A run is short enough for one busy moment of the machine to spoil it.
      rounds: 11,
    });
    await report.compare({
      title: SELECT,
      method:
        'The whole process, from start to exit, against `xmllint --xpath`; the output is checked equal. ' +
        `The expressions, by row: ${documents.map(({ xpath }) => `\`${xpath}\``).join(' and ')}.`,
      unit: 'ms',
      cases: cases('select'),
      targets: { xmllint: 1 },
      headline: 'xmllint',
      ...SCHEDULE,
    });
    if (report.wants(MEMORY) && isInstalled(GNU_TIME)) reportMemory(report, documents, hasXmllint, folder);
  });
};
