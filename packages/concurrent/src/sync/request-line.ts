import type { Memory } from '../shared/memory.js';
import { Roster } from '../shared/roster.js';
import { thisThread } from '../shared/thread.js';
import { WaitQueue } from '../shared/wait-queue.js';

const EVENT = 2;
const NEXT_TICKET = 3;
/** Set from the death of a writer until a later one unlocks. */
const OWNER_DIED = 4;

/** A ticket, which is a multiple of four, plus the mode. Zero until the request is made. */
const REQUEST = 1;
/** Zero while the request waits. The readers of one thread may share a request. */
const HOLDS = 2;

export const READ = 1;
export const WRITE = 2;
export type Mode = typeof READ | typeof WRITE;
const MODE_BITS = 3;

function isEarlier(request: number, other: number): boolean {
  return (((request & ~MODE_BITS) - (other & ~MODE_BITS)) | 0) < 0;
}

/**
 * The state of a ReadWriteLock: numbered requests, each granted once no earlier one conflicts with it.
 * A request is named by its row in the roster.
 */
export class RequestLine {
  readonly queue: WaitQueue;
  readonly #words: Int32Array;
  readonly #roster: Roster;

  constructor(memory: Memory) {
    this.queue = new WaitQueue(memory.words, EVENT);
    this.#words = memory.words;
    this.#roster = new Roster(memory);
  }

  get ownerDied(): boolean {
    return Atomics.load(this.#words, OWNER_DIED) !== 0;
  }

  /** Joins the end of the line. */
  request(mode: Mode): number {
    const row = this.#roster.claim();
    for (let lostRace = false; ; lostRace = true) {
      // The ticket is shown before it is drawn, so that whoever draws a later one is sure to see it.
      const ticket = Atomics.load(this.#words, NEXT_TICKET);
      this.#roster.set(row, REQUEST, ticket | mode);
      // Others may be waiting behind the ticket that was shown before.
      if (lostRace) this.queue.wake();
      if (Atomics.compareExchange(this.#words, NEXT_TICKET, ticket, ticket + 4) === ticket) return row;
    }
  }

  get hasWriter(): boolean {
    return this.#roster.find((row) => (this.idOf(row) & WRITE) !== 0) !== undefined;
  }

  /** Tells this request from later ones in the same row. */
  idOf(row: number): number {
    return this.#roster.get(row, REQUEST);
  }

  tryGrant(row: number): boolean {
    const request = this.idOf(row);
    const blocker = this.#roster.find((other) => {
      const rival = this.idOf(other);
      if (other === row || rival === 0 || ((request | rival) & WRITE) === 0) return false;
      // A holder is always earlier, but may have held for so long that the tickets have wrapped.
      return isEarlier(rival, request) || this.#isGranted(other);
    });
    if (blocker !== undefined) return false;
    this.#roster.set(row, HOLDS, 1);
    return true;
  }

  isHeld(mode: Mode): boolean {
    return this.#roster.find((row) => this.#isGranted(row, mode)) !== undefined;
  }

  /** A granted request of this thread. */
  findHold(mode: Mode): number | undefined {
    return this.#roster.find(
      (row) => this.#roster.ownerOf(row) === thisThread() && this.#isGranted(row, mode),
    );
  }

  /** Whether a request waits for another by this thread: directly, or behind a writer that does. */
  waitsForOwnThread(row: number): boolean {
    const request = this.idOf(row);
    const writerSince = (start: number): number | undefined =>
      this.#roster.find((other) => {
        const rival = this.idOf(other);
        return (rival & WRITE) !== 0 && !isEarlier(rival, start) && !isEarlier(request, rival);
      });
    return this.#roster
      .rows(thisThread())
      .some((own) => own !== row && writerSince(this.idOf(own)) !== undefined);
  }

  holdAgain(row: number): void {
    this.#roster.set(row, HOLDS, this.#roster.get(row, HOLDS) + 1);
  }

  release(row: number): void {
    const holds = this.#roster.get(row, HOLDS);
    if (holds > 1) return this.#roster.set(row, HOLDS, holds - 1);
    if (this.idOf(row) & WRITE) Atomics.store(this.#words, OWNER_DIED, 0);
    this.withdraw(row);
  }

  withdraw(row: number): void {
    this.#roster.vacate(row);
    this.queue.wake();
  }

  recover(thread: number): void {
    for (const row of this.#roster.rows(thread)) {
      if (this.#isGranted(row, WRITE)) Atomics.store(this.#words, OWNER_DIED, 1);
      this.#roster.vacate(row);
    }
    this.queue.wakeAlways();
  }

  #isGranted(row: number, modes = MODE_BITS): boolean {
    return this.#roster.get(row, HOLDS) > 0 && (this.idOf(row) & modes) !== 0;
  }
}
