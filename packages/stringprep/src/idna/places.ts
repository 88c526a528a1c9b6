/**
 * Which places in a text are taken, as a Fenwick tree: each operation takes logarithmic time. RFC 3492 scans the
 * text for each code point instead, which takes quadratic time.
 */
export class Places {
  /** Entry `n`, from 1, counts the taken places among the `n & -n` that end with place `n - 1`. */
  readonly #counts: number[] = [];
  readonly #size: number;

  /** All places start free. */
  constructor(size: number) {
    this.#size = size;
    for (let entry = 0; entry <= size; entry++) this.#counts.push(0);
  }

  take(place: number): void {
    for (let entry = place + 1; entry <= this.#size; entry += entry & -entry) this.#counts[entry]++;
  }

  takenBefore(place: number): number {
    let count = 0;
    for (let entry = place; entry > 0; entry -= entry & -entry) count += this.#counts[entry];
    return count;
  }

  /** The free place that has `rank` free places before it. */
  free(rank: number): number {
    let place = 0;
    for (let span = 1 << (31 - Math.clz32(this.#size)); span > 0; span >>= 1) {
      if (place + span > this.#size) continue;
      const freeCount = span - this.#counts[place + span];
      if (freeCount > rank) continue;
      rank -= freeCount;
      place += span;
    }
    return place;
  }
}
