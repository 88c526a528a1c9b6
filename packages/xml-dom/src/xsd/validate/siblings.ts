import type { ExpandedName } from '../components/names.js';

const MOST_RUNS = 32;
/** A wildcard lets in any number of names. Past this many, those that the schema lacks are counted afresh. */
const MOST_NAMES = 65_536;

/**
 * The names of an element's children so far, for paths and messages. Every child passes through here and few are
 * asked about, so they are only listed, as runs of one name, and counted when the list is full.
 */
export class Siblings {
  readonly #names: ExpandedName[] = [];
  readonly #counts: number[] = [];
  #runCount = 0;
  #older: Map<ExpandedName, number> | null = null;

  get isEmpty(): boolean {
    return this.#runCount === 0;
  }

  /** In the order in which they first came. */
  get names(): ExpandedName[] {
    return [...new Set([...(this.#older?.keys() ?? []), ...this.#names.slice(0, this.#runCount)])];
  }

  clear(): void {
    this.#runCount = 0;
    this.#older = null;
  }

  /** Returns whether the child before had the same name. */
  add(name: ExpandedName): boolean {
    let run = this.#runCount;
    if (run > 0 && this.#names[run - 1] === name) {
      this.#counts[run - 1]++;
      return true;
    }
    if (run === MOST_RUNS) {
      this.#fold();
      run = 0;
    }
    this.#names[run] = name;
    this.#counts[run] = 1;
    this.#runCount = run + 1;
    return false;
  }

  countOf(name: ExpandedName): number {
    let count = this.#older?.get(name) ?? 0;
    for (let run = 0; run < this.#runCount; run++) if (this.#names[run] === name) count += this.#counts[run];
    return count;
  }

  #fold(): void {
    const older = (this.#older ??= new Map<ExpandedName, number>());
    if (older.size > MOST_NAMES) for (const name of older.keys()) if (!name.isDeclared) older.delete(name);
    for (let run = 0; run < this.#runCount; run++) {
      const name = this.#names[run];
      older.set(name, (older.get(name) ?? 0) + this.#counts[run]);
    }
  }
}
