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
  /** Does the work once. Put the hot loop inside, so that no two contenders share a call site. */
  run(): Result | Timed<Result> | Promise<Result | Timed<Result>>;
  /** Reduces a result, untimed, to the value that all contenders must agree on. Default: the result. */
  digest?(result: Result): unknown;
  /** Frees a result. Timed when runs are repeated within a turn, as the collector's work is. */
  dispose?(result: Result): void;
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

/** A contender that is a whole process, timed from start to exit; its result is its standard output. */
export function processContender(name: string, program: string, args: string[]): Contender {
  const run = (): string => {
    const child = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
    if (child.status !== 0) throw new Error(`${name} failed: ${child.stderr}`, { cause: child.error });
    return child.stdout;
  };
  return { name, run };
}

async function digestOf(entrant: Contender): Promise<unknown> {
  const outcome = await entrant.run();
  const result: unknown = outcome instanceof Timed ? outcome.result : outcome;
  const digest = entrant.digest ? entrant.digest(result) : result;
  entrant.dispose?.(result);
  return digest;
}

async function checkAgreement(contenders: Contender[]): Promise<void> {
  const [first, ...others] = contenders;
  const expected = await digestOf(first);
  if (expected === undefined) throw new Error(`${first.name} gave no result to compare`);
  for (const other of others) {
    const actual = await digestOf(other);
    if (isDeepStrictEqual(actual, expected)) continue;
    const show = (value: unknown): string => inspect(value, { maxStringLength: 200, maxArrayLength: 10 });
    throw new Error(`${other.name} gave ${show(actual)}, but ${first.name} gave ${show(expected)}`);
  }
}

/** Seconds for one run, averaged over a turn. */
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

/**
 * Median seconds for one run of each contender, in their order.
 * @throws if their results differ.
 */
export async function measure(contenders: Contender[], schedule: Schedule = {}): Promise<number[]> {
  const { rounds = 5, turnSeconds = 0.1 } = schedule;
  await checkAgreement(contenders);
  if (turnSeconds > 0) for (const entrant of contenders) await takeTurn(entrant, turnSeconds);
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // Each round starts with another contender, so none always inherits the same one's garbage.
      const index = (round + turn) % contenders.length;
      samples[index].push(await takeTurn(contenders[index], turnSeconds));
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[times.length >> 1]);
}
