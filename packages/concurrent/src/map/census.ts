import type { Memory } from '../shared/memory.js';
import {
  ANSWER,
  ANSWER_TICKET,
  CENSUS_ANSWERED,
  CENSUS_ASKED,
  COUNTS,
  EPOCH,
  PENDING_LINK,
  PENDING_TARGET,
  SEGMENT_BITS,
  SEGMENT_EPOCH,
  SEGMENT_WORDS,
  segmentAt,
  TALLY,
} from './layout.js';

const UNDER_WAY = 1;

/** The word that holds a segment's count as of an even tally. */
function countAt(segment: number, tally: number): number {
  return segment + COUNTS + ((tally >>> 1) & 1);
}

/**
 * Counts the entries, exactly and without a lock.
 *
 * A writer announces the store that will change its segment's count, so the count is known at every
 * instant, even if the writer never gets further. Two passes over the segments that see no change
 * between them give the size. If writers keep spoiling that, they are asked to count for the reader.
 */
export class Census {
  readonly #memory: Memory;
  readonly #end: number;

  constructor(memory: Memory) {
    this.#memory = memory;
    this.#end = segmentAt(1 << memory.words[SEGMENT_BITS]);
  }

  /** For the holder of the segment's mutex. */
  countOf(segment: number): number {
    const { words } = this.#memory;
    return words[countAt(segment, words[segment + TALLY])];
  }

  /** Stores `target` in the word `link`, and makes `count` the segment's count at that same instant. */
  publish(segment: number, link: number, target: number, count: number): void {
    const { words } = this.#memory;
    if (words[CENSUS_ASKED] !== words[CENSUS_ANSWERED]) this.#answer(segment);
    const tally = words[segment + TALLY];
    words[countAt(segment, tally + 2)] = count;
    words[segment + PENDING_LINK] = link;
    words[segment + PENDING_TARGET] = target;
    Atomics.store(words, segment + TALLY, tally + UNDER_WAY);
    Atomics.store(words, link, target);
    Atomics.store(words, segment + TALLY, tally + 2);
  }

  /** Closes the change that a dead writer left under way. */
  repair(segment: number): void {
    const { words } = this.#memory;
    const tally = words[segment + TALLY];
    if ((tally & UNDER_WAY) === 0) return;
    // A tally never goes back, so a change that did not happen is closed as a change of nothing.
    const count = words[countAt(segment, this.#tallyOf(segment))];
    Atomics.store(words, countAt(segment, tally + 1), count);
    Atomics.store(words, segment + TALLY, tally + 1);
  }

  size(): number {
    let size = this.#trySize();
    if (size !== undefined) return size;
    const ticket = (Atomics.add(this.#memory.words, CENSUS_ASKED, 1) + 1) | 0;
    while (size === undefined) size = this.#trySize() ?? this.#findAnswer(ticket);
    return size;
  }

  /** The tally of the changes that have taken effect, or NaN if it is changing now. */
  #tallyOf(segment: number): number {
    const { words } = this.#memory;
    const tally = Atomics.load(words, segment + TALLY);
    if ((tally & UNDER_WAY) === 0) return tally;
    const link = Atomics.load(words, segment + PENDING_LINK);
    const target = Atomics.load(words, segment + PENDING_TARGET);
    const done = Atomics.load(link < words.length ? words : this.#memory.refresh(), link) === target;
    if (Atomics.load(words, segment + TALLY) !== tally) return NaN;
    return done ? tally + 1 : tally - 1;
  }

  #trySize(): number | undefined {
    const { words } = this.#memory;
    const epoch = Atomics.load(words, EPOCH);
    let size = 0;
    let changes = 0;
    for (let segment = segmentAt(0); segment < this.#end; segment += SEGMENT_WORDS) {
      const tally = this.#tallyOf(segment);
      changes -= tally;
      if (Atomics.load(words, segment + SEGMENT_EPOCH) !== epoch) continue;
      size += Atomics.load(words, countAt(segment, tally));
    }
    for (let segment = segmentAt(0); segment < this.#end; segment += SEGMENT_WORDS) {
      changes += this.#tallyOf(segment);
    }
    return changes === 0 && Atomics.load(words, EPOCH) === epoch ? size : undefined;
  }

  /** Every writer comes here before it changes a count, so the counts soon stand still. */
  #answer(segment: number): void {
    const { words } = this.#memory;
    const ticket = Atomics.load(words, CENSUS_ASKED);
    const answered = Atomics.load(words, CENSUS_ANSWERED);
    while (answered !== ticket && Atomics.load(words, CENSUS_ANSWERED) === answered) {
      const size = this.#trySize();
      if (size === undefined) continue;
      Atomics.store(words, segment + ANSWER, size);
      Atomics.store(words, segment + ANSWER_TICKET, ticket);
      Atomics.compareExchange(words, CENSUS_ANSWERED, answered, ticket);
    }
  }

  /** A size that a writer began to count after `ticket` was drawn. */
  #findAnswer(ticket: number): number | undefined {
    const { words } = this.#memory;
    for (let segment = segmentAt(0); segment < this.#end; segment += SEGMENT_WORDS) {
      const lateness = (Atomics.load(words, segment + ANSWER_TICKET) - ticket) >>> 0;
      if (lateness <= (Atomics.load(words, CENSUS_ASKED) - ticket) >>> 0) {
        return Atomics.load(words, segment + ANSWER);
      }
    }
    return undefined;
  }
}
