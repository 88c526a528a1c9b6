/** Tells the buffers in front of a conduit when it is moved under them. */
import type { SeekAnchor } from './channel.js';

type Seek = (offset: number, anchor?: SeekAnchor) => number;

export interface SeekWatcher {
  /** The last chance to write at the old place. */
  beforeSeek(): void;
  afterSeek(from: number, to: number, anchor: SeekAnchor): void;
}

/** A buffer that is dropped unclosed never says so. Only the latest are kept, so that such buffers are freed. */
const MOST_WATCHERS = 8;

export class SeekWatch {
  readonly #seek: Seek;
  #watchers: SeekWatcher[] = [];
  #seeking = false;

  constructor(seek: Seek) {
    this.#seek = seek;
  }

  add(watcher: SeekWatcher): void {
    if (!this.#watchers.includes(watcher))
      this.#watchers = [...this.#watchers, watcher].slice(-MOST_WATCHERS);
  }

  remove(watcher: SeekWatcher): void {
    this.#watchers = this.#watchers.filter((other) => other !== watcher);
  }

  seek(offset: number, anchor: SeekAnchor = 'start'): number {
    const watchers = this.#watchers;
    if (this.#seeking || watchers.length === 0) return this.#seek(offset, anchor);
    this.#seeking = true;
    try {
      // A conduit that cannot seek throws here, before anything has changed.
      this.#seek(0, 'current');
      for (const watcher of watchers) watcher.beforeSeek();
      const from = this.#seek(0, 'current');
      if (offset === 0 && anchor === 'current') return from;
      const to = this.#seek(offset, anchor);
      for (const watcher of watchers) watcher.afterSeek(from, to, anchor);
      return to;
    } finally {
      this.#seeking = false;
    }
  }
}
