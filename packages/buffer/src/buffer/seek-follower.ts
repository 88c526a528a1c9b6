import type { SeekAnchor } from '../conduit/channel.js';
import type { Conduit } from '../conduit/conduit.js';
import type { SeekWatcher } from '../conduit/seek-watch.js';

/** What a follower needs of its buffer. */
export interface Followed {
  /** Writes what waits for the conduit. */
  sendOutput(): void;
  /** Empties the buffer at a new offset. The result undoes that, unless the buffer has been used since. */
  restartAt(offset: number): () => boolean;
}

/** Keeps a buffer in step with a conduit that someone seeks under it. */
export class SeekFollower implements SeekWatcher {
  readonly #conduit: Conduit;
  readonly #buffer: Followed;
  /** Where the conduit was before it was moved. Seeking back there, as after measuring a file, drops no input. */
  #home: { position: number; restore: () => boolean } | undefined;
  #transferring = false;

  constructor(conduit: Conduit, buffer: Followed) {
    this.#conduit = conduit;
    this.#buffer = buffer;
  }

  start(): void {
    this.#conduit.seekWatch.add(this);
  }

  stop(): void {
    this.#conduit.seekWatch.remove(this);
  }

  /** Gives up the input that was read ahead of a seek. */
  forget(): void {
    this.#home = undefined;
  }

  /** Runs the buffer's own use of the conduit. A seek within it is not one to follow. */
  transfer<Result>(work: () => Result): Result {
    const outer = this.#transferring;
    this.forget();
    this.#transferring = true;
    try {
      return work();
    } finally {
      this.#transferring = outer;
    }
  }

  beforeSeek(): void {
    if (!this.#transferring) this.#buffer.sendOutput();
  }

  afterSeek(from: number, to: number, anchor: SeekAnchor): void {
    if (this.#transferring) return;
    if (this.#home?.position === to && anchor === 'start' && this.#home.restore()) return this.forget();
    const restore = this.#buffer.restartAt(to);
    this.#home ??= { position: from, restore };
  }
}
