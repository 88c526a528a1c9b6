import { onAbort, untilAborted } from '@x/internal';

type Loaded = Uint8Array | undefined;

/** One call of a loader. */
interface Attempt {
  readonly result: Promise<Loaded>;
  /** The callers that have not given up. */
  callers: number;
}

/** The attempts for one key. The first to succeed is stored, even if its callers have all given up. */
interface Load {
  latest: Attempt | undefined;
}

/** The loads that `fetch` has under way. */
export class Loads {
  readonly #byKey = new Map<string, Load>();

  /** Shares the attempt that others are waiting for. One that nobody waits for may hang, so it starts another. */
  async join(
    key: string,
    load: () => Promise<Loaded>,
    store: (bytes: Uint8Array) => void,
    signal: AbortSignal | undefined,
  ): Promise<Loaded> {
    const latest = this.#byKey.get(key)?.latest;
    const attempt = latest !== undefined && latest.callers > 0 ? latest : this.#start(key, load, store);
    attempt.callers++;
    // At once, so that a retry in the statement after `abort()` does not join.
    const stopListening = onAbort(signal, () => attempt.callers--);
    try {
      return await untilAborted(attempt.result, signal);
    } finally {
      stopListening();
    }
  }

  /** For a key that has been set or deleted: what is being loaded for it is stale, and will not be stored. */
  forget(key: string): void {
    this.#byKey.delete(key);
  }

  clear(): void {
    this.#byKey.clear();
  }

  #start(key: string, load: () => Promise<Loaded>, store: (bytes: Uint8Array) => void): Attempt {
    const current = this.#byKey.get(key) ?? { latest: undefined };
    const isCurrent = (): boolean => this.#byKey.get(key) === current;
    // The loader starts once the attempt is listed, so that even its own calls to the cache find it.
    const result: Promise<Loaded> = Promise.resolve()
      .then(load)
      .then((bytes) => {
        if (bytes === undefined || !isCurrent()) return bytes;
        this.forget(key);
        store(bytes);
        return bytes;
      })
      .finally(() => {
        if (isCurrent() && current.latest?.result === result) this.forget(key);
      });
    this.#byKey.set(key, current);
    return (current.latest = { result, callers: 0 });
  }
}
