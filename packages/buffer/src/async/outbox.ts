import type { Sink } from './transport.js';

/** The chunks that a sink has been given and has not yet confirmed. */
export class Outbox {
  readonly #sink: Sink;
  #failure: { error: unknown; reported: boolean } | undefined;
  #ending: Promise<void> | undefined;
  /** Unconfirmed bytes. */
  size = 0;
  /** All the bytes that the sink has dealt with. */
  confirmed = 0;
  /** Resolves when the sink has confirmed or refused all that it has been given so far. */
  settled: Promise<void> = Promise.resolve();

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  get ended(): boolean {
    return this.#ending !== undefined;
  }

  /** Whether a caller has been told of a failure. */
  get failureReported(): boolean {
    return this.#failure?.reported ?? false;
  }

  send(chunk: Uint8Array): void {
    // The sink may transfer the chunk, which empties it.
    const { length } = chunk;
    if (length === 0) return;
    this.size += length;
    const written = this.#track(this.#sink.write(chunk)).then(() => {
      this.size -= length;
      this.confirmed += length;
    });
    this.settled = this.settled.then(() => written);
  }

  /** Ends the sink after all that was sent. A failure is kept for `assertSound`. */
  end(): Promise<void> {
    this.#ending ??= this.settled.then(() => (this.#failure ? undefined : this.#track(this.#sink.end())));
    return this.#ending;
  }

  /** Throws the sink's first failure. */
  assertSound(): void {
    if (!this.#failure) return;
    this.#failure.reported = true;
    throw this.#failure.error;
  }

  #track(work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => void (this.#failure ??= { error, reported: false }));
  }
}
