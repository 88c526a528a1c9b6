/// <reference lib="esnext.disposable" preserve="true" />
import { INSPECT, shownAs } from '@x/internal';

/** One hold on a lock or semaphore. Declare it with `using`, or call `close`. */
export class Guard implements Disposable {
  #release: (() => void) | undefined;

  /** @internal */
  constructor(release: () => void) {
    this.#release = release;
  }

  /** Releases this hold, and never another. Does nothing the second time. */
  close(): void {
    const release = this.#release;
    this.#release = undefined;
    release?.();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs(this.constructor.name, { closed: this.#release === undefined });
  }
}

/** One hold on a lock. */
export class LockGuard extends Guard {
  readonly #ownerDied: () => boolean;

  /** @internal */
  constructor(release: () => void, ownerDied: () => boolean) {
    super(release);
    this.#ownerDied = ownerDied;
  }

  /** Whether a thread died holding the lock, so that the data it protects may be half changed. */
  get ownerDied(): boolean {
    return this.#ownerDied();
  }
}
