import { prepare } from '../commands/prepare.js';
import type { Request } from '../commands/request.js';
import { addCount, type Counts } from '../commands/tally.js';
import { type Meter, STANDARD_INPUT } from '../io/input.js';
import { ExitCode, Mistake } from '../report/failure.js';
import { type ColorChoice, isTerminal } from '../report/screen.js';
import { processFile } from './process-file.js';
import { Session } from './session.js';

export interface RunOptions {
  jobs: number;
  color: ColorChoice;
  progress: boolean;
}

const PARTICIPLES: Partial<Record<Request['command'], string>> = {
  set: 'set',
  insert: 'inserted',
  delete: 'deleted',
  rename: 'renamed',
};
const NO_METER: Meter = { advance() {} };

/** Carries out requests, reports what goes wrong, and sets the exit code. */
export class Runner {
  readonly #workerScript: URL;

  constructor(workerScript: URL) {
    this.#workerScript = workerScript;
  }

  run(files: string[], options: RunOptions, request: Request): Promise<void> {
    const paths = files.length > 0 ? files : [STANDARD_INPUT];
    return new Session(options.color).attend((session) => this.#work(session, paths, options, request));
  }

  print(text: string): Promise<void> {
    return new Session('auto').attend(({ output }) => void output.append(text));
  }

  showSample(): Promise<void> {
    return new Session('auto').attend(async ({ output }) => {
      const { printSample } = await import('../commands/sample.js');
      await printSample(output);
    });
  }

  async #work(session: Session, paths: string[], options: RunOptions, request: Request): Promise<void> {
    const { screen, output } = session;
    const readsStandardInput = paths.includes(STANDARD_INPUT);
    if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
      throw new Mistake("standard input can be read only once, but '-' is given more often");
    }
    const ownCounts: Counts = new Map();
    const handler = await prepare(request, (counts) => {
      for (const [value, count] of counts) addCount(ownCounts, value, count);
    });
    if (request.command === 'csv') {
      const { printCsvHeader } = await import('../commands/csv.js');
      printCsvHeader(output, request);
      output.flush();
    }

    // A bar would overwrite what is being typed.
    const showsProgress = options.progress && screen.isInteractive && !(readsStandardInput && isTerminal(0));
    const meter = showsProgress
      ? new (await import('../report/progress.js')).Progress(screen, paths)
      : NO_METER;
    // A thread that waits for standard input could not be stopped when the output closes.
    const threadCount = readsStandardInput ? 1 : Math.min(options.jobs, paths.length);

    let counts: Iterable<[string, number]> = ownCounts;
    if (threadCount > 1) {
      const { runPool } = await import('./pool.js');
      counts = await runPool(request, paths, {
        script: this.#workerScript,
        threadCount,
        receiver: session,
        meter,
      });
    } else {
      for (const path of paths)
        session.conclude(await processFile(path, { handler, reading: request.reading }, output, meter));
    }

    // Whatever reads the table may print it on this terminal at once.
    screen.clearStatus();
    if (request.command === 'tally') {
      const { printTally } = await import('../commands/tally-table.js');
      await printTally(output, counts, request);
    }
    if (!session.foundNothing) return;
    process.exitCode = ExitCode.NoMatch;
    // An empty selection speaks for itself; an edit that was not made does not.
    const done = PARTICIPLES[request.command];
    if (done !== undefined)
      session.fail({
        exitCode: ExitCode.NoMatch,
        subject: 'xmlq',
        reason: `nothing matched, so nothing was ${done}`,
      });
  }
}
