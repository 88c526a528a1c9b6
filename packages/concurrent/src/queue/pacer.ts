import type { Ring } from './ring.js';

/** A few microseconds. */
const PAUSE_STEPS = 384;
/** When pausing has not paid, it is tried again after this many looks. */
const LOOKS_PER_TRIAL = 128;

/**
 * Keeps a consumer a little behind a busy producer. One that follows at its heels takes the producer's cache
 * lines away for every message, which halves the speed of both.
 */
export class Pacer {
  readonly #ring: Ring;
  #looksToSkip = LOOKS_PER_TRIAL;

  constructor(ring: Ring) {
    this.#ring = ring;
  }

  /** Call it before a take that may block. */
  pace(): void {
    const ring = this.#ring;
    if (ring.knownWords > 0 || --this.#looksToSkip > 0) return;
    ring.look();
    const before = ring.knownWords;
    ring.pause(PAUSE_STEPS);
    ring.look();
    this.#looksToSkip = ring.knownWords > before ? 0 : LOOKS_PER_TRIAL;
  }
}
