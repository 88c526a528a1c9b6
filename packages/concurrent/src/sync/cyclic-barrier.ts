import { checkFunction, checkInteger, checkOptions, INSPECT, isPromise, shownAs } from '@x/internal';
import { ConcurrentError } from '../concurrent-error.js';
import type { Handle } from '../shared/handle.js';
import { Memory, refuseHandle } from '../shared/memory.js';
import { MAX_ROWS, Roster } from '../shared/roster.js';
import { thisThread } from '../shared/thread.js';
import { asyncDeadline, blockingDeadline, type WaitOptions } from '../time/deadline.js';
import type { TimeUnit } from '../time/time-unit.js';
import { ACTOR, type Arrival, BROKEN, HAS_ACTION, PARTIES, PASSED, PENDING, Rounds } from './rounds.js';

const KIND = 'CyclicBarrier';

/** The options of `new CyclicBarrier` and `CyclicBarrier.from`. */
export interface BarrierOptions {
  /** Run by the last party to arrive, on its thread, before any is released. It must be synchronous. */
  action?: (() => void) | undefined;
}

/** Something that a party waits for, and what it does to the barrier if it stops waiting. */
interface Wait {
  isOver: () => boolean;
  giveUp: () => void;
}

/**
 * A meeting point for a fixed number of threads or tasks, round after round. Either all the parties of a
 * round pass or none does: one that times out or is aborted breaks the barrier until `reset`.
 */
export class CyclicBarrier {
  /** Send this to another thread, which calls `CyclicBarrier.from`. */
  readonly handle: Handle<'CyclicBarrier'>;
  readonly #words: Int32Array;
  readonly #rounds: Rounds;
  readonly #action: (() => void) | undefined;

  constructor(parties: number, options?: BarrierOptions);
  /** @internal */
  constructor(memory: Memory, options: BarrierOptions);
  constructor(source: number | Memory, options: BarrierOptions = {}) {
    checkOptions(options);
    const { action } = options;
    if (action !== undefined) checkFunction('action', action);
    const memory = source instanceof Memory ? source : createMemory(source, action !== undefined);
    if (memory.words[HAS_ACTION] && action === undefined) {
      throw new TypeError('this barrier has an action, which a handle cannot carry: give it to from() too');
    }
    this.handle = { kind: KIND, buffer: memory.buffer };
    this.#words = memory.words;
    this.#rounds = new Rounds(memory);
    this.#action = action;
  }

  /** The same barrier, in this thread. Any thread may arrive last, so each must be given the action. */
  static from(handle: Handle<'CyclicBarrier'>, options: BarrierOptions = {}): CyclicBarrier {
    return new CyclicBarrier(Memory.open(KIND, handle), options);
  }

  /** How many must arrive for a round to pass. */
  get parties(): number {
    return this.#rounds.parties;
  }

  /** How many have arrived in this round. */
  get waiting(): number {
    const { outcome, arrivals } = this.#rounds.current;
    return outcome === PENDING ? arrivals : 0;
  }

  get broken(): boolean {
    return this.#rounds.current.outcome === BROKEN;
  }

  /**
   * Blocks until all parties have arrived.
   * @returns how many arrived after this one: zero for the last.
   * @throws ConcurrentError `timeout` or `broken`; or what the action throws, to the party that ran it.
   */
  wait(timeout?: number | bigint, unit?: TimeUnit): number {
    const deadline = blockingDeadline(timeout, unit);
    const steps = this.#meet();
    let step = steps.next();
    while (!step.done) {
      const inTime = this.#rounds.queue.until(step.value.isOver, deadline);
      if (!inTime) step.value.giveUp();
      step = inTime ? steps.next() : steps.throw(timedOut());
    }
    return step.value;
  }

  /** Like `wait`, without blocking the thread. An abort breaks the barrier, even one before the call. */
  async waitAsync(options: WaitOptions = {}): Promise<number> {
    // The others would wait for ever for a party that gave up on the doorstep.
    if (options?.signal?.aborted) this.#rounds.breakCurrent();
    const deadline = asyncDeadline(options);
    const steps = this.#meet();
    let step = steps.next();
    while (!step.done) {
      const { isOver, giveUp } = step.value;
      step = await this.#rounds.queue.untilAsync(isOver, deadline, options.signal, giveUp).then(
        (inTime) => (inTime ? steps.next() : steps.throw(timedOut())),
        (reason) => steps.throw(reason),
      );
    }
    return step.value;
  }

  /** Makes the barrier as new. Parties that are waiting get a `broken` error. */
  reset(): void {
    this.#rounds.reset();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(KIND, { parties: this.parties, waiting: this.waiting, broken: this.broken });
  }

  /** @internal */
  recover(thread: number, failed: boolean): void {
    const rounds = this.#rounds;
    const rows = rounds.roster.rows(thread);
    if (failed || rows.length > 0) rounds.breakCurrent();
    for (const row of rows) rounds.roster.vacate(row);
    rounds.queue.wakeAlways();
  }

  /** One party's visit. Yields each thing to wait for, and has the reason thrown in if that wait fails. */
  *#meet(): Generator<Wait, number, void> {
    if (Atomics.load(this.#words, ACTOR) === thisThread()) {
      throw new ConcurrentError('reentrant', "a barrier's action cannot wait at the barrier");
    }
    const rounds = this.#rounds;
    const row = rounds.roster.claim();
    try {
      const { round, index } = yield* this.#enter(row);
      const isOver = (): boolean => rounds.outcomeFor(row) !== PENDING;
      const giveUp = (): void => {
        if (!isOver()) rounds.decide(round, BROKEN);
      };
      try {
        if (index === 0) this.#pass(round);
        if (!isOver()) yield { isOver, giveUp };
      } catch (error) {
        // It is too late to give up once the round has passed.
        if (rounds.outcomeFor(row) !== PASSED) throw error;
      }
      if (rounds.outcomeFor(row) === BROKEN) throw broken();
      return index;
    } finally {
      rounds.roster.vacate(row);
    }
  }

  *#enter(row: number): Generator<Wait, Arrival, void> {
    const rounds = this.#rounds;
    for (;;) {
      const { round } = rounds.current;
      const arrival = rounds.arrive(row);
      if (arrival === 'broken') throw broken();
      if (arrival !== 'full') return arrival;
      yield { isOver: () => rounds.current.round !== round, giveUp: () => rounds.breakCurrent() };
    }
  }

  #pass(round: number): void {
    let outcome = BROKEN;
    Atomics.store(this.#words, ACTOR, thisThread());
    try {
      const result: unknown = this.#action?.();
      if (isPromise(result)) {
        throw new TypeError('action must be synchronous, but returned a promise');
      }
      outcome = PASSED;
    } finally {
      Atomics.compareExchange(this.#words, ACTOR, thisThread(), 0);
      this.#rounds.decide(round, outcome);
    }
  }
}

function createMemory(parties: number, hasAction: boolean): Memory {
  refuseHandle(KIND, parties);
  checkInteger('parties', parties, 1, MAX_ROWS);
  const memory = Roster.createMemory(KIND);
  memory.words[PARTIES] = parties;
  memory.words[HAS_ACTION] = Number(hasAction);
  new Rounds(memory).start();
  return memory;
}

function timedOut(): ConcurrentError {
  return new ConcurrentError('timeout', 'the time ran out before all parties arrived; the barrier is broken');
}

function broken(): ConcurrentError {
  return new ConcurrentError(
    'broken',
    'the barrier is broken: a party gave up or died, the action threw, or it was reset',
  );
}
