/** Turns measurements into the Markdown of docs/benchmarks.md. */
import { type Case, type Cases, type Heats, heatsHere } from './heats.js';
import { race, type Schedule, type Timing } from './measure.js';

export type { Case };

export interface Comparison extends Schedule {
  title: string;
  /** What work is timed, the peers' settings, and what is checked equal. */
  method: string;
  unit: string;
  /** Read one at a time, so a generator can set each case up and tear it down. */
  cases: Cases;
  /** The speed ratio to reach, by peer name, as a geometric mean over the cases. */
  targets?: Record<string, number>;
  /** Puts the table in the chart: the ratio to this peer, and to the fastest one if that is another. */
  headline?: string;
}

/** What to run: the tables, rows and peers whose names match. */
export interface Selection {
  tables?: RegExp;
  cases?: RegExp;
  peers?: RegExp;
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

interface Row {
  name: string;
  amount?: number;
  timings: Map<string, Timing>;
}

function figureOf({ amount }: Row, { seconds }: Timing): number {
  return amount === undefined ? seconds * 1000 : amount / seconds;
}

function cellOf(row: Row, who: string): string {
  const timing = row.timings.get(who);
  return timing ? `${figure(figureOf(row, timing))} ±${Math.round(timing.spread * 100)}%` : '';
}

function meanOf(rows: Row[], who: string): number {
  return geometricMean(
    rows.flatMap((row) => {
      const timing = row.timings.get(who);
      return timing ? figureOf(row, timing) : [];
    }),
  );
}

/** How many times as fast as each contender the first of each row is, as a geometric mean over the rows. */
function ratiosOf(rows: Row[]): Map<string, number> {
  const speedups = new Map<string, number[]>();
  for (const { timings } of rows) {
    const [ours] = timings.values();
    for (const [who, { seconds }] of timings) {
      speedups.set(who, [...(speedups.get(who) ?? []), seconds / ours.seconds]);
    }
  }
  return new Map([...speedups].map(([who, each]) => [who, geometricMean(each)]));
}

function verdict(met: boolean | undefined): string {
  if (met === undefined) return 'not run';
  return met ? 'met' : '**missed**';
}

export class Report {
  readonly headlines: Headline[] = [];
  readonly #targets: Target[] = [];
  readonly #print: (markdown: string) => void;
  readonly #selection: Selection;
  readonly #heats: Heats;

  constructor(print: (markdown: string) => void, selection: Selection = {}, heats: Heats = heatsHere) {
    this.#print = print;
    this.#selection = selection;
    this.#heats = heats;
  }

  /** Whether this table is to be run. `compare` asks by itself; ask before any other slow work. */
  wants(title: string): boolean {
    return this.#selection.tables?.test(title) ?? true;
  }

  /** Measures each case and prints a table with a column for each contender. */
  async compare(comparison: Comparison): Promise<void> {
    const { title, method, unit, targets = {}, headline } = comparison;
    const rows = this.wants(title) ? await this.#measure(comparison) : [];
    if (rows.length === 0) return;

    const ratios = ratiosOf(rows);
    const names = [...ratios.keys()];
    const times = (ratio: number | undefined): string => (ratio === undefined ? '' : `${figure(ratio)}×`);
    const body = rows.map((row) => [row.name, ...names.map((who) => cellOf(row, who))]);
    if (rows.length > 1) body.push(['Geometric mean', ...names.map((who) => figure(meanOf(rows, who)))]);
    body.push([`Speed of ${names[0]}`, '', ...names.slice(1).map((peer) => times(ratios.get(peer)))]);
    this.table(title, method, [unit, ...names], body);

    for (const [peer, goal] of Object.entries(targets)) {
      const ratio = ratios.get(peer);
      const met = ratio === undefined ? undefined : ratio >= goal;
      this.target({ work: title, goal: `${goal}× ${peer}`, measured: times(ratio), met });
    }
    if (headline === undefined) return;
    const peers = [...ratios].slice(1).filter(([name]) => !name.startsWith('@x/'));
    const lowest = Math.min(...peers.map(([, ratio]) => ratio));
    for (const [peer, ratio] of peers) {
      if (peer === headline || ratio === lowest) this.headlines.push({ work: title, peer, ratio });
    }
  }

  async #measure(comparison: Comparison): Promise<Row[]> {
    const { cases, peers } = this.#selection;
    const rows: Row[] = [];
    for await (const { name, amount, runners } of this.#heats(comparison.title, comparison.cases)) {
      if (cases?.test(name) === false) continue;
      const chosen = runners.filter((runner, index) => index === 0 || (peers?.test(runner.name) ?? true));
      const timings = await race(chosen, comparison);
      rows.push({ name, amount, timings: new Map(chosen.map((each, index) => [each.name, timings[index]])) });
    }
    return rows;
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
