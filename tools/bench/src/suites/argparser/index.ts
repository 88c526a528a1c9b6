import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Contender, Timed } from '../../measure.js';
import type { Case, Suite } from '../../report.js';
import type { FirstUse } from './first-use.js';
import { type Program, programs } from './programs.js';

const PARSES_PER_RUN = 200;

function parseCase({ name, argv, parsers }: Program): Case {
  const contenders = Object.entries(parsers).map(([library, parse]) => ({
    name: library,
    run() {
      for (let count = 1; count < PARSES_PER_RUN; count++) parse(argv);
      return parse(argv);
    },
  }));
  return { name, amount: PARSES_PER_RUN / 1000, contenders };
}

function freshProcesses(loader: 'import' | 'require', span: 'loadSeconds' | 'totalSeconds'): Contender[] {
  const script = fileURLToPath(new URL('first-use.js', import.meta.url));
  return ['@x/argparser', 'commander'].map((library) => ({
    name: library,
    run() {
      const output = execFileSync(process.execPath, [script, library, loader], { encoding: 'utf8' });
      // The child is ours, and prints a FirstUse.
      const result = JSON.parse(output) as FirstUse;
      return new Timed(result[span], result.out);
    },
  }));
}

export const suite: Suite = async (report) => {
  await report.compare({
    title: 'Define and parse a command line',
    method:
      'Each parse builds the definition anew, as a program does at each start. The values are checked equal. ' +
      '`util.parseArgs` runs in its default strict mode; it checks no types or choices, and has no nested commands.',
    unit: 'thousand parses/s',
    cases: programs.map(parseCase),
    // Two contenders are close, and many short turns tell them apart better than a few long ones.
    rounds: 31,
    turnSeconds: 0.02,
    targets: { commander: 3, 'util.parseArgs': 1 },
    headline: 'commander',
  });

  const schedule = { unit: 'ms', rounds: 15, turnSeconds: 0 };
  await report.compare({
    title: 'Import an argument parser',
    method: 'The time of `await import()`, taken inside a fresh process, which then parses a command line.',
    cases: [{ name: 'import', contenders: freshProcesses('import', 'loadSeconds') }],
    targets: { commander: 2 },
    ...schedule,
  });
  await report.compare({
    title: 'Load an argument parser and parse once',
    method:
      'Loading, defining two options and parsing three words, timed inside a fresh process, before any code is ' +
      'optimized. Commander is CommonJS, so `require` is its quickest way in.',
    cases: (['import', 'require'] as const).map((name) => ({
      name,
      contenders: freshProcesses(name, 'totalSeconds'),
    })),
    ...schedule,
  });
};
