import { type Edge, type Position, positionsOf } from '../automaton/positions.js';
import { advance, canEnd, keyOf, startThreads, type Thread } from '../automaton/threads.js';
import type { Fail } from '../schema-error.js';
import { matchByBits } from './bit-matcher.js';
import type { CharacterClass } from './classes.js';
import { parsePattern } from './parser.js';

type Threads = readonly Thread<CharacterClass>[];

const ASCII_BITS = 7;
const ASCII_COUNT = 1 << ASCII_BITS;
const CODE_POINTS = 0x110000;
/** In the table, a step that has not been worked out. */
const UNKNOWN = 0;
const DEAD = 1;
const START = 2;
/** The cache is emptied when it passes one of these. */
const MOST_STATES = 2048;
const MOST_ENTRIES = 65_536;
/** Threads beyond one for each position. */
const MOST_SPARE_THREADS = 3;

/**
 * A pattern facet. It never backtracks: each character is one step from a set of threads to the next. The steps
 * are cached as they are met, so ordinary text costs one lookup a character.
 */
export class Pattern {
  readonly source: string;
  readonly #positions: readonly Position<CharacterClass>[];
  /** Whether counts have filled the cache with large sets of threads. */
  #needsBits = false;
  #states: Threads[] = [];
  #accepts: boolean[] = [];
  readonly #stateByKey = new Map<string, number>();
  /** The next state, by state and character. */
  #asciiSteps = new Uint16Array(0);
  readonly #otherSteps = new Map<number, number>();
  #threadCount = 0;

  constructor(source: string, maxNesting: number, fail: Fail) {
    this.source = source;
    this.#positions = positionsOf(parsePattern(source, maxNesting, fail));
  }

  /** Whether the whole of `text` matches. */
  matches(text: string): boolean {
    if (!this.#needsBits) {
      const result = this.#run(text, true);
      if (result !== undefined) return result;
    }
    return matchByBits(this.#positions, text) ?? this.#run(text, false) ?? false;
  }

  /** With `mayGiveUp`, returns `undefined` once bits would do better. */
  #run(text: string, mayGiveUp: boolean): boolean | undefined {
    if (this.#states.length === 0) this.#emptyCache();
    let state = START;
    for (let index = 0; index < text.length && state !== DEAD; index++) {
      let code = text.charCodeAt(index);
      let next: number;
      if (code < ASCII_COUNT) {
        next = this.#asciiSteps[(state << ASCII_BITS) | code];
      } else {
        code = text.codePointAt(index) ?? code;
        if (code > 0xffff) index++;
        next = this.#otherSteps.get(state * CODE_POINTS + code) ?? UNKNOWN;
      }
      if (next === UNKNOWN) {
        next = this.#learnStep(state, code);
        if (mayGiveUp && this.#needsBits) return undefined;
      }
      state = next;
    }
    return this.#accepts[state];
  }

  #learnStep(state: number, code: number): number {
    const matching = new Map<Position<CharacterClass>, Edge<CharacterClass>[]>();
    const threads = advance(this.#states[state], (position) => {
      const edges = matching.get(position) ?? position.edges().filter(({ target }) => target.leaf?.(code));
      matching.set(position, edges);
      return edges;
    });
    if (this.#states.length >= MOST_STATES || this.#threadCount + this.#otherSteps.size >= MOST_ENTRIES) {
      this.#needsBits ||= threads.length - matching.size > MOST_SPARE_THREADS;
      this.#emptyCache();
      return this.#stateOf(threads);
    }
    const next = this.#stateOf(threads);
    if (code < ASCII_COUNT) this.#asciiSteps[(state << ASCII_BITS) | code] = next;
    else this.#otherSteps.set(state * CODE_POINTS + code, next);
    return next;
  }

  #stateOf(threads: Threads): number {
    const key = keyOf(threads);
    const known = this.#stateByKey.get(key);
    if (known !== undefined) return known;
    const state = this.#states.push(threads) - 1;
    this.#accepts.push(threads.some(canEnd));
    this.#stateByKey.set(key, state);
    this.#threadCount += threads.length;
    if (this.#asciiSteps.length <= state << ASCII_BITS) {
      const steps = new Uint16Array((2 * state) << ASCII_BITS);
      steps.set(this.#asciiSteps);
      this.#asciiSteps = steps;
    }
    return state;
  }

  #emptyCache(): void {
    this.#states = [[]];
    this.#accepts = [false];
    this.#stateByKey.clear();
    this.#asciiSteps.fill(UNKNOWN);
    this.#otherSteps.clear();
    this.#threadCount = 0;
    this.#stateOf([]);
    this.#stateOf(startThreads(this.#positions));
  }
}
