import type { Ring } from './ring.js';

/** With the pauses, some tens of microseconds: about what it costs to put a thread to sleep and wake it. */
const MAX_TRIES = 64;
const MIN_TRIES = 2;
/** Trying more often slows the other side, whose cache lines each try takes away. */
const PAUSE_STEPS = 64;

/** Retries for a moment before a thread goes to sleep, and less when that has not paid, as on a busy machine. */
export class Spinner {
  readonly #ring: Ring;
  #tries = MAX_TRIES;

  constructor(ring: Ring) {
    this.#ring = ring;
  }

  spin(attempt: () => boolean): boolean {
    for (let left = this.#tries; left > 0; left--) {
      this.#ring.pause(PAUSE_STEPS);
      if (!attempt()) continue;
      this.#tries = MAX_TRIES;
      return true;
    }
    this.#tries = Math.max(this.#tries >> 1, MIN_TRIES);
    return false;
  }
}
