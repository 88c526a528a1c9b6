/** Turns measurements into the Markdown of docs/benchmarks.md. */
import { type Contender, measure, type Schedule } from './measure.js';

/** One row of a comparison. The first contender is ours. */
export interface Case {
  name: string;
  /** Work in one run, in the numerator of the unit: megabytes for MB/s. Without it the figure is milliseconds. */
  amount?: number;
  contenders: Contender[];
}

export interface Comparison extends Schedule {
  title: string;
  /** What work is timed, the peers' settings, and what is checked equal. */
  method: string;
  unit: string;
  /** Read one at a time, so a generator can set each case up and tear it down. */
  cases: Iterable<Case> | AsyncIterable<Case>;
  /** The speed ratio to reach, by peer name, as a geometric mean over the cases. */
  targets?: Record<string, number>;
  /** Shows the ratio to this peer in the chart. */
  headline?: string;
}

export interface Target {
  work: string;
  goal: string;
  measured: string;
  /** `undefined` if the peer is not installed. */
  met: boolean | undefined;
}

export interface Headline {
  work: string;
  peer: string;
  ratio: number;
}

/** A package's benchmarks: the `suite` export of `suites/<package>/index.ts`. */
export type Suite = (report: Report, files: string[]) => Promise<void>;

/** Three significant digits, with thousands separated. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function markdownTable(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map((_, column) => (column === 0 ? '---' : '---:')), ...rows].map(line).join('\n');
}

function verdict(met: boolean | undefined): string {
  if (met === undefined) return 'not run';
  return met ? 'met' : '**missed**';
}

export class Report {
  readonly headlines: Headline[] = [];
  readonly #targets: Target[] = [];
  readonly #print: (markdown: string) => void;
  readonly #only: RegExp;

  constructor(print: (markdown: string) => void, only = /(?:)/) {
    this.#print = print;
    this.#only = only;
  }

  /** Whether `--only` lets this title through. `compare` asks by itself. */
  wants(title: string): boolean {
    return this.#only.test(title);
  }

  /** Measures each case and prints a table with a column for each contender. */
  async compare(comparison: Comparison): Promise<void> {
    const { title, method, unit, cases, targets = {}, headline } = comparison;
    if (!this.wants(title)) return;

    const rows: { name: string; figures: Map<string, number> }[] = [];
    const speedups = new Map<string, number[]>();
    for await (const { name, amount, contenders } of cases) {
      const times = await measure(contenders, comparison);
      const figures = new Map<string, number>();
      contenders.forEach((entrant, index) => {
        figures.set(entrant.name, amount === undefined ? times[index] * 1000 : amount / times[index]);
        speedups.set(entrant.name, [...(speedups.get(entrant.name) ?? []), times[index] / times[0]]);
      });
      rows.push({ name, figures });
    }

    const names = [...speedups.keys()];
    const ratio = (peer: string): number => geometricMean(speedups.get(peer) ?? []);
    const cell = (value: number | undefined): string => (value === undefined ? '' : figure(value));
    const body = rows.map(({ name, figures }) => [name, ...names.map((who) => cell(figures.get(who)))]);
    if (rows.length > 1) {
      const column = (who: string): number[] => rows.flatMap(({ figures }) => figures.get(who) ?? []);
      body.push(['Geometric mean', ...names.map((who) => figure(geometricMean(column(who))))]);
    }
    body.push([`Speed of ${names[0]}`, '', ...names.slice(1).map((peer) => `${figure(ratio(peer))}×`)]);
    this.table(title, method, [unit, ...names], body);

    for (const [peer, goal] of Object.entries(targets)) {
      const hasRun = speedups.has(peer);
      const measured = hasRun ? `${figure(ratio(peer))}×` : '';
      this.target({
        work: title,
        goal: `${goal}× ${peer}`,
        measured,
        met: hasRun ? ratio(peer) >= goal : undefined,
      });
    }
    if (headline && speedups.has(headline)) {
      this.headlines.push({ work: title, peer: headline, ratio: ratio(headline) });
    }
  }

  /** Prints figures that are not a race, such as memory or bundle size. */
  table(title: string, method: string, header: string[], rows: string[][]): void {
    this.#print(`### ${title}\n\n${method}\n\n${markdownTable(header, rows)}\n\n`);
  }

  /** Adds a line to the table of targets. */
  target(target: Target): void {
    this.#targets.push(target);
  }

  /** Prints the table of targets. */
  finish(): void {
    if (this.#targets.length === 0) return;
    const rows = this.#targets.map((it) => [it.work, it.goal, it.measured, verdict(it.met)]);
    this.#print(`### Targets\n\n${markdownTable(['Work', 'Target', 'Measured', ''], rows)}\n\n`);
  }
}
