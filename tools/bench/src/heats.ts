/** From the cases that a suite declares to the runners that the harness times. */
import { type Contender, type Runner, runnerOf } from './measure.js';

/** One row of a comparison. The first contender is ours. */
export interface Case {
  name: string;
  /** Work in one run, in the numerator of the unit: megabytes for MB/s. Without it the figure is milliseconds. */
  amount?: number;
  contenders: Contender[];
}

export type Cases = Iterable<Case> | AsyncIterable<Case>;

/** A case that is ready to be timed, until the next is asked for. */
export interface Heat extends Omit<Case, 'contenders'> {
  runners: Runner[];
}

/** Decides where the contenders of the table with this title run. */
export type Heats = (title: string, cases: Cases) => AsyncIterable<Heat>;

/** Runs all contenders in this process. */
export const heatsHere: Heats = async function* (_, cases) {
  for await (const { name, amount, contenders } of cases) {
    yield { name, amount, runners: contenders.map(runnerOf) };
  }
};
