/** Times contenders in turns, and checks that they did the same work. */
import { spawnSync } from 'node:child_process';
import { inspect, isDeepStrictEqual } from 'node:util';

/** A result from work that kept its own time: in a worker, or around set-up that must not count. */
export class Timed<Result> {
  readonly seconds: number;
  readonly result: Result;

  constructor(seconds: number, result: Result) {
    this.seconds = seconds;
    this.result = result;
  }
}

export interface Contender<Result = unknown> {
  name: string;
  /** Set-up that only this contender needs. It runs once, untimed, and only in this contender's process. */
  prepare?(): unknown;
  /** Does the work once. Put the hot loop inside, so that no two contenders share a call site. */
  run(): Result | Timed<Result> | Promise<Result | Timed<Result>>;
  /** Reduces a result, untimed, to the value that all contenders must agree on. Default: the result. */
  digest?(result: Result): unknown;
  /** Frees a result. Timed when runs are repeated within a turn, as the collector's work is. */
  dispose?(result: Result): void;
  /** Each run starts a program, so the harness need not give this contender a process. */
  startsProcess?: boolean;
}

/** A contender as the harness drives it, in this process or in another. */
export interface Runner {
  name: string;
  /** Sets the case up. All runners do so at the same time. */
  open?(): Promise<unknown>;
  /** Prepares, and does the work once. */
  digest(): Promise<unknown>;
  /** Seconds for one run, averaged over a turn. */
  takeTurn(turnSeconds: number): Promise<number>;
}

export interface Timing {
  /** For one run: the median of the turns. */
  seconds: number;
  /** Half the range of the middle half of the turns, as a share of the median. */
  spread: number;
}

export interface Schedule {
  /** Timed turns for each contender, after one to warm up. The median counts. */
  rounds?: number;
  /** A turn repeats the work until this long has passed. */
  turnSeconds?: number;
}

/** Infers `Result`, so that `digest` and `dispose` are typed. */
export function contender<Result>(definition: Contender<Result>): Contender {
  return definition;
}

/** For a process that is timed from its start. Extra certificates would add their parsing to each start of Node. */
export const TIMED_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A contender that is a whole process, timed from start to exit; its result is its standard output. */
export function processContender(name: string, program: string, args: string[]): Contender {
  const run = (): string => {
    const child = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity, env: TIMED_ENVIRONMENT });
    if (child.status !== 0) throw new Error(`${name} failed: ${child.stderr}`, { cause: child.error });
    return child.stdout;
  };
  return { name, run, startsProcess: true };
}

async function digestOf(entrant: Contender): Promise<unknown> {
  await entrant.prepare?.();
  const outcome = await entrant.run();
  const result: unknown = outcome instanceof Timed ? outcome.result : outcome;
  const digest = entrant.digest ? entrant.digest(result) : result;
  entrant.dispose?.(result);
  return digest;
}

async function checkAgreement(runners: Runner[]): Promise<void> {
  const [first, ...others] = runners;
  const expected = await first.digest();
  if (expected === undefined) throw new Error(`${first.name} gave no result to compare`);
  for (const other of others) {
    const actual = await other.digest();
    if (isDeepStrictEqual(actual, expected)) continue;
    const show = (value: unknown): string => inspect(value, { maxStringLength: 200, maxArrayLength: 10 });
    throw new Error(`${other.name} gave ${show(actual)}, but ${first.name} gave ${show(expected)}`);
  }
}

async function takeTurn(entrant: Contender, turnSeconds: number): Promise<number> {
  const start = performance.now();
  let ownSeconds = 0;
  let elapsed = 0;
  let runs = 0;
  do {
    let outcome = entrant.run();
    if (outcome instanceof Promise) outcome = await outcome;
    if (outcome instanceof Timed) ownSeconds += outcome.seconds;
    entrant.dispose?.(outcome instanceof Timed ? outcome.result : outcome);
    runs++;
    elapsed = (performance.now() - start) / 1000;
  } while (elapsed < turnSeconds);
  return (ownSeconds || elapsed) / runs;
}

/** Runs a contender in this process. */
export function runnerOf(entrant: Contender): Runner {
  return {
    name: entrant.name,
    digest: () => digestOf(entrant),
    takeTurn: (turnSeconds) => takeTurn(entrant, turnSeconds),
  };
}

function timingOf(turns: number[]): Timing {
  const sorted = turns.toSorted((a, b) => a - b);
  const seconds = sorted[sorted.length >> 1];
  const quarter = sorted.length >> 2;
  return { seconds, spread: (sorted[sorted.length - 1 - quarter] - sorted[quarter]) / 2 / seconds };
}

/**
 * The timing of each runner, in their order.
 * @throws if their results differ.
 */
export async function race(runners: Runner[], schedule: Schedule = {}): Promise<Timing[]> {
  const { rounds = 5, turnSeconds = 0.1 } = schedule;
  await Promise.all(runners.map(async (runner) => runner.open?.()));
  await checkAgreement(runners);
  if (turnSeconds > 0) for (const runner of runners) await runner.takeTurn(turnSeconds);
  const turns = runners.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      // Each round starts with another contender, so none always follows the same one.
      const index = (round + turn) % runners.length;
      turns[index].push(await runners[index].takeTurn(turnSeconds));
    }
  }
  return turns.map(timingOf);
}

/**
 * Median seconds for one run of each contender, all in this process. It is for timing our own code against
 * itself; a race with a peer goes through `Report.compare`.
 * @throws if their results differ.
 */
export async function measure(contenders: Contender[], schedule?: Schedule): Promise<number[]> {
  return (await race(contenders.map(runnerOf), schedule)).map(({ seconds }) => seconds);
}
