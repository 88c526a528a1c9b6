import type { Memory } from '../shared/memory.js';
import { Roster } from '../shared/roster.js';
import { WaitQueue } from '../shared/wait-queue.js';

const EVENT = 2;
export const PARTIES = 3;
export const HAS_ACTION = 4;
/** The thread that is running the action, or zero. */
export const ACTOR = 5;
/** Two words that change together: the round with its outcome, and the number of arrivals. */
const STATE = 6;

/** The field of a party's row: its round, with the outcome once there is one. */
const ROUND = 1;

// A round's number is a multiple of four, and is stored with one of these added.
export const PENDING = 1;
export const PASSED = 2;
export const BROKEN = 3;
const OUTCOME_BITS = 3;

export interface Arrival {
  /** The round, marked PENDING. */
  round: number;
  /** How many parties were still missing after this one. */
  index: number;
}

function pack(round: number, arrivals: number): bigint {
  return (BigInt(round) << 32n) | BigInt(arrivals);
}

function withOutcome(round: number, outcome: number): number {
  return (round & ~OUTCOME_BITS) | outcome;
}

/**
 * The state of a CyclicBarrier. One compare-and-swap decides a round's outcome. It is copied to the row of
 * each party before the next round opens, so that even a party that wakes many rounds later learns it.
 */
export class Rounds {
  readonly parties: number;
  readonly queue: WaitQueue;
  readonly roster: Roster;
  readonly #state: BigInt64Array;

  constructor(memory: Memory) {
    this.parties = memory.words[PARTIES];
    this.queue = new WaitQueue(memory.words, EVENT);
    this.roster = new Roster(memory);
    this.#state = new BigInt64Array(memory.buffer, STATE * 4, 1);
  }

  get current(): { round: number; outcome: number; arrivals: number } {
    const state = Atomics.load(this.#state, 0);
    const round = Number(state >> 32n);
    return { round, outcome: round & OUTCOME_BITS, arrivals: Number(state & 0xffffffffn) };
  }

  start(): void {
    Atomics.store(this.#state, 0, pack(PENDING, 0));
  }

  /** Enters the present round, unless the barrier is broken, or the round is full and its action running. */
  arrive(row: number): Arrival | 'broken' | 'full' {
    for (;;) {
      const { round, outcome, arrivals } = this.current;
      if (outcome === BROKEN) return 'broken';
      if (outcome === PASSED) {
        this.#openNext(round, arrivals);
        continue;
      }
      if (arrivals === this.parties) return 'full';
      this.roster.set(row, ROUND, round);
      if (this.#swap(pack(round, arrivals), pack(round, arrivals + 1))) {
        return { round, index: this.parties - arrivals - 1 };
      }
    }
  }

  /** The outcome of the round that a party has entered. */
  outcomeFor(row: number): number {
    return this.roster.get(row, ROUND) & OUTCOME_BITS;
  }

  /** Gives a round its outcome, and tells whether it had none yet. */
  decide(pending: number, outcome: number): boolean {
    let decided = false;
    for (let now = this.current; now.round === pending; now = this.current) {
      decided = this.#swap(pack(pending, now.arrivals), pack(withOutcome(pending, outcome), now.arrivals));
    }
    this.settle();
    return decided;
  }

  /** Finishes what follows a decision. Any thread may, so it matters not if the decider dies. */
  settle(): void {
    const { round, outcome, arrivals } = this.current;
    if (outcome === PASSED) this.#openNext(round, arrivals);
    else if (outcome === BROKEN) this.#announce(round);
  }

  /** Breaks the present round, and opens a new one. */
  reset(): void {
    this.breakCurrent();
    const { round, outcome, arrivals } = this.current;
    if (outcome === BROKEN) this.#openNext(round, arrivals);
  }

  breakCurrent(): void {
    for (this.settle(); this.current.outcome !== BROKEN;) {
      if (this.decide(withOutcome(this.current.round, PENDING), BROKEN)) return;
    }
  }

  #openNext(decided: number, arrivals: number): void {
    this.#announce(decided);
    this.#swap(pack(decided, arrivals), pack(withOutcome(decided + 4, PENDING), 0));
  }

  #announce(decided: number): void {
    for (const row of this.roster.rows())
      this.roster.swap(row, ROUND, withOutcome(decided, PENDING), decided);
    this.queue.wake();
  }

  #swap(expected: bigint, state: bigint): boolean {
    return Atomics.compareExchange(this.#state, 0, expected, state) === expected;
  }
}
